package org.jgeoclaw.tools.regression;

import java.nio.file.Path;
import java.util.List;

/**
 * Which program computed a case's stored results.
 *
 * @param program the program's release, and whatever else the user said about it
 */
public record Origin(boolean isFortran, String program) {
    static final String FILE = "origin.txt";

    /**
     * The format's version. Change it when the layout of stored results changes, or the meaning of their statistics.
     */
    private static final String FORMAT = "1";

    private static final String FORTRAN = "fortran";
    private static final String OURS = "jgeoclaw";

    static Origin read(Path folder) {
        Settings settings = new Settings(folder.resolve(FILE));
        if (!settings.text("format", "").equals(FORMAT)) {
            throw settings.fault("format", "must be " + FORMAT + " for this release of jgeoclaw");
        }
        settings.requireOnly(List.of("format", "computed_by", "program"));
        return new Origin(
                settings.choice("computed_by", "", List.of(FORTRAN, OURS)).equals(FORTRAN),
                settings.text("program", ""));
    }

    String text() {
        return "format = " + FORMAT + "\ncomputed_by = " + (isFortran ? FORTRAN : OURS) + "\nprogram = "
                + program.replaceAll("\\s+", " ") + "\n";
    }

    String owner() {
        return isFortran ? "the Fortran's" : "jgeoclaw's own";
    }
}
