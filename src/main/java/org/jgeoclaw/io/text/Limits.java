package org.jgeoclaw.io.text;

import java.util.function.Function;
import org.jgeoclaw.parallel.Memory;

/** How large input may be. Each limit is far above anything real, and is tested before memory is taken for it. */
public final class Limits {
    /** The characters of a line, and those between two values. Compressed files count as they are unpacked. */
    static final int LONGEST_LINE = 1 << 24;

    /** The characters of a file that is read whole, as a .data file is. */
    static final int LONGEST_TEXT = 1 << 29;

    /** The numbers on a line of a file that has a point on each. */
    public static final int MOST_COLUMNS = 1000;

    private Limits() {}

    /** Refuses what could not fit even in an empty heap. {@code fault} is given the end of a sentence. */
    public static void requireMemory(double bytes, Function<String, InputException> fault) {
        if (bytes > (double) Runtime.getRuntime().maxMemory()) {
            throw fault.apply("needs " + Memory.describe(bytes) + ", but " + Memory.shortage());
        }
    }
}
