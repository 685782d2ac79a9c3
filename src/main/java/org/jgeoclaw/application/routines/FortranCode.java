package org.jgeoclaw.application.routines;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jgeoclaw.io.text.InputException;

/** An application's own Fortran, checked against what jgeoclaw can call, and sorted into an order that compiles. */
record FortranCode(List<FortranSource> sources) {
    /**
     * How many arguments GeoClaw 5.14 gives each routine. Fortran checks none of this between files, so code for
     * another release would read the wrong values.
     */
    private static final Map<String, Integer> ARGUMENTS = Map.ofEntries(
            Map.entry("setprob", 0),
            Map.entry("qinit", 11),
            Map.entry("set_eta_init", 9),
            Map.entry("bc2amr", 14),
            Map.entry("bc1", 11),
            Map.entry("b4step2", 14),
            Map.entry("src2", 13),
            Map.entry("setaux", 9),
            Map.entry("flag2refine2", 16),
            Map.entry("cellgridintegrate", 5),
            Map.entry("topointegral", 12),
            Map.entry("check4nans", 7),
            Map.entry("opendatafile", 2));

    /**
     * Reads the files.
     *
     * @throws InputException if one replaces a part of the library, or has a routine with the wrong arguments
     */
    static FortranCode read(List<Path> files) {
        List<FortranSource> sources = new ArrayList<>();
        Map<String, Path> defined = new HashMap<>();
        for (Path file : files) {
            // Applications of two layers bring their own qinit_module, as Clawpack's examples do.
            boolean startsLayers = LibrarySources.stem(file).equals(LibrarySources.QINIT_MODULE)
                    && FortranSource.read(file).usedModules().contains("multilayer_module");
            if (LibrarySources.isInternal(LibrarySources.stem(file)) && !startsLayers) {
                throw new InputException(file, replaces(LibrarySources.stem(file)));
            }
            FortranSource source = FortranSource.read(file);
            for (FortranSource.Signature unit : source.units()) {
                if (LibrarySources.isInternal(unit.name())
                        && !(startsLayers && unit.name().equals(LibrarySources.QINIT_MODULE))) {
                    throw new InputException(file, unit.line(), replaces(unit.name()));
                }
                Path other = defined.put(unit.name(), file);
                if (other != null && !other.equals(file)) {
                    throw new InputException(
                            file,
                            unit.line(),
                            unit.name() + " is also in " + other + "; a Makefile must say which to use");
                }
                checkArguments(file, unit);
            }
            source.calls().forEach(call -> checkArguments(file, call));
            String stem = LibrarySources.stem(file);
            if (LibrarySources.isReplaceable(stem)
                    && source.units().stream().noneMatch(unit -> unit.name().equals(stem))) {
                throw new InputException(
                        file, "takes the place of the library's " + stem + ", but has no subroutine " + stem);
            }
            sources.add(source);
        }
        List<FortranSource> ordered = new ArrayList<>();
        Set<Path> seen = new HashSet<>();
        sources.forEach(source -> addAfterItsModules(source, sources, seen, ordered));
        return new FortranCode(ordered);
    }

    static String replaces(String name) {
        return "replaces " + name
                + " of GeoClaw's library, which jgeoclaw has its own form of and cannot swap; the routines"
                + " that can be replaced are qinit, setprob, bc2amr, b4step2, src2, setaux, flag2refine2 and set_eta_init, and in one dimension qinit, setprob and bc1";
    }

    private static void checkArguments(Path file, FortranSource.Signature signature) {
        int expected = ARGUMENTS.getOrDefault(signature.name(), signature.arguments());
        // A b4step2 may lack the last argument, which later releases added.
        boolean olderForm = signature.name().equals("b4step2") && signature.arguments() == expected - 1;
        if (signature.arguments() != expected && !olderForm && !isLineQinit(signature)) {
            throw new InputException(
                    file,
                    signature.line(),
                    signature.name() + " has " + signature.arguments() + " arguments here, but " + expected
                            + " in GeoClaw 5.14");
        }
    }

    private static boolean isLineQinit(FortranSource.Signature signature) {
        return signature.name().equals("qinit") && signature.arguments() == 8;
    }

    private static void addAfterItsModules(
            FortranSource source, List<FortranSource> all, Set<Path> seen, List<FortranSource> ordered) {
        if (seen.add(source.file())) {
            for (FortranSource other : all) {
                if (other.units().stream().anyMatch(unit -> source.usedModules().contains(unit.name()))) {
                    addAfterItsModules(other, all, seen, ordered);
                }
            }
            ordered.add(source);
        }
    }

    /** The names of the modules, and of the procedures outside them. */
    Set<String> units() {
        Set<String> names = new TreeSet<>();
        sources.forEach(source -> source.units().forEach(unit -> names.add(unit.name())));
        return names;
    }

    /**
     * The number of dimensions that the routines are written for, or 0 if they suit both.
     *
     * @throws InputException if some routines are for one dimension and some for two
     */
    int dimensions() {
        Set<Integer> found = new HashSet<>();
        for (FortranSource source : sources) {
            if (source.usedModules().contains("grid_module")) {
                found.add(1);
            }
            if (source.usedModules().stream()
                    .anyMatch(name -> LibrarySources.isInternal(name) && !name.matches("(geoclaw|grid|claw)_module"))) {
                found.add(2);
            }
            for (FortranSource.Signature unit : source.units()) {
                if (LibrarySources.isReplaceable(unit.name()) && !unit.name().equals("setprob")) {
                    found.add(unit.name().equals("bc1") || isLineQinit(unit) ? 1 : 2);
                }
            }
            if (found.size() > 1) {
                throw new InputException(
                        source.file(),
                        "mixes routines or modules of one and of two dimensions; in one there are qinit, setprob and bc1, with geoclaw_module, grid_module and claw_module");
            }
        }
        return found.stream().findAny().orElse(0);
    }

    boolean mentions(String name) {
        return sources.stream().anyMatch(source -> source.words().contains(name));
    }
}
