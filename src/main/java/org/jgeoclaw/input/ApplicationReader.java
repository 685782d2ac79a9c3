package org.jgeoclaw.input;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jgeoclaw.grid.Mesh;
import org.jgeoclaw.model.Model;
import org.jgeoclaw.model.scheme.Forcing;
import org.jgeoclaw.model.scheme.Method;
import org.jgeoclaw.scenario.Application;
import org.jgeoclaw.scenario.Columns;
import org.jgeoclaw.scenario.Monitoring;
import org.jgeoclaw.scenario.OutputPlan;
import org.jgeoclaw.scenario.Routines;
import org.jgeoclaw.scenario.Scenario;
import org.jgeoclaw.scenario.TimeStepping;

/** Reads a directory of the .data files of Clawpack 5.7.1 or later. */
public final class ApplicationReader {
    /** setrun's way of saying that a step has no limit is 1e99; anything this long says the same. */
    private static final double NO_LIMIT = 1e30;

    private ApplicationReader() {}

    /**
     * Reads and checks everything, and writes nothing.
     *
     * @param hasBoundaryRoutine whether a side may be of the kind "user"
     * @param mapped whether a mapping is to move the grid
     * @throws InputException at the first fault, or option that is not supported
     */
    public static Application read(Path directory, boolean hasBoundaryRoutine, boolean mapped) {
        List<String> warnings = new ArrayList<>();
        ClawData claw = new ClawData(directory.resolve("claw.data"));
        if (claw.dimensions == 1) {
            FixedGridData.refuseInOneDimension(directory);
            ForcingData.refuseInOneDimension(directory);
            return new LineReader(directory, claw).read(hasBoundaryRoutine);
        }
        UnsupportedData.refuse(directory);
        RetiredOutput.refuse(directory, claw, warnings);
        GeoclawData geoclaw = GeoclawData.read(directory.resolve("geoclaw.data"), claw, mapped, warnings);
        Mesh mesh = claw.mesh(geoclaw.surface(), hasBoundaryRoutine);
        AmrData amr = AmrData.read(directory, claw, mesh, warnings);
        ModelData modelData =
                ModelData.read(directory, claw, geoclaw, amr.refinement().levels(), warnings);
        Model model = modelData.model();
        claw.waves.require(
                claw.waves.integer() == model.waves().count(),
                "be " + model.waves().count() + " for " + model.name());
        GaugeData gauges = GaugeData.read(
                directory.resolve("gauges.data"),
                mesh.domain(),
                modelData.fields().size(),
                modelData.auxiliaries().size(),
                warnings);

        Forcing forcing = ForcingData.read(
                directory, claw, geoclaw, mesh.domain(), amr.refinement().levels(), modelData.auxiliaries(), warnings);
        Site site = new Site(mesh, claw.ghostWidth, mapped);
        TerrainData terrain = TerrainData.read(directory, site, geoclaw.water(), amr, claw.schedule.start(), warnings);
        QinitData start = terrain.start();
        DtopoData motion = terrain.motion();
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
        FixedGridData.Run run = new FixedGridData.Run(
                mesh.domain().bounds(),
                amr.refinement().levels(),
                modelData.fields().size(),
                claw.schedule,
                motion.deformations());
        Scenario scenario = new Scenario(
                mesh,
                terrain.refinement(),
                new Method(model, forcing, claw.scheme),
                terrain.topography(),
                motion.deformations(),
                start.stillWater(),
                start.state(),
                stepping,
                claw.schedule,
                gauges.gauges(),
                FixedGridData.read(directory, run, mapped, warnings),
                new Columns(modelData.fields(), modelData.auxiliaries()),
                Routines.NONE);
        OutputPlan output =
                new OutputPlan(claw.encoding, claw.auxiliaryFrames, gauges.files(), claw.verbosity, amr.verbosity());
        return new Application(scenario, modelData.implicit(), output, Monitoring.NONE, warnings);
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
