package org.jgeoclaw.numerics.step;

import java.util.List;
import org.jgeoclaw.model.Model;
import org.jgeoclaw.numerics.wave.Scheme;
import org.jspecify.annotations.Nullable;

/** What a {@link Stepper} needs to know of a run. */
public interface StepPlan {
    Model model();

    Scheme scheme();

    /** How many own fields each patch must have for the surface load and the source terms. */
    int ownFields();

    /** Whether the speed limit applies before the waves. */
    boolean limitsSpeedBefore();

    @Nullable
    SurfaceLoad load();

    /** The source terms, in their order. They come after the waves and before the model's own relaxation. */
    List<TileSource> sources();

    /** The source terms that act last, after the model's relaxation. */
    List<TileSource> absorbers();
}
