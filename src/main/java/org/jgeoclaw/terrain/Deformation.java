package org.jgeoclaw.terrain;

import java.util.List;
import java.util.function.UnaryOperator;

/**
 * A vertical displacement of the sea floor: nothing before {@code start}, linear in time between snapshots that are
 * {@code interval} apart, and the last snapshot ever after. All snapshots share one lattice.
 */
public record Deformation(double start, double interval, List<Raster> snapshots) {
    public Deformation {
        snapshots = List.copyOf(snapshots);
    }

    public Lattice lattice() {
        return snapshots.get(0).lattice();
    }

    /** This motion with each snapshot replaced. */
    public Deformation map(UnaryOperator<Raster> change) {
        return new Deformation(start, interval, snapshots.stream().map(change).toList());
    }

    public double end() {
        return start + interval * (snapshots.size() - 1);
    }

    public double at(double x, double y, double time) {
        if (time < start || !lattice().bounds().contains(x, y)) {
            return 0;
        }
        int last = snapshots.size() - 1;
        double position = last == 0 ? 0 : (time - start) / interval;
        if (position >= last) {
            return snapshots.get(last).at(x, y);
        }
        int before = (int) position;
        double earlier = snapshots.get(before).at(x, y);
        return earlier + (position - before) * (snapshots.get(before + 1).at(x, y) - earlier);
    }

    /** The last snapshot that is not after a time, which must not be before the start. */
    public Raster lastSnapshotBy(double time) {
        int last = snapshots.size() - 1;
        return snapshots.get(last == 0 ? 0 : (int) Math.min(last, (time - start) / interval));
    }

    /** Whether any point is displaced at a time. */
    public boolean hasMovedBy(double time) {
        Lattice lattice = lattice();
        for (int row = 0; row < lattice.rows() && time >= start; row++) {
            for (int column = 0; column < lattice.columns(); column++) {
                if (Math.abs(at(lattice.x(column), lattice.y(row), time)) > 1e-9) {
                    return true;
                }
            }
        }
        return false;
    }
}
