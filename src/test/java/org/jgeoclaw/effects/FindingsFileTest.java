package org.jgeoclaw.effects;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.CharRange;
import org.jgeoclaw.effects.Finding.Outcome;
import org.jgeoclaw.io.text.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FindingsFileTest {
    private static final Path SAMPLE = Path.of("src/test/resources/formats/findings-1.txt");

    @Test
    void theFirstFormatIsStillRead(@TempDir Path directory) throws IOException {
        assertEquals(Optional.empty(), FindingsFile.read(directory));
        Files.copy(SAMPLE, directory.resolve(FindingsFile.NAME));
        assertEquals(
                new FindingsFile(
                        true,
                        List.of("gauge 7 stayed dry"),
                        List.of(
                                new Finding(
                                        "topo.data, line 7: topo file a.tt3",
                                        Outcome.ACTS,
                                        "gives the elevation of 100 % of the domain"),
                                new Finding("regions.data, line 2: region 1", Outcome.OPEN, "asks for level 3"),
                                new Finding("gauge 7", Outcome.IDLE, "stayed dry"))),
                FindingsFile.read(directory).orElseThrow());
    }

    @Test
    void aLaterFormatOrADamagedLineIsNamed(@TempDir Path directory) throws IOException {
        for (String[] change : new String[][] {{"= 1", "= 2", "later release"}, {"idle\t", "idle ", "line 6"}}) {
            Files.writeString(
                    directory.resolve(FindingsFile.NAME),
                    Files.readString(SAMPLE).replace(change[0], change[1]));
            String message = assertThrows(InputException.class, () -> FindingsFile.read(directory))
                    .getMessage();
            assertTrue(message.contains(change[2]), message);
        }
    }

    @Property(tries = 50, seed = "1")
    void anyTextComesBackOnOneLine(
            @ForAll @CharRange(from = '\t', to = '\u00ff') String text,
            @ForAll Outcome outcome,
            @ForAll boolean complete)
            throws IOException {
        Path directory = Files.createTempDirectory("findings");
        new FindingsFile(complete, List.of(text), List.of(new Finding(text, outcome, text))).write(directory);
        FindingsFile read = FindingsFile.read(directory).orElseThrow();
        Files.delete(directory.resolve(FindingsFile.NAME));
        Files.delete(directory);
        String flat = text.replaceAll("[\t\r\n]", " ");
        assertEquals(new FindingsFile(complete, List.of(flat), List.of(new Finding(flat, outcome, flat))), read);
    }
}
