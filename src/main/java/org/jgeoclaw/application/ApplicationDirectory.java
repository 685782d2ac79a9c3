package org.jgeoclaw.application;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jgeoclaw.application.make.ClawTree;
import org.jgeoclaw.application.make.Linker;
import org.jgeoclaw.application.make.Makefile;
import org.jgeoclaw.application.routines.Executable;
import org.jgeoclaw.application.routines.Recipe;
import org.jgeoclaw.application.routines.UserCode;
import org.jgeoclaw.application.script.Scripts;
import org.jgeoclaw.io.raster.TopoStore;
import org.jgeoclaw.io.text.InputException;
import org.jgeoclaw.io.text.MissingFileException;
import org.jgeoclaw.io.text.OptionsFile;
import org.jgeoclaw.scenario.Application;
import org.jspecify.annotations.Nullable;

/** A user's directory: its scripts, its Makefile and its own routines. */
public final class ApplicationDirectory {
    /** The targets by which applications make their topo and dtopo files. */
    private static final List<String> INPUT_TARGETS = List.of("topo", "input");

    private static final Pattern PYTHON_COMMAND =
            Pattern.compile("[@-]*(?:\\S*python[\\d.]*\\s+)?(\\S+\\.py(?:\\s+[\\w./=-]+)*)");
    private static final String FALLBACK_INPUT_SCRIPT = "maketopo.py";

    /** A script may write its files this long before claw.data. */
    private static final long SAME_RUN_MILLIS = 2000;

    private final Path directory;
    private final PrintWriter out;
    private final PrintWriter err;
    private final @Nullable Path makefilePath;
    private @Nullable Makefile makefile;

    /** An application, with the routines that it needs. */
    public record Loaded(Application application, UserCode code) {

        /** The application that a directory's .data files describe, with routines that are already compiled. */
        public static Loaded of(UserCode code, Path dataDirectory, ModelRequest request, TopoStore store) {
            return new Loaded(
                    ModelChoice.apply(request.over(dataDirectory), code.readApplication(dataDirectory, store)), code);
        }

        /** The application as the .data files of another directory have it. */
        public Loaded reread(Path dataDirectory, ModelRequest request) {
            return of(code, dataDirectory, request, new TopoStore());
        }
    }

    /** What scripts print, and warnings, go to {@code out} and {@code err}. */
    public ApplicationDirectory(Path directory, PrintWriter out, PrintWriter err) {
        if (!Files.isDirectory(directory.toAbsolutePath())) {
            throw new InputException(directory, "no such directory");
        }
        this.directory = directory;
        this.out = out;
        this.err = err;
        this.makefilePath = Makefile.in(directory).orElse(null);
    }

    private Optional<Makefile> makefile() {
        if (makefile == null && makefilePath != null) {
            Map<String, String> environment = new HashMap<>(System.getenv());
            environment.put("CLAW", ClawTree.current().toString());
            makefile = new Makefile(makefilePath, environment);
        }
        return Optional.ofNullable(makefile);
    }

    /** The name of the script that writes the .data files, which need not exist. */
    public String setrunFile() {
        return makefile()
                .map(file -> file.value("SETRUN_FILE").strip())
                .filter(name -> !name.isEmpty())
                .orElse("setrun.py");
    }

    /**
     * Reads the application.
     *
     * @param scripts runs setrun.py first, if there is one; null to take the .data files as they are
     * @param routines source files or an executable to take the routines from, instead of the directory
     * @throws InputException if it cannot be run as its author meant
     */
    public Loaded load(@Nullable Scripts scripts, List<Path> routines, ModelRequest request) {
        UserCode code = routines.isEmpty() ? ownCode() : UserCode.load(routines);
        Application application;
        try {
            application = read(scripts, code);
        } catch (MissingFileException e) {
            List<List<String>> makers = scripts == null ? List.of() : inputScripts();
            if (scripts == null || makers.isEmpty()) {
                throw e;
            }
            for (List<String> maker : makers) {
                out.println("Running " + String.join(" ", maker) + ", since "
                        + e.file().getFileName() + " is missing");
                scripts.run(directory, maker, out, err);
            }
            application = read(scripts, code);
        }
        return new Loaded(ModelChoice.apply(request.over(directory), application), code);
    }

    private Application read(@Nullable Scripts scripts, UserCode code) {
        if (scripts != null
                && (Files.exists(directory.resolve(setrunFile()))
                        || !setrunFile().equals("setrun.py"))) {
            scripts.writeData(directory, setrunFile(), "geoclaw", out, err);
            refuseLeftovers();
        }
        return code.readApplication(directory, new TopoStore());
    }

    /** These files choose the model just by being there, so one that setrun.py no longer writes must not stay. */
    private void refuseLeftovers() {
        long written = directory.resolve("claw.data").toFile().lastModified();
        for (String name : List.of("bouss.data", OptionsFile.NAME)) {
            Path file = directory.resolve(name);
            try {
                if (Files.exists(file)
                        && file.toFile().lastModified() < written - SAME_RUN_MILLIS
                        && Files.readString(file, StandardCharsets.ISO_8859_1).startsWith("####")) {
                    throw new InputException(
                            file, "is left from an earlier " + setrunFile() + ", which no longer writes it; remove it");
                }
            } catch (IOException e) {
                throw InputException.unreadable(file, e);
            }
        }
    }

    /** The application's routines, newly compiled. */
    public UserCode ownCode() {
        List<String> warnings = new ArrayList<>();
        Recipe recipe = null;
        if (makefilePath != null) {
            Makefile file = makefile().orElseThrow();
            recipe = file.routines(warnings);
            Path executable = file.executable();
            if (recipe.sources().isEmpty() && Linker.isShared(executable, directory)) {
                if (Executable.isOurs(executable)) {
                    return UserCode.load(List.of(executable));
                }
                throw new InputException(
                        makefilePath,
                        "EXE is " + executable + ", which was built elsewhere and may hold custom code;"
                                + " run 'make new' there after 'eval \"$(jgeoclaw env)\"', or give its routines with --routines");
            }
            if (!executable
                    .toAbsolutePath()
                    .normalize()
                    .startsWith(directory.toAbsolutePath().normalize())) {
                warnings.add(makefilePath + ": EXE is " + executable
                        + "; routines that its own Makefile adds are not in this run");
            }
        }
        UserCode code = UserCode.compile(directory, recipe, warnings);
        warnings.forEach(warning -> Summary.warn(err, warning));
        return code;
    }

    /** The scripts, each with its arguments, that make the application's input files. */
    private List<List<String>> inputScripts() {
        List<List<String>> scripts = new ArrayList<>();
        for (String target : INPUT_TARGETS) {
            for (String line : makefile().map(file -> file.recipe(target)).orElse(List.of())) {
                Matcher command = PYTHON_COMMAND.matcher(line.strip());
                if (command.matches()) {
                    scripts.add(List.of(command.group(1).split("\\s+", -1)));
                }
            }
        }
        if (scripts.isEmpty() && Files.exists(directory.resolve(FALLBACK_INPUT_SCRIPT))) {
            scripts.add(List.of(FALLBACK_INPUT_SCRIPT));
        }
        return scripts;
    }
}
