package org.jgeoclaw.application.make;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jgeoclaw.application.routines.LibrarySources;
import org.jgeoclaw.application.routines.Recipe;
import org.jgeoclaw.io.text.InputException;

/** Finds which of an application's own files make would compile, and with which flags, from a dry run of the build. */
final class FortranBuild {
    private static final String BEGIN = ": jgeoclaw compiles";
    private static final String LINK = ": jgeoclaw links ";

    /** The flags for linking. FFLAGS may ask for a library, as -fopenmp does, so it is added unless LFLAGS has it. */
    private static final String LINK_FLAGS = "$(if $(findstring $(strip $(FFLAGS)),$(strip $(ALL_LFLAGS))),,$(FFLAGS))"
            + " $(ALL_LFLAGS) $(addprefix -L,$(LIB_PATHS))";

    /** Commands that change nothing that the compiler reads. */
    private static final Pattern HARMLESS = Pattern.compile("(?s)(:|true|echo|printf|touch|mkdir|rm)(\\s[^>]*)?");

    private static final Pattern COMPILES = Pattern.compile("(?s).*\\s-c(\\s.*)?");
    private static final Pattern FORTRAN_FILE = Pattern.compile("(?is)[^-].*\\.(f|for|ftn|f77|f90|f95|f03|f08)");

    /** A file in one of the lists of sources, with its place in that list. */
    private record Entry(String list, int index, Path file) {
        /** The target that compiles this file, as a make expression, since make may know the file by another path. */
        String target() {
            return "$(basename $(word " + (index + 1) + ",$(" + StandIns.expanded(list) + ")))"
                    + (list.endsWith("MODULES") ? ".mod" : ".o");
        }

        String stem() {
            return LibrarySources.stem(file);
        }
    }

    private final Workplace workplace;
    private final Map<String, String> values;
    private final List<String> warnings;
    private final Path claw;

    /** {@code values} has CLAW, and each of {@link StandIns#LISTS} under its expanded name. */
    FortranBuild(Workplace workplace, Map<String, String> values, List<String> warnings) {
        this.workplace = workplace;
        this.values = values;
        this.warnings = warnings;
        this.claw = workplace
                .directory()
                .resolve(values.getOrDefault("CLAW", "").strip())
                .normalize();
    }

    /**
     * The recipe for the application's own Fortran.
     *
     * @throws InputException if the Makefile excludes a part of the library, or builds a file in a way that cannot be
     *     followed
     */
    Recipe recipe(MakeReader reader, List<String> goals) {
        return ownRecipe(reader, goals).withSolvers(adjointSolvers());
    }

    /** The library's solvers of the adjoint equations, if the Makefile lists them. */
    private List<String> adjointSolvers() {
        Set<String> excluded = entries("EXCLUDE_SOURCES").map(Entry::stem).collect(Collectors.toSet());
        List<String> solvers = Stream.concat(
                        entries("COMMON_SOURCES").filter(entry -> !excluded.contains(entry.stem())), entries("SOURCES"))
                .map(Entry::stem)
                .filter(stem -> stem.matches("rp[nt]2.*"))
                .distinct()
                .sorted()
                .toList();
        if (solvers.stream().noneMatch(LibrarySources.ADJOINT_SOLVERS::contains)) {
            return List.of();
        }
        if (!solvers.equals(LibrarySources.ADJOINT_SOLVERS)) {
            throw new InputException(
                    workplace.file(),
                    "lists " + String.join(", ", solvers) + ", but a backward run has just the Riemann solvers "
                            + String.join(" and ", LibrarySources.ADJOINT_SOLVERS));
        }
        return solvers;
    }

