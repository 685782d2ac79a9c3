package org.jgeoclaw.application;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.jgeoclaw.effects.Effects;
import org.jgeoclaw.grid.Line;
import org.jgeoclaw.grid.Mesh;
import org.jgeoclaw.grid.Rectangle;
import org.jgeoclaw.io.text.Figures;
import org.jgeoclaw.parallel.Memory;
import org.jgeoclaw.physics.adjoint.AdjointFlagging;
import org.jgeoclaw.physics.dispersive.DispersiveModel;
import org.jgeoclaw.physics.dispersive.DispersiveShare;
import org.jgeoclaw.physics.forcing.Sponge;
import org.jgeoclaw.physics.storm.Fix;
import org.jgeoclaw.physics.storm.GriddedStorm;
import org.jgeoclaw.physics.storm.Storm;
import org.jgeoclaw.physics.storm.WeatherRecords;
import org.jgeoclaw.scenario.Application;
import org.jgeoclaw.scenario.FgmaxGrid;
import org.jgeoclaw.scenario.FgoutGrid;
import org.jgeoclaw.scenario.LineScenario;
import org.jgeoclaw.scenario.MemoryEstimate;
import org.jgeoclaw.scenario.Scenario;
import org.jgeoclaw.scenario.Schedule;
import org.jgeoclaw.scenario.Setup;
import org.jgeoclaw.terrain.Deformation;

/** Says in a few lines what an application will simulate. */
public final class Summary {
    private Summary() {}

    /**
     * Prints the summary to {@code out} and the application's warnings to {@code err}.
     *
     * @return what is known so far of the effects of its input
     */
    public static Effects print(ApplicationDirectory.Loaded loaded, PrintWriter out, PrintWriter err) {
        Application application = loaded.application();
        Setup setup = application.setup();
        out.println("Model:   " + model(application));
        if (!loaded.code().files().isEmpty()) {
            out.println("Own:     " + String.join(", ", loaded.code().files()));
        }
        if (setup instanceof LineScenario scenario) {
            print(scenario.line(), out);
        } else {
            print((Scenario) setup, out);
            application.topoFiles().forEach(line -> out.println("Topo:    " + line));
        }
        DispersiveModel dispersive = DispersiveModel.acting(setup.model());
        if (dispersive != null) {
            DispersionForecast.of(setup, dispersive).forEach(line -> out.println("Waves:   " + line));
        }
        Storm storm = setup.method().forcing().storm();
        if (storm != null) {
            Fix eye = storm.eye(setup.schedule().start()).fix();
            out.printf(
                    Locale.ROOT,
                    "Storm:   %s, starting at (%.6g, %.6g) with %.3g m/s and %.0f Pa%n",
                    storm.model().label(),
                    eye.x(),
                    eye.y(),
                    eye.maxWind(),
                    eye.centralPressure());
        }
        AdjointFlagging adjoint = setup.method().forcing().adjoint();
        if (adjoint != null) {
            out.println("Adjoint: " + adjoint.frames().size() + " frames flag the waves that arrive from "
                    + adjoint.from() + " to " + adjoint.until() + ", with the tolerance " + adjoint.tolerance());
        }
        if (setup.method().forcing().weather() instanceof GriddedStorm gridded) {
            WeatherRecords records = gridded.records();
            out.printf(
                    Locale.ROOT,
                    "Storm:   %s, %d records of %d x %d nodes, with up to %.3g m/s and down to %.0f Pa%n",
                    gridded.format(),
                    records.count(),
                    gridded.columns().count(),
                    gridded.rows().count(),
                    records.extremes().wind(),
                    records.extremes().lowest());
        }
        Sponge sponge = setup.method().sponge();
        if (!sponge.isEmpty()) {
            out.println("Sponge:  " + List.of(sponge.west(), sponge.east(), sponge.south(), sponge.north())
                    + " wide at the west, east, south and north");
        }
        Schedule schedule = setup.schedule();
        out.println("Time:    from " + schedule.start()
                + (Double.isFinite(schedule.end())
                        ? " to " + schedule.end()
                        : ", for " + schedule.maxSteps() + " steps"));
        Effects effects = effects(loaded);
        effects.notes().forEach(note -> out.println("Note:    " + note));
        out.flush();
        warnings(loaded, effects).forEach(warning -> warn(err, warning));
        return effects;
    }

