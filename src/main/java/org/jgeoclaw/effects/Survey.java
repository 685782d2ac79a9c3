package org.jgeoclaw.effects;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jgeoclaw.grid.Mesh;
import org.jgeoclaw.grid.Rectangle;
import org.jgeoclaw.grid.Surface;
import org.jgeoclaw.io.text.Figures;
import org.jgeoclaw.scenario.Application;
import org.jgeoclaw.scenario.Input;
import org.jgeoclaw.scenario.Routines;
import org.jgeoclaw.scenario.Setup;

/** What is known before a run of where and when it takes place. */
final class Survey {
    private final Application application;
    private final Set<Routines.Kind> hooks;
    private final Rectangle footprint;

    Survey(Application application, Set<Routines.Kind> hooks) {
        this.application = application;
        this.hooks = hooks;
        Mesh mesh = setup().mesh();
        footprint = mesh.isMapped() ? mesh.footprint(mesh.cells()) : domain();
    }

    Setup setup() {
        return application.setup();
    }

    /** The inputs whose parts are of a given type, in the order in which they are listed. */
    List<Input> inputs(Class<?> type) {
        return application.inputs().stream()
                .filter(input -> input.type().equals(type))
                .toList();
    }

    boolean has(Routines.Kind hook) {
        return hooks.contains(hook);
    }

    /** Whether the application's own code may put water, or land, where the files have none. */
    boolean hasOwnShores() {
        return has(Routines.Kind.INITIAL_STATE) || has(Routines.Kind.INITIAL_SURFACE) || has(Routines.Kind.AUX_FIELDS);
    }

    double seaLevel() {
        return setup().model().water().seaLevel();
    }

    boolean isSphere() {
        return setup().mesh().surface() instanceof Surface.Sphere;
    }

    /** The domain in the coordinates that gauges, regions and fixed grids use. */
    Rectangle domain() {
        return setup().mesh().domain().bounds();
    }

    /**
     * The bounds of the domain in the coordinates that files use. On a mapped grid they differ from the domain's own.
     */
    Rectangle footprint() {
        return footprint;
    }

    double start() {
        return setup().schedule().start();
    }

    /** The run's final time, which is infinite if the run is measured in steps. */
    double end() {
        return setup().schedule().end();
    }

    /** Says that an area is outside the domain, and what mistake would explain that. */
    String outside(Rectangle area, Rectangle domain) {
        String place = area.width() == 0 && area.height() == 0
                ? "is at (" + Figures.of(area.west()) + ", " + Figures.of(area.south()) + ")"
                : "covers " + area;
        return "is outside the domain, and has no effect: it " + place + ", and the domain is " + domain
                + Misplacement.hint(area, domain, isSphere());
    }

    /** Returns a message if an interval of time misses a run that ends at {@code last}, and otherwise empty. */
    Optional<String> misses(double from, double to, double last) {
        if (Math.max(from, start()) <= Math.min(to, last)) {
            return Optional.empty();
        }
        String cause = from > to
                ? "it starts at t = " + Figures.of(from) + ", after its own end at t = " + Figures.of(to)
                : from > last
                        ? "it starts at t = " + Figures.of(from) + ", and the run ends at t = " + Figures.of(last)
                        : "it ends at t = " + Figures.of(to) + ", and the run starts at t = " + Figures.of(start());
        return Optional.of("covers no time of the run, and has no effect: " + cause);
    }
}
