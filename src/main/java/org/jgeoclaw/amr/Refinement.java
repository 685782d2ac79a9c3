package org.jgeoclaw.amr;

import java.util.ArrayList;
import java.util.List;
import org.jgeoclaw.grid.Mesh;
import org.jgeoclaw.grid.Ratio;

/**
 * How the levels are laid out.
 *
 * @param ratios the refinement ratio from each level to the next; empty for a single level
 * @param interval the number of a level's steps between regriddings of the finer levels
 * @param buffer the width, in cells, of the margin that is refined around a flagged cell
 * @param efficiency the fraction of flagged cells at which a cluster is not split further
 * @param longestSide the most cells along a side of a patch, ghost cells included
 * @param closedRegions whether a rectangle also holds the cells that only touch its east or north side, as it does in
 *     GeoClaw's Boussinesq solver, which has an older rule for regions
 */
public record Refinement(
        List<Ratio> ratios,
        int interval,
        int buffer,
        double efficiency,
        int longestSide,
        int ghostWidth,
        FlaggingCriteria criteria,
        List<Region> regions,
        boolean closedRegions) {
    public Refinement(
            List<Ratio> ratios,
            int interval,
            int buffer,
            double efficiency,
            int longestSide,
            int ghostWidth,
            FlaggingCriteria criteria,
            List<Region> regions) {
        this(ratios, interval, buffer, efficiency, longestSide, ghostWidth, criteria, regions, false);
    }

    public Refinement {
        ratios = List.copyOf(ratios);
        regions = List.copyOf(regions);
    }

    /** This refinement with bounds on what its criteria ask for. */
    public Refinement within(LevelLimits limits) {
        return new Refinement(
                ratios,
                interval,
                buffer,
                efficiency,
                longestSide,
                ghostWidth,
                criteria.within(limits),
                regions,
                closedRegions);
    }

    public Refinement withClosedRegions() {
        return new Refinement(ratios, interval, buffer, efficiency, longestSide, ghostWidth, criteria, regions, true);
    }

    public int levels() {
        return ratios.size() + 1;
    }

    /** The ratio between a level and the next finer. */
    public Ratio below(int level) {
        return ratios.get(level - 1);
    }

    /** The mesh of every level, from the coarsest. */
    public List<Mesh> meshes(Mesh coarsest) {
        List<Mesh> meshes = new ArrayList<>(List.of(coarsest));
        for (Ratio ratio : ratios) {
            meshes.add(meshes.get(meshes.size() - 1).refine(ratio));
        }
        return List.copyOf(meshes);
    }
}
