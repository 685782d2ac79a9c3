package org.jgeoclaw.io.datafiles;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jgeoclaw.grid.Mesh;
import org.jgeoclaw.io.datafiles.terrain.DtopoData;
import org.jgeoclaw.io.datafiles.terrain.QinitData;
import org.jgeoclaw.io.raster.Site;
import org.jgeoclaw.io.raster.TopoStore;
import org.jgeoclaw.io.text.InputException;
import org.jgeoclaw.io.text.Limits;
import org.jgeoclaw.io.text.Problems;
import org.jgeoclaw.io.text.Setting;
import org.jgeoclaw.model.Model;
import org.jgeoclaw.physics.adjoint.AdjointEquations;
import org.jgeoclaw.physics.adjoint.AdjointFlagging;
import org.jgeoclaw.physics.forcing.Forcing;
import org.jgeoclaw.physics.forcing.Method;
import org.jgeoclaw.physics.sgn.ImplicitModel;
import org.jgeoclaw.scenario.Application;
import org.jgeoclaw.scenario.Columns;
import org.jgeoclaw.scenario.FixedGrids;
import org.jgeoclaw.scenario.Input;
import org.jgeoclaw.scenario.MemoryEstimate;
import org.jgeoclaw.scenario.Monitoring;
import org.jgeoclaw.scenario.OutputPlan;
import org.jgeoclaw.scenario.Routines;
import org.jgeoclaw.scenario.Scenario;
import org.jgeoclaw.scenario.TimeStepping;

/** Reads a directory of the .data files of Clawpack 5.7.1 or later. */
public final class ApplicationReader {
    /** A limit on the time step that is at least this long means no limit. setrun writes 1e99 for that. */
    private static final double NO_LIMIT = 1e30;

    private ApplicationReader() {}

    /** Reads an ordinary forward application, which shares no topo files with another. */
    public static Application read(Path directory, boolean hasBoundaryRoutine, boolean mapped) {
        return read(directory, hasBoundaryRoutine, mapped, false, false, new TopoStore());
    }

    /**
     * Reads and checks everything, and writes nothing.
     *
     * @param hasBoundaryRoutine whether a side may be of the kind "user"
     * @param mapped whether a mapping is to move the grid
     * @param backward whether the application is built to solve the adjoint equations
     * @param ownsQinitData whether qinit.data is left to the application's own routines
     * @throws InputException listing every fault and unsupported option, except those that another fault hides
     */
    public static Application read(
            Path directory,
            boolean hasBoundaryRoutine,
            boolean mapped,
            boolean backward,
            boolean ownsQinitData,
            TopoStore store) {
        Problems problems = new Problems();
        Optional<Application> application = problems.attempt(() -> {
                    ClawData claw = new ClawData(directory.resolve("claw.data"), problems);
                    if (claw.dimensions == 2) {
                        return readPlane(
                                directory, claw, hasBoundaryRoutine, mapped, backward, ownsQinitData, problems, store);
                    }
                    if (backward) {
                        throw new InputException(directory, "the adjoint Riemann solvers need two dimensions");
                    }
                    problems.check(() -> FixedGridData.refuseInOneDimension(directory));
                    problems.check(() -> ForcingData.refuseInOneDimension(directory));
                    return Optional.of(new LineReader(directory, claw, problems).read(hasBoundaryRoutine));
                })
                .flatMap(Function.identity());
        problems.refuseIfAny();
        return application.orElseThrow();
    }

