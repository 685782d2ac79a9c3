package org.jgeoclaw.workflow;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jgeoclaw.input.InputException;
import org.jgeoclaw.model.Model;
import org.jgeoclaw.model.dispersive.Dispersion;
import org.jgeoclaw.model.dispersive.DispersiveModel;
import org.jgeoclaw.model.hsgn.Hsgn;
import org.jgeoclaw.model.mbhsgn.Mbhsgn;
import org.jgeoclaw.model.scheme.Limiter;
import org.jgeoclaw.model.scheme.Method;
import org.jgeoclaw.model.scheme.Scheme;
import org.jgeoclaw.model.swe.ShallowWater;
import org.jgeoclaw.scenario.Application;
import org.jgeoclaw.scenario.Scenario;
import org.jspecify.annotations.Nullable;

/**
 * What the user asks of the model beyond the application's own files. Whatever is null stays as they have it, or takes
 * its default.
 */
public record ModelRequest(
        @Nullable Kind kind,
        @Nullable Double alpha,
        @Nullable Double transitionDepth) {
    public static final ModelRequest AS_WRITTEN = new ModelRequest(null, null, null);

    private static final double DEFAULT_ALPHA = 3;

    /** The paper's value for Tohoku, in metres. */
    private static final double OCEAN_TRANSITION_DEPTH = 20;

    /** In shallower problems, such as wave tanks, the default is this share of the greatest depth. */
    private static final double TRANSITION_SHARE = 0.05;

    /** A system of equations. */
    public enum Kind {
        SWE,
        MBHSGN,
        HSGN
    }

    /** The application with this model. Its output keeps the columns that it had. */
    public Application applyTo(Application application) {
        Scenario scenario = application.scenario();
        Model own = scenario.model();
        Model model = equals(AS_WRITTEN) ? own : model(scenario);
        List<String> warnings = new ArrayList<>(application.warnings());
        if (isDispersive(model) && isTooShallow(scenario, ((DispersiveModel) model).dispersion())) {
            warnings.add("the sea at rest is nowhere as deep as the transition depth, so " + model.name()
                    + " is SWE everywhere");
        }

        // Faster waves need shorter steps, and so more of them, than the application was written for.
        int factor = (int) Math.ceil(speedUp(model) / speedUp(own));
        Scheme scheme = scenario.method().scheme();
        Method method = new Method(
                model,
                scenario.method().forcing(),
                new Scheme(
                        scheme.secondOrder(),
                        scheme.transverse(),
                        limiters(scheme.limiters(), model),
                        scheme.splitting()));
        return new Application(
                scenario.with(
                        method,
                        scenario.stepping().withFirst(scenario.stepping().first() / factor),
                        scenario.schedule().withShorterSteps(factor)),
                application.output(),
                warnings);
    }

    private Model model(Scenario scenario) {
        Model own = scenario.model();
        Kind chosen =
                kind != null ? kind : own instanceof Hsgn ? Kind.HSGN : own instanceof Mbhsgn ? Kind.MBHSGN : Kind.SWE;
        if (chosen == Kind.SWE) {
            if (alpha != null || transitionDepth != null) {
                throw new InputException("--alpha and --transition-depth need --model mbhsgn or --model hsgn");
            }
            return new ShallowWater(own.water());
        }
        double gamma = own instanceof Mbhsgn written ? written.gamma() : Mbhsgn.SERRE_GAMMA;
        Dispersion dispersion = dispersion(scenario);
        return chosen == Kind.HSGN ? new Hsgn(own.water(), dispersion) : new Mbhsgn(own.water(), dispersion, gamma);
    }

    private Dispersion dispersion(Scenario scenario) {
        double depth = Math.min(OCEAN_TRANSITION_DEPTH, TRANSITION_SHARE * Math.max(0, greatestDepth(scenario)));
        Dispersion base = isDispersive(scenario.model())
                ? ((DispersiveModel) scenario.model()).dispersion()
                : Dispersion.deeperThan(depth, DEFAULT_ALPHA);
        return new Dispersion(
                alpha != null ? alpha : base.alpha(),
                transitionDepth != null ? transitionDepth : base.shallow(),
                transitionDepth != null ? transitionDepth : base.deep(),
                base.ramp(),
                base.shallowWaterRegions());
    }

    /** False too for a dispersive model that bouss.data has switched off. */
    static boolean isDispersive(Model model) {
        return model instanceof DispersiveModel dispersive
                && Double.isFinite(dispersive.dispersion().shallow());
    }

    private static boolean isTooShallow(Scenario scenario, Dispersion dispersion) {
        double depth = greatestDepth(scenario);
        return depth <= 0 || depth < dispersion.shallow();
    }

    private static double greatestDepth(Scenario scenario) {
        return scenario.model().water().seaLevel()
                - scenario.topography().lowest(scenario.mesh().domain().bounds());
    }

    /** How many times faster than gravity waves a model's fastest waves are. */
    private static double speedUp(Model model) {
        return isDispersive(model)
                ? Math.hypot(1, ((DispersiveModel) model).dispersion().alpha())
                : 1;
    }

    /** The outermost waves keep their limiters, and those between take that of the second. */
    private static List<Limiter> limiters(List<Limiter> written, Model model) {
        int count = model.waves().count();
        if (count == written.size()) {
            return written;
        }
        List<Limiter> limiters = new ArrayList<>(Collections.nCopies(count, written.get(1)));
        limiters.set(0, written.get(0));
        // The third place holds the right-going gravity wave wherever the model is SWE.
        limiters.set(2, written.get(written.size() - 1));
        limiters.set(count - 1, written.get(written.size() - 1));
        return limiters;
    }
}