    private Recipe ownRecipe(MakeReader reader, List<String> goals) {
        List<Entry> own = ownEntries();
        if (own.isEmpty()) {
            return Recipe.of(List.of());
        }
        List<String> lines = reader.dryRun(rules(own, goals), goals);
        lines = lines.subList(lines.indexOf(BEGIN) + 1, lines.size());
        Map<Path, Recipe.Compilation> compilations = new LinkedHashMap<>();
        Set<String> compiled = new HashSet<>();
        for (String line : lines) {
            if (line.startsWith(LINK)) {
                own.stream()
                        .filter(entry -> !compiled.contains(entry.stem()))
                        .findFirst()
                        .ifPresent(this::refuse);
                return link(line.substring(LINK.length()), List.copyOf(compilations.values()));
            }
            compilation(line, own, compiled)
                    .filter(compilation -> !isStock(compilation.source()))
                    .ifPresent(compilation -> compilations.putIfAbsent(compilation.source(), compilation));
        }
        throw new InputException(
                workplace.file(), "make does not reach the executable from " + String.join(" ", goals));
    }

    /**
     * The listed files that are not the library's. A file in MODULES or SOURCES hides one of the same name in the
     * COMMON lists.
     */
    private List<Entry> ownEntries() {
        Set<String> hidden = entries("MODULES", "SOURCES", "EXCLUDE_MODULES", "EXCLUDE_SOURCES")
                .map(Entry::stem)
                .collect(Collectors.toSet());
        return entries("COMMON_MODULES", "MODULES", "COMMON_SOURCES", "SOURCES")
                .filter(entry ->
                        !(entry.list.startsWith("COMMON") && hidden.contains(entry.stem())) && !isStock(entry.file))
                .toList();
    }

    private Stream<Entry> entries(String... lists) {
        return Stream.of(lists).flatMap(list -> {
            List<String> words = MakeText.words(values.getOrDefault(StandIns.expanded(list), ""));
            return IntStream.range(0, words.size()).mapToObj(n -> new Entry(list, n, workplace.locate(words.get(n))));
        });
    }

    private boolean isStock(Path file) {
        return LibrarySources.isStock(file.toAbsolutePath().normalize(), claw);
    }

    /**
     * Returns extra rules that make the executable depend only on the application's own objects, and mark them all out
     * of date. The patterns have no dot, so that the Makefile's own rules take precedence over them.
     */
    private static String rules(List<Entry> own, List<String> goals) {
        List<String> extensions = Stream.concat(
                        Stream.of("f90", "f"),
                        own.stream()
                                .map(entry -> entry.file.toString())
                                .filter(name -> FORTRAN_FILE.matcher(name).matches())
                                .map(name -> name.substring(name.lastIndexOf('.') + 1)))
                .distinct()
                .toList();
        return StandIns.compileRules("%", extensions)
                + "jgeoclaw_objects := " + own.stream().map(Entry::target).collect(Collectors.joining(" ")) + "\n"
                + "jgeoclaw_program := $(or $(strip $(EXE)),xgeoclaw)\n"
                + ".PHONY: jgeoclaw-begin jgeoclaw-link\n"
                + "jgeoclaw-begin: ; " + BEGIN + "\n"
                + "jgeoclaw-link: ; " + LINK
                + "$(CLAW_FC) -o routines " + LINK_FLAGS + "\n"
                + "$(jgeoclaw_objects): jgeoclaw-begin\n"
                + "$(jgeoclaw_program): jgeoclaw-begin $(jgeoclaw_objects) jgeoclaw-link ;\n"
                + "$(filter-out $(jgeoclaw_program)," + goals.get(goals.size() - 1) + "): $(jgeoclaw_program)\n";
    }

