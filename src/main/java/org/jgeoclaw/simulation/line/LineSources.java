package org.jgeoclaw.simulation.line;

import java.util.stream.IntStream;
import org.jgeoclaw.grid.Axis;
import org.jgeoclaw.grid.Line;
import org.jgeoclaw.model.Field;
import org.jgeoclaw.model.Water;
import org.jgeoclaw.physics.dispersive.DispersiveModel;
import org.jgeoclaw.physics.forcing.Forcing;
import org.jgeoclaw.physics.forcing.Sponge;
import org.jgeoclaw.physics.sgn.Boussinesq;
import org.jgeoclaw.physics.sgn.ImplicitModel;
import org.jgeoclaw.scenario.LineScenario;
import org.jspecify.annotations.Nullable;

/** The source terms of a line, in GeoClaw's order: friction, the geometry's, and then the dispersive ones. */
final class LineSources {
    /** One-dimensional GeoClaw works out 7/3 in single precision, and its results at a shore show that. */
    private static final double MANNING_POWER = 7f / 3f;

    private final LineScenario scenario;
    private final LineWater account;
    private final Boussinesq.@Nullable Terms implicit;
    private final double[] spreading;
    private final double[] absorption;

    /** {@code state} has the bottom from before any deformation. */
    LineSources(LineScenario scenario, LineState state, LineWater account) {
        this.scenario = scenario;
        this.account = account;
        Line line = scenario.line();
        this.implicit = scenario.model() instanceof ImplicitModel model
                ? model.settings().on(line, scenario.mesh().domain(), model.water(), state.bottom())
                : null;
        boolean spreads = scenario.method().forcing().sphereTerms() != Forcing.SphereTerms.NONE;
        spreading = IntStream.range(0, line.length())
                .mapToDouble(k -> spreads ? line.spreading(k) : 0)
                .toArray();
        absorption = IntStream.range(0, line.length())
                .mapToDouble(k -> scenario.method()
                                .sponge()
                                .strength(Axis.X, line.centre(k), line.edge(Line.GHOSTS), line.edge(line.end()))
                        / line.metresPerUnit())
                .toArray();
    }

    /** For each cell, div(u) = u_x + spreading u. */
    double[] spreading() {
        return spreading;
    }

    /** All but a hyperbolic model's relaxation. */
    void apply(LineState state, double dt) {
        Forcing forcing = scenario.method().forcing();
        Forcing.Friction friction = forcing.friction();
        if (friction != null) {
            slow(state, friction.coefficients().get(0), dt);
        }
        if (forcing.sphereTerms() != Forcing.SphereTerms.NONE) {
            spread(state, dt, forcing.sphereTerms() == Forcing.SphereTerms.MASS_AND_MOMENTUM);
        }
        if (implicit != null) {
            implicit.advance(state, dt);
        }
        if (!scenario.method().sponge().isEmpty()) {
            account.measure(dt, () -> absorb(state, dt));
        }
    }

    /** (hu)' = -g n^2 |hu| hu / h^(7/3), by a backward Euler step with the coefficient frozen. */
    private void slow(LineState state, double coefficient, double dt) {
        double[] h = state.state()[Field.DEPTH];
        double[] hu = state.state()[Field.X_MOMENTUM];
        Water water = scenario.model().water();
        double roughness = water.gravity() * coefficient * coefficient;
        for (int k = Line.GHOSTS; k < scenario.line().end() && roughness > 0; k++) {
            if (h[k] <= water.dryTolerance()) {
                hu[k] = 0;
            } else if (hu[k] != 0) {
                hu[k] /= 1 + dt * (Math.abs(hu[k]) * roughness / Math.pow(h[k], MANNING_POWER));
            }
        }
    }

    /**
     * Each field that has a flux loses the spreading times that, by a forward Euler step. The others keep their ratio to
     * the depth.
     */
    private void spread(LineState state, double dt, boolean momentumToo) {
        double[][] q = state.state();
        int fluxFields = scenario.model().layout().fluxFields();
        int pressure = scenario.model().fields().subList(0, fluxFields).indexOf(Field.HP);
        double dry = scenario.model().water().dryTolerance();
        for (int k = Line.GHOSTS; k < scenario.line().end(); k++) {
            if (q[Field.DEPTH][k] > dry) {
                double outflow = dt * spreading[k] * q[Field.X_MOMENTUM][k];
                for (int field = fluxFields; field < q.length; field++) {
                    q[field][k] -= outflow * q[field][k] / q[Field.DEPTH][k];
                }
                q[Field.DEPTH][k] -= outflow;
                for (int field = 1; momentumToo && field < fluxFields; field++) {
                    q[field][k] -= outflow * q[field][k] / q[Field.DEPTH][k];
                }
                if (pressure >= 0) {
                    q[pressure][k] -= outflow * state.medium()[DispersiveModel.SPEED_SQUARED][k];
                }
            }
        }
    }

    private void absorb(LineState state, double dt) {
        double[][] q = state.state();
        Water water = scenario.model().water();
        for (int k = Line.GHOSTS; k < scenario.line().end(); k++) {
            if (absorption[k] > 0) {
                double rest = state.restLevel(k, water.seaLevel()) - state.bottom()[k];
                double kept = Sponge.kept(absorption[k], rest, water.gravity(), dt);
                q[Field.DEPTH][k] += (1 - kept) * (rest - q[Field.DEPTH][k]);
                for (int field = 1; field < q.length; field++) {
                    q[field][k] *= kept;
                }
            }
        }
    }
}
