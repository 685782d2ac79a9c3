package org.jgeoclaw.io.datafiles;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.jgeoclaw.grid.Axis;
import org.jgeoclaw.grid.Boundary;
import org.jgeoclaw.grid.Domain;
import org.jgeoclaw.grid.Line;
import org.jgeoclaw.grid.Mesh;
import org.jgeoclaw.grid.Rectangle;
import org.jgeoclaw.grid.Side;
import org.jgeoclaw.grid.Surface;
import org.jgeoclaw.io.text.DataFile;
import org.jgeoclaw.io.text.Limits;
import org.jgeoclaw.io.text.Problems;
import org.jgeoclaw.io.text.Setting;
import org.jgeoclaw.numerics.step.Tile;
import org.jgeoclaw.numerics.wave.Limiter;
import org.jgeoclaw.numerics.wave.Scheme;
import org.jgeoclaw.scenario.OutputPlan;
import org.jgeoclaw.scenario.Schedule;
import org.jgeoclaw.terrain.Longitudes;

/** The contents of claw.data. Settings that other files must agree with keep their file and line, for messages. */
final class ClawData {
    private static final int MOST_FRAMES = 1_000_000;

    final int dimensions;
    final int outputStyle;
    final Setting lower;
    final Setting upper;
    final Setting cells;
    final Setting equations;
    final Setting waves;
    final Setting auxiliaries;
    final Schedule schedule;
    final Setting outputFormat;
    final OutputPlan.Encoding encoding;
    final OutputPlan.AuxiliaryFrames auxiliaryFrames;
    final double firstStep;
    final Setting longestStep;
    final double courantWarning;
    final double courant;
    final boolean adaptive;
    final int verbosity;
    final Setting sourceSplit;
    final Setting capacity;
    final Scheme scheme;
    final int ghostWidth;
    private final Setting lowerBoundaries;
    private final Setting upperBoundaries;

    /** Reads the file. A fault in a setting that no other depends on is added to the problems, and reading goes on. */
    ClawData(Path path, Problems problems) {
        DataFile file = new DataFile(path);
        dimensions = file.next("num_dim").integer(1, 2);
        lower = file.nextAtLeast("lower", dimensions);
        upper = file.nextAtLeast("upper", dimensions);
        cells = file.next("num_cells", dimensions);
        equations = file.next("num_eqn");
        int fields = equations.integer(1, 100);
        waves = file.next("num_waves");
        int waveCount = waves.integer(2, 100);
        auxiliaries = file.next("num_aux");
        int auxiliaryCount = auxiliaries.integer(1, 100);
        double start = file.next("t0").real();
        outputStyle = file.next("output_style").integer(1, 3);
        Schedule frames = readFrames(file, outputStyle, start, problems);

        outputFormat = file.next("output_format");
        encoding = problems.or(OutputPlan.Encoding.ASCII, outputFormat, ClawData::encoding);
        file.nextAtLeast("iout_q", fields); // GeoClaw writes every field, whatever this says
        boolean anyAuxiliary =
                file.nextAtLeast("iout_aux", auxiliaryCount).reals().stream().anyMatch(chosen -> chosen > 0);
        boolean once = problems.or(false, file.next("output_aux_onlyonce"), Setting::flag);
        auxiliaryFrames = !anyAuxiliary
                ? OutputPlan.AuxiliaryFrames.NONE
                : once ? OutputPlan.AuxiliaryFrames.AT_START : OutputPlan.AuxiliaryFrames.ALL;

        firstStep = problems.or(1.0, file.next("dt_initial"), Setting::positive);
        longestStep = file.next("dt_max");
        longestStep.positiveBound();
        courantWarning = problems.or(Double.MAX_VALUE, file.next("cfl_max"), Setting::positive);
        courant = problems.or(
                1.0,
                file.next("cfl_desired"),
                desired -> desired.require(dimensions == 2 || desired.real() < courantWarning, "be less than cfl_max")
                        .positive());
        int maxSteps = problems.or(0, file.next("steps_max"), steps -> steps.atLeast(0));
        Schedule limited = frames.stepsPerFrame() > 0
                ? frames
                : new Schedule(frames.start(), frames.end(), frames.frameAtStart(), frames.frameTimes(), 0, maxSteps);
        adaptive = problems.or(true, file.next("dt_variable"), Setting::flag);

        boolean secondOrder = problems.or(1, file.next("order"), order -> order.integer(1, 2)) == 2;
        Scheme.Transverse transverse = dimensions == 1 ? Scheme.Transverse.NOTHING : readTransverse(file, problems);
        verbosity = problems.or(0, file.next("verbosity"), Setting::integer);
        sourceSplit = file.next("source_split");
        Scheme.Splitting splitting =
                sourceSplit.integer(0, 2) == 2 ? Scheme.Splitting.STRANG : Scheme.Splitting.GODUNOV;
        capacity = file.next("capa_index");
        Setting fWaves = file.next("use_fwaves"); // two-dimensional GeoClaw's waves are f-waves, whatever this says
        fWaves.require(fWaves.flag() || dimensions == 2 || !secondOrder, "be True, since the waves are f-waves");
        List<Limiter> limiters = problems.or(
                Collections.nCopies(waveCount, Limiter.NONE),
                file.nextAtLeast("limiter", waveCount),
                codes -> IntStream.range(0, waveCount)
                        .mapToObj(wave -> codes.choice(wave, 0, List.of(Limiter.values())))
                        .toList());
        scheme = new Scheme(secondOrder, transverse, limiters, splitting);

        ghostWidth = file.next("num_ghost").integer(Tile.HALO, dimensions == 1 ? Line.GHOSTS : 16);
        lowerBoundaries = file.next("bc_lower", dimensions);
        upperBoundaries = file.next("bc_upper", dimensions);
        schedule = limited.with(CheckpointData.read(file, dimensions));
    }

