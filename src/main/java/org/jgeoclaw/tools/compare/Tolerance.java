package org.jgeoclaw.tools.compare;

/**
 * How much two values may differ, beyond the rounding of their files.
 *
 * @param relative the share of the quantity's {@linkplain Scales scale}
 */
public record Tolerance(double relative, double absolute) {
    /** The absolute part is for still water, where only the rounding errors of the bottom's cell means are left. */
    public static final Tolerance DEFAULT = new Tolerance(1e-6, 1e-6);

    public double allowed(double scale) {
        return absolute + relative * scale;
    }
}
