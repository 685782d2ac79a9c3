package org.jgeoclaw.io.text;

import java.util.function.Function;
import org.jgeoclaw.parallel.Memory;

/** How large input may be. Each limit is far above anything real, and is tested before memory is taken for it. */
public final class Limits {
    /** The most characters in a line, or between two values. For a compressed file, the unpacked characters count. */
    static final int LONGEST_LINE = 1 << 24;

    /** The most characters in a file that is read whole, as a .data file is. */
    static final int LONGEST_TEXT = 1 << 29;

    /** The most numbers on a line, in a file with one point on each line. */
    public static final int MOST_COLUMNS = 1000;

    private Limits() {}

    /**
     * Refuses input that could not fit even in an empty heap. {@code fault} makes the exception from a phrase that
     * starts with "needs".
     */
    public static void requireMemory(double bytes, Function<String, InputException> fault) {
        if (bytes > (double) Runtime.getRuntime().maxMemory()) {
            throw fault.apply("needs " + Memory.describe(bytes) + ", but " + Memory.shortage());
        }
    }
}
