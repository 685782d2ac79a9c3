package org.jgeoclaw.physics.forcing;

import java.util.ArrayList;
import java.util.List;
import org.jgeoclaw.model.Model;
import org.jgeoclaw.numerics.step.StepPlan;
import org.jgeoclaw.numerics.step.SurfaceLoad;
import org.jgeoclaw.numerics.step.TileSource;
import org.jgeoclaw.numerics.wave.Scheme;
import org.jgeoclaw.physics.layers.TwoLayers;
import org.jgeoclaw.physics.storm.Atmosphere;
import org.jgeoclaw.physics.storm.DragLaw;
import org.jspecify.annotations.Nullable;

/** Everything that decides a time step: the equations, their source terms and the scheme. */
public record Method(Model model, Forcing forcing, Sponge sponge, Scheme scheme) implements StepPlan {
    public Method(Model model, Forcing forcing, Scheme scheme) {
        this(model, forcing, Sponge.NONE, scheme);
    }

    public Method with(Forcing other) {
        return new Method(model, other, sponge, scheme);
    }

    public Method {
        if (scheme.limiters().size() != model.waves().count()) {
            throw new IllegalArgumentException(
                    model.name() + " needs " + model.waves().count() + " limiters");
        }
    }

    @Override
    public int ownFields() {
        return forcing.ownFields();
    }

    @Override
    public boolean limitsSpeedBefore() {
        return forcing.limitsSpeedBefore();
    }

    @Override
    public @Nullable SurfaceLoad load() {
        Atmosphere air = forcing.pressing();
        double gravity = model.water().gravity();
        return air == null ? null : new SurfaceLoad(air.pressureField(), pressure -> air.head(pressure, gravity));
    }

    /** The source terms, in the order in which GeoClaw applies them. */
    @Override
    public List<TileSource> sources() {
        List<TileSource> sources = new ArrayList<>();
        if (forcing.sphereTerms() != Forcing.SphereTerms.NONE) {
            sources.add(new MeridianConvergence(forcing.sphereTerms() == Forcing.SphereTerms.MASS_AND_MOMENTUM));
        }
        Forcing.Friction friction = forcing.friction();
        if (friction != null) {
            sources.add(new BottomFriction(model, friction, forcing.regions()));
        }
        if (forcing.limitsSpeedAfter()) {
            sources.add((tile, patch, time, dt, cells) -> cells.limitSpeed(tile.work, tile.start(), tile.end()));
        }
        Forcing.Coriolis coriolis = forcing.coriolis();
        if (coriolis != null) {
            sources.add(new CoriolisForce(coriolis, model instanceof TwoLayers));
        }
        Atmosphere atmosphere = forcing.atmosphere();
        if (atmosphere != null && atmosphere.drag() != DragLaw.NONE) {
            sources.add(new WindStress(atmosphere, model.water().dryTolerance()));
        }
        return sources;
    }

    @Override
    public List<TileSource> absorbers() {
        return sponge.isEmpty() ? List.of() : List.of(sponge.layersFor(model));
    }
}
