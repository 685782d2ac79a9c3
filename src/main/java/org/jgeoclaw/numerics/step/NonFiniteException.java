package org.jgeoclaw.numerics.step;

import java.util.Locale;
import org.jgeoclaw.model.Field;

/** A field became infinite or NaN. */
public final class NonFiniteException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public NonFiniteException(Field field, double x, double y) {
        super(String.format(Locale.ROOT, "%s is not finite at x = %.8g, y = %.8g", field.symbol(), x, y));
    }
}
