package org.jgeoclaw.physics.dispersive;

import org.jgeoclaw.model.workspace.SystemKernel;
import org.jgeoclaw.model.workspace.WavePattern;

/** How a dispersive system takes a time step: there is one of these for each {@link Variant}. */
public interface Discretisation {
    WavePattern waves();

    /** The speed that limits the time step, relative to the water, from gh, the mean pressure and c^2. */
    double signalSpeed(double gh, double pressure, double speedSquared);

    SystemKernel scalarKernel();

    SystemKernel vectorKernel();
}
