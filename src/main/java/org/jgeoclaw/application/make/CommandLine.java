package org.jgeoclaw.application.make;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jgeoclaw.io.text.InputException;

/** Takes a line of a recipe apart as the shell would, without running it. */
final class CommandLine {
    /** A string in quotes, an escaped character, or a command in `...` or $(...): no operator counts inside these. */
    private static final Pattern ENCLOSED =
            Pattern.compile("'[^']*+'|\"(?:[^\"\\\\]++|\\\\.)*+\"|\\\\.|`[^`]*+`|\\$\\((?:[^()]++|\\([^()]*+\\))*+\\)");

    private static final Pattern SEPARATOR = Pattern.compile(";|&&|(?<!\\S)#.*");

    private CommandLine() {}

    /** The commands that ";" and "&&" join in a line. */
    static List<String> commands(String line) {
        List<String> commands = new ArrayList<>();
        int start = 0;
        for (Matcher separator = SEPARATOR.matcher(masked(line)); separator.find(); start = separator.end()) {
            commands.add(line.substring(start, separator.start()).strip());
        }
        commands.add(line.substring(start).strip());
        commands.removeIf(String::isEmpty);
        return commands;
    }

    /** Whether a command is only a program and its arguments, with no pipe, redirection or open quote. */
    static boolean isSimple(String command) {
        return !masked(command).matches("(?s).*[|&;<>()'\"`].*");
    }

    /**
     * The words that the shell makes of a command. It removes quotes, and replaces variables and `...` by their values.
     *
     * @throws InputException if the shell cannot, or the command is not simple
     */
    static List<String> words(String command, Workplace workplace) {
        if (!command.matches("(?s).*['\"\\\\`$*?\\[~|&;<>()].*")) {
            return MakeText.words(command);
        }
        String cause = "it has a pipe, a redirection or an open quote";
        try {
            if (isSimple(command)) {
                // With -u, a variable that only make would have exported is an error, and not an empty word.
                Subprocess shell = Subprocess.run(List.of("/bin/sh", "-uc", "printf '%s\\0' " + command), workplace);
                if (shell.status() == 0) {
                    return Stream.of(shell.out().split("\0", -1))
                            .filter(word -> !word.isEmpty())
                            .toList();
                }
                cause = shell.err().strip();
            }
        } catch (IOException e) {
            cause = String.valueOf(e.getMessage());
        }
        throw new InputException(workplace.file(), "the command \"" + command + "\" cannot be followed: " + cause);
    }

    private static String masked(String text) {
        return ENCLOSED.matcher(text)
                .replaceAll(found -> "x".repeat(found.group().length()));
    }
}
