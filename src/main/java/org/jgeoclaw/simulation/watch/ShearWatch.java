package org.jgeoclaw.simulation.watch;

import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.jgeoclaw.amr.Level;
import org.jgeoclaw.grid.Box;
import org.jgeoclaw.grid.Patch;
import org.jgeoclaw.physics.layers.TwoLayers;

/** Warns once if two layers slip past each other so fast that their equations may have no stable solution. */
final class ShearWatch {
    private final TwoLayers layers;
    private final Consumer<String> warnings;
    private boolean hasWarned;

    ShearWatch(TwoLayers layers, Consumer<String> warnings) {
        this.layers = layers;
        this.warnings = warnings;
    }

    void look(List<Level> levels) {
        for (Level level : levels) {
            for (Patch patch : level.patches()) {
                if (!hasWarned && layers.shearTolerance() < Double.POSITIVE_INFINITY) {
                    look(patch, level.time());
                }
            }
        }
    }

    private void look(Patch patch, double time) {
        Box cells = patch.cells();
        for (int j = cells.j0(); j < cells.j1(); j++) {
            for (int i = cells.i0(); i < cells.i1(); i++) {
                double shear = layers.shear(patch, patch.index(i, j));
                if (shear > layers.shearTolerance()) {
                    hasWarned = true;
                    warnings.accept(String.format(
                            Locale.ROOT,
                            "by t = %.8g, the shear between the layers has reached %.3g at x = %.8g, y = %.8g on level"
                                    + " %d, which is above richardson_tolerance = %s; at about 1 real layers mix, and"
                                    + " these equations have no stable solution",
                            time,
                            shear,
                            patch.mesh().x(i + 0.5),
                            patch.mesh().y(j + 0.5),
                            patch.mesh().level(),
                            layers.shearTolerance()));
                    return;
                }
            }
        }
    }
}
