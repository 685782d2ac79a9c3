package org.jgeoclaw.physics.swe;

import java.util.ArrayList;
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
import org.jgeoclaw.physics.swe.simd.VectorShallowWater;
import org.jgeoclaw.terrain.Bottom;

/**
 * The shallow water equations, solved as GeoClaw solves them.
 *
 * @param oneDimensional whether to follow GeoClaw's one-dimensional code, which has different rules for shores and only
 *     two waves
 */
public record ShallowWater(Water water, boolean oneDimensional, FieldLayout layout) implements Model {
    private static final List<Field> FIELDS = List.of(Field.H, Field.HU, Field.HV);

    /** Two gravity waves and, between them, a corrector of the momentum flux. */
    public static final WavePattern WAVES = new WavePattern(3, new int[] {0, 1, 2}, new int[] {1}, new int[] {0, 1, 2});

    public ShallowWater(Water water, boolean oneDimensional) {
        this(water, oneDimensional, new FieldLayout(FIELDS, FIELDS.size(), 1));
    }

    /** Shallow water with further fields for the application's own use. As in GeoClaw, they are not advected. */
    public static ShallowWater withOwnFields(Water water, int count) {
        List<Field> fields = new ArrayList<>(FIELDS);
        fields.addAll(Collections.nCopies(count, Field.OWN));
        return new ShallowWater(water, false, new FieldLayout(fields, FIELDS.size(), 1));
    }

    public ShallowWater(Water water) {
        this(water, false);
    }

    @Override
    public String name() {
        return "SWE";
    }

    @Override
    public void describeMedium(Patch patch, Bottom floor) {
        floor.cellMeans(patch.mesh(), patch.extent(), patch.bottom());
    }

    @Override
    public double signalSpeed(Block block, int cell) {
        return Math.sqrt(water.gravity() * block.state()[Field.DEPTH][cell]);
    }

    @Override
    public WavePattern waves() {
        return WAVES;
    }

    @Override
    public SystemKernel scalarKernel() {
        return merged(new ScalarShallowWater(water, new AugmentedSolver(water, WAVES, oneDimensional)));
    }

    @Override
    public SystemKernel vectorKernel() {
        return merged(new VectorShallowWater(water, new AugmentedSolver(water, WAVES, oneDimensional)));
    }

    private SystemKernel merged(SystemKernel kernel) {
        return oneDimensional ? new TwoWaves(kernel, WAVES) : kernel;
    }
}
