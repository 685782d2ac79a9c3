package org.jgeoclaw.physics.dispersive;

import org.jgeoclaw.model.workspace.SystemKernel;
import org.jgeoclaw.model.workspace.WavePattern;

/** How a dispersive system takes a time step. Each {@link Variant} has one implementation. */
public interface Discretisation {
    WavePattern waves();

    /**
     * The wave speed, relative to the water, that limits the time step. It depends on gh, the mean pressure and c^2.
     */
    double signalSpeed(double gh, double pressure, double speedSquared);

    SystemKernel scalarKernel();

    SystemKernel vectorKernel();
}
