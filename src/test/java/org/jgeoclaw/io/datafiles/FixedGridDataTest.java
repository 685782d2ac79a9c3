package org.jgeoclaw.io.datafiles;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jgeoclaw.io.text.InputException;
import org.jgeoclaw.io.text.Problems;
import org.jgeoclaw.scenario.FgmaxGrid;
import org.jgeoclaw.scenario.FgoutGrid;
import org.jgeoclaw.scenario.FixedGrids;
import org.jgeoclaw.scenario.OutputPlan;
import org.jgeoclaw.scenario.Points;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FixedGridDataTest {
    private static final String FGMAX = "5;1;7;0;1e10;0;1;0.01;0;";
    private static final String FGOUT_PLACE = ";2;3;4 2;0 0;8 6";

    @TempDir
    Path directory;

    private final List<String> warnings = new ArrayList<>();

    private void write(String name, String lines) throws IOException {
        Files.writeString(directory.resolve(name), lines.replace(";", "  # remark\n"));
    }

    private FixedGrids read(String kind, String lines) throws IOException {
        write(kind + "_grids.data", lines);
        Problems problems = new Problems();
        FixedGrids grids = FixedGridData.read(directory, 5, false, warnings, problems);
        problems.refuseIfAny();
        return grids;
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "0;2;1 2;3 4|1 2 3 4",
                "0;2;1 2 -7;3 4 -8|1 2 3 4",
                "0;0;\"points\"|5 6 7 8",
                "1;3;0 1;4 3|0 1 2 2 4 3",
                "1;1;2 1;4 3|2 1",
                "2;2 2;0 1;4 3|0 1 4 1 0 3 4 3",
                "3;3 2;0 0;4 0;6 2;0 4|0 0 2 0 4 0 0 4 3 3 6 2",
                "4;\"mask\"|1 5 5 5 3 3",
            })
    void eachPointStyleGivesItsPointsInOrder(String style, String expected) throws IOException {
        write("points", "2;5 6 -30;7 8 -20");
        write("mask", "3 ncols\n2 nrows\n0 xllcorner\n2 yllcorner\n2 cellsize\n-9 nodata_value\n1 0 1\n-9 1 0");
        assertEquals(expected, spell(read("fgmax", FGMAX + style).fgmax().get(0).points()));
        write("own", "0;1e10;0;1;0.01;" + style);
        assertEquals(expected, spell(read("fgmax", "5;1;'own'").fgmax().get(0).points()));
        assertEquals(List.of(), warnings);
    }

    private static String spell(Points points) {
        return IntStream.range(0, points.count())
                .mapToObj(n -> points.x(n) + " " + points.y(n))
                .collect(Collectors.joining(" "))
                .replace(".0", "");
    }

    @Test
    void theFgmaxDataOfEarlyReleasesIsReadUnlessItHasASuccessor() throws IOException {
        write("first", "2;50;3;2;0.5;2;2 1;1 2;3 2");
        write("styleless", "0;1e10;0;1;0.01;2;2 1;1 2");
        write("fgmax.data", "2 =: num_fgmax_val;2 =: num_fgmax_grids;'first';'styleless'");
        List<FgmaxGrid> grids = read("fgout", "0").fgmax();
        FgmaxGrid first = grids.get(0);
        assertEquals(new FgmaxGrid(1, first.points(), 2, 2, 50, 3, 2, 0.5, false), first);
        assertEquals("1 2 3 2", spell(first.points()));
        assertEquals(
                "2: 2 1 1 2", grids.get(1).number() + ": " + spell(grids.get(1).points()));
        assertTrue(warnings.size() == 1 && warnings.get(0).contains("fgmax0001.txt"), warnings.toString());
        assertEquals(List.of(), read("fgmax", "1;0").fgmax());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1.0e+01;3.0e+01;3||[10.0, 20.0, 30.0] [0, 1, 2, 5]",
                "1;3;1.0e+01;3.0e+01|;1 6 7|[10.0, 20.0, 30.0] [0, 5, 6]",
                "1;1;5;5|;2|[5.0] [1]",
                "2;2;1.5 40|;4|[1.5, 40.0] [3]",
            })
    void bothLayoutsOfFgoutAreRead(String times, String variables, String expected) throws IOException {
        String lines = "1;7;" + times + FGOUT_PLACE + (variables == null ? "" : variables);
        FgoutGrid grid = read("fgout", lines).fgout().get(0);
        assertEquals(expected, grid.times() + " " + grid.variables());
        assertEquals(List.of(7.0, 4.5), List.of(grid.x(3), grid.y(1)));
        assertEquals(OutputPlan.Encoding.BINARY64, grid.encoding());
        assertEquals(List.of(), warnings);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "fgmax|1;1;'absent'|absent",
                "fgmax|" + FGMAX + "0;1;1,5 2|decimal comma",
                "fgmax|3;1|line 1: num_fgmax_val must be 1, 2 or 5",
                "fgmax|" + FGMAX + "5|line 10: point_style must be from 0 to 4",
                "fgmax|" + FGMAX + "0;2;1 2|ends before x, y",
                "fgmax|" + FGMAX + "0;1;1 2;3 4|line 13: there is more here",
                "fgmax|" + FGMAX + "2;99999 99999|must give fewer than",
                "fgmax|" + FGMAX + "0;0;short|has 1 points where it announces 2",
                "fgmax|" + FGMAX + "0;0;long|line 3: there is more here than the 1 points",
                "fgmax|" + FGMAX + "0;0;commas|line 2: has 4 numbers where x y belong",
                "fgmax|" + FGMAX + "4;empty|selects no fgmax point",
                "fgmax|1;2;7;0;9;0;1;0;0;0;1;1 2;7|fgno 7 is listed twice",
                "fgout|1;7;1;1;0;9|nout must be at least 2",
                "fgout|1;7;1;2;9;9|tend must be after tstart",
                "fgout|1;7;2;2;9 8|output_times must be in increasing order",
                "fgout|1;7;2;1;9;1|point_style must be 2",
                "fgout|1;7;2;1;9;2;1;4 2;5 0;5 6|x2, y2 must be above",
                "fgout|1;7;2;1;9" + FGOUT_PLACE + ";1 8|q_out_vars must be from 1 to 7",
            })
    void faultsAreRefusedWithTheirCause(String kind, String lines, String cause) throws IOException {
        write("short", "2;1 2");
        write("long", "1;1 2;3 4");
        write("commas", "1;1,5 2,5");
        write("empty", "2 ncols\n2 nrows\n0 xlower\n2 ylower\n2 cellsize\n-9 nodata_value\n0 0 0 0");
        String message =
                assertThrows(InputException.class, () -> read(kind, lines)).getMessage();
        assertTrue(message.contains(cause), message);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "fgout|1;7;2;1;9" + FGOUT_PLACE + ";6 1|in increasing order",
                "fgout|1;7;2;1;9;2;1;1 2;0 0;8 6;1|single column",
            })
    void doubtfulGridsGetAWarning(String kind, String lines, String doubt) throws IOException {
        read(kind, lines);
        assertTrue(warnings.size() == 1 && warnings.get(0).contains(doubt), warnings.toString());
    }

    @Test
    void oneDimensionHasNoSuchGrids() throws IOException {
        write("fgout_grids.data", "1 =: num_fgout_grids");
        assertThrows(InputException.class, () -> FixedGridData.refuseInOneDimension(directory));
    }
}
