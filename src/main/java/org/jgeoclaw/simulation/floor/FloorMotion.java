package org.jgeoclaw.simulation.floor;

import org.jgeoclaw.scenario.Scenario;
import org.jgeoclaw.snapshot.Snapshot;
import org.jgeoclaw.terrain.SeaFloor;

/**
 * Decides when a run's sea floor moves, and when it counts as having stopped. GeoClaw's results depend on both, down to
 * how often it asks the floor for its position, so all those rules are here.
 */
public final class FloorMotion {
    /**
     * The floor's motion is over when this many steps of level 1 have begun with it settled. In the first of them the
     * patches are still catching up with it.
     */
    private static final int CAUGHT_UP = 2;

    private final SeaFloor floor;
    private int settledSteps;

    public FloorMotion(Scenario scenario) {
        floor = new SeaFloor(scenario.topography(), scenario.deformations());
        // GeoClaw sets up a built-in topography anew in the first steps, as it does a floor that has just stopped.
        settledSteps = floor.isSettled() && scenario.topography().transect() == null ? CAUGHT_UP : 0;
    }

    public SeaFloor floor() {
        return floor;
    }

    /** Whether the time step must still keep to the limit for a moving floor. */
    public boolean limitsStep() {
        return !floor.isSettled();
    }

    /** Whether the patches' bottoms may be out of date, because the floor is moving or has only just stopped. */
    public boolean isUnderWay() {
        return settledSteps < CAUGHT_UP;
    }

    public void beginCoarsestStep() {
        if (floor.isSettled() && isUnderWay()) {
            settledSteps++;
        }
    }

    /**
     * Moves the floor twice before ghost cells are interpolated. GeoClaw moves it for each strip of ghost cells, and
     * the second move can settle it.
     */
    public void beforeInterpolating(double time) {
        floor.moveTo(time);
        floor.moveTo(time);
    }

    public void moveTo(double time) {
        floor.moveTo(time);
    }

    public void save(Snapshot snapshot) {
        snapshot.put("settled steps", settledSteps);
        floor.save(snapshot.part("floor"));
    }

    public void restore(Snapshot snapshot) {
        settledSteps = (int) snapshot.number("settled steps");
        floor.restore(snapshot.part("floor"));
    }
}
