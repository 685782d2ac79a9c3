package org.jgeoclaw.application;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jgeoclaw.grid.Axis;
import org.jgeoclaw.grid.Line;
import org.jgeoclaw.grid.Rectangle;
import org.jgeoclaw.io.text.InputException;
import org.jgeoclaw.model.Field;
import org.jgeoclaw.model.Model;
import org.jgeoclaw.physics.adjoint.AdjointEquations;
import org.jgeoclaw.physics.dispersive.Dispersion;
import org.jgeoclaw.physics.dispersive.DispersiveModel;
import org.jgeoclaw.physics.dispersive.Treatment;
import org.jgeoclaw.physics.dispersive.Variant;
import org.jgeoclaw.physics.forcing.Forcing;
import org.jgeoclaw.physics.forcing.Method;
import org.jgeoclaw.physics.forcing.Sponge;
import org.jgeoclaw.physics.hsgn.Hsgn;
import org.jgeoclaw.physics.layers.TwoLayers;
import org.jgeoclaw.physics.mbhsgn.Mbhsgn;
import org.jgeoclaw.physics.sgn.Boussinesq;
import org.jgeoclaw.physics.sgn.ImplicitModel;
import org.jgeoclaw.physics.storm.Atmosphere;
import org.jgeoclaw.physics.swe.ShallowWater;
import org.jgeoclaw.scenario.Application;
import org.jgeoclaw.scenario.Arrival;
import org.jgeoclaw.scenario.LineScenario;
import org.jgeoclaw.scenario.Scenario;
import org.jgeoclaw.scenario.Setup;
import org.jspecify.annotations.Nullable;

/** Gives an application the model that a request asks for. Its output keeps the columns that it had. */
public final class ModelChoice {
    private final ModelRequest request;
    private final Application application;
    private final Setup setup;
    private final Model own;

    /** The dispersion settings of an application that was written for the code of mbHSGN's authors; otherwise null. */
    private final @Nullable Dispersion ownDispersion;

    /** The Boussinesq settings of an application that was written for GeoClaw's implicit solver; otherwise null. */
    private final @Nullable Boussinesq ownTerms;

    private final boolean oneDimensional;

    private ModelChoice(ModelRequest request, Application application) {
        this.request = request;
        this.application = application;
        this.setup = application.setup();
        this.own = setup.model();
        DispersiveModel dispersive = DispersiveModel.acting(own);
        this.ownDispersion = dispersive == null ? null : dispersive.dispersion();
        this.ownTerms = own instanceof ImplicitModel implicit ? implicit.settings() : null;
        this.oneDimensional = setup instanceof LineScenario;
    }

    /** Returns the application with the requested model, or refuses a request that does not suit the application. */
    public static Application apply(ModelRequest request, Application application) {
        Application chosen = new ModelChoice(request, application).apply();
        Boolean local = request.localArrival();
        return local == null ? chosen : chosen.with(local ? Arrival.LOCAL : Arrival.FROM_SEA_LEVEL);
    }

