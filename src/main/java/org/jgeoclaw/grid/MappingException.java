package org.jgeoclaw.grid;

import java.util.Locale;

/** A mapping that gives no usable grid. */
public final class MappingException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** {@code fault} continues a sentence whose subject is the mapping, and x and y are computational. */
    public MappingException(String fault, double x, double y) {
        super(String.format(Locale.ROOT, "at x = %.8g, y = %.8g the mapping %s", x, y, fault));
    }
}
