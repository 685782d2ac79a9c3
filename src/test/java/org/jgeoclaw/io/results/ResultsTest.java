package org.jgeoclaw.io.results;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.jgeoclaw.Outputs;
import org.jgeoclaw.grid.Box;
import org.jgeoclaw.io.text.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ResultsTest {
    private static final Item FRAME = new Item(Kind.FRAMES, 0, 1);
    private static final List<String> FORMATS = List.of("ascii", "binary32", "binary64");

    /** jqwik gives a property no temporary directory. */
    private static Outputs scratch() throws IOException {
        Outputs outputs = new Outputs(Path.of("target/results-test"));
        Files.deleteIfExists(outputs.directory().resolve("fort.b0001"));
        return outputs;
    }

    @Property(tries = 40, seed = "1")
    void cellsComeInOrderWhateverThePatchesAndTheFormat(@ForAll long seed, @ForAll @IntRange(max = 2) int format)
            throws IOException {
        Random random = new Random(seed);
        Box fine = new Box(random.nextInt(9), random.nextInt(9), 10 + random.nextInt(22), 10 + random.nextInt(22));
        List<Outputs.Patch> patches = Outputs.cut(1, Outputs.DOMAIN, random);
        patches.addAll(Outputs.cut(2, fine, random));
        patches.add(new Outputs.Patch(2, new Box(fine.i0() + 1, fine.j0(), 10, 10)));
        Outputs outputs = scratch().frame("fort", FORMATS.get(format), patches, Outputs.WAVE);

        FrameFile frame = new Results(outputs.directory()).frame(FRAME);
        assertEquals(List.of("h", "hu", "hv", "eta"), frame.columns());
        assertEquals(2, frame.levels().size());
        for (FrameFile.Layer level : frame.levels()) {
            Box box = level.number() == 1 ? Outputs.DOMAIN : fine;
            try (CellReader cells = frame.open(level)) {
                for (int n = 0; n < box.area(); n++) {
                    assertTrue(cells.next());
                    assertEquals(box.i0() + n % box.width(), cells.i());
                    assertEquals(box.j0() + n / box.width(), cells.j());
                    double eta = Outputs.WAVE.at(level.number(), level.x(cells.i()), level.y(cells.j()));
                    assertEquals(4000 + eta, cells.row().value(0), cells.row().rounding(0));
                    assertEquals(eta, cells.row().value(3), cells.row().rounding(3));
                }
                assertFalse(cells.next());
            }
        }
    }

    @Property(tries = 40, seed = "2")
    void aFrameThatIsCutShortIsRefused(@ForAll long seed, @ForAll @IntRange(max = 2) int format) throws IOException {
        Random random = new Random(seed);
        Outputs outputs =
                scratch().frame("fort", FORMATS.get(format), Outputs.cut(1, Outputs.DOMAIN, random), Outputs.WAVE);
        Path file = outputs.directory().resolve(format > 0 && random.nextBoolean() ? "fort.b0001" : "fort.q0001");
        byte[] whole = Files.readAllBytes(file);
        Files.write(file, Arrays.copyOf(whole, random.nextInt(whole.length - 30)));
        InputException refusal =
                assertThrows(InputException.class, () -> new Results(outputs.directory()).frame(FRAME));
        assertTrue(refusal.getMessage().startsWith(file.toString()), refusal.getMessage());
    }

    @ParameterizedTest
    @CsvSource({
        "0.1234567E+04,5e-4",
        "-0.1234567E-02,5e-10",
        "0.12345678-101,5e-110",
        "0.000110,5e-7",
        "0.000000,5e-7",
        "0.0000000E+00,0",
        "0.5,0",
        "12,0",
        "NaN,0"
    })
    void roundingIsHalfTheLastDigit(String word, double rounding) {
        assertEquals(rounding, Rounded.parse(word).orElseThrow().rounding(), 1e-6 * rounding);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "( 1 2 ) num_var= 4;# level, time, q[  1  3], eta, aux[  5]|h hv eta aux5",
                "( 1 2 ) num_var= 4;# Lagrangian particle;# level, time, q[  1  2  3], eta, aux[]|h x y eta",
                "( 1 2 ) num_eqn= 6;# Columns: level time q(1 ... num_eqn)|h hu hv q4 q5 eta",
                "( 1 ) num_eqn= 4;# Columns: level time h hu p eta|h hu q3 eta"
            })
    void aGaugesColumnsAreNamed(String header, String names, @TempDir Path directory) throws IOException {
        new Outputs(directory).write("gauge00007.txt", "# gauge_id= 7 location=" + header.replace(";", "\r\n"));
        TableFile table = new Results(directory).table(new Item(Kind.GAUGES, 0, 7));
        assertEquals("level t " + names, String.join(" ", table.columns()));
    }

    @Test
    void fgoutColumnsAreNamedByTheDataFiles(@TempDir Path directory) throws IOException {
        Outputs outputs = new Outputs(directory)
                .frame("fgout0002", "ascii", List.of(new Outputs.Patch(0, Outputs.DOMAIN)), Outputs.WAVE);
        Item item = new Item(Kind.FGOUT, 2, 1);
        assertEquals(Names.unknown(4), new Results(directory).frame(item).columns());
        outputs.write("fgout_grids.data", "1 # fgno\n1 2 3 4 # q_out_vars\n2 # fgno\n7 6 1 4 # q_out_vars\n");
        outputs.write("claw.data", "5 =: num_eqn\n");
        assertEquals(
                List.of("h", "q4", "eta", "B"),
                new Results(directory).frame(item).columns());
    }
}
