package org.jgeoclaw.io.datafiles;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jgeoclaw.amr.FlaggingCriteria;
import org.jgeoclaw.amr.LevelLimits;
import org.jgeoclaw.amr.Refinement;
import org.jgeoclaw.amr.Region;
import org.jgeoclaw.grid.Mesh;
import org.jgeoclaw.grid.Ratio;
import org.jgeoclaw.grid.Rectangle;
import org.jgeoclaw.grid.RuledRectangle;
import org.jgeoclaw.io.datafiles.adjoint.AdjointData;
import org.jgeoclaw.io.text.DataFile;
import org.jgeoclaw.io.text.Problems;
import org.jgeoclaw.io.text.Setting;
import org.jspecify.annotations.Nullable;

/**
 * The contents of amr.data, refinement.data and the two files of regions.
 *
 * @param limits the limits on levels, or null unless the files are from Clawpack 5.7. The limits from the topo files
 *     are added later
 * @param flagsFlow whether anything other than the regions can cause refinement
 * @param adjointTolerance the line of flag2refine_tol, which only adjoint flagging reads
 */
record AmrData(
        Refinement refinement,
        @Nullable LevelLimits limits,
        boolean flagsFlow,
        Setting adjointTolerance,
        List<Integer> timeRatios,
        boolean adaptiveRatios,
        int verbosity) {
    /**
     * The most cells that a level may have across the domain. This leaves room in an int for periodic images and
     * buffers.
     */
    static final int MOST_CELLS_ACROSS = 1 << 29;

    private static final List<String> DIAGNOSTICS =
            List.of("dprint", "eprint", "edebug", "gprint", "nprint", "pprint", "rprint", "sprint", "tprint", "uprint");

    static AmrData read(
            Path directory, ClawData claw, Mesh mesh, RegionData regionData, List<String> warnings, Problems problems) {
        DataFile file = new DataFile(directory.resolve("amr.data"));
        file.nextIfPresent("memsize"); // the first size of a pool that we do not have
        // Before Clawpack 5.7, max1d was fixed in the Fortran, and there were no flag regions.
        boolean early = file.nextIsNamed("amr_levels_max");
        int longestSide = early ? 60 : file.next("max1d").integer(2 * claw.ghostWidth + 2, 40_000);
        int steps = file.next("amr_levels_max").integer(1, 1000) - 1;
        Setting inX = file.nextAtLeast("refinement_ratios_x", steps);
        Setting inY = file.nextAtLeast("refinement_ratios_y", steps);
        Setting inTime = file.nextAtLeast("refinement_ratios_t", steps);
        List<Ratio> ratios = new ArrayList<>();
        List<Integer> timeRatios = new ArrayList<>();
        long columns = mesh.cells().width();
        long rows = mesh.cells().height();
        for (int n = 0; n < steps; n++) {
            Ratio ratio = new Ratio(inX.integer(n, 1, longestSide), inY.integer(n, 1, longestSide));
            columns *= ratio.x();
            rows *= ratio.y();
            inX.require(columns <= MOST_CELLS_ACROSS, "give at most 2^29 cells across the domain");
            inY.require(rows <= MOST_CELLS_ACROSS, "give at most 2^29 cells across the domain");
            ratios.add(ratio);
            timeRatios.add(inTime.integer(n, 1, Integer.MAX_VALUE));
        }
        file.nextAtLeast("aux_type", claw.auxiliaries.integer()); // the coordinate system decides these

        Setting richardson = file.next("flag_richardson");
        problems.check(() -> {
            if (richardson.flag()) {
                throw richardson.fault(
                        "= T asks for flagging by Richardson extrapolation, which jgeoclaw does not have:"
                                + " in GeoClaw it corrupts the memory of the run, so there are no results to reproduce."
                                + " Set it to False, and refine by flag2refine");
            }
        });
        file.next("flag_richardson_tol");
        boolean flagsFlow = problems.or(true, file.next("flag2refine"), Setting::flag);
        Setting adjointTolerance = file.next("flag2refine_tol");
        int interval = problems.or(0, file.next("regrid_interval"), count -> count.atLeast(0));
        int buffer = problems.or(0, file.next("regrid_buffer_width"), width -> width.integer(0, 1000));
        double cutoff = problems.or(
                0.0,
                file.next("clustering_cutoff"),
                share -> share.require(share.nonNegative() <= 1, "be at most 1").real());
        int verbosity = file.next("verbosity_regrid").integer();
        for (String name : DIAGNOSTICS) {
            Setting diagnostic = file.next(name);
            if (diagnostic.flag()) {
                warnings.add(diagnostic.warning("asks for a listing of the Fortran's internals, which is not written"));
            }
        }

        DataFile tolerances = new DataFile(directory.resolve("refinement.data"));
        double wave = problems.or(0.0, tolerances.next("wave_tolerance"), height -> height.bound(0));
        Setting speeds = tolerances.nextList("speed_tolerance");
        List<Double> speedTolerances = new ArrayList<>();
        for (int n = 0;
                !speeds.words().equals(List.of("None"))
                        && n < Math.min(speeds.words().size(), steps + 1);
                n++) {
            speedTolerances.add(speeds.bound(n));
        }
        List<Region> regions = new ArrayList<>(
                problems.attempt(() -> regionData.readRectangles(directory.resolve("regions.data"), problems))
                        .orElse(List.of()));
        LevelLimits limits = tolerances.nextIsNamed("deep_depth") ? readLimits(tolerances, regions) : null;
        boolean adaptiveRatios =
                tolerances.next("variable_dt_refinement_ratios").flag();

        if (!early) {
            problems.attempt(() -> regionData.readFlagRegions(directory.resolve("flagregions.data")))
                    .ifPresent(regions::addAll);
        }
        // Adjoint flagging takes the place of the tests of height and speed.
        FlaggingCriteria criteria = flagsFlow && AdjointData.in(directory).isEmpty()
                ? new FlaggingCriteria(wave, speedTolerances)
                : FlaggingCriteria.NONE;
        Refinement refinement =
                new Refinement(ratios, interval, buffer, cutoff, longestSide, claw.ghostWidth, criteria, regions);
        return new AmrData(refinement, limits, flagsFlow, adjointTolerance, timeRatios, adaptiveRatios, verbosity);
    }

    /**
     * Reads Clawpack 5.7's limits on levels. There a region of regions.data can allow a level that the topo files'
     * limits forbid, but a region of flagregions.data cannot.
     */
    private static LevelLimits readLimits(DataFile file, List<Region> rectangles) {
        List<LevelLimits.Zone> allowed = new ArrayList<>();
        for (Region region : rectangles) {
            RuledRectangle.Rule west = region.shape().rules().get(0);
            Rectangle area =
                    new Rectangle(west.station(), region.shape().rules().get(1).station(), west.lower(), west.upper());
            allowed.add(new LevelLimits.Zone(region.maxLevel(), region.start(), region.end(), area));
        }
        return new LevelLimits(
                file.next("deep_depth").bound(0), file.next("max_level_deep").integer(), List.of(), allowed);
    }
}
