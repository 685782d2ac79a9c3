package org.jgeoclaw.numerics.step;

import java.util.List;
import org.jgeoclaw.model.Model;
import org.jgeoclaw.numerics.wave.Scheme;
import org.jspecify.annotations.Nullable;

/** What a {@link Stepper} needs to know of a run. */
public interface StepPlan {
    Model model();

    Scheme scheme();

    /** How many fields of their own the patches must have for the load and the sources. */
    int ownFields();

    /** Whether the speed limit applies before the waves. */
    boolean limitsSpeedBefore();

    @Nullable
    SurfaceLoad load();

    /** The source terms, in their order. They come after the waves and before the model's own relaxation. */
    List<TileSource> sources();

    /** Those that have the last word, after that relaxation. */
    List<TileSource> absorbers();
}
