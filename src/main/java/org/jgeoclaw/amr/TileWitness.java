package org.jgeoclaw.amr;

import java.util.List;
import org.jgeoclaw.grid.Axis;
import org.jgeoclaw.grid.Boundary;
import org.jgeoclaw.grid.Box;
import org.jgeoclaw.grid.Mesh;
import org.jgeoclaw.grid.Side;
import org.jgeoclaw.model.Field;
import org.jgeoclaw.numerics.step.FacePairs;
import org.jgeoclaw.numerics.step.Stepper;
import org.jgeoclaw.numerics.step.Tile;

/** Watches the step of one piece of a level, and records what its seams and the {@link Ledger} need. */
final class TileWitness implements Stepper.Witness {
    private final Entries entries = new Entries();
    private final Level level;
    private final Level.Piece piece;
    private final double dt;
    private final boolean seamsTakeState;
    private final FacePairs pairs;

    TileWitness(Level level, Level.Piece piece, double dt, boolean seamsTakeState, FacePairs pairs) {
        this.level = level;
        this.piece = piece;
        this.dt = dt;
        this.seamsTakeState = seamsTakeState;
        this.pairs = pairs;
    }

    Entries entries() {
        return entries;
    }

    @Override
    public void fluxesReady(Tile tile) {
        for (Seam seam : piece.coarseSideOf()) {
            seam.recordCoarse(tile, piece.cells(), dt, seamsTakeState);
        }
        for (Seam seam : piece.fineSideOf()) {
            seam.recordFine(tile, piece.cells(), dt, pairs);
        }
        Mesh mesh = level.mesh();
        for (int n = 0;
                n < Side.ALL.size() && !mesh.cells().contains(piece.cells().grow(1));
                n++) {
            Side side = Side.ALL.get(n);
            Box edge = mesh.cells()
                    .beyond(side)
                    .shift(side.axis() == Axis.X ? -side.outward() : 0, side.axis() == Axis.Y ? -side.outward() : 0);
            if (edge.intersects(piece.cells()) && !mesh.domain().isPeriodic(side.axis())) {
                for (Box cells : level.uncovered(edge.intersect(piece.cells()))) {
                    meter(tile, cells, side);
                }
            }
        }
    }

    /** Measures the water that crosses a side of the domain, in a line of cells along that side. */
    private void meter(Tile tile, Box cells, Side side) {
        Mesh mesh = level.mesh();
        double inwards = -side.outward() * dt * mesh.spacing(side.axis().other());
        double in = 0;
        double out = 0;
        for (int j = cells.j0(); j < cells.j1(); j++) {
            for (int i = cells.i0(); i < cells.i1(); i++) {
                double volume = inwards * tile.discharge(i, j, side);
                in += volume > 0 ? volume : 0;
                out -= volume < 0 ? volume : 0;
            }
        }
        if (mesh.domain().boundary(side) == Boundary.WALL) {
            int i = (cells.i0() + cells.i1()) / 2;
            int j = (cells.j0() + cells.j1()) / 2;
            double area = piece.patch().area(i, j);
            entries.leak(Ledger.Cause.WALL, piece.patch(), i, j, area > 0 ? (in - out) / area : 0);
        } else {
            entries.inflow += in;
            entries.outflow += out;
        }
    }

    @Override
    public void overdrawn(Tile tile) {
        for (Box cells : level.uncovered(piece.cells())) {
            for (int j = cells.j0(); j < cells.j1(); j++) {
                for (int i = cells.i0(); i < cells.i1(); i++) {
                    double h = tile.state(Field.DEPTH, i, j);
                    if (h < 0) {
                        entries.leak(Ledger.Cause.OVERDRAFT, piece.patch(), i, j, -h);
                    }
                }
            }
        }
    }

    @Override
    public void weigh(Tile tile, Runnable source) {
        List<Box> uncovered = level.uncovered(piece.cells());
        double before = volume(tile, uncovered);
        source.run();
        entries.added += volume(tile, uncovered) - before;
    }

    private double volume(Tile tile, List<Box> boxes) {
        double volume = 0;
        for (Box cells : boxes) {
            for (int j = cells.j0(); j < cells.j1(); j++) {
                for (int i = cells.i0(); i < cells.i1(); i++) {
                    volume += tile.state(Field.DEPTH, i, j) * piece.patch().area(i, j);
                }
            }
        }
        return volume;
    }
}
