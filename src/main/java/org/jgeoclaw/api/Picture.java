package org.jgeoclaw.api;

import java.util.function.ToDoubleBiFunction;
import org.jgeoclaw.amr.Level;
import org.jgeoclaw.grid.Axis;
import org.jgeoclaw.grid.Box;
import org.jgeoclaw.grid.Mesh;
import org.jgeoclaw.grid.Patch;
import org.jgeoclaw.grid.PatchIndex;
import org.jgeoclaw.model.Field;
import org.jgeoclaw.simulation.monitor.Frame;

/** The water at one time. It can be read only during the call that receives it. */
public final class Picture {
    private final Frame frame;

    Picture(Frame frame) {
        this.frame = frame;
    }

    public double time() {
        return frame.time();
    }

    /** The depth of the finest cell at a point; NaN outside the domain. */
    public double depth(double x, double y) {
        return at(x, y, (patch, cell) -> patch.state()[Field.DEPTH][cell]);
    }

    /**
     * The surface elevation of the finest cell at a point, which on dry land is the ground's; NaN outside the domain.
     */
    public double surface(double x, double y) {
        return at(x, y, (patch, cell) -> patch.state()[Field.DEPTH][cell] + patch.bottom()[cell]);
    }

    private double at(double x, double y, ToDoubleBiFunction<Patch, Integer> quantity) {
        double value = Double.NaN;
        for (Level level : frame.levels()) {
            Mesh mesh = level.mesh();
            int i = mesh.inside(Axis.X, (int) ((x - mesh.x(0)) / mesh.dx()));
            int j = mesh.inside(Axis.Y, (int) ((y - mesh.y(0)) / mesh.dy()));
            for (PatchIndex.Overlap overlap : level.overlaps(new Box(i, j, i + 1, j + 1))) {
                value = quantity.applyAsDouble(overlap.patch(), overlap.index(i, j));
            }
        }
        return frame.levels().get(0).mesh().domain().bounds().contains(x, y) ? value : Double.NaN;
    }
}
