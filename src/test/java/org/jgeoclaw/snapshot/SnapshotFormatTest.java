package org.jgeoclaw.snapshot;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class SnapshotFormatTest {
    private static byte[] bytes(String text, double[] values) throws IOException {
        Snapshot snapshot = new Snapshot();
        snapshot.put("text", text);
        snapshot.part("part").put("values", values);
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        SnapshotFormat.write(snapshot, out);
        return out.toByteArray();
    }

    private static Snapshot read(byte[] bytes) throws IOException {
        Path file = Files.createTempFile("snapshot", "");
        try {
            return SnapshotFormat.read(Files.write(file, bytes));
        } finally {
            Files.delete(file);
        }
    }

    @Property(tries = 30, seed = "1")
    void whatIsWrittenIsReadBack(@ForAll String text, @ForAll long seed, @ForAll @IntRange(max = 20_000) int length)
            throws IOException {
        double[] values = new Random(seed)
                .longs(length)
                .mapToDouble(Double::longBitsToDouble)
                .toArray();
        Snapshot back = read(bytes(text, values));
        assertEquals(text, back.text("text"));
        assertArrayEquals(values, back.part("part").numbers("values"));
    }

    @Test
    void everyCutAndEveryChangedByteIsRefused() throws IOException {
        byte[] whole = bytes("a text", new double[] {1, 2, 3});
        for (int n = 0; n < whole.length; n++) {
            byte[] cut = Arrays.copyOf(whole, n);
            byte[] changed = whole.clone();
            changed[n] ^= 0x40;
            assertThrows(SnapshotException.class, () -> read(cut));
            assertThrows(SnapshotException.class, () -> read(changed));
        }
    }
}
