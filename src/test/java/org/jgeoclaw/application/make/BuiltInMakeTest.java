package org.jgeoclaw.application.make;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jgeoclaw.Terminal;
import org.jgeoclaw.application.routines.Recipe;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Holds our own reader of Makefiles to GNU make. */
class BuiltInMakeTest {
    private static final List<String> GOALS = List.of(".exe");

    @Test
    void randomMakefilesHaveTheVariablesAndTheFlagsThatMakeFinds(@TempDir Path directory)
            throws IOException, InterruptedException {
        Terminal.assumeProgram("make");
        String test = "make --version | grep -qE '^GNU Make (4[.][3-9]|[5-9])'";
        Assumptions.assumeTrue(new ProcessBuilder("sh", "-c", test).start().waitFor() == 0, "make is older than 4.3");
        for (String name : RandomMakefile.FILES) {
            Files.createDirectories(directory.resolve(name).getParent());
            Files.writeString(directory.resolve(name), "");
        }
        Path file = directory.resolve("Makefile");
        Workplace workplace =
                Workplace.of(file, Map.of("CLAW", "/no/claw", "PATH", System.getenv("PATH"), "V0", "given"));
        MakeReader make = GnuMake.find(workplace).orElseThrow();
        for (long seed : new Random(3).longs(40).toArray()) {
            String text = new RandomMakefile(seed).text();
            Files.writeString(file, text);
            assertEquals(meaning(make, workplace), meaning(new BuiltInMake(workplace), workplace), text);
        }
    }

    private static String meaning(MakeReader reader, Workplace workplace) {
        List<String> names = new ArrayList<>(RandomMakefile.VARIABLES);
        StandIns.LISTS.forEach(list -> names.add(StandIns.expanded(list)));
        Map<String, String> values = reader.read(names, GOALS).values();
        List<String> warnings = new ArrayList<>();
        Recipe recipe = new FortranBuild(workplace, values, warnings).recipe(reader, GOALS);
        assertEquals(4, recipe.sources().size());
        return Stream.of(
                        names.stream().map(name -> name + " = " + MakeText.words(values.get(name))),
                        recipe.compilations().stream(),
                        warnings.stream())
                .flatMap(part -> part.map(String::valueOf))
                .collect(Collectors.joining("\n"));
    }
}
