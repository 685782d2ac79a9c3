package org.jgeoclaw.physics.adjoint;

import java.util.Collections;
import java.util.List;
import org.jgeoclaw.grid.Block;
import org.jgeoclaw.grid.Patch;
import org.jgeoclaw.model.Field;
import org.jgeoclaw.model.FieldLayout;
import org.jgeoclaw.model.Model;
import org.jgeoclaw.model.Water;
import org.jgeoclaw.model.workspace.SystemKernel;
import org.jgeoclaw.model.workspace.WavePattern;
import org.jgeoclaw.numerics.wave.Limiter;
import org.jgeoclaw.numerics.wave.Scheme;
import org.jgeoclaw.terrain.Bottom;

/**
 * The system of the backward run (Davis and LeVeque, Pure Appl. Geophys. 173, 2016). With the time t counted backwards
 * and the depth at rest H = max(-B, 0), it is
 *
 * <pre>
 *   eta_t = g H div(m),    m_t = grad(eta).
 * </pre>
 *
 * <p>Over a flat bottom this is the adjoint of the linear shallow water equations. It is stored as water is: the first
 * field is eta - B, and m takes the place of the momenta.
 *
 * @param secondOrder whether second order was asked for. See {@link #scheme} for how little that changes
 */
public record AdjointEquations(Water water, boolean secondOrder) implements Model {
    private static final FieldLayout LAYOUT = new FieldLayout(List.of(Field.H, Field.HU, Field.HV), 3, 1);

    /** Two gravity waves. Between them stands the part of m along the face, which no wave changes. */
    static final WavePattern WAVES = new WavePattern(3, new int[] {0, 1}, new int[] {2}, new int[] {0, 1});

    /**
     * The scheme that runs in the place of the one asked for. GeoClaw leaves the waves' speeds out of its second-order
     * corrections for this system, so that they have next to no effect, and users' tolerances are set for that.
     */
    public static Scheme scheme(Scheme wanted) {
        return new Scheme(
                false, wanted.transverse(), Collections.nCopies(WAVES.count(), Limiter.NONE), wanted.splitting());
    }

    @Override
    public String name() {
        return "adjoint SWE";
    }

    @Override
    public String description() {
        return "the adjoint of linear SWE, at first order, with the time counted backwards";
    }

    @Override
    public FieldLayout layout() {
        return LAYOUT;
    }

    @Override
    public void describeMedium(Patch patch, Bottom floor) {
        floor.cellMeans(patch.mesh(), patch.extent(), patch.bottom());
    }

    @Override
    public double signalSpeed(Block block, int cell) {
        return Math.sqrt(water.gravity() * Math.max(block.state()[Field.DEPTH][cell], -block.bottom()[cell]));
    }

    @Override
    public WavePattern waves() {
        return WAVES;
    }

    @Override
    public SystemKernel scalarKernel() {
        return new AdjointKernel(water, secondOrder);
    }

    /** A backward run is coarse, so its own part of a step has no vector form. */
    @Override
    public SystemKernel vectorKernel() {
        return scalarKernel();
    }
}
