package org.jgeoclaw.application.make;

import java.io.IOException;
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
import org.jgeoclaw.application.routines.Scratch;
import org.jgeoclaw.io.text.InputException;

/**
 * Asks the machine's GNU make what a Makefile means.
 *
 * <p>Make runs with -n, and with $(CLAW) pointing at a temporary tree in which Clawpack's makefiles are our {@link
 * StandIns}. Even so it would run the recipes that remake an included makefile, and lines that mention $(MAKE). So its
 * shell is a guard, which passes on only the commands of $(shell ...).
 */
final class GnuMake implements MakeReader {
    /**
     * The script that stands in for make's shell. It runs a command only if its output is a pipe, which is true only of
     * $(shell ...), since make's own output goes to a file. Its last argument is the command.
     */
    private static final String GUARD = """
            [ -p /dev/fd/1 ] && exec "$@"
            for command; do :; done
            [ -z "$JGEOCLAW_LISTS_REMAKES" ] || printf '%s\\n' "$command"
            """;

    private static final String MARK = "@@jgeoclaw@@";
    private static final String NOTHING = "jgeoclaw-nothing";
    private static final Pattern STOP =
            Pattern.compile("(?ms)^(?:([^\\n]+?):(\\d+)|\\S+): \\*\\*\\* (.*?)\\.  Stop\\.");
    private static final Pattern NO_INCLUDE = Pattern.compile("(?m)^(.+?):(\\d+): (.*): No such file or directory$");

    private final String program;
    private final Workplace workplace;
    private final String flags;
    private String shell = "/bin/sh";

    /** {@code flags} are options and assignments, written as in MAKEFLAGS. */
    GnuMake(String program, Workplace workplace, String flags) {
        this.program = program;
        this.workplace = workplace;
        this.flags = flags;
    }

    /** The GNU make on the PATH, if there is one and it can work in the temporary directory. */
    static Optional<GnuMake> find(Workplace workplace) {
        if (!Workplace.isOneWord(Scratch.parent())) {
            return Optional.empty();
        }
        for (String name : List.of("gmake", "make")) {
            for (String folder :
                    workplace.environment().getOrDefault("PATH", "").split(":", -1)) {
                Path program = Path.of(folder, name);
                if (program.isAbsolute() && Files.isExecutable(program) && isGnu(program, workplace)) {
                    return Optional.of(new GnuMake(program.toString(), workplace, ""));
                }
            }
        }
        return Optional.empty();
    }

    private static boolean isGnu(Path program, Workplace workplace) {
        try {
            return Subprocess.run(List.of(program.toString(), "--version"), workplace)
                    .out()
                    .startsWith("GNU Make");
        } catch (IOException e) {
            return false;
        }
    }

    @Override
    public Reading read(List<String> names, List<String> goals) {
        StringBuilder probe = new StringBuilder("$(info " + MARK + "$(SHELL))\n");
        names.forEach(name -> probe.append("$(info " + MARK + "$(" + name + "))\n"));
        probe.append(".PHONY: " + NOTHING + "\n" + NOTHING + ":\n");
        Subprocess make = run(probe.toString(), goals, false);
        // Each value is the first line after its mark. An $(info ...) inside a variable prints before that variable's
        // mark, and so only adds lines after the previous value.
        List<String> parts = List.of(make.out().split(MARK, -1));
        if (parts.size() != names.size() + 3) {
            throw new InputException(
                    workplace.file(),
                    "make did not report its variables: " + make.err().strip());
        }
        shell = firstLine(parts.get(1)).strip();
        Map<String, String> values = new HashMap<>();
        for (int n = 0; n < names.size(); n++) {
            values.put(names.get(n), firstLine(parts.get(n + 2)));
        }
        return new Reading(values, make.err().lines().distinct().toList(), commands(parts.get(parts.size() - 1)));
    }

    private static String firstLine(String text) {
        return text.lines().findFirst().orElse("");
    }

