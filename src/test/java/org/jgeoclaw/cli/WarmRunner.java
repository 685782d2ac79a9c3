package org.jgeoclaw.cli;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jgeoclaw.parallel.Workers;

/**
 * Runs the commands of validation/lab.py in one JVM, since compiling the kernels takes longer than most of them do.
 *
 * <p>Each line of input is a folder and then jgeoclaw's arguments, parted by tabs. The folder gets out.txt and err.txt.
 * An empty line runs the commands so far side by side, and is answered by a line with their exit statuses.
 */
final class WarmRunner {
    private WarmRunner() {}

    public static void main(String[] args) throws IOException {
        BufferedReader input = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
        List<String[]> commands = new ArrayList<>();
        try (Workers workers = new Workers(Runtime.getRuntime().availableProcessors())) {
            for (String line = input.readLine(); line != null; line = input.readLine()) {
                if (line.isEmpty()) {
                    System.out.println(String.join(" ", workers.map(commands, WarmRunner::run)));
                    commands.clear();
                } else {
                    commands.add(line.split("\t", -1));
                }
            }
        }
    }

    private static String run(String[] words) {
        try (PrintWriter out = new PrintWriter(Files.newBufferedWriter(Path.of(words[0], "out.txt")));
                PrintWriter err = new PrintWriter(Files.newBufferedWriter(Path.of(words[0], "err.txt")))) {
            return String.valueOf(Main.execute(false, out, err, Arrays.copyOfRange(words, 1, words.length)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
