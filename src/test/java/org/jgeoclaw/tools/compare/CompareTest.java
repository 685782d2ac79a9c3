package org.jgeoclaw.tools.compare;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jgeoclaw.Outputs;
import org.jgeoclaw.cli.Main;
import org.jgeoclaw.grid.Box;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CompareTest {
    private static final String MAXIMA = """
            0.10000E+01 0.20000E+01 2 -0.40000000E+04 0.40010000E+04 0.50000000E+02 0.20000000E+02
            0.30000E+01 0.20000E+01 2 0.70000000E+01 0.00000000E+00 0.00000000E+00 -0.99999000E+99
            """;

    @TempDir
    Path directory;

    private Outputs a;
    private Outputs b;
    private String said = "";

    @BeforeEach
    void makeDirectories() throws IOException {
        a = new Outputs(directory.resolve("a"));
        b = new Outputs(directory.resolve("b"));
    }

    private int compare(Path first, Path second, String... options) {
        StringWriter text = new StringWriter();
        PrintWriter writer = new PrintWriter(text);
        String[] args = Stream.concat(Stream.of("compare", first.toString(), second.toString()), Stream.of(options))
                .toArray(String[]::new);
        int status = Main.execute(false, writer, writer, args);
        said = text.toString();
        return status;
    }

    /** The status must not depend on the order of the directories. */
    private void expect(int status, String phrase, String... options) {
        assertEquals(status, compare(b.directory(), a.directory(), options), said);
        assertEquals(status, compare(a.directory(), b.directory(), options), said);
        assertTrue(said.replaceAll(" +", " ").contains(phrase), said);
        assertEquals(status == 0, said.contains("\nagree: "), said);
    }

    private static List<Outputs.Patch> layout(Box fine, int seed) {
        List<Outputs.Patch> patches = Outputs.cut(1, Outputs.DOMAIN, new Random(seed));
        patches.addAll(Outputs.cut(2, fine, new Random(seed)));
        return patches;
    }

    @ParameterizedTest
    @ValueSource(strings = {"ascii", "binary32", "binary64"})
    void layoutsAndFormatsDoNotMatter(String format) throws IOException {
        Box fine = new Box(4, 4, 20, 12);
        a.frame("fort", "ascii", layout(fine, 1), Outputs.WAVE).gauge(Math::sin);
        b.frame("fort", format, layout(fine, 2), Outputs.WAVE).gauge(format, 1, 10, Math::sin, 1, 2, 3);
        int values = 4 * (11 + 256 + 128);
        expect(0, "agree: " + values + " values in 2 items", "--rtol", "0", "--atol", "0", "--same-refinement");
        expect(format.equals("ascii") ? 0 : 1, "gauge 1", "--exact");
    }

    @Test
    void oneFineCellIsFoundAndMeasuredByTheWave() throws IOException {
        Box fine = new Box(4, 4, 20, 12);
        a.frame("fort", "binary64", layout(fine, 1), Outputs.WAVE);
        b.frame(
                "fort",
                "ascii",
                layout(fine, 2),
                (level, x, y) -> Outputs.WAVE.at(level, x, y) + (x == 3.25 && y == 4.75 ? 0.01 : 0));
        expect(1, "h 384 1.0e-02 5.1e-04 2.0e+00 2.0e-03 DIFFER at (3.25, 4.75) on level 2", "--rtol", "1e-3");
        expect(0, "agree", "--rtol", "1e-3", "--norm", "rms");
        expect(0, "agree", "--rtol", "frames=2e-2,1e-3");
        expect(1, "DIFFER", "--rtol", "gauges=2e-2");
        expect(0, "agree", "--atol", "0.011", "--fields", "h,eta");
    }

    @Test
    void cellsThatOneSideRefinesAreCountedAndMustBeFinite() throws IOException {
        a.frame("fort", "ascii", layout(new Box(4, 4, 8, 8), 1), Outputs.WAVE);
        b.frame("fort", "ascii", layout(new Box(4, 4, 10, 8), 1), Outputs.WAVE);
        expect(0, "8 of 280 cells are refined on one side only");
        expect(1, "8 of 280 cells", "--same-refinement");
        b.frame(
                "fort",
                "ascii",
                layout(new Box(4, 4, 10, 8), 1),
                (level, x, y) -> x == 4.75 && y == 2.25 ? Double.NaN : Outputs.WAVE.at(level, x, y));
        expect(1, "NOT FINITE 1 value not finite, in B at (4.75, 2.25)", "--atol", "1e9");
    }

    @Test
    void framesOfOtherTimesOrGridsDiffer() throws IOException {
        a.frame(Outputs.WAVE);
        b.frame(Outputs.WAVE).replace("fort.t0001", "0.10000000E+02", "0.10000100E+02");
        expect(1, "10 in A, 10.0001 in B", "--rtol", "1");
        b.frame(Outputs.WAVE).replace("fort.q0001", "0.0 xlow", "0.5 xlow");
        expect(1, "other grids", "--rtol", "1");
        b.frame("fort", "ascii", List.of(new Outputs.Patch(1, new Box(0, 0, 16, 15))), Outputs.WAVE);
        expect(1, "other domains: 16 cells", "--rtol", "1");
    }

    @Test
    void whatOneSideLacksNeverAgrees() throws IOException {
        a.gauge(Math::sin).frame(Outputs.WAVE);
        b.gauge(Math::sin);
        expect(1, "frame 1 MISSING only in A");
        expect(0, "44 values", "--only", "gauges");
        b.frame(Outputs.WAVE).gauge("ascii", 1, 10, Math::sin, 2);
        expect(1, "gauge 1 hv MISSING only in A");
        expect(0, "agree", "--fields", "hu,eta");
        b.gauge("ascii", 1, 9, Math::sin, 1, 2, 3);
        expect(1, "11 rows from t = 0 to 10 in A, 10 rows from t = 0 to 9 in B", "--rtol", "1");
        b.gauge("ascii", 1, -1, Math::sin, 1, 2, 3);
        expect(1, "no rows in B");
        b.gauge(Math::sin).replace("gauge00001.txt", "0.2000000000E+01", "0.2000001000E+01");
        expect(1, "other places");
    }

    @Test
    void theSameFaultOnBothSidesDoesNotAgree() throws IOException {
        for (Outputs side : List.of(a, b)) {
            side.gauge(t -> t == 4 ? Double.POSITIVE_INFINITY : 1);
        }
        expect(1, "2 values not finite, the first in A at t = 4");
        for (Outputs side : List.of(a, b)) {
            side.gauge(t -> 1).replace("gauge00001.txt", "7.000000E+00", "NaN");
        }
        expect(1, "the time of row 8");
        for (Outputs side : List.of(a, b)) {
            side.gauge("ascii", 1, -1, Math::sin, 1);
        }
        expect(1, "NOTHING COMPARED");
    }

    @Test
    void gaugesWithOtherStepsAreInterpolatedBothWays() throws IOException {
        a.gauge("binary64", 1, 10, t -> t / 10, 1);
        b.gauge("binary64", 0.3, 10, t -> t / 10, 1);
        expect(0, "values are interpolated");
        b.gauge("binary64", 0.3, 10, t -> t / 10 + (t == 1.5 ? 0.25 : 0), 1);
        expect(1, "DIFFER at t = 1.5", "--rtol", "0.1");
        b.gauge("binary64", 0.3, 9, t -> t / 10, 1);
        expect(1, "MISSING", "--rtol", "0.1");
    }

    @Test
    void maximaAreComparedPointByPoint() throws IOException {
        a.write("fgmax0003.txt", MAXIMA);
        b.write("fgmax0003.txt", MAXIMA.replace("0.40010000E+04", "0.40011000E+04"));
        expect(1, "fgmax 3 h 2 1.0e-01 7.1e-02 1.0e+00 1.0e-02 DIFFER at (1, 2)", "--rtol", "0.01");
        b.write("fgmax0003.txt", MAXIMA.replace("-0.99999000E+99", "0.30000000E+02"));
        expect(1, "1 value never set, in A at (3, 2)", "--rtol", "1");
        b.write("fgmax0003.txt", MAXIMA.replace("0.50000000E+02", "0.60000000E+02"));
        expect(0, "not judged");
        expect(1, "DIFFER", "--fields", "h_at");
        b.write("fgmax0003.txt", MAXIMA.replace("0.30000E+01", "0.31000E+01"));
        expect(1, "other points: number 2");
        b.write("fgmax0003.txt", MAXIMA.lines().findFirst().orElseThrow());
        expect(1, "the points after the first 1 are only in A");
    }

    @Test
    void fgoutColumnsWithoutNamesAreHeldToTheSmallestScale() throws IOException {
        List<Outputs.Patch> grid = List.of(new Outputs.Patch(0, Outputs.DOMAIN));
        a.frame("fgout0001", "binary32", grid, Outputs.WAVE);
        b.frame("fgout0001", "ascii", grid, (level, x, y) -> Outputs.WAVE.at(level, x, y) + 1e-3);
        expect(1, "fgout 1 frame 1 column2", "--rtol", "1e-2");
        expect(1, "fgout_grids.data", "--fields", "eta");
        a.write("fgout_grids.data", "1 # fgno\n1 2 3 4 # q_out_vars\n");
        expect(0, "agree", "--rtol", "1e-2");
    }

    @Test
    void theCsvHasEveryField() throws IOException {
        a.gauge("binary64", 1, 2, t -> t).frame(Outputs.WAVE);
        b.gauge("binary64", 1, 2, t -> 1.25 * t);
        Path file = directory.resolve("differences.csv");
        assertEquals(
                1, compare(a.directory(), b.directory(), "--csv", file.toString(), "--atol", "0", "--rtol", "0.125"));
        assertEquals(
                List.of(
                        "kind,item,field,result,values,largest,rms,scale,excess,allowed,where,note",
                        "gauges,gauge 1,eta,differ,3,0.5," + Math.sqrt(0.3125 / 3) + ",2.0,0.5,0.25,t = 2,",
                        "frames,frame 1,,missing,,,,,,,,only in A"),
                Files.readAllLines(file));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "gauge00001.txt|7.000000E+00|*******|gauge00001.txt, line 12: '*******' is not a number",
                "gauge00001.txt|7.000000E+00|''|line 12: has 5 values where 6 belong",
                "gauge00001.txt|7.000000E+00|7\u001b[0m|line 12: '7?[0m' is not a number",
                "gauge00001.txt|7.000000E+00|7 7|line 12: has more than the 6 values",
                "gauge00001.txt|ascii|binary64|gauge00001.bin: no such file",
                "gauge00001.txt|num_var=  4|num_var=  5|counts 5 values, but names 4",
                "gauge00001.txt|gauge_id|id|line 1: does not start with",
                "fort.t0001|1 ngrids|2 ngrids|the file ends too soon",
                "fort.t0001|4 meqn|3 meqn|there is more than the 1 patches",
                "fort.t0001|ascii|hdf5|line 7: the format 'hdf5' cannot be read",
                "fort.q0001|16 mx|-1 mx|line 3: mx must be a whole number"
            })
    void aDamagedFileIsBadInput(String file, String old, String replacement, String cause) throws IOException {
        a.gauge(Math::sin).frame(Outputs.WAVE);
        b.gauge(Math::sin).frame(Outputs.WAVE).replace(file, old, replacement);
        expect(2, cause);
        assertEquals(1, said.lines().count(), said);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--only fgmax|neither side has any fgmax",
                "--only gauge|which is none of",
                "--fields eta,etta|neither side has a field 'etta'",
                "--rtol NaN|must be a number from 0 on",
                "--atol=-1|must be a number from 0 on",
                "--rtol 0,01|decimal comma",
                "--exact --rtol 1|cannot go with it",
                "--csv target/fort.q0001|the name of a run's own file",
                "--csv target|is not a file"
            })
    void aRequestThatCannotBeMetIsBadInput(String options, String cause) throws IOException {
        a.gauge(Math::sin);
        b.gauge(Math::sin);
        expect(2, cause, options.split(" ", -1));
    }

    @Test
    void aDirectoryWithoutResultsIsBadInput() {
        expect(2, "holds no frames");
    }

    @Test
    void everyKindOfTheFortransOutputIsRead() {
        Path cases = Path.of("../shared/cases");
        if (!Files.isDirectory(cases)) {
            System.out.println("SKIPPED: the reference cases are not in " + cases);
        }
        assumeTrue(Files.isDirectory(cases), "the reference cases are not in " + cases);
        Function<String, Path> output = name -> cases.resolve(name).resolve("expected");
        assertEquals(0, compare(output.apply("output-binary32"), output.apply("output-binary64"), "--atol", "0"), said);
        assertEquals(1, compare(output.apply("dtopo-type1"), output.apply("flat-hump")), said);
        for (String name : List.of("fgmax-fgout", "particles", "storm-ike-grid", "1d-ocean-shelf-beach")) {
            assertEquals(0, compare(output.apply(name), output.apply(name), "--exact"), said);
        }
    }
}
