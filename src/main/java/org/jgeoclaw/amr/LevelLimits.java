package org.jgeoclaw.amr;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.jgeoclaw.grid.Box;
import org.jgeoclaw.grid.Mesh;
import org.jgeoclaw.grid.Patch;
import org.jgeoclaw.grid.Rectangle;
import org.jgeoclaw.model.Field;

/**
 * The bounds that GeoClaw put on its own flagging until 5.7.1, when each topo, dtopo and qinit file came with levels.
 * Refinement regions take precedence over them.
 *
 * @param deepDepth in water at least this deep, a wave causes no refinement beyond {@code finestWhenDeep}
 * @param required cells that overlap one of these zones are refined to its level
 * @param allowed the flow refines only cells whose centre is in one of these zones, up to its level
 */
public record LevelLimits(double deepDepth, int finestWhenDeep, List<Zone> required, List<Zone> allowed) {
    /** A level, for an area and a closed interval of time. */
    public record Zone(int level, double start, double end, Rectangle area) {}

    public LevelLimits {
        required = List.copyOf(required);
        allowed = List.copyOf(allowed);
    }

    /** These limits with more zones. */
    public LevelLimits and(List<Zone> moreRequired, List<Zone> moreAllowed) {
        return new LevelLimits(
                deepDepth,
                finestWhenDeep,
                Stream.concat(required.stream(), moreRequired.stream()).toList(),
                Stream.concat(allowed.stream(), moreAllowed.stream()).toList());
    }

    /**
     * Which cells of a patch are refined, given the cells that all the flow's criteria flag ({@code byFlow}) and those
     * that its speed alone flags ({@code bySpeed}).
     */
    IntPredicate on(Patch patch, double time, IntPredicate byFlow, IntPredicate bySpeed) {
        int level = patch.mesh().level();
        List<Rectangle> forced = inForce(required, level, time);
        List<Rectangle> open = inForce(allowed, level, time);
        double[] depth = patch.state()[Field.DEPTH];
        return k -> {
            boolean wanted = (level < finestWhenDeep || depth[k] < deepDepth ? byFlow : bySpeed).test(k);
            if (!wanted && forced.isEmpty()) {
                return false;
            }
            Rectangle cell = bounds(patch, k);
            return meetsAny(forced, cell) || (wanted && anyHoldsCentre(open, cell));
        };
    }

    private static List<Rectangle> inForce(List<Zone> zones, int level, double time) {
        List<Rectangle> areas = new ArrayList<>();
        for (Zone zone : zones) {
            if (level < zone.level && zone.start <= time && time <= zone.end) {
                areas.add(zone.area);
            }
        }
        return areas;
    }

    private static Rectangle bounds(Patch patch, int k) {
        Mesh mesh = patch.mesh();
        int i = patch.extent().i0() + k % patch.stride();
        int j = patch.extent().j0() + k / patch.stride();
        return mesh.footprint(new Box(i, j, i + 1, j + 1));
    }

    private static boolean meetsAny(List<Rectangle> areas, Rectangle cell) {
        for (Rectangle area : areas) {
            if (area.intersects(cell)) {
                return true;
            }
        }
        return false;
    }

    private static boolean anyHoldsCentre(List<Rectangle> areas, Rectangle cell) {
        double x = (cell.west() + cell.east()) / 2;
        double y = (cell.south() + cell.north()) / 2;
        for (Rectangle area : areas) {
            if (area.west() < x && x < area.east() && area.south() < y && y < area.north()) {
                return true;
            }
        }
        return false;
    }
}