    private Application apply() {
        if (own instanceof TwoLayers layers) {
            List<String> warnings = new ArrayList<>(application.warnings());
            return LayerChoice.apply(request, application, layers, forcing(warnings), warnings);
        }
        ModelRequest.Kind kind = Objects.requireNonNullElse(request.kind(), ownKind());
        if (own instanceof AdjointEquations && request.kind() != null) {
            throw new InputException(
                    "a backward run has no choice of model, since its Makefile lists the adjoint Riemann"
                            + " solvers; choose the model in the forward run");
        }
        boolean hyperbolic = kind.isHyperbolic();
        if (!hyperbolic
                && (request.needsHyperbolicModel()
                        || (kind == ModelRequest.Kind.SWE && request.transitionDepth() != null))) {
            throw new InputException(
                    "alpha, the transition and reference depths, the scheme, the sensor, breaking, prepared data and the enhancement need --model mbhsgn or --model hsgn");
        }
        if (kind != ModelRequest.Kind.SGN && request.sgnAlpha() != null) {
            throw new InputException("sgn_alpha needs --model sgn");
        }
        if (Boolean.TRUE.equals(request.prepared()) && setup.mesh().isMapped()) {
            throw new InputException("prepared data are not supported on a mapped grid; set the columns in a hook");
        }
        Model model = hyperbolic ? hyperbolic(kind) : kind == ModelRequest.Kind.SWE ? hydrostatic() : implicit(kind);
        List<String> warnings = new ArrayList<>(application.warnings());
        if (hyperbolic
                && ownTerms != null
                && setup instanceof Scenario scenario
                && ownTerms.scope()
                        .limits(scenario.refinement().levels(), setup.schedule().start())) {
            warnings.add("bouss.data: bouss_min_level, bouss_max_level and bouss_tstart have no effect with "
                    + model.name() + ", which is the same on every level and at all times");
        }
        if (own.fields().contains(Field.OWN) && !model.fields().contains(Field.OWN)) {
            warnings.add("claw.data: with " + model.name() + ", the further fields of num_eqn are always zero");
        }
        DispersiveModel dispersive = DispersiveModel.acting(model);
        if (dispersive != null
                && (setup.greatestDepth() <= 0
                        || setup.greatestDepth() < dispersive.dispersion().shallow())) {
            warnings.add("the sea at rest is nowhere as deep as the transition depth, so " + model.name()
                    + " is SWE everywhere" + (model.followsRestLevels() ? " but in lakes" : ""));
        }

        // Faster waves need shorter steps, and so more of them, than the application was written for.
        int factor = shortening(speedUp(model) / speedUp(own), dispersive);
        Method method = new Method(
                model,
                forcing(warnings),
                sponge(),
                setup.method().scheme().fittedTo(model.waves().count()));
        return new Application(
                setup.with(
                        method,
                        setup.stepping().withFirst(setup.stepping().first() / factor),
                        setup.schedule().withShorterSteps(factor)),
                application.output(),
                application.monitoring(),
                application.topoFiles(),
                application.inputs(),
                warnings);
    }

    /**
     * The whole factor by which steps are shortened. If frames are counted in adaptive steps and alpha follows the
     * cells, it is rounded to the nearest rather than up, so that the frames come at about their old times.
     */
    private int shortening(double speedUp, @Nullable DispersiveModel dispersive) {
        boolean nearest = setup.stepping().adaptive()
                && setup.schedule().stepsPerFrame() > 0
                && dispersive != null
                && dispersive.dispersion().treatment().fitted();
        return (int) (nearest ? Math.round(speedUp) : Math.ceil(speedUp));
    }

    private ModelRequest.Kind ownKind() {
        if (ownTerms != null) {
            return ownTerms.kind() == Boussinesq.Kind.MADSEN_SORENSEN ? ModelRequest.Kind.MS : ModelRequest.Kind.SGN;
        }
        return ownDispersion == null
                ? ModelRequest.Kind.SWE
                : own instanceof Hsgn ? ModelRequest.Kind.HSGN : ModelRequest.Kind.MBHSGN;
    }

    private Model hydrostatic() {
        return request.kind() == null || own instanceof ShallowWater
                ? own
                : new ShallowWater(own.water(), oneDimensional);
    }

    private Model implicit(ModelRequest.Kind kind) {
        double usualAlpha = oneDimensional ? Boussinesq.LINE_ALPHA : Boussinesq.PLANE_ALPHA;
        Boussinesq terms = new Boussinesq(
                switch (kind) {
                    case MS -> Boussinesq.Kind.MADSEN_SORENSEN;
                    case MBSGN -> Boussinesq.Kind.MILD_BOTTOM;
                    default -> Boussinesq.Kind.SERRE_GREEN_NAGHDI;
                },
                transitionDepth(),
                kind == ModelRequest.Kind.MBSGN ? 1 : Objects.requireNonNullElse(request.sgnAlpha(), usualAlpha),
                ownTerms == null ? Boussinesq.Scope.EVERYWHERE : ownTerms.scope());
        if (setup instanceof LineScenario scenario) {
            if (setup.mesh().domain().isPeriodic(Axis.X) || scenario.line().geometry() == Line.Geometry.LATITUDE) {
                throw new InputException(
                        "as in GeoClaw, " + terms.name()
                                + " in one dimension has neither periodic ends nor coordinate_system 2; mbHSGN and HSGN have both");
            }
        } else if (kind == ModelRequest.Kind.MBSGN) {
            throw new InputException(
                    "mbSGN is available only in one dimension; in two, use --model sgn or --model mbhsgn");
        } else if (setup.mesh().isMapped()) {
            throw new InputException(terms.name() + " is not supported on a mapped grid; mbHSGN and HSGN are");
        }
        return new ImplicitModel(new ShallowWater(own.water(), oneDimensional), terms);
    }

