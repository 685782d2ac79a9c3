package org.jgeoclaw.scenario;

/**
 * Limits the time steps of a run whose hooks may add water. The waves that are present say nothing about the water to
 * come: on dry land GeoClaw's next step is the whole run, so all of a river's inflow piles up in one place.
 */
public final class Feeding {
    /** A dry domain takes the time steps that water of this depth, in metres, would need. */
    private static final double EXPECTED_DEPTH = 1;

    private final double gravity;
    private final double courant;
    private final boolean boundsDryLand;

    /** Sets up the limits for a run. If dt_max is shorter than the run, it serves as the limit on dry land instead. */
    public Feeding(Setup setup) {
        Routines hooks = setup.routines();
        gravity = setup.model().water().gravity();
        courant = setup.stepping().courant();
        boundsDryLand = (hooks.sourceTerms() != null || hooks.beforeStep() != null || hooks.boundaries() != null)
                && !(setup.stepping().longest()
                        < Math.min(setup.schedule().end() - setup.schedule().start(), 1e30));
    }

    /** The longest step for cells of the given width in metres, while they are all dry. */
    public double longestWhileDry(double width) {
        return boundsDryLand ? courant * width / Math.sqrt(gravity * EXPECTED_DEPTH) : Double.POSITIVE_INFINITY;
    }

    /**
     * The longest step while a source deepens cells at the given rate. In such a step a wave would just cross a cell in
     * the water that the step itself adds: dt sqrt(g rate dt) = width.
     */
    public double longestWhilePouring(double width, double rate) {
        return rate > 0 ? Math.cbrt(width * width / (gravity * rate)) : Double.POSITIVE_INFINITY;
    }
}
