package org.jgeoclaw.io.datafiles.terrain;

import java.util.ArrayList;
import java.util.List;
import org.jgeoclaw.amr.LevelLimits;
import org.jgeoclaw.grid.Rectangle;
import org.jgeoclaw.io.text.Setting;
import org.jgeoclaw.terrain.Deformation;

/** Collects the levels and times that Clawpack 5.7 gave with each topo, dtopo and qinit file. */
public final class FileLevels {
    private final boolean inForce;
    private final List<String> warnings;
    private final List<LevelLimits.Zone> required = new ArrayList<>();
    private final List<LevelLimits.Zone> allowed = new ArrayList<>();

    /** {@code inForce} says whether refinement.data is from Clawpack 5.7, so that the levels take effect. */
    public FileLevels(boolean inForce, List<String> warnings) {
        this.inForce = inForce;
        this.warnings = warnings;
    }

    boolean inForce() {
        return inForce;
    }

    /**
     * Adds a topo file's limits. {@code type} holds the type, the least and greatest level, and the first and last
     * time.
     */
    void addTopo(Setting type, Rectangle area) {
        if (hasLevels(type)) {
            required.add(new LevelLimits.Zone(level(type, 1), type.bound(3), type.bound(4), area));
            allowed.add(new LevelLimits.Zone(level(type, 2), type.bound(3), Math.nextDown(type.bound(4)), area));
        }
    }

    /**
     * Adds a dtopo file's limits. {@code type} holds the type and the least and greatest level. The least level also
     * applies before the motion starts.
     */
    void addDtopo(Setting type, Deformation deformation) {
        if (hasLevels(type)) {
            Rectangle area = deformation.lattice().bounds();
            required.add(new LevelLimits.Zone(level(type, 1), Double.NEGATIVE_INFINITY, deformation.end(), area));
            allowed.add(new LevelLimits.Zone(level(type, 2), deformation.start(), deformation.end(), area));
        }
    }

    /**
     * Adds a qinit file's limits. GeoClaw read this line from other columns than setrun wrote it in, so it forced no
     * level, and took the least level for the greatest.
     */
    void addQinit(Setting levels, Rectangle area, double start) {
        allowed.add(new LevelLimits.Zone(level(levels, 0), start, start, area));
        if (level(levels, 1) > 1) {
            warnings.add(levels.warning(
                    "force no refinement, and allow it only up to the first of them, as in GeoClaw 5.7"));
        }
    }

    void allowEverywhere() {
        double far = Double.POSITIVE_INFINITY;
        allowed.add(new LevelLimits.Zone(Integer.MAX_VALUE, -far, far, new Rectangle(-far, far, -far, far)));
    }

    public LevelLimits addTo(LevelLimits limits) {
        return limits.and(required, allowed);
    }

    private boolean hasLevels(Setting type) {
        boolean given = type.words().size() > 1;
        type.require(given || !inForce, "be followed by levels, since refinement.data is that of Clawpack 5.7");
        if (given && !inForce) {
            warnings.add(type.warning("is followed by levels, which have no effect since Clawpack 5.8; use a region"));
        }
        return inForce;
    }

    private static int level(Setting setting, int index) {
        return setting.integer(index, 0, Integer.MAX_VALUE);
    }
}
