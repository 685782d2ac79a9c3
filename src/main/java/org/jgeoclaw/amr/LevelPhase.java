package org.jgeoclaw.amr;

import java.util.List;
import org.jgeoclaw.parallel.Workers;

/** One part of a level's time step, such as a forcing, the waves, a source term or an implicit solve. */
@FunctionalInterface
public interface LevelPhase {
    /** {@code start} is the time at which the step began. The level's own moves on with its waves. */
    void run(Level level, double start, double dt);

    /** A model that has work to do on a whole level, such as an implicit solve. */
    interface Source {
        /** The phases that follow the waves and the tiles' source terms, in order. */
        List<LevelPhase> afterWaves(Workers workers);
    }
}
