package org.jgeoclaw.effects;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jgeoclaw.scenario.Routines;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What is said of each kind of input before a run. A row without a message is one that must not get any. */
class BeforeRunTest {
    private static final String ALL = " -95 -69 -42 -13";

    private Trial trial;

    @BeforeEach
    void prepare(@TempDir Path directory) throws IOException {
        trial = new Trial(directory);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1;3 3 0 1e9 -80 -78 -30 -28|
            1;1 2 -1e9 1e9 -1000 -80 -1000 1000|
            1;3 3 0 1e9 -30 -28 -80 -78|warning: regions.data, line 2: region 1 is outside the domain...latitude may be swapped
            1;3 3 0 1e9 78 80 -30 -28|warning...longitude may have the wrong sign
            1;3 3 0 1e9 -80 -78 28 30|warning...latitude may have the wrong sign
            1;3 3 0 1e9 4e5 5e5 6e6 7e6|warning...may be metres
            1;3 3 0 1e9 -69 -60 -30 -28|warning...is outside the domain
            1;3 3 0 1e9 280 282 -30 -28|warning...is moved 360 degrees west
            1;3 3 100 1e9 -80 -78 -30 -28|warning...it starts at t = 100, and the run ends at t = 60
            1;1 2 -9 -1 -80 -78 -30 -28|warning...it ends at t = -1, and the run starts at t = 0
            1;1 2 50 5 -80 -78 -30 -28|warning...after its own end
            1;4 5 0 1e9 -80 -78 -30 -28|warning...at least level 4, but amr_levels_max is 3
            2;1 3 0 1e9 -95 -69 -42 -13;1 1 0 1e9 -99 -78 -30 -28|warning...region 2 has no effect...region 1) that allows level 3
            2;1 3 0 30 -95 -69 -42 -13;1 1 0 1e9 -80 -78 -30 -28|
            2;1 3 0 1e9 -95 -69 -42 -13;2 2 0 1e9 -80 -78 -30 -28|
            2;1 5 0 1e9 -95 -69 -42 -13;1 3 0 1e9 -80 -78 -30 -28|
            """)
    void regions(String lines, String message) throws IOException {
        trial.write("regions.data=" + lines).says(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1;1;-1;2;-80 -30 -28;-78 -31 -27|
            2;1;-1;2;-30 280 282;-28 279 283|warning...region 'bay' is moved 360 degrees west
            1;1;-1;2;-30 -80 -78;-28 -81 -77|warning: flagregions.data, line 2: region 'bay' is outside...swapped
            """)
    void ruledRectangles(String lines, String message) throws IOException {
        trial.write("flagregions.data=1;'bay';2;3;0;1e9;2;'bay.txt' & bay.txt=" + lines)
                .says(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            -76 -30 0 1e9|
            -30 -80 0 1e9|warning: gauge 7 is outside the domain...(-30, -80)...swapped
            280 -30 0 1e9|warning: gauge 7 is moved 360 degrees west...x = -80
            -80 -30 61 1e9|warning: gauge 7 covers no time of the run
            -73.9 -30 0 1e9|note: gauge 7 is on dry land, in a cell 108 m above sea level
            """)
    void gauges(String line, String message) throws IOException {
        trial.write("gauges.data=1;7 " + line + Trial.GAUGE_FORMAT).says(message);
    }

    @Test
    void manyGaugesDoNotFloodTheLog() throws IOException {
        String places = IntStream.range(0, 25).mapToObj(n -> n + " 0 0 0 1e9").collect(Collectors.joining(";"));
        List<String> lines = trial.write(
                        "gauges.data=25;" + places + ";25*1;25*e15.7;25*0;25*1" + ";3*T".repeat(25) + ";7*F".repeat(25))
                .said();
        assertEquals(11, lines.size());
        assertTrue(lines.get(10).contains("and 15 more about gauges"), lines.get(10));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            F|2;2;-90;-35;2;-99999;4*-900|
            F|2;2;-35;-80;2;-99999;4*-900|warning...topo file b.tt3 is outside the domain...swapped
            F|2;2;-97.5;-35;2;-99999;4*-900|note...b.tt3 lies just outside
            F|2;2;-110;-60;60;-99999;4*-900|note...b.tt3 has no effect, since finer files cover
            F|2;2;-100;-50;40;-99999;4*-900|warning...b.tt3 has no effect...another file is preferred
            """)
    void topoFiles(String order, String lines, String message) throws IOException {
        trial.write("topo.data=99999;0;2;" + order + ";b.tt3;3;etopo5_chile.tt3;3 & b.tt3=" + lines)
                .says(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            3;3;1;-81;-31;1;1;1;0;0 0 0;0 1 0;0 0 0|warning...b.dtt3 has the same displacement...chile2010.dtt3...TWICE
            3;3;2;-81;-31;5;1;1;9;9*0;0 0 0;0 1.0004 0;0 0 0|warning...TWICE
            3;3;1;-81;-31;1;1;1;0;0 0 0;0 0.5 0;0 0 0|
            3;3;1;-85;-31;1;1;1;0;0 0 0;0 1 0;0 0 0|
            3;3;1;-31;-81;1;1;1;0;9*1|warning...b.dtt3 is outside the domain...swapped
            3;3;1;-85;-31;1;1;1;0;9*0|warning...all its displacements are 0
            3;3;1;-85;-31;1;1;1;0;9*1e-6|warning...next to nothing...kilometres
            3;3;1;-85;-31;99;1;1;0;9*1|warning...starts to move the floor at t = 99, and the run ends at t = 60
            3;3;2;-85;-31;1;1;1;99;9*0;9*1|note...lasts until t = 100
            3;3;1;-85;-31;0;1;1;0;9*1|warning...NO TSUNAMI
            4;2;1;-97.5;-31;1;1;1;0;5 0 0 0;5 0 0 0|warning...all its displacements in the domain are 0
            4;2;1;-97.5;-31;1;1;1;0;5 0 0 0.01;5 0 0 0.01|warning...main part, which moves by 5 m, is outside
            """)
    void dtopoFiles(String lines, String message) throws IOException {
        trial.write("dtopo.data=2;chile2010.dtt3;3;b.dtt3;3;0.2 & b.dtt3=" + lines)
                .says(message);
    }

    @Test
    void aDtopoFileThatIsListedTwiceOrLiesInlandIsPointedOut() throws IOException {
        trial.write("dtopo.data=2;chile2010.dtt3;3;chile2010.dtt3;3;0.2").says("line 4...line 2...TWICE");
        trial.write("dtopo.data=1;b.dtt3;3;0.2 & b.dtt3=2;2;1;-72;-31;1;1;1;0;4*1");
        trial.write("etopo5_chile.tt3=5;2;-100;-50;8 40;-99999;-9 -9 -9 9 9;-9 -9 -9 9 9");
        trial.write("gauges.data=0").says("warning...only on land");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1|-90|-88|1|
            1|-77|-73|1|
            4|-73|-71|300|
            1|-73|-71|5|warning...qinit file q.xyz changes no cell: all that it adds is on dry land...qinit_type 4
            2|-73|-71|5|warning...on dry land
            1|-75.2|-70|5|warning...loses 9...% of what it adds
            4|-73|-71|5|warning...changes no cell...not a depth
            4|-90|-88|0|warning...its surface is at sea level
            3|-90|-88|0|warning...all its values in the domain are 0
            1|88|90|1|warning...is outside the domain...wrong sign
            1|270|272|1|warning...continued round the globe
            """)
    void qinitFiles(int type, double west, double east, double value, String message) throws IOException {
        trial.write("qinit.data=" + type + ";q.xyz;F;0 & q.xyz="
                        + "W -30 V;E -30 V;W -32 V;E -32 V"
                                .replace("W", "" + west)
                                .replace("E", "" + east)
                                .replace("V", "" + value))
                .says(message);
    }

    @Test
    void nothingIsWarnedOfThatAnApplicationsOwnRoutinesMayChange() throws IOException {
        trial.write("gauges.data=1;7 -72 -30 0 1e9" + Trial.GAUGE_FORMAT);
        trial.write("qinit.data=1;q.xyz;F;0 & q.xyz=-73 -30 5;-71 -30 5;-73 -32 5;-71 -32 5");
        assertEquals(List.of(), trial.said(Routines.Kind.INITIAL_STATE));
        assertEquals(
                List.of(true),
                trial.said(Routines.Kind.AUX_FIELDS).stream()
                        .map(line -> line.startsWith("note: qinit.data"))
                        .toList());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            9|-78.5;-30.5;1;-9;4*1|
            9|-78.5;-30.5;0.7;-9;4*1|warning...no level's cell size
            9|-78.5;-30.5;1;-9;4*0|warning...none of its values in the domain is 1
            9|-30.5;-78.5;1;-9;4*1|warning...is outside the domain
            -1|-78.5;-30.5;1;-9;4*1|warning...tend_force_dry = -1 is before t0
            """)
    void masksOfDryLand(int until, String lines, String message) throws IOException {
        trial.write("qinit.data=0;F;1;dry.tt3;" + until + " & dry.tt3=2;2;" + lines)
                .says(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            -90 -30;-80 -20;0 -1e9|false|
            270 -30;280 -20;0 -1e9|false|warning...friction region 2 is moved 360
            -30 -90;-20 -80;0 -1e9|false|warning...friction region 2 is outside...swapped
            -90 -30;-80 -20;9000 2000|false|warning...no ground in it lies between its depths
            -90 -30;-80 -20;-3000 -9000|false|warning...no ground in it lies between its depths
            -90 -30;-80 -20;0 -1e9|true|warning...friction region 1 has no effect: later regions cover
            """)
    void frictionRegions(String lines, boolean first, String message) throws IOException {
        String whole = "-100 -50;-60 -10;1e9 -1e9;0.02;";
        String part = lines + ";0.03;";
        trial.write("friction.data=T =: variable_friction;4;2;" + (first ? part + whole : whole + part) + "0")
                .says(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            -85 -25 45 4e4 95000 3e5|
            275 -25 45 4e4 95000 3e5|
            -98 -25 45 4e4 95000 3e5|
            85 -25 45 4e4 95000 3e5|warning...never reaches the domain...longitude may have the wrong sign
            -115 -25 45 4e4 95000 3e5|warning...no nearer than 2013 km
            -85 -25 45 40 95000 300|warning...max_wind_radius of 40 m...not kilometres
            -85 -25 45 4e4 95000 300|warning...storm_radius of 300 m
            -85 -25 130 4e4 95000 3e5|warning...130 m/s...not knots
            """)
    void storms(String fix, String message) throws IOException {
        storm("0 " + fix + ";900 " + fix).says(message);
    }

    @Test
    void aStormThatArrivesAfterTheRunHasNoEffect() throws IOException {
        storm("0 -120 -25 45 4e4 95000 3e5;4e5 -85 -25 45 4e4 95000 3e5").says("warning...never reaches");
        trial.write("claw.data:tfinal=4e5").says(null);
        trial.write("surge.data:wind_forcing=F & surge.data:pressure_forcing=F").says("warning...are both off");
    }

    private Trial storm(String fixes) throws IOException {
        return trial.write("s.storm=2;2010;;" + fixes
                + " & surge.data=T =: wind_forcing;1 =: drag_law;T =: pressure_forcing;5 =: wind_index"
                + ";7 =: pressure_index;None =: wind_refine;None =: R_refine;1 =: storm_specification_type"
                + ";'s.storm' =: storm_file");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "0|2;99;0;3|-80 -30;-90 -20|",
                "0|2;99;0;4|-80 -30;-90 -20|warning: fgmax grid 5 will record nothing: min_level_check is above",
                "1;1 2 0 1e9" + ALL + "|2;99;0;3|-80 -30;-95 -42|warning...regions allow no level above 2",
                "1;1 2 0 30" + ALL + "|2;99;0;3|-80 -30;-90 -20|",
                "2;1 2 0 30" + ALL + ";1 1 30 60" + ALL + "|2;99;0;3|-80 -30;-90 -20|warning...no level above 2",
                "2;1 2 0 1e9" + ALL + ";3 3 0 5 -91 -79 -31 -19|9;99;0;3|-80 -30;-90 -20|warning...no level above 2",
                "2;1 2 0 1e9" + ALL + ";1 3 0 99 -81 -79 -31 -29|2;99;0;3|-80 -30;-90 -20|note...about 50 % of its",
                "0|70;99;0;1|-80 -30;-90 -20|warning...covers no time of the run",
                "0|0;99;0;1|-80 -30;-90 -20|warning...before the floor stops moving",
                "0|2;99;0;1|-80 -30;-99 -20|warning...1 of its 2 points outside the domain",
                "0|2;99;0;1|-30 -80;-20 -85|warning...is outside the domain...swapped",
                "0|2;99;0;1|280 -30;270 -20|warning: fgmax grid 5 is moved 360 degrees west",
            })
    void fgmaxGrids(String regions, String checks, String points, String message) throws IOException {
        trial.write("regions.data=" + regions + " & fgmax_grids.data=1;1;5;" + checks + ";0.01;0;0;2;" + points)
                .says(message);
    }

    @Test
    void withoutFlaggingOnlyAForcedLevelCanBeReached() throws IOException {
        trial.write("amr.data:flag2refine=F & fgmax_grids.data=1;1;5;2;99;0;3;0.01;0;0;1;-80 -30");
        trial.write("regions.data=1;2 3 0 1e9" + ALL).says("warning...no level above 2");
        trial.write("regions.data=1;3 3 0 1e9" + ALL).says(null);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            9 60|-90 -30;-80 -20|
            9 61|-90 -30;-80 -20|warning: fgout grid 5 has 1 of its 2 times outside the run
            70 80|-90 -30;-80 -20|warning...writes no frame
            9 60|-99 -30;-80 -20|warning...will be NaN
            9 60|-30 -90;-20 -80|warning...is outside the domain...swapped
            9 60|270 -30;280 -20|warning...is moved 360 degrees west
            """)
    void fgoutGrids(String times, String corners, String message) throws IOException {
        trial.write("fgout_grids.data=1;5;2;2;" + times + ";2;1;4 2;" + corners + ";1")
                .says(message);
    }
}
