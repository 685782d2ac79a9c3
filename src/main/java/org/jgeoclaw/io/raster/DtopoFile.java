package org.jgeoclaw.io.raster;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jgeoclaw.io.text.DataFile;
import org.jgeoclaw.io.text.InputException;
import org.jgeoclaw.io.text.Numbers;
import org.jgeoclaw.io.text.Setting;
import org.jgeoclaw.io.text.TextFile;
import org.jgeoclaw.terrain.Deformation;
import org.jgeoclaw.terrain.Lattice;
import org.jgeoclaw.terrain.Raster;

/** Reads files of sea-floor deformation. */
public final class DtopoFile {
    /** How far, in intervals, a snapshot's time may be from even spacing. */
    private static final double TOLERANCE = 0.05;

    private DtopoFile() {}

    /** Reads lines of t x y dz. */
    static Deformation readPoints(Path path) {
        return read(path, uneven -> {
            throw uneven;
        });
    }

    /**
     * Reads lines of t x y dz, and only warns of uneven times. Like GeoClaw, it spaces the snapshots evenly from the
     * first time to the last, whatever the times between them are.
     */
    public static Deformation readPoints(Path path, List<String> warnings) {
        return read(
                path,
                uneven -> warnings.add(uneven.getMessage()
                        + "; as in GeoClaw, the snapshots are SPACED EVENLY from the first time to the last"));
    }

    private static Deformation read(Path path, Consumer<InputException> ifUneven) {
        PointTable table = new PointTable(path, 4, false);
        int size = 1;
        while (size < table.size() && table.get(size, 0) == table.get(0, 0)) {
            size++;
        }
        if (table.size() % size != 0) {
            throw table.fault(table.size() - 1, "the file ends within a snapshot of " + size + " points");
        }
        int count = table.size() / size;
        double start = table.get(0, 0);
        double interval = count == 1 ? 0 : (table.get(table.size() - 1, 0) - start) / (count - 1);
        List<Raster> snapshots = new ArrayList<>();
        boolean even = true;
        for (int n = 0; n < count; n++) {
            for (int point = n * size; count > 1 && point < (n + 1) * size; point++) {
                double time = table.get(point, 0);
                if (!(Math.abs(time - table.get(n * size, 0)) < TOLERANCE * interval)
                        || (n > 0 && time < table.get((n - 1) * size, 0))) {
                    throw table.fault(point, "the times of a dtopo file must increase from snapshot to snapshot");
                }
                if (even && Math.abs(time - (start + n * interval)) >= TOLERANCE * interval) {
                    even = false;
                    ifUneven.accept(table.fault(point, "the times do not increase in equal steps"));
                }
            }
            snapshots.add(table.raster(n * size, (n + 1) * size, 1));
            if (!snapshots.get(n).lattice().equals(snapshots.get(0).lattice())) {
                throw table.fault(n * size, "this snapshot's points are not those of the first");
            }
        }
        return new Deformation(start, interval, snapshots);
    }

    /** Reads a header of nine lines and then the snapshots. */
    public static Deformation readGrid(Path path) {
        try (TextFile text = TextFile.open(path)) {
            int columns = item(text, "mx").atLeast(2);
            int rows = item(text, "my").atLeast(2);
            int count = item(text, "mt").atLeast(1);
            double west = item(text, "xlower").real();
            double south = item(text, "ylower").real();
            double start = item(text, "t0").real();
            double dx = item(text, "dx").positive();
            double dy = item(text, "dy").positive();
            Setting step = item(text, "dt");
            double interval = count == 1 ? 0 : step.positive();
            Lattice lattice = GridBody.lattice(text, west, south, columns, rows, dx, dy);
            return new Deformation(
                    start, interval, GridBody.read(text, lattice, count, value -> GridBody.finite(text, value)));
        }
    }

    private static Setting item(TextFile text, String name) {
        String line = text.nextLine();
        if (line == null) {
            throw text.fault("the file ends before " + name);
        }
        List<String> words = DataFile.split(text, line).words();
        if (words.isEmpty() || (words.size() > 1 && Numbers.isNumber(words.get(1)))) {
            throw text.fault(TextFile.quote(line) + " is not the one value, " + name
                    + ", that belongs here in dtopo type 2 or 3");
        }
        return new Setting(text.path(), text.line(), name, words.subList(0, 1));
    }
}
