package org.jgeoclaw.numerics.step;

import org.jgeoclaw.model.Model;
import org.jgeoclaw.model.workspace.SystemKernel;
import org.jgeoclaw.numerics.wave.CellKernel;
import org.jgeoclaw.numerics.wave.LayeredCells;
import org.jgeoclaw.numerics.wave.ScalarCells;
import org.jgeoclaw.numerics.wave.ScalarWaves;
import org.jgeoclaw.numerics.wave.Scheme;
import org.jgeoclaw.numerics.wave.WaveKernel;
import org.jgeoclaw.numerics.wave.WeightedWaves;
import org.jgeoclaw.numerics.wave.simd.VectorCells;
import org.jgeoclaw.numerics.wave.simd.VectorWaves;

/** One complete set of kernels for a model: all scalar, or all vector. */
record Kernels(CellKernel cells, WaveKernel waves, SystemKernel system) {
    static Kernels scalar(Model model, Scheme scheme) {
        return new Kernels(layered(scalarCells(model), model), scalarWaves(model, scheme), model.scalarKernel());
    }

    static Kernels vector(Model model, Scheme scheme) {
        SystemKernel system = model.vectorKernel();
        return new Kernels(
                layered(new VectorCells(scalarCells(model)), model),
                model.waves().isWeighted()
                        ? scalarWaves(model, scheme)
                        : new VectorWaves(system, model.waves(), scheme),
                system);
    }

    private static WaveKernel scalarWaves(Model model, Scheme scheme) {
        ScalarWaves plain = new ScalarWaves(model.waves(), scheme);
        return plain.waves().isWeighted() ? new WeightedWaves(plain) : plain;
    }

    private static ScalarCells scalarCells(Model model) {
        return new ScalarCells(model.water(), model.layout().fieldsPerLayer());
    }

    private static CellKernel layered(CellKernel top, Model model) {
        return model.layout().layers() > 1
                ? new LayeredCells(top, model.layout().layers())
                : top;
    }
}
