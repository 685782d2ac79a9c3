package org.jgeoclaw.model.scheme;

import org.jgeoclaw.model.Model;

/** One complete set of kernels for a model: all scalar, or all vector. */
record Kernels(CellKernel cells, WaveKernel waves, SystemKernel system) {
    static Kernels scalar(Model model, Scheme scheme) {
        return new Kernels(scalarCells(model), new ScalarWaves(model.waves(), scheme), model.scalarKernel());
    }

    static Kernels vector(Model model, Scheme scheme) {
        return new Kernels(
                new VectorCells(scalarCells(model)), new VectorWaves(model.waves(), scheme), model.vectorKernel());
    }

    private static ScalarCells scalarCells(Model model) {
        return new ScalarCells(model.water(), model.fields().size());
    }
}