    /**
     * Parses a line of the dry run. If it compiles a listed file, returns that compilation and adds the file's stem to
     * {@code compiled}.
     */
    private Optional<Recipe.Compilation> compilation(String line, List<Entry> own, Set<String> compiled) {
        List<String> commands = CommandLine.commands(line).stream()
                .filter(command -> !HARMLESS.matcher(command).matches())
                .toList();
        if (commands.isEmpty()) {
            return Optional.empty();
        }
        List<String> words =
                commands.size() == 1 && COMPILES.matcher(commands.get(0)).matches()
                        ? CommandLine.words(commands.get(0), workplace)
                        : List.of();
        List<String> sources = new ArrayList<>();
        List<String> flags = new ArrayList<>();
        String object = null;
        for (int n = 0; n < words.size(); n++) {
            String word = words.get(n);
            if (word.matches("-[oJ]|-module") && n + 1 < words.size()) {
                object = word.equals("-o") ? words.get(n + 1) : object;
                n++;
            } else if (FORTRAN_FILE.matcher(word).matches()
                    && (n == 0 || !words.get(n - 1).matches("-[DU]|-include"))) {
                sources.add(word);
            } else if ((word.startsWith("-") || !flags.isEmpty()) && !word.matches("-J.*|jgeoclaw-begin")) {
                flags.add(word);
            }
        }
        if (sources.size() != 1) {
            warnings.add(workplace.file() + ": make would also run \"" + line
                    + "\" to build the routines, which jgeoclaw does not do; run it yourself if they need it");
            return Optional.empty();
        }
        String stem = LibrarySources.stem(Path.of(object == null ? sources.get(0) : object));
        if (own.stream().noneMatch(entry -> entry.stem().equals(stem))) {
            return Optional.empty();
        }
        compiled.add(stem);
        flags.removeAll(List.of("-c", "-cpp"));
        // Clawpack looks for included files beside the modules, too.
        own.stream()
                .filter(entry -> entry.list.endsWith("MODULES"))
                .forEach(entry -> flags.add("-I" + entry.file.toAbsolutePath().getParent()));
        flags.add("-I.");
        return Optional.of(new Recipe.Compilation(workplace.locate(sources.get(0)), anchored(flags)));
    }

    private void refuse(Entry entry) {
        LibrarySources.refuseReplacement(entry.file);
        throw Files.exists(entry.file)
                ? new InputException(
                        workplace.file(),
                        "the rule for " + entry.file.getFileName()
                                + " is not one command that compiles Fortran, so jgeoclaw cannot follow it")
                : new InputException(entry.file, "no such file");
    }

    private Recipe link(String command, List<Recipe.Compilation> compilations) {
        if (compilations.isEmpty()) {
            return Recipe.of(List.of());
        }
        compilations.forEach(compilation -> LibrarySources.refuseReplacement(compilation.source()));
        entries("EXCLUDE_MODULES", "EXCLUDE_SOURCES")
                .forEach(entry -> LibrarySources.refuseExclusion(workplace.file(), entry.file));
        List<String> words = CommandLine.words(command, workplace);
        List<String> compiler = words.subList(0, words.indexOf("-o"));
        // f77 is make's own default.
        if (compiler.isEmpty() || compiler.equals(List.of("f77"))) {
            compiler = List.of("gfortran");
        } else if (compiler.stream().noneMatch(word -> word.contains("gfortran"))) {
            warnings.add(workplace.file() + ": the routines are compiled with gfortran, not with " + compiler.get(0)
                    + ", and with none of its flags but -D, -U and -I");
            return new Recipe(
                    compilations.stream().map(FortranBuild::portable).toList(), List.of("gfortran"), List.of());
        }
        return new Recipe(compilations, compiler, anchored(words.subList(words.indexOf("-o") + 2, words.size())));
    }

    /** Keeps only -D, -U and -I, which choose the code to compile and mean the same to every compiler. */
    private static Recipe.Compilation portable(Recipe.Compilation compilation) {
        List<String> flags = compilation.flags();
        return new Recipe.Compilation(
                compilation.source(),
                IntStream.range(0, flags.size())
                        .filter(n -> flags.get(n).matches("(?s)-[DUI].*")
                                || (n > 0 && flags.get(n - 1).matches("-[DUI]")))
                        .mapToObj(flags::get)
                        .toList());
    }

    /** Makes the paths in some flags absolute, since the compiler runs in another directory. */
    private List<String> anchored(List<String> flags) {
        Path base = workplace.directory();
        List<String> anchored = new ArrayList<>();
        String before = "";
        for (String flag : flags) {
            boolean file = !flag.startsWith("-") && !before.matches("-[DU]") && Files.exists(base.resolve(flag));
            anchored.add(
                    flag.matches("-[IL].+")
                            ? flag.substring(0, 2) + base.resolve(flag.substring(2))
                            : file ? base.resolve(flag).toString() : flag);
            before = flag;
        }
        return anchored;
    }
}
