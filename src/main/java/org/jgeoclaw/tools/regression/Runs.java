package org.jgeoclaw.tools.regression;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.jgeoclaw.application.script.Installation;
import org.jgeoclaw.io.results.Item;
import org.jgeoclaw.io.results.Results;
import org.jgeoclaw.io.text.InputException;
import org.jgeoclaw.io.write.OutputException;

/**
 * Runs cases side by side, each in a process of its own, since a case has its own environment. Cases of one
 * application take turns, since each writes the .data files there.
 */
final class Runs implements AutoCloseable {
    private final Path workDirectory;
    private final List<String> options;
    private final ExecutorService pool;
    private final Map<String, CompletableFuture<Integer>> statuses = new HashMap<>();
    private final Set<Process> running = ConcurrentHashMap.newKeySet();
    private final Thread stop = new Thread(() -> running.forEach(Process::destroy));

    /** Starts the cases. {@code options} are for {@code jgeoclaw run}, in addition to each case's own. */
    Runs(List<Case> cases, Path workDirectory, List<String> options) {
        this.workDirectory = workDirectory;
        this.options = options;
        pool = Executors.newFixedThreadPool(Runtime.getRuntime().availableProcessors());
        Runtime.getRuntime().addShutdownHook(stop);
        Map<Path, CompletableFuture<Integer>> last = new HashMap<>();
        for (Case subject : cases) {
            Path application = subject.application().toAbsolutePath().normalize();
            CompletableFuture<Integer> status = last.getOrDefault(application, CompletableFuture.completedFuture(0))
                    .handleAsync((earlier, failure) -> run(subject, cases.size() > 1), pool);
            last.put(application, status);
            statuses.put(subject.name(), status);
        }
    }

    static Path output(Path workDirectory, Case subject) {
        return workDirectory.resolve(subject.name());
    }

    Path log(Case subject) {
        return output(workDirectory, subject).resolve("run.log");
    }

    /** Waits for a case, and returns its exit status. */
    int await(Case subject) {
        try {
            return Objects.requireNonNull(statuses.get(subject.name())).join();
        } catch (CompletionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }

    private int run(Case subject, boolean sharesProcessors) {
        Path output = output(workDirectory, subject);
        List<String> command = new ArrayList<>(List.of(
                Installation.root().resolve("bin/jgeoclaw").toString(),
                "run",
                "--outdir",
                output.toAbsolutePath().toString(),
                subject.application().toAbsolutePath().normalize().toString()));
        command.addAll(subject.options());
        command.addAll(options);
        ProcessBuilder builder = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(log(subject).toFile());
        builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
        if (sharesProcessors) {
            builder.environment().put("OMP_NUM_THREADS", "1");
        }
        builder.environment().putAll(subject.variables());
        try {
            clear(output);
            if (!subject.variables().isEmpty()) {
                // Remove make's stamp file, so that make does not take this case's .data files for the application's
                // usual ones.
                Files.deleteIfExists(subject.application().resolve(".data"));
            }
            Process process = builder.start();
            running.add(process);
            try {
                process.getOutputStream().close();
                return process.waitFor();
            } finally {
                process.destroy();
            }
        } catch (IOException e) {
            throw new OutputException(output, e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InputException(subject.name() + " was interrupted");
        }
    }

    /** Deletes the results of an earlier run, so that they cannot be mistaken for this run's. */
    private static void clear(Path output) throws IOException {
        Results earlier = new Results(Files.createDirectories(output));
        for (Item item : earlier.items()) {
            for (Path file : earlier.files(item)) {
                Files.delete(file);
            }
        }
    }

    @Override
    public void close() {
        pool.shutdownNow();
        running.forEach(Process::destroy);
        Runtime.getRuntime().removeShutdownHook(stop);
    }
}
