package org.jgeoclaw.tools.compare;

/**
 * How much two values may differ, beyond the rounding of their files.
 *
 * @param relative the allowed difference as a fraction of the quantity's {@linkplain Scales scale}
 */
public record Tolerance(double relative, double absolute) {
    /**
     * The default. Its absolute part is for still water, where the only signal is rounding in the bottom's cell means.
     */
    public static final Tolerance DEFAULT = new Tolerance(1e-6, 1e-6);

    public double allowed(double scale) {
        return absolute + relative * scale;
    }
}
