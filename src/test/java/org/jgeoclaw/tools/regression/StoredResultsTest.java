package org.jgeoclaw.tools.regression;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.jgeoclaw.Outputs;
import org.jgeoclaw.grid.Box;
import org.jgeoclaw.io.results.Results;
import org.jgeoclaw.io.text.InputException;
import org.jgeoclaw.tools.compare.Comparison;
import org.jgeoclaw.tools.compare.Criteria;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StoredResultsTest {
    private static final Origin FORTRAN = new Origin(true, "GeoClaw 5.14.0");
    private static final Criteria USUAL = new Criteria(Map.of(), Set.of(), Set.of(), Criteria.Norm.MAX, false, true);
    private static final Box FINE = new Box(4, 4, 20, 12);

    @TempDir
    Path directory;

    private Outputs run;
    private StoredResults stored;

    @BeforeEach
    void store() throws IOException {
        run = new Outputs(directory.resolve("run")).gauge(Math::sin);
        refine(FINE, "ascii", Outputs.WAVE);
        stored = StoredResults.of(Case.in(directory, List.of()).get(0));
        stored.replace(new Results(run.directory()), FORTRAN);
    }

    private void refine(Box fine, String format, Outputs.Surface surface) throws IOException {
        List<Outputs.Patch> patches = Outputs.cut(1, Outputs.DOMAIN, new Random(format.length()));
        patches.addAll(Outputs.cut(2, fine, new Random(format.length())));
        run.frame("fort", format, patches, surface);
    }

    private List<String> failures(Criteria criteria) {
        Comparison comparison = stored.compare(new Results(run.directory()), criteria);
        List<String> failures = comparison.findings().stream()
                .filter(finding -> finding.verdict().fails())
                .map(finding -> (finding.item().label() + " " + finding.field()).strip())
                .toList();
        assertEquals(failures.isEmpty(), comparison.agrees());
        return failures;
    }

    @Test
    void theSameAnswerPassesInAnyLayoutAndFormat() throws IOException {
        assertEquals(FORTRAN, stored.origin());
        assertEquals(List.of(), failures(Criteria.EXACT));
        refine(FINE, "binary32", Outputs.WAVE);
        assertEquals(List.of(), failures(USUAL));
    }

    @Test
    void everyCellCountsAndSoDoesItsPlace() throws IOException {
        List<String> flow = List.of("frame 1 h", "frame 1 hu", "frame 1 eta");
        refine(FINE, "ascii", (level, x, y) -> Outputs.WAVE.at(level, x, y) + (x == 3.25 && y == 4.75 ? 1e-3 : 0));
        assertEquals(flow, failures(USUAL));
        refine(FINE, "ascii", (level, x, y) -> Outputs.WAVE.at(level, x, level == 1 ? Outputs.SIDE - y : y));
        assertEquals(flow, failures(USUAL));
    }

    @Test
    void otherRefinementFailsUnlessItIsAllowed() throws IOException {
        refine(new Box(4, 4, 22, 12), "ascii", Outputs.WAVE);
        assertEquals(List.of("frame 1 level"), failures(USUAL));
        assertEquals(List.of(), failures(new Criteria(Map.of(), Set.of(), Set.of(), Criteria.Norm.MAX, false, false)));
        refine(new Box(6, 4, 22, 12), "ascii", Outputs.WAVE);
        assertTrue(failures(USUAL).contains("frame 1 x"));
    }

    @Test
    void whatIsNewOrGoneFails() throws IOException {
        run.frame("fgout0001", "ascii", List.of(new Outputs.Patch(0, Outputs.DOMAIN)), Outputs.WAVE);
        for (String file : List.of("gauge00001.txt", "fort.q0001", "fort.t0001")) {
            Files.delete(run.directory().resolve(file));
        }
        assertEquals(List.of("gauge 1", "frame 1", "fgout 1 frame 1"), failures(USUAL));
    }

    @Test
    void aBrokenRunIsNotStoredAndLosesNothing() throws IOException {
        run.frame((level, x, y) -> x == 0.5 ? Double.NaN : 0);
        Results broken = new Results(run.directory());
        InputException refusal =
                assertThrows(InputException.class, () -> stored.replace(broken, new Origin(false, "")));
        assertTrue(refusal.getMessage().contains("frame 1 has values that are not finite"), refusal.getMessage());
        assertArrayEquals(
                new String[] {"results"},
                directory.resolve("regression").toFile().list());
        refine(FINE, "ascii", Outputs.WAVE);
        assertEquals(List.of(), failures(Criteria.EXACT));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "origin.txt|format = 1|format = 2|origin.txt, line 1: format must be 1",
                "origin.txt|= fortran|= somebody|line 2: computed_by must be fortran or jgeoclaw",
                "frames.csv|,256,|,many,|frames.csv, line 2: is damaged",
                "frames.csv|,256,|,|frames.csv, line 2: must have the columns"
            })
    void aDamagedStoreIsRefused(String file, String old, String replacement, String cause) throws IOException {
        new Outputs(stored.folder()).replace(file, old, replacement);
        InputException refusal = assertThrows(InputException.class, () -> {
            stored.origin();
            failures(USUAL);
        });
        assertTrue(refusal.getMessage().contains(cause), refusal.getMessage());
    }

    @ParameterizedTest
    @CsvSource({
        "tolerance = 1,tolerance is none of",
        "rtol = tight,rtol must be a number",
        "variables = CELLS,NAME=VALUE",
        "application = nowhere,not a directory",
        "rtol,name = value"
    })
    void faultySettingsAreRefused(String line, String cause) throws IOException {
        Files.writeString(directory.resolve("regression/settings.txt"), "# a comment\n" + line);
        String message = assertThrows(InputException.class, () -> Case.in(directory, List.of()))
                .getMessage();
        assertTrue(message.contains("settings.txt, line 2: ") && message.contains(cause), message);
    }
}