    private static OutputPlan.Encoding encoding(Setting format) {
        if (format.integer() == 4) {
            throw format.unsupported("HDF5 output");
        }
        return format.choice(0, 1, List.of(OutputPlan.Encoding.values()));
    }

    private static Scheme.Transverse readTransverse(DataFile file, Problems problems) {
        Scheme.Transverse transverse = problems.or(
                Scheme.Transverse.NOTHING,
                file.next("transverse_waves"),
                code -> code.choice(0, 0, List.of(Scheme.Transverse.values())));
        Setting split = file.next("dimensional_split");
        problems.check(() -> split.require(split.integer() == 0, "be 0: GeoClaw has no dimensional splitting"));
        return transverse;
    }

    private static Schedule readFrames(DataFile file, int style, double start, Problems problems) {
        if (style == 3) {
            int interval = file.next("output_step_interval").atLeast(1);
            int total = file.next("total_steps").atLeast(0);
            return new Schedule(
                    start, Double.POSITIVE_INFINITY, file.next("output_t0").flag(), List.of(), interval, total);
        }
        int count = file.next("num_output_times").integer(style - 1, MOST_FRAMES);
        if (style == 1) {
            double end = problems.or(
                    start,
                    file.next("tfinal"),
                    last -> last.require(last.real() >= start, "not be before t0")
                            .real());
            List<Double> times = new ArrayList<>();
            for (int n = 1; n <= count && end > start; n++) {
                times.add(n == count ? end : start + n * (end - start) / count);
            }
            return new Schedule(start, end, file.next("output_t0").flag(), times, 0, 0);
        }
        Setting listed = file.next("output_times", count);
        List<Double> times = listed.reals();
        boolean atStart = Math.abs(times.get(0) - start) < 1e-15;
        times = times.subList(atStart ? 1 : 0, count);
        double end = start;
        for (double time : times) {
            if (time <= end) {
                throw listed.fault("must increase from t0, but " + time + " follows " + end);
            }
            end = time;
        }
        return new Schedule(start, end, atStart, times, 0, 0);
    }

    /** The mesh of level 1, which in one dimension is one row. */
    Mesh mesh(Surface surface, boolean hasBoundaryRoutine) {
        for (Setting codes : List.of(lowerBoundaries, upperBoundaries)) {
            if (!hasBoundaryRoutine && codes.reals().contains(0.0)) {
                throw codes.fault("asks for a user's own boundary condition, but the application has no "
                        + (dimensions == 1 ? "bc1" : "bc2amr") + " and no Java hook for it");
            }
        }
        boolean line = dimensions == 1;
        Rectangle bounds =
                new Rectangle(lower.real(0), upper.real(0), line ? 0 : lower.real(1), line ? 1 : upper.real(1));
        upper.require(
                !bounds.isEmpty() && Double.isFinite(bounds.width() * bounds.height()), "be above lower in x and in y");
        Domain domain = new Domain(
                bounds,
                surface,
                boundary(lowerBoundaries, 0),
                boundary(upperBoundaries, 0),
                line ? Boundary.WALL : boundary(lowerBoundaries, 1),
                line ? Boundary.WALL : boundary(upperBoundaries, 1));
        for (Side side : Side.ALL) {
            upperBoundaries.require(
                    (domain.boundary(side) == Boundary.PERIODIC) == domain.isPeriodic(side.axis()),
                    "be periodic in just the directions that bc_lower is");
        }
        if (surface instanceof Surface.Sphere) {
            String degrees = "give degrees, with a latitude between -90 and 90, since coordinate_system is 2";
            lower.require(bounds.south() > -90 && bounds.south() < 90, degrees);
            upper.require(bounds.north() < 90, degrees);
            upper.require(
                    bounds.width() <= 2 * Longitudes.TURN, "give degrees of longitude, since coordinate_system is 2");
            lowerBoundaries.require(!domain.isPeriodic(Axis.Y), "not be periodic in latitude");
        }
        Mesh mesh = Mesh.coarsest(
                domain,
                cells.integer(0, line ? Line.GHOSTS : 1, AmrData.MOST_CELLS_ACROSS),
                line ? 1 : cells.integer(1, 1, AmrData.MOST_CELLS_ACROSS));
        cells.require(mesh.cells().area() <= Integer.MAX_VALUE, "give fewer than 2^31 cells on level 1");
        Limits.requireMemory((double) mesh.cells().area() * Double.BYTES * (equations.integer() + 1), cells::fault);
        return mesh;
    }

    private static Boundary boundary(Setting codes, int axis) {
        int code = codes.integer(axis, 0, 5);

        if (code > 3) {
            throw codes.unsupported("the boundary condition of a mapped sphere");
        }
        return codes.choice(axis, 0, List.of(Boundary.USER, Boundary.OPEN, Boundary.PERIODIC, Boundary.WALL));
    }
}
