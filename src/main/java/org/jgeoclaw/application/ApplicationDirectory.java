package org.jgeoclaw.application;

import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jgeoclaw.application.inputs.RoutineFiles;
import org.jgeoclaw.application.inputs.RunInput;
import org.jgeoclaw.application.inputs.Setrun;
import org.jgeoclaw.application.inputs.Sources;
import org.jgeoclaw.application.make.ClawTree;
import org.jgeoclaw.application.make.Linker;
import org.jgeoclaw.application.make.Makefile;
import org.jgeoclaw.application.routines.Executable;
import org.jgeoclaw.application.routines.Recipe;
import org.jgeoclaw.application.routines.UserCode;
import org.jgeoclaw.application.script.ApplicationLock;
import org.jgeoclaw.application.script.Scripts;
import org.jgeoclaw.io.raster.TopoStore;
import org.jgeoclaw.io.text.InputException;
import org.jgeoclaw.io.text.MissingFileException;
import org.jgeoclaw.scenario.Application;
import org.jspecify.annotations.Nullable;

/** A user's directory: its scripts, its Makefile and its own routines. */
public final class ApplicationDirectory {
    /** The targets by which applications make their topo and dtopo files. */
    private static final List<String> INPUT_TARGETS = List.of("topo", "input");

    private static final Pattern PYTHON_COMMAND =
            Pattern.compile("[@-]*(?:\\S*python[\\d.]*\\s+)?(\\S+\\.py(?:\\s+[\\w./=-]+)*)");
    private static final String SETRUN = "setrun.py";
    private static final String FALLBACK_INPUT_SCRIPT = "maketopo.py";

    private final Path directory;
    private final PrintWriter out;
    private final PrintWriter err;
    private final @Nullable Path makefilePath;
    private @Nullable Makefile makefile;
    private RoutineFiles routineFiles = RoutineFiles.NONE;

    /** An application that has been read, with its compiled routines and the files that it was read from. */
    public record Loaded(Application application, UserCode code, RunInput input) {

        /** Reads an application from its .data files, given routines that are already compiled. */
        public static Loaded of(UserCode code, RunInput input, ModelRequest request, TopoStore store) {
            Application read = code.readApplication(input.directory(), store);
            Application application = ModelChoice.apply(request.over(input.directory()), read);
            input.requireUnchanged();
            return new Loaded(application, code, input);
        }

        /** Reads the application again, from the .data files in another directory. */
        public Loaded reread(Path dataDirectory, ModelRequest request) {
            return of(code, input.changedIn(dataDirectory), request, new TopoStore());
        }

        public Loaded with(Application other) {
            return new Loaded(other, code, input);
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
                .orElse(SETRUN);
    }

    /** Runs setrun.py, and returns the folder in which it has written the .data files. */
    public Path writeData(Scripts scripts) {
        String script = setrunFile();
        try (ApplicationLock lock = ApplicationLock.toWrite(directory, out, err)) {
            return new Setrun(directory, script, scripts, lock).run(out, err);
        }
    }

    /**
     * Reads the application. Other commands on it wait until the caller closes the {@link Loaded#input}.
     *
     * @param scripts what runs setrun.py first, if there is one; null to take the .data files as they are
     * @param routines source files or an executable to take the routines from, instead of the directory
     * @throws InputException if the application cannot be run as its author meant
     */
    public Loaded load(@Nullable Scripts scripts, List<Path> routines, ModelRequest request) {
        UserCode code = routines.isEmpty() ? ownCode() : UserCode.load(routines);
        Sources sources = new Sources();
        sources.add(routines.isEmpty() ? routineFiles : RoutineFiles.named(directory, routines));
        sources.add(makefilePath == null ? List.of() : List.of(makefilePath));
        String script = scripts == null && !routines.isEmpty() ? likelySetrunFile() : setrunFile();
        boolean isScripted = Files.exists(directory.resolve(script)) || !script.equals(SETRUN);
        boolean writes = scripts != null && (isScripted || hasInputScripts());
        ApplicationLock lock =
                writes ? ApplicationLock.toWrite(directory, out, err) : ApplicationLock.toRead(directory, out);
        try {
            sources.addScript(directory.resolve(script));
            Function<Path, Loaded> reader = folder -> Loaded.of(
                    code, new RunInput(directory, folder, lock, sources, isScripted), request, new TopoStore());
            return scripts == null
                    ? reader.apply(directory)
                    : read(scripts, isScripted ? new Setrun(directory, script, scripts, lock) : null, reader);
        } catch (RuntimeException e) {
            lock.close();
            throw e;
        }
    }

    private boolean hasInputScripts() {
        return makefilePath != null || Files.exists(directory.resolve(FALLBACK_INPUT_SCRIPT));
    }

    /**
     * Guesses the name of the setrun script. This is for a run that only records the script and takes nothing from the
     * Makefile, so an unreadable Makefile must not stop it.
     */
    private String likelySetrunFile() {
        try {
            return Files.exists(directory.resolve(SETRUN)) ? SETRUN : setrunFile();
        } catch (InputException e) {
            return SETRUN;
        }
    }

    /**
     * Runs setrun.py and reads the .data files. If either step lacks a file, runs the scripts that make the input and
     * tries once more.
     */
    private Loaded read(Scripts scripts, @Nullable Setrun setrun, Function<Path, Loaded> reader) {
        try {
            return reader.apply(dataFolder(setrun));
        } catch (InputException e) {
            boolean lacksFile = e instanceof MissingFileException || (setrun != null && setrun.lackedFile());
            List<List<String>> makers = lacksFile ? inputScripts() : List.of();
            if (makers.isEmpty()) {
                throw e;
            }
            String reason = e instanceof MissingFileException missing
                    ? missing.file().getFileName() + " is missing"
                    : setrunFile() + " seems to need a file that is missing";
            for (List<String> maker : makers) {
                out.println("Running " + String.join(" ", maker) + ", since " + reason);
                scripts.run(directory, maker, out, err);
            }
            return reader.apply(dataFolder(setrun));
        }
    }

    private Path dataFolder(@Nullable Setrun setrun) {
        if (setrun == null) {
            return directory;
        }
        Path folder = setrun.run(out, err);
        setrun.refuseLeftovers(folder);
        if (!folder.equals(directory)) {
            out.println("Reading the .data files that " + setrunFile() + " wrote in " + folder);
        }
        return folder;
    }

    /** The files that the routines were last compiled from. */
    public RoutineFiles routineFiles() {
        return routineFiles;
    }

    /** Compiles the application's own routines afresh. */
    public UserCode ownCode() {
        List<String> warnings = new ArrayList<>();
        Recipe recipe = null;
        if (makefilePath != null) {
            Makefile file = makefile().orElseThrow();
            recipe = file.routines(warnings);
            Path executable = file.executable();
            if (recipe.sources().isEmpty() && Linker.isShared(executable, directory)) {
                if (Executable.isOurs(executable)) {
                    routineFiles = RoutineFiles.named(directory, List.of(executable));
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
        routineFiles = RoutineFiles.of(directory, recipe);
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
