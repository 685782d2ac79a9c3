package org.jgeoclaw.io.leftover;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.jgeoclaw.grid.Box;
import org.jgeoclaw.grid.Rectangle;
import org.jgeoclaw.snapshot.SnapshotException;
import org.junit.jupiter.api.Test;

class FortranCheckpointTest {
    /** A checkpoint of random contents, and what was put into it. */
    private static final class Sample {
        final Random random;
        final FortranFile file;
        final List<Box> boxes = new ArrayList<>();
        final List<double[]> states = new ArrayList<>();
        final int grids;
        final int gauges;

        Sample(long seed) {
            random = new Random(seed);
            file = new FortranFile(random.nextBoolean() ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
            // With seven levels and one point, two records of an fgmax grid look like those of a gauge.
            file.levels = random.nextBoolean() ? 7 : 1 + random.nextInt(10);
            file.step = random.nextInt(200_000);
            file.time = random.nextGaussian() * 1e4;
            file.nextFrame = random.nextInt(50);
            file.steps[0] = 0.5;
            for (int level = 1, finest = 1 + random.nextInt(file.levels); level <= finest; level++) {
                for (int n = random.nextInt(4); n >= 0; n--) {
                    Box cells = new Box(0, 0, 1 + random.nextInt(6), 1 + random.nextInt(6))
                            .shift(random.nextInt(99), random.nextInt(99));
                    long area = cells.grow(2).area();
                    double[] state = random.doubles(3 * area).toArray();
                    file.patch(level, cells, new Rectangle(1, 2, 3, 4), state, new double[(int) area]);
                    boxes.add(cells);
                    states.add(state);
                }
            }
            grids = random.nextInt(3);
            for (int n = 0; n < grids; n++) {
                file.fgmax(new int[] {random.nextInt(4)}, new double[5 + 2 * file.levels]);
            }
            gauges = random.nextInt(3);
            for (int n = 0; n < gauges; n++) {
                file.gauge(n, 1, 2, 3);
            }
        }

        byte[] bytes(List<byte[]> records) {
            return file.bytes(records, random.nextBoolean() ? 1 << 30 : 500 + random.nextInt(5000));
        }
    }

    private interface Use {
        void of(FortranCheckpoint saved) throws IOException;
    }

    private static void read(byte[] bytes, Use use) throws IOException {
        Path file = Files.write(Files.createTempFile("fort", ".chk"), bytes);
        try (FileChannel channel = FileChannel.open(file)) {
            use.of(new FortranCheckpoint(channel));
        } finally {
            Files.delete(file);
        }
    }

    private static void assertRefused(byte[] bytes, String cause) {
        String message = assertThrows(SnapshotException.class, () -> read(bytes, saved -> {}))
                .getMessage();
        assertTrue(message.contains(cause), message);
    }

    @Property(tries = 60, seed = "1")
    void whatWasWrittenIsRead(@ForAll long seed) throws IOException {
        Sample sample = new Sample(seed);
        read(sample.bytes(sample.file.records()), saved -> {
            assertEquals(
                    List.of(sample.file.step, sample.file.nextFrame, sample.file.levels, sample.grids, sample.gauges),
                    List.of(saved.step, saved.nextFrame, saved.levelsAllowed, saved.fgmax.size(), saved.gauges.size()));
            assertEquals(sample.file.time, saved.time);
            List<FortranCheckpoint.Grid> grids =
                    saved.levels.stream().flatMap(List::stream).toList();
            assertEquals(
                    sample.boxes,
                    grids.stream().map(FortranCheckpoint.Grid::cells).toList());
            for (int n = 0; n < grids.size(); n++) {
                int start = grids.get(n).state();
                assertEquals(new Rectangle(1, 2, 3, 4), grids.get(n).outline());
                assertArrayEquals(sample.states.get(n), saved.values(start, saved.room(start)));
            }
        });
    }

    @Property(tries = 60, seed = "2")
    void aFileThatIsCutShortIsRefused(@ForAll long seed) {
        Sample sample = new Sample(seed);
        List<byte[]> records = sample.file.records();
        byte[] bytes = sample.bytes(records);
        assertRefused(Arrays.copyOf(bytes, sample.random.nextInt(bytes.length)), "damaged or cut short");
        assertRefused(sample.bytes(records.subList(0, sample.random.nextInt(7))), "damaged or cut short");
    }

    /** The file has no checksum, so some damage passes. None may end in another exception, or in an endless list. */
    @Property(tries = 200, seed = "3")
    void damagedTablesAreReadOrRefused(@ForAll long seed) throws IOException {
        Sample sample = new Sample(seed);
        List<byte[]> records = sample.file.records();
        for (int n = sample.random.nextInt(200); n >= 0; n--) {
            byte[] record = records.get(sample.random.nextInt(40) == 0 ? sample.random.nextInt(records.size()) : 4);
            record[sample.random.nextInt(record.length)] = (byte) sample.random.nextInt();
        }
        try {
            read(sample.bytes(records), saved -> {
                for (List<FortranCheckpoint.Grid> level : saved.levels) {
                    assertFalse(level.isEmpty());
                    for (FortranCheckpoint.Grid grid : level) {
                        assertFalse(grid.cells().isEmpty());
                        saved.values(grid.state(), saved.room(grid.state()));
                    }
                }
            });
        } catch (SnapshotException e) {
            assertTrue(e.getMessage().contains("Fortran"), e.getMessage());
        }
    }

    @Test
    void otherLayoutsAreNamed() {
        Sample sample = new Sample(0);
        List<byte[]> records = sample.file.records();
        int tables = records.get(4).length;
        records.set(4, new byte[tables + 200 * 4 + 24]);
        assertRefused(sample.bytes(records), "Boussinesq solver");
        records.set(4, new byte[tables - 4]);
        assertRefused(sample.bytes(records), "another release");
        records.set(0, new byte[12]);
        assertRefused(sample.bytes(records), "another release");
    }
}