    public static Effects effects(ApplicationDirectory.Loaded loaded) {
        return new Effects(loaded.application(), loaded.code().kinds());
    }

    /** All the warnings that can be given before the run. */
    public static List<String> warnings(ApplicationDirectory.Loaded loaded, Effects effects) {
        List<String> warnings = new ArrayList<>(loaded.application().warnings());
        warnings.addAll(effects.warnings());
        return warnings;
    }

    static String model(Application application) {
        return application.setup().model().description();
    }

    /** Returns a line for each level, saying how much of it was dispersive. */
    static List<String> describe(List<DispersiveShare> shares) {
        return IntStream.range(0, shares.size())
                .mapToObj(
                        n -> "Waves: level " + (n + 1) + " had " + shares.get(n).describe())
                .toList();
    }

    public static void warn(PrintWriter err, String warning) {
        err.println("warning: " + warning);
        err.flush();
    }

    private static void print(Scenario scenario, PrintWriter out) {
        Rectangle bounds = scenario.mesh().domain().bounds();
        out.println("Domain:  " + bounds + (scenario.mesh().isMapped() ? ", before it is mapped" : ""));
        MemoryEstimate memory =
                MemoryEstimate.of(scenario.mesh(), scenario.refinement(), scenario.model(), scenario.schedule());
        for (Mesh mesh : scenario.refinement().meshes(scenario.mesh())) {
            out.printf(
                    Locale.ROOT,
                    "Level %d: cells of %s x %s m; %s%n",
                    mesh.level(),
                    Figures.of(mesh.dx() * mesh.surface().parallelScale((bounds.south() + bounds.north()) / 2), 5),
                    Figures.of(mesh.dy() * mesh.surface().meridianScale(), 5),
                    describe(memory, mesh.level()));
        }
        for (FgmaxGrid grid : scenario.fixedGrids().fgmax()) {
            out.println("fgmax:   grid " + grid.number() + ", " + grid.points().count() + " points");
        }
        for (FgoutGrid grid : scenario.fixedGrids().fgout()) {
            out.println("fgout:   grid " + grid.number() + ", " + grid.columns() + " x " + grid.rows() + " points at "
                    + grid.times().size() + " times");
        }
        for (Deformation deformation : scenario.deformations()) {
            out.printf(
                    Locale.ROOT,
                    "dtopo:   on %s, from t = %.8g to %.8g%n",
                    deformation.lattice().bounds(),
                    deformation.start(),
                    deformation.end());
        }
    }

    private static void print(Line line, PrintWriter out) {
        DoubleSummaryStatistics widths = IntStream.range(Line.GHOSTS, line.end())
                .mapToDouble(line::width)
                .summaryStatistics();
        out.printf(
                Locale.ROOT,
                "Domain:  [%.8g, %.8g], %s, in %d cells of %s to %s m%n",
                line.edge(Line.GHOSTS),
                line.edge(line.end()),
                line.geometry().name().toLowerCase(Locale.ROOT),
                line.cells(),
                Figures.of(widths.getMin(), 5),
                Figures.of(widths.getMax(), 5));
    }

    private static String describe(MemoryEstimate memory, int level) {
        String forced = Memory.describe(memory.forced(level));
        return level == 1
                ? "about " + forced
                : (memory.forced(level) > 0 ? "at least " + forced + ", and " : "")
                        + Memory.describe(memory.whole().get(level - 1)) + " if it covered the domain";
    }
}
