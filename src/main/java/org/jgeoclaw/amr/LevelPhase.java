package org.jgeoclaw.amr;

import java.util.List;
import org.jgeoclaw.parallel.Workers;

/** One part of a level's time step, such as a forcing, the waves, a source term or an implicit solve. */
@FunctionalInterface
public interface LevelPhase {
    /**
     * Runs the phase. {@code start} is the time at which the step began; the level's own time advances with its waves.
     */
    void run(Level level, double start, double dt);

    /** A model that has work to do on a whole level, such as an implicit solve. */
    interface Source {
        /** The model's parts of each step, for one run. */
        Parts phases(Host host, Workers workers);
    }

    /** A model's own parts of a level's step. Each is a {@link LevelPhase}. */
    interface Parts {
        /** Runs once the ghost cells are filled, and before anything else has read them. */
        default void beforeWaves(Level level, double start, double dt) {}

        /** Runs after the waves, the source terms and the hooks. */
        default void afterWaves(Level level, double start, double dt) {}

        /** Lines for the end of the run's log. */
        default List<String> summary() {
            return List.of();
        }
    }

    /** What a model's parts may ask of the run. */
    interface Host {
        /** Whether a finer level may interpolate between the level's state and its {@link Patch#spare}. */
        boolean mayHaveFiner(Level level);

        /** Fills the level's ghost cells for its present time. */
        void fillGhostCells(Level level);

        /** Fills the ghost cells again, but leaves those that come from a coarser level as they are. */
        void shareGhostCells(Level level);
    }

    /** Says why a phase cannot go on, which ends the run. */
    final class Failure extends RuntimeException {
        private static final long serialVersionUID = 1L;

        public Failure(String cause) {
            super(cause);
        }
    }
}
