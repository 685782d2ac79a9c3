package org.jgeoclaw.io.datafiles.storm;

import java.nio.file.Path;
import java.util.List;
import org.jgeoclaw.grid.Rectangle;
import org.jgeoclaw.io.text.InputException;
import org.jgeoclaw.physics.storm.Nodes;
import org.jgeoclaw.physics.storm.Window;
import org.jspecify.annotations.Nullable;

/**
 * Where the nodes of a storm's files lie in a run, and which of them the run needs.
 *
 * @param columns the nodes along x that are to be read, and {@code rows} those along y
 * @param xSpacing the distance between the first two nodes along x before unneeded ones were dropped, and
 *     {@code ySpacing} the same along y
 */
record Placement(Line columns, Line rows, double xSpacing, double ySpacing, Window window) {
    private static final double TURN = 360;

    static Placement of(Descriptor descriptor, RecordFiles files, GriddedStormFile.Run run, List<String> warnings) {
        Path file = files.path(Quantity.PRESSURE);
        Line x = Line.of(files.x(), descriptor.xShift, run.isSphere(), file, run.isSphere() ? "longitude" : "x");
        Line y = Line.of(files.y(), descriptor.yShift, false, file, run.isSphere() ? "latitude" : "y");
        Rectangle asked = descriptor.area;
        Rectangle needed = run.reach();
        boolean isGlobal = run.isSphere() && x.isGlobal();
        if (run.isSphere()) {
            if (Math.max(-y.first(), y.last()) > 90 + 2 * y.spacing() + Math.abs(descriptor.yShift)) {
                throw new InputException(
                        file, "has latitudes from " + y.first() + " to " + y.last() + ", which go beyond a pole");
            }
            double middle = middle(needed);
            if (asked != null && asked.width() <= TURN) {
                asked = asked.shift(TURN * Math.rint((middle - middle(asked)) / TURN), 0);
                middle = middle(asked);
            }
            x = isGlobal ? x.around(middle - TURN, middle + TURN) : x.turnedTo(middle);
        }
        if (asked != null && !descriptor.isOld) {
            x = x.within(asked.west(), asked.east());
            y = y.within(asked.south(), asked.north());
            descriptor.bounds.require(
                    x.places.length >= 2 && y.places.length >= 2, "hold at least 2 by 2 of the nodes of " + file);
        }
        Rectangle extent = new Rectangle(x.first(), x.last(), y.first(), y.last());
        Window window = window(descriptor, asked, extent, run.isSphere());
        boolean isTurned =
                window.turned(needed.west()) != needed.west() || window.turned(needed.east()) != needed.east();
        Rectangle forced = window.reach().intersect(needed);
        Rectangle wet = window.reach().intersect(run.domain().bounds());
        if (!wet.isEmpty()
                && !extent.grow(1e-6 * x.spacing(), 1e-6 * y.spacing()).contains(wet)) {
            warnings.add(descriptor.origin.file() + " lets the storm act beyond its grid, " + extent + "; as in"
                    + " GeoClaw 5.14, the values there are those of a corner of the grid. To avoid that, give a window"
                    + " that lies ramp_width inside the grid");
        }
        // Keep all the nodes on a plane, which may be mapped so that its bounds do not say where its cells are. Keep
        // them too if the storm acts beyond its grid, where the values at the corners are needed.
        if (!run.isSphere() || isTurned || !(forced.isEmpty() || extent.contains(forced))) {
            Line kept = isGlobal && !isTurned ? x.covering(needed.west(), needed.east()) : x;
            return new Placement(kept, y, x.spacing(), y.spacing(), window);
        }
        return new Placement(
                x.covering(forced.west(), forced.east()),
                y.covering(forced.south(), forced.north()),
                x.spacing(),
                y.spacing(),
                window);
    }

    /** GeoClaw 5.14 fades the storm outside its window. Later releases fade it inside a crop, and otherwise not at all. */
    private static Window window(Descriptor descriptor, @Nullable Rectangle asked, Rectangle extent, boolean isSphere) {
        double fade = descriptor.isOld || asked != null ? descriptor.rampWidth : 0;
        Rectangle core = descriptor.isOld ? (asked == null ? extent : asked) : extent.grow(-fade, -fade);
        return new Window(core, fade, isSphere && core.width() <= TURN);
    }

    private static double middle(Rectangle area) {
        return (area.west() + area.east()) / 2;
    }

    Nodes xNodes() {
        return new Nodes(columns.places, xSpacing);
    }

    Nodes yNodes() {
        return new Nodes(rows.places, ySpacing);
    }
}
