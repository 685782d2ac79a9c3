package org.jgeoclaw.simulation;

import org.jgeoclaw.amr.Hierarchy;
import org.jgeoclaw.amr.Level;
import org.jgeoclaw.amr.LevelPhase;
import org.jgeoclaw.simulation.floor.FloorMotion;

/** Fills the ghost cells of levels in the course of a step, while the floor may be moving. */
record GhostCells(Hierarchy hierarchy, FloorMotion floor, int finestPossible) implements LevelPhase.Host {
    @Override
    public boolean mayHaveFiner(Level level) {
        return level.mesh().level() < finestPossible;
    }

    @Override
    public void fillGhostCells(Level level) {
        int number = level.mesh().level();
        if (floor.limitsStep() && hierarchy.bordersCoarser(number)) {
            floor.beforeInterpolating(level.time());
        }
        hierarchy.fillGhostCells(number);
    }

    @Override
    public void shareGhostCells(Level level) {
        hierarchy.shareGhostCells(level.mesh().level());
    }
}
