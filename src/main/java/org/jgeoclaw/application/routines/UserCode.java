package org.jgeoclaw.application.routines;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jgeoclaw.io.datafiles.ApplicationReader;
import org.jgeoclaw.io.raster.TopoStore;
import org.jgeoclaw.io.text.InputException;
import org.jgeoclaw.scenario.Application;
import org.jgeoclaw.scenario.LineScenario;
import org.jgeoclaw.scenario.Routines;
import org.jgeoclaw.scenario.Scenario;
import org.jgeoclaw.scenario.Setup;
import org.jspecify.annotations.Nullable;

/**
 * An application's own routines, compiled and ready to start.
 *
 * @param files the names of their sources, and of the library's Riemann solvers if those are not the usual ones
 * @param fortranUnits the names of the Fortran's modules and procedures
 * @param fortranDimensions the number of dimensions that the Fortran is written for, or 0 if it suits both
 */
@SuppressWarnings("ArrayRecordComponent")
public record UserCode(
        List<String> files,
        JavaCode java,
        byte[] fortran,
        Set<String> fortranUnits,
        int fortranDimensions,
        boolean readsDtopoValues) {
    public static final UserCode NONE = new UserCode(List.of(), JavaCode.NONE, new byte[0], Set.of(), 0, false);

    private static final Set<Routines.Kind> ON_A_LINE = Set.of(
            Routines.Kind.INITIAL_STATE,
            Routines.Kind.BOUNDARIES,
            Routines.Kind.BEFORE_STEP,
            Routines.Kind.SOURCE_TERMS,
            Routines.Kind.AUX_FIELDS);

    private static final Pattern FORTRAN_FILE = Pattern.compile("(?is)[^.].*\\.(f|for|f90|f95|f03|f08)");
    private static final Pattern JAVA_FILE = Pattern.compile("(?s)[^.].*\\.java");

    /**
     * Compiles the .java files of a directory, and the Fortran that a recipe names; with no recipe, all the Fortran
     * there.
     *
     * @throws InputException if any of it cannot be used
     */
    public static UserCode compile(Path directory, @Nullable Recipe recipe, List<String> warnings) {
        List<Path> present = list(directory, FORTRAN_FILE);
        if (recipe == null) {
            return compile(list(directory, JAVA_FILE), Recipe.of(present));
        }
        Set<Path> used = recipe.sources().stream()
                .map(file -> file.toAbsolutePath().normalize())
                .collect(Collectors.toSet());
        for (Path file : present) {
            String stem = LibrarySources.stem(file);
            if (!used.contains(file.toAbsolutePath().normalize())
                    && (LibrarySources.isReplaceable(stem) || LibrarySources.isInternal(stem))) {
                warnings.add(file + " is not used, since the Makefile does not list it");
            }
        }
        return compile(list(directory, JAVA_FILE), recipe);
    }

    /** The routines in source files, or in one executable that {@link Executable} wrote. */
    public static UserCode load(List<Path> files) {
        List<Path> java = matching(files.stream(), JAVA_FILE);
        List<Path> fortran = matching(files.stream(), FORTRAN_FILE);
        for (Path file : files) {
            if (!Files.isRegularFile(file)) {
                throw new InputException(file, "no such file");
            }
            if (!java.contains(file) && !fortran.contains(file)) {
                if (files.size() > 1) {
                    throw new InputException(file, "is not a Java or Fortran source file");
                }
                return Executable.read(file);
            }
        }
        return compile(java, Recipe.of(fortran));
    }

    private static UserCode compile(List<Path> javaFiles, Recipe recipe) {
        if (javaFiles.isEmpty()
                && recipe.sources().isEmpty()
                && recipe.solvers().isEmpty()) {
            return NONE;
        }
        FortranCode fortran = FortranCode.read(recipe.sources());
        if (fortran.units().contains("mapc2p")) {
            throw new InputException(
                    "a Fortran mapc2p is not supported; write the map as a Java class that implements Hooks.Mapping");
        }
        if (!fortran.sources().isEmpty() && fortran.units().stream().noneMatch(LibrarySources::isReplaceable)) {
            throw new InputException(
                    recipe.sources().get(0),
                    "the Fortran here has no routine that GeoClaw calls, so it would have no effect");
        }
        JavaCode java = javaFiles.isEmpty() ? JavaCode.NONE : JavaCode.compile(javaFiles);
        if (!fortran.sources().isEmpty() && java.mappingClass().isPresent()) {
            throw new InputException(
                    recipe.sources().get(0), "Fortran routines cannot run on a mapped grid; write them as Java hooks");
        }
        java.hookClasses().forEach((kind, type) -> {
            if (hasFortran(fortran.units(), kind)) {
                throw new InputException("both the class " + type.getName() + " and the Fortran's " + kind.routine()
                        + " are here; remove one");
            }
        });
        return new UserCode(
                Stream.concat(
                                Stream.concat(javaFiles.stream(), recipe.sources().stream())
                                        .map(file -> String.valueOf(file.getFileName())),
                                recipe.solvers().stream())
                        .toList(),
                java,
                fortran.sources().isEmpty() ? new byte[0] : FortranCompiler.compile(fortran, recipe),
                fortran.units(),
                fortran.dimensions(),
                fortran.mentions("dtopowork"));
    }

    private static List<Path> list(Path directory, Pattern name) {
        try (Stream<Path> files = Files.list(directory.toAbsolutePath())) {
            return matching(
                    files.filter(Files::isRegularFile).map(file -> directory.resolve(file.getFileName())), name);
        } catch (IOException e) {
            throw InputException.unreadable(directory, e);
        }
    }

    private static List<Path> matching(Stream<Path> files, Pattern name) {
        return files.filter(
                        file -> name.matcher(String.valueOf(file.getFileName())).matches())
                .sorted()
                .toList();
    }

    /**
     * Reads the .data files that these routines go with, onto the grid of their mapping if they have one.
     *
     * @throws InputException at the first fault
     */
    public Application readApplication(Path directory, TopoStore store) {
        Optional<Class<?>> mapping = java.mappingClass();
        boolean backward = files.containsAll(LibrarySources.ADJOINT_SOLVERS);
        boolean ownsQinitData = fortranUnits.contains(LibrarySources.QINIT_MODULE);
        Application read =
                ApplicationReader.read(directory, hasBoundaries(), mapping.isPresent(), backward, ownsQinitData, store);
        requireFit(read.setup());
        if (mapping.isEmpty()) {
            return read;
        }
        if (!(read.setup() instanceof Scenario scenario)) {
            throw new InputException(
                    "Hooks.Mapping is for two dimensions; in one, grid.data names a file of cell edges");
        }
        return read.with(MappedScenario.of(scenario, mapping.get(), directory));
    }

    static boolean hasFortran(Set<String> units, Routines.Kind kind) {
        return units.contains(kind.routine()) || (kind == Routines.Kind.BOUNDARIES && units.contains("bc1"));
    }

    /** Refuses routines that do not suit the problem's dimensions, layers or adjoint flagging. */
    private void requireFit(Setup setup) {
        if (setup.method().forcing().adjoint() != null && hasFortran(fortranUnits, Routines.Kind.FLAGGING)) {
            throw new InputException("adjoint flagging is not supported with an application's own flag2refine2; remove"
                    + " that routine, or write it as a Java class that implements Hooks.Flagging");
        }
        boolean layered = setup.model().layout().layers() > 1;
        if (fortranUnits.contains(LibrarySources.QINIT_MODULE) && !(layered && fortranUnits.contains("qinit"))) {
            throw new InputException(
                    "an application's own qinit_module needs two layers in multilayer.data, and the application's own qinit");
        }
        if (layered && kinds().contains(Routines.Kind.INITIAL_SURFACE)) {
            throw new InputException("set_eta_init and Hooks.InitialSurface are not supported with two layers");
        }
        int dimensions = setup instanceof LineScenario ? 1 : 2;
        if (fortranDimensions != 0 && fortranDimensions != dimensions) {
            throw new InputException("claw.data has num_dim = " + dimensions + ", but the Fortran ("
                    + String.join(", ", files) + ") is for " + fortranDimensions);
        }
        for (Routines.Kind kind : dimensions == 1 ? java.hookClasses().keySet() : Set.<Routines.Kind>of()) {
            if (!ON_A_LINE.contains(kind)) {
                throw new InputException("Hooks." + kind.type().getSimpleName() + " has no meaning in one dimension");
            }
        }
    }

    /** Whether there is a routine for boundaries, which a side of the kind "user" needs. */
    public boolean hasBoundaries() {
        return hasFortran(fortranUnits, Routines.Kind.BOUNDARIES)
                || java.hookClasses().containsKey(Routines.Kind.BOUNDARIES);
    }

    /** The kinds of hook that the application has, in either language. */
    public Set<Routines.Kind> kinds() {
        Set<Routines.Kind> kinds = new HashSet<>(java.hookClasses().keySet());
        for (Routines.Kind kind : Routines.Kind.values()) {
            if (hasFortran(fortranUnits, kind)) {
                kinds.add(kind);
            }
        }
        return kinds;
    }
}