    @Override
    public List<String> dryRun(String rules, List<String> goals) {
        String out = run(rules + ".NOTPARALLEL:\n.DEFAULT: ;\n", goals, true).out();
        return commands(out.substring(out.lastIndexOf(MARK) + MARK.length()));
    }

    private static List<String> commands(String listing) {
        return listing.replace("\\\n", " ")
                .lines()
                .map(String::strip)
                .filter(line -> !line.isEmpty())
                .toList();
    }

    /** Runs make and returns what it printed, with the paths of the temporary tree turned back into Clawpack's. */
    private Subprocess run(String probe, List<String> goals, boolean builds) {
        try (Scratch scratch = new Scratch()) {
            Path folder = scratch.path().toRealPath();
            Path tree = ClawTree.forReading(workplace.claw(), folder.resolve("tree"));
            String guard = "/bin/sh " + Files.writeString(folder.resolve("guard"), GUARD) + " ";
            Path last = folder.resolve("last.mk");
            Files.writeString(
                    last,
                    "MAKEFILE_LIST := $(filter-out " + last + ",$(MAKEFILE_LIST))\n" + StandIns.epilogue() + probe
                            + "override SHELL := " + guard + (builds ? shell : "$(SHELL)") + "\n$(info " + MARK
                            + ")\n");
            List<String> command = new ArrayList<>(List.of(program, "-n", "-r", "-s", "--no-print-directory"));
            command.addAll(List.of("-f", workplace.fileWord(), "-f", last.toString()));
            command.add("CURDIR=" + workplace.directoryWord());
            command.add("MAKECMDGOALS=" + String.join(" ", goals));
            if (builds) {
                // Only the command line overrules a target's own SHELL.
                command.add("SHELL=" + guard + shell);
            }
            command.addAll(builds ? goals : List.of(NOTHING));
            Path out = folder.resolve("out");
            ProcessBuilder builder = Subprocess.prepare(command, workplace).redirectOutput(out.toFile());
            builder.environment().put("CLAW", tree.toString());
            builder.environment().put("MAKEFLAGS", flags);
            builder.environment().put("LANGUAGE", "C");
            builder.environment().put("JGEOCLAW_LISTS_REMAKES", builds ? "" : "yes");
            Subprocess make = Subprocess.finish(builder);
            String said = restore(make.err(), tree);
            if (make.status() != 0) {
                throw explain(said, last);
            }
            return new Subprocess(0, restore(new String(Files.readAllBytes(out), StandardCharsets.UTF_8), tree), said);
        } catch (IOException e) {
            throw new InputException(workplace.file(), "make cannot be run to read it: " + e.getMessage());
        }
    }

    private String restore(String text, Path tree) {
        String claw = workplace.clawWord();
        return workplace
                .shorten(text)
                .replace(tree.toString(), claw)
                .replace(String.valueOf(tree.getParent()), claw.substring(0, claw.lastIndexOf('/')));
    }

    private InputException explain(String said, Path last) {
        Matcher include = NO_INCLUDE.matcher(said);
        Matcher stop = STOP.matcher(said);
        if (!stop.find()) {
            return new InputException(
                    workplace.file(),
                    "make stops: " + String.join("; ", said.lines().toList()));
        }
        while (stop.group(1) == null && include.find()) {
            if (stop.group(3).contains(include.group(3))) {
                return place(include).missing(include.group(3));
            }
        }
        boolean inOurs = stop.group(1) == null
                || stop.group(1).equals(last.toString())
                || stop.group(1).equals(workplace.clawWord() + "/" + ClawTree.COMMON);
        return (inOurs ? new Place(workplace.file(), 0) : place(stop))
                .stop(stop.group(3).replace('\n', ' '));
    }

    private Place place(Matcher message) {
        return new Place(workplace.locate(message.group(1)), Integer.parseInt(message.group(2)));
    }
}
