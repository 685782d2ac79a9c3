package org.jgeoclaw.amr;

/** One part of a level's time step, such as a forcing, the waves, a source term or an implicit solve. */
@FunctionalInterface
public interface LevelPhase {
    /** {@code start} is the time at which the step began. The level's own moves on with its waves. */
    void run(Level level, double start, double dt);
}