    private double transitionDepth() {
        double written = ownTerms != null
                ? ownTerms.shallow()
                : ownDispersion != null ? ownDispersion.shallow() : Dispersion.usualTransition(setup.greatestDepth());
        return Objects.requireNonNullElse(request.transitionDepth(), written);
    }

    /** Builds mbHSGN or HSGN. An application that was written for the authors' code keeps their scheme by default. */
    private Model hyperbolic(ModelRequest.Kind kind) {
        boolean written = ownDispersion != null;
        Dispersion base = Objects.requireNonNullElse(
                ownDispersion, Dispersion.deeperThan(transitionDepth(), Dispersion.USUAL_ALPHA));
        Variant variant =
                Objects.requireNonNullElse(request.scheme(), written ? Variant.PUBLISHED : Variant.CONSISTENT);
        boolean fitted = variant == Variant.CONSISTENT
                && !written
                && request.alpha() == null
                && request.referenceDepth() == null;
        boolean enhanced = Objects.requireNonNullElse(request.enhanced(), fitted);
        if (enhanced && variant == Variant.PUBLISHED) {
            throw new InputException("the enhanced equations need --scheme consistent");
        }
        Dispersion dispersion = new Dispersion(
                fitted ? Dispersion.FITTED_ALPHA : Objects.requireNonNullElse(request.alpha(), base.alpha()),
                Objects.requireNonNullElse(request.referenceDepth(), base.referenceDepth()),
                transitionDepth(),
                Objects.requireNonNullElse(request.transitionDepth(), base.deep()),
                base.ramp(),
                base.shallowWaterRegions(),
                new Treatment(
                        variant,
                        Objects.requireNonNullElse(request.sensor(), Treatment.Sensor.ON),
                        Objects.requireNonNullElse(request.breaking(), false),
                        Objects.requireNonNullElse(request.prepared(), false),
                        fitted,
                        enhanced),
                !written && ownTerms == null && request.transitionDepth() == null);
        double gamma = own instanceof Mbhsgn mild ? mild.gamma() : Mbhsgn.SERRE_GAMMA;
        ShallowWater hydrostatic = new ShallowWater(own.water(), oneDimensional);
        return kind == ModelRequest.Kind.HSGN
                ? new Hsgn(hydrostatic, dispersion)
                : new Mbhsgn(hydrostatic, dispersion, gamma);
    }

    private Forcing forcing(List<String> warnings) {
        Forcing forcing = setup.method().forcing();
        Atmosphere atmosphere = forcing.atmosphere();
        if (atmosphere == null || atmosphere.refinement().isEmpty()) {
            return forcing;
        }
        Boolean wanted = request.stormRefinement();
        if (wanted != null) {
            return forcing.with(
                    forcing.regions(), atmosphere.with(atmosphere.refinement().switched(wanted)));
        }
        if (!atmosphere.refinement().inForce()) {
            warnings.add(
                    "surge.data: wind_refine and R_refine have no effect, as in GeoClaw from 5.13.1 on, which never"
                            + " reads them; --storm-refinement, or storm_refinement in jgeoclaw.data, makes them act");
        }
        return forcing;
    }

    private Sponge sponge() {
        Sponge sponge = Objects.requireNonNullElse(request.sponge(), Sponge.NONE);
        Rectangle bounds = setup.mesh().domain().bounds();
        double width = setup instanceof LineScenario s
                ? s.line().edge(s.line().end()) - s.line().edge(Line.GHOSTS)
                : bounds.width();
        double height = oneDimensional ? 0 : bounds.height();
        if (sponge.west() + sponge.east() > width || sponge.south() + sponge.north() > height) {
            throw new InputException(
                    "the sponge layers are wider than the domain, whose coordinates they are measured in");
        }
        return sponge;
    }

    private double speedUp(Model model) {
        return model.speedUp(setup.greatestDepth(), setup.finestWidth());
    }
}
