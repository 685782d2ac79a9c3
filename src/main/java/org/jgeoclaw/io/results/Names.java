package org.jgeoclaw.io.results;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** The names that columns go by here, whatever their files call them. */
public final class Names {
    public static final String DEPTH = "h";
    public static final String SURFACE = "eta";
    public static final String BOTTOM = "B";
    public static final String TIME = "t";
    public static final String LEVEL = "level";
    public static final String X = "x";
    public static final String Y = "y";

    /** Ends the name of the time at which a maximum was reached. */
    public static final String TIME_OF = "_at";

    /** The top of the lower of two layers. */
    public static final String INTERFACE = "eta2";

    /** The columns of a frame of two layers. */
    static final List<String> TWO_LAYERS = List.of(DEPTH, "hu", "hv", "h2", "hu2", "hv2", SURFACE, INTERFACE);

    private static final String UNKNOWN = "column";
    private static final String AUXILIARY = "aux";
    private static final List<String> FLOW = List.of(DEPTH, "hu", "hv");

    private Names() {}

    /** The name of a component of q, counted from 1. */
    static String field(int number, int dimensions) {
        return number >= 1 && number <= dimensions + 1 ? FLOW.get(number - 1) : "q" + number;
    }

    static String auxiliary(int number) {
        return AUXILIARY + number;
    }

    /** The components of q, and then the surface. */
    static List<String> state(int columns, int dimensions) {
        return numbered(columns, n -> n == columns ? SURFACE : field(n, dimensions));
    }

    /** The name of a component of q, counted from 1, where there are two layers. The lower layer's names end in 2. */
    static String layerField(int number) {
        return number > FLOW.size() && number <= 2 * FLOW.size()
                ? FLOW.get(number - FLOW.size() - 1) + 2
                : field(number, 2);
    }

    /** Placeholder names for columns of which only the order is known. */
    public static List<String> unknown(int columns) {
        return numbered(columns, n -> UNKNOWN + n);
    }

    static List<String> numbered(int columns, IntFunction<String> name) {
        return IntStream.rangeClosed(1, columns).mapToObj(name).toList();
    }

    public static boolean isUnknown(String name) {
        return name.startsWith(UNKNOWN);
    }

    public static boolean isAuxiliary(String name) {
        return name.startsWith(AUXILIARY);
    }
}
