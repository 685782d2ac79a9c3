package org.jgeoclaw.scenario;

/**
 * Bounds the time steps of a run whose hooks may bring water. The waves that are there say nothing of those to come: on
 * dry land GeoClaw's next step is the whole run, and a river is poured into one heap.
 */
public final class Feeding {
    /** Dry land takes the steps of water this many metres deep. */
    private static final double EXPECTED_DEPTH = 1;

    private final double gravity;
    private final double courant;
    private final boolean boundsDryLand;

    /** A dt_max that is shorter than the run is the user's own bound for dry land. */
    public Feeding(Setup setup) {
        Routines hooks = setup.routines();
        gravity = setup.model().water().gravity();
        courant = setup.stepping().courant();
        boundsDryLand = (hooks.sourceTerms() != null || hooks.beforeStep() != null || hooks.boundaries() != null)
                && !(setup.stepping().longest()
                        < Math.min(setup.schedule().end() - setup.schedule().start(), 1e30));
    }

    /** The longest step for cells of some width in metres, if they are all dry. */
    public double longestWhileDry(double width) {
        return boundsDryLand ? courant * width / Math.sqrt(gravity * EXPECTED_DEPTH) : Double.POSITIVE_INFINITY;
    }

    /**
     * The longest step if a source deepens cells at some rate. It is that in which a wave would just cross a cell in the
     * water that the step itself pours: dt sqrt(g rate dt) = width.
     */
    public double longestWhilePouring(double width, double rate) {
        return rate > 0 ? Math.cbrt(width * width / (gravity * rate)) : Double.POSITIVE_INFINITY;
    }
}
