package org.jgeoclaw.workflow.script;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jgeoclaw.python.runtime.Library;

/** The built-in Python, in a JVM of its own that is set up to start quickly. */
final class Jython implements Interpreter {
    /** By name, since this JVM cannot load it. */
    private static final String MAIN = "org.jgeoclaw.python.runtime.ScriptMain";

    private final Library library = new Library(Installation.lib());
    private final List<Path> jars = List.of(library.overlay(), library.jython(), Installation.jar());
    private final ClassArchive archive = new ClassArchive(Installation.cache(), jars);

    @Override
    public String description() {
        return "the built-in Jython";
    }

    @Override
    public void configure(ProcessBuilder process, Invocation invocation, Path report) {
        List<String> options = new ArrayList<>(archive.options());
        for (String option : System.getenv().getOrDefault("JGEOCLAW_JAVA_OPTIONS", "").split("\\s+", -1)) {
            // The user's choice of collector is for simulations, and would clash with ours.
            if (option.startsWith("-D") || option.startsWith("-Xmx") || option.startsWith("-Xss")) {
                options.add(option);
            }
        }
        process.command(command(options, report, invocation.words()));
        // As Python 3 does; a JVM in the C locale cannot name files that are not ASCII.
        Map<String, String> environment = process.environment();
        if ("ANSI_X3.4-1968".equals(System.getProperty("sun.jnu.encoding"))) {
            environment.put("LC_ALL", "C.UTF-8");
        }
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
        String classPath = String.join(File.pathSeparator, jars.stream().map(Path::toString).toList());
        command.addAll(List.of("-cp", classPath, MAIN, library.folder().toString(), report.toString()));
        command.addAll(words);
        return command;
    }
}
