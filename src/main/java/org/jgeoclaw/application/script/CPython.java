package org.jgeoclaw.application.script;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;

/**
 * One of the user's own Pythons.
 *
 * @param modules the modules that it has, out of those that it was asked about
 */
record CPython(Path executable, boolean hasClawpack, List<String> modules) implements Interpreter {
    /**
     * A script that reports which modules a Python has. To be quick it imports none of them. It knows our own clawpack
     * by its place, in an installation's lib/python or in clawdata.
     */
    private static final String PROBE = """
            import os, sys
            sys.path[:] = [entry for entry in sys.path if entry]
            from importlib.util import find_spec
            def origin(name):
                try:
                    spec = find_spec(name)
                    return spec.origin or ('' if name == 'clawpack' else 'a folder')
                except Exception:
                    return ''
            home = os.path.dirname(os.path.dirname(os.path.realpath(origin('clawpack'))))
            ours = os.path.basename(home) == 'clawdata' or os.path.exists(os.path.join(home, '..', 'jgeoclaw.jar'))
            real = bool(origin('clawpack') and origin('numpy')) and not ours
            print('\\nfound', real, *[name for name in sys.argv[1:] if origin(name.split('.')[0])])
            """;

    /** The first executable of this name on the PATH that is not one of our shims. */
    static Optional<Path> onPath(String name) {
        String shims = System.getenv().getOrDefault("JGEOCLAW_SHIMS", "");
        for (String entry : System.getenv().getOrDefault("PATH", "").split(File.pathSeparator, -1)) {
            Path candidate = Path.of(entry, name).toAbsolutePath();
            if (Files.isRegularFile(candidate) && Files.isExecutable(candidate) && !isIn(shims, candidate)) {
                return Optional.of(candidate);
            }
        }
        return Optional.empty();
    }

    private static boolean isIn(String folder, Path file) {
        try {
            return !folder.isEmpty() && Files.isSameFile(Path.of(folder).resolve(file.getFileName()), file);
        } catch (IOException e) {
            return false;
        }
    }

    /** Asks a Python which of some modules it has. Returns empty if it is not a working Python 3. */
    static Optional<CPython> probe(Path executable, Path directory, Collection<String> modules) {
        List<String> command = new ArrayList<>(List.of(executable.toString(), "-B", "-c", PROBE));
        command.addAll(modules);
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(directory.toAbsolutePath().toFile())
                .redirectError(ProcessBuilder.Redirect.DISCARD);
        // A version manager's python3 may hand over to the next one on the PATH, which must not be a shim.
        String shims = System.getenv().getOrDefault("JGEOCLAW_SHIMS", "");
        builder.environment().computeIfPresent("PATH", (name, path) -> without(shims, path));
        try {
            Process process = builder.start();
            process.getOutputStream().close();
            return new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .filter(line -> line.startsWith("found "))
                    .map(line -> List.of(line.split(" ", -1)))
                    .map(words -> new CPython(executable, words.get(1).equals("True"), words.subList(2, words.size())))
                    .findFirst();
        } catch (IOException e) {
            return Optional.empty();
        }
    }

    private static String without(String entry, String path) {
        List<String> entries = new ArrayList<>(List.of(path.split(File.pathSeparator, -1)));
        entries.removeIf(other -> !entry.isEmpty() && Path.of(other).equals(Path.of(entry)));
        return String.join(File.pathSeparator, entries);
    }

    @Override
    public String description() {
        return executable + (hasClawpack ? " and its Clawpack" : " and jgeoclaw's clawpack");
    }

    @Override
    public void configure(ProcessBuilder process, Invocation invocation, Path report) {
        List<String> command = new ArrayList<>(List.of(executable.toString(), "-B", "-u"));
        command.addAll(invocation.flags());
        command.addAll(invocation.words());
        process.command(command);
        String shims = System.getenv().getOrDefault("JGEOCLAW_SHIMS", "");
        process.environment().computeIfPresent("PATH", (name, path) -> without(shims, path));
        if (!hasClawpack) {
            String ours = Installation.lib().resolve("python").toString();
            process.environment()
                    .merge(
                            "PYTHONPATH",
                            ours,
                            (theirs, unused) -> theirs.isEmpty() ? ours : ours + File.pathSeparator + theirs);
        }
    }
}