    /**
     * Reads a two-dimensional application. A fault that keeps the other files from being checked is thrown. Other
     * faults are added to the problems, and the result is then empty.
     */
    private static Optional<Application> readPlane(
            Path directory,
            ClawData claw,
            boolean hasBoundaryRoutine,
            boolean mapped,
            boolean backward,
            boolean ownsQinitData,
            Problems problems,
            TopoStore store) {
        List<String> warnings = new ArrayList<>();

        problems.check(() -> RetiredOutput.refuse(directory, claw, warnings));
        GeoclawData geoclaw = GeoclawData.read(directory.resolve("geoclaw.data"), claw, mapped, warnings, problems);
        Mesh mesh = claw.mesh(geoclaw.surface(), hasBoundaryRoutine);
        List<Input> inputs = new ArrayList<>();
        Turning turning = new Turning(mesh.domain(), warnings);
        RegionData regions = new RegionData(turning, inputs);
        AmrData amr = AmrData.read(directory, claw, mesh, regions, warnings, problems);
        int levels = amr.refinement().levels();
        LayerData layers = LayerData.read(directory, claw, geoclaw.water(), amr, mapped, backward)
                .orElse(null);
        ModelData written = ModelData.read(directory, claw, geoclaw, levels, regions, layers, warnings);
        ModelData modelData = backward ? written.backward(directory, claw, mapped, warnings) : written;
        Model model = modelData.model();
        problems.check(() -> claw.waves.require(
                backward || claw.waves.integer() == model.waves().count(),
                "be " + model.waves().count() + " for " + model.name()));
        problems.check(() -> requireMemory(directory, MemoryEstimate.of(mesh, amr.refinement(), model, claw.schedule)));
        Optional<GaugeData> gauges = problems.attempt(() -> GaugeData.read(
                directory.resolve("gauges.data"),
                modelData.fields().size(),
                modelData.auxiliaries().size(),
                warnings));
        AuxPlaces places = new AuxPlaces(modelData.auxiliaries());
        Optional<Forcing> forcing = problems.attempt(
                () -> ForcingData.read(directory, claw, geoclaw, turning, levels, places, inputs, warnings));
        Site site = new Site(mesh, claw.ghostWidth, mapped);
        Optional<AdjointFlagging> adjoint = problems.attempt(
                        () -> ForcingData.readAdjoint(directory, claw, amr, site, model, places, warnings))
                .flatMap(Function.identity());
        Optional<TerrainData> files = TerrainData.read(
                directory, site, geoclaw.water(), amr, claw.schedule.start(), warnings, problems, store, ownsQinitData);
        FixedGrids fixedGrids = FixedGridData.read(directory, modelData.fields().size(), mapped, warnings, problems);
        if (problems.count() > 0) {
            return Optional.empty();
        }
        TerrainData terrain = files.orElseThrow();
        QinitData start = terrain.start();
        DtopoData motion = terrain.motion();
        inputs.addAll(terrain.inputs());
        Forcing forces = forcing.orElseThrow().flaggedBy(adjoint.orElse(null));
        if (layers != null) {
            layers.refuseWhatItLacks(forces, start, fixedGrids);
            forces = layers.fit(forces, mesh.surface(), warnings);
        }
        TimeStepping stepping = new TimeStepping(
                claw.firstStep,
                claw.adaptive,
                claw.courant,
                claw.courantWarning,
                amr.timeRatios(),
                amr.adaptiveRatios(),
                stepLimit(claw.longestStep, claw, amr, warnings),
                motion.longestStep()
                        .map(limit -> stepLimit(limit, claw, amr, warnings))
                        .orElse(Double.POSITIVE_INFINITY),
                modelData.landings());
        Scenario scenario = new Scenario(
                mesh,
                model instanceof ImplicitModel ? terrain.refinement().withClosedRegions() : terrain.refinement(),
                new Method(model, forces, backward ? AdjointEquations.scheme(claw.scheme) : claw.scheme),
                terrain.topography(),
                motion.deformations(),
                start.stillWater(),
                layers == null ? start.state() : layers.fit(start.state()),
                stepping,
                claw.schedule,
                turning.ofGauges(gauges.orElseThrow().gauges()),
                turning.ofGrids(fixedGrids),
                new Columns(modelData.fields(), modelData.auxiliaries()),
                Routines.NONE);
        OutputPlan output = new OutputPlan(
                claw.encoding, claw.auxiliaryFrames, gauges.orElseThrow().files(), claw.verbosity, amr.verbosity());
        return Optional.of(
                new Application(scenario, output, Monitoring.NONE, terrain.descriptions(), inputs, warnings));
    }

    private static void requireMemory(Path directory, MemoryEstimate estimate) {
        for (int level = 2; level <= estimate.levels(); level++) {
            String subject = "with these refinement ratios, the region that forces level " + level + " ";
            Limits.requireMemory(
                    estimate.forced(level), need -> new InputException(directory.resolve("amr.data"), subject + need));
        }
    }

    private static double stepLimit(Setting limit, ClawData claw, AmrData amr, List<String> warnings) {
        if (amr.adaptiveRatios()) {
            return limit.positiveBound();
        }
        if (claw.adaptive && limit.positiveBound() < NO_LIMIT) {
            warnings.add(limit.warning("has no effect, as in GeoClaw, unless variable_dt_refinement_ratios is True"));
        }
        return Double.POSITIVE_INFINITY;
    }
}
