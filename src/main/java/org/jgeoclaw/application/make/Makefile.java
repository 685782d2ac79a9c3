package org.jgeoclaw.application.make;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jgeoclaw.application.routines.Recipe;
import org.jgeoclaw.io.text.InputException;

/**
 * An application's Makefile. It is read by GNU make where that is installed, and otherwise by our own reader. None of
 * its recipes is run, and Clawpack's own makefiles are not read, since jgeoclaw stands in for them.
 */
public final class Makefile {
    private static final List<String> BUILD = List.of(".exe");

    /** The variables that a run needs, which are asked for together. */
    private static final List<String> USUAL = Stream.concat(
                    Stream.of("CLAW", "EXE", "SETRUN_FILE", "MAKEFILE_LIST"),
                    StandIns.LISTS.stream().map(StandIns::expanded))
            .toList();

    /** The Makefiles of Boussinesq applications stop unless these are set. jgeoclaw uses neither PETSc nor MPI. */
    private static final Map<String, String> PETSC = Map.of(
            "PETSC_DIR",
            "unused",
            "PETSC_ARCH",
            "unused",
            "PETSC_OPTIONS",
            "unused",
            "CLAW_MPIEXEC",
            "unused",
            "CLAW_MPIFC",
            "gfortran");

    private record Source(Workplace workplace, MakeReader reader, MakeReader.Reading reading) {}

    private final Source source;
    private final List<String> goals;

    /**
     * Reads a Makefile.
     *
     * @param environment must define CLAW. Its PATH is searched for make
     * @throws InputException if make would stop, or our own reader does not understand a line
     */
    public Makefile(Path file, Map<String, String> environment) {
        this(readWithOrWithoutPetsc(file, environment), BUILD);
    }

    private Makefile(Source source, List<String> goals) {
        this.source = source;
        this.goals = goals;
    }

    /** Reads the Makefile as a running make sees it, given that make's goals and its MAKEFLAGS. */
    static Makefile seenBy(
            String program, Path file, List<String> goals, String flags, Map<String, String> environment) {
        Workplace workplace = Workplace.of(file, Path.of(""), environment);
        MakeReader make = new GnuMake(program, workplace, flags);
        // The running make has already printed the remarks, so they are dropped here.
        MakeReader.Reading reading =
                new MakeReader.Reading(make.read(USUAL, goals).values(), List.of(), List.of());
        return new Makefile(new Source(workplace, make, reading), goals);
    }

    private static Source readWithOrWithoutPetsc(Path file, Map<String, String> environment) {
        try {
            return read(Workplace.of(file, environment));
        } catch (InputException e) {
            if (PETSC.keySet().stream().noneMatch(String.valueOf(e.getMessage())::contains)) {
                throw e;
            }
            Map<String, String> completed = new HashMap<>(environment);
            PETSC.forEach(
                    (name, value) -> completed.merge(name, value, (given, ours) -> given.isEmpty() ? ours : given));
            return read(Workplace.of(file, completed));
        }
    }

    private static Source read(Workplace workplace) {
        Optional<GnuMake> make = GnuMake.find(workplace);
        if (make.isPresent()) {
            MakeReader.Reading reading = make.get().read(USUAL, BUILD);
            if (MakeText.words(reading.values().getOrDefault("MAKEFILE_LIST", "")).stream()
                    .noneMatch(name -> misleadsMake(name, workplace))) {
                return new Source(workplace, make.get(), reading);
            }
        }
        MakeReader own = new BuiltInMake(workplace);
        return new Source(workplace, own, own.read(USUAL, BUILD));
    }

    /**
     * Whether GNU make would wrongly find no sources in a makefile. A private copy of Makefile.common passes the
     * sources through one of Clawpack's scripts, which may be missing. And make reads a file whose lines end only in
     * carriage returns as one line.
     */
    private static boolean misleadsMake(String name, Workplace workplace) {
        if (name.equals(workplace.clawWord() + "/" + ClawTree.COMMON)) {
            return false;
        }
        try {
            String text = Files.readString(workplace.locate(name), StandardCharsets.ISO_8859_1);
            return text.contains("/check_src.py consolidate") || (text.contains("\r") && !text.contains("\n"));
        } catch (IOException e) {
            return false;
        }
    }

    /** The file that make would read in a directory. */
    public static Optional<Path> in(Path directory) {
        return Stream.of("GNUmakefile", "makefile", "Makefile")
                .map(directory::resolve)
                .filter(Files::isRegularFile)
                .findFirst();
    }

    /** A variable's value, which is empty if it has none. */
    public String value(String name) {
        MakeReader.Reading reading = USUAL.contains(name) ? source.reading : source.reader.read(List.of(name), goals);
        return reading.values().getOrDefault(name, "");
    }

    /** The executable that the Makefile builds. */
    public Path executable() {
        return source.workplace.locate(value("EXE").strip());
    }

    /**
     * How the application's own Fortran is compiled.
     *
     * @throws InputException if the Makefile excludes a part of the library, or builds a file in a way that cannot be
     *     followed
     */
    public Recipe routines(List<String> warnings) {
        Path file = source.workplace.file();
        source.reading.remarks().forEach(remark -> warnings.add(file + ": make says \"" + remark + "\""));
        for (String command : source.reading.remakes()) {
            warnings.add(
                    file + ": make would first run \"" + command
                            + "\" to bring a makefile up to date, which jgeoclaw does not do; run it yourself if the routines depend on it");
        }
        return new FortranBuild(source.workplace, source.reading.values(), warnings).recipe(source.reader, goals);
    }

    /**
     * The commands that make would run for a target, preceded by those for its prerequisites. The list is empty if
     * there is no such target.
     */
    public List<String> recipe(String target) {
        return source.reader.dryRun(".PHONY: " + target + "\n", List.of(target));
    }
}
