package org.jgeoclaw.application.script;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.zip.ZipFile;
import org.jgeoclaw.python.runtime.Library;

/** The built-in Python, in a JVM of its own that is set up to start quickly. */
final class Jython implements Interpreter {
    /**
     * Matches a heap limit under 200 MB, in any unit. Such a limit is below the initial heap that script.options sets.
     */
    private static final String TOO_SMALL_HEAP = "-Xmx(1?\\d?\\d[mM]|1?\\d{1,5}[kK]|1?\\d{1,8})";

    /** The main class is given by name, since this JVM cannot load it. */
    private static final String MAIN = "org.jgeoclaw.python.runtime.ScriptMain";

    private static final Set<String> WITHOUT_FILE =
            Set.of("array", "builtins", "bz2", "cmath", "errno", "gc", "operator");

    private final Library library = new Library(Installation.lib());
    private final List<Path> jars = List.of(library.overlay(), library.jython(), Installation.jar());
    private final ClassArchive archive = new ClassArchive(Installation.cache(), jars);

    @Override
    public String description() {
        return "the built-in Jython";
    }

    /** Whether a script can import this module, so far as its name tells. */
    boolean has(String module) {
        String[] parts = module.split("\\.", -1);
        String path = parts.length > 1 && !parts[0].equals("clawpack") ? parts[0] + "/" + parts[1] : parts[0];
        for (Path folder : List.of(
                library.python3Modules(),
                library.folder().resolve("jython"),
                library.folder().resolve("python"))) {
            if (Files.exists(folder.resolve(parts[0]))) {
                return Files.exists(folder.resolve(path)) || Files.exists(folder.resolve(path + ".py"));
            }
            if (Files.exists(folder.resolve(parts[0] + ".py"))) {
                return parts.length <= 2;
            }
        }
        try (ZipFile standard = new ZipFile(library.jython().toFile())) {
            return WITHOUT_FILE.contains(module)
                    || standard.getEntry("Lib/" + path + ".py") != null
                    || standard.getEntry("Lib/" + path + "/__init__.py") != null;
        } catch (IOException e) {
            return false;
        }
    }

    @Override
    public void configure(ProcessBuilder process, Invocation invocation, Path report) {
        List<String> options = new ArrayList<>(archive.options());
        for (String option :
                System.getenv().getOrDefault("JGEOCLAW_JAVA_OPTIONS", "").split("\\s+", -1)) {
            // Pass on only properties and memory limits. The user's choice of garbage collector is meant for
            // simulations, and would clash with ours.
            if (option.startsWith("-D") || option.startsWith("-Xmx") || option.startsWith("-Xss")) {
                options.add(option.matches(TOO_SMALL_HEAP) ? "-Xmx200m" : option);
            }
        }
        process.command(command(options, report, invocation.words()));
    }

    @Override
    public void finished() {
        Path training = library.jython().resolveSibling("training.py");
        archive.makeIfMissing(options -> command(options, Path.of("/dev/null"), List.of(training.toString())));
    }

    private List<String> command(List<String> options, Path report, List<String> words) {
        List<String> command = new ArrayList<>();
        command.add(Installation.java().toString());
        command.add("@" + library.folder().resolve("script.options"));
        if (Runtime.version().feature() >= 23) {
            command.add("--sun-misc-unsafe-memory-access=allow");
        }
        command.addAll(options);
        String classPath = String.join(
                File.pathSeparator, jars.stream().map(Path::toString).toList());
        command.addAll(List.of("-cp", classPath, MAIN, library.folder().toString(), report.toString()));
        command.addAll(words);
        return command;
    }
}
