package org.jgeoclaw.scenario;

import org.jgeoclaw.grid.Patch;
import org.jgeoclaw.model.Water;

/** The water at the start. */
@FunctionalInterface
public interface InitialState {
    InitialState AT_REST = (patch, water) -> {};

    /** Perturbs the cells of a patch that holds a sea at rest. Several threads may call it at once. */
    void disturb(Patch patch, Water water);
}
