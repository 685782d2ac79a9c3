package org.jgeoclaw.hooks;

import java.nio.file.Path;
import java.util.List;

/** The application that a hook belongs to. */
public interface Problem {
    /** The system that runs: "SWE", "mbHSGN" or "HSGN". The implicit models count as SWE. */
    String model();

    double gravity();

    double seaLevel();

    double dryTolerance();

    /** The application's directory, where its own input files are. */
    Path directory();

    Path outputDirectory();

    /**
     * The numbers on the line of a .data file that ends in {@code =: name}, where T is 1 and F is 0. The run is
     * refused if there is no such line.
     *
     * @param file such as "setprob.data"
     */
    List<Double> numbers(String file, String name);

    /** The first of {@link #numbers}. */
    double number(String file, String name);

    /** As {@link #number}, for a word or a quoted text. */
    String text(String file, String name);
}
