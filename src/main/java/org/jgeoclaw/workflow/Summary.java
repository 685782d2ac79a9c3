package org.jgeoclaw.workflow;

import java.io.PrintWriter;
import java.util.Locale;
import org.jgeoclaw.grid.Mesh;
import org.jgeoclaw.grid.Rectangle;
import org.jgeoclaw.model.Model;
import org.jgeoclaw.model.dispersive.Dispersion;
import org.jgeoclaw.model.dispersive.DispersiveModel;
import org.jgeoclaw.scenario.Application;
import org.jgeoclaw.scenario.Scenario;
import org.jgeoclaw.scenario.Schedule;
import org.jgeoclaw.terrain.Lattice;
import org.jgeoclaw.terrain.Raster;

/** Says in a few lines what an application will simulate. */
public final class Summary {
    private Summary() {}

    /** Prints the summary to {@code out} and the application's warnings to {@code err}. */
    public static void print(ApplicationDirectory.Loaded loaded, PrintWriter out, PrintWriter err) {
        Application application = loaded.application();
        Scenario scenario = application.scenario();
        Rectangle bounds = scenario.mesh().domain().bounds();
        out.println("Model:   " + describe(scenario.model()));
        if (!loaded.code().files().isEmpty()) {
            out.println("Own:     " + String.join(", ", loaded.code().files()));
        }
        out.println("Domain:  " + bounds);
        for (Mesh mesh : scenario.refinement().meshes(scenario.mesh())) {
            out.printf(
                    Locale.ROOT,
                    "Level %d: cells of %.5g x %.5g m%n",
                    mesh.level(),
                    mesh.dx() * mesh.surface().parallelScale((bounds.south() + bounds.north()) / 2),
                    mesh.dy() * mesh.surface().meridianScale());
        }
        for (Raster layer : scenario.topography().layers()) {
            Lattice lattice = layer.lattice();
            out.println("Topo:    " + lattice.columns() + " x " + lattice.rows() + " points on " + lattice.bounds());
        }
        Schedule schedule = scenario.schedule();
        out.println("Time:    from " + schedule.start()
                + (Double.isFinite(schedule.end())
                        ? " to " + schedule.end()
                        : ", for " + schedule.maxSteps() + " steps"));
        out.flush();
        application.warnings().forEach(warning -> warn(err, warning));
    }

    public static void warn(PrintWriter err, String warning) {
        err.println("warning: " + warning);
        err.flush();
    }

    private static String describe(Model model) {
        if (ModelRequest.isDispersive(model)) {
            Dispersion dispersion = ((DispersiveModel) model).dispersion();
            return String.format(
                    Locale.ROOT,
                    "%s, alpha = %s, with SWE where the water at rest is shallower than %.4g m",
                    model.name(),
                    dispersion.alpha(),
                    dispersion.shallow());
        }
        return "SWE";
    }
}
