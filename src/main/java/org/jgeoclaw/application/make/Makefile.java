package org.jgeoclaw.application.make;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jgeoclaw.application.routines.Recipe;
import org.jgeoclaw.io.text.InputException;
import org.jspecify.annotations.Nullable;

/**
 * Reads the variables and recipes of an application's Makefile, so that a machine needs no make.
 *
 * <p>It knows assignments, conditionals, includes and a few functions. Anything else is an error only if a variable that
 * is asked for depends on it. Clawpack's own makefiles are not read, since jgeoclaw stands in for them.
 */
public final class Makefile {
    private static final Pattern ASSIGNMENT =
            Pattern.compile("(?:(?:export|override)\\s+)*([^\\s:=?+!]+)\\s*(=|::?=|\\?=|\\+=|!=)\\s*(.*)");
    private static final Pattern CONDITION = Pattern.compile("(else\\s+)?(ifn?eq|ifn?def)\\b\\s*(.*)");
    private static final Pattern QUOTED_PAIR = Pattern.compile("([\"'])(.*?)\\1\\s+([\"'])(.*?)\\3");
    private static final Pattern INCLUDE = Pattern.compile("(-|s)?include\\s+(.*)");
    private static final Pattern RULE = Pattern.compile("([^:=]+)::?([^;]*)(?:;(.*))?");
    private static final int DEEPEST = 100;

    /** The text is expanded at each use. That of a simple variable was expanded once, and has its dollars doubled. */
    private record Variable(
            String text,
            boolean simple,
            Place place,
            @Nullable InputException fault) {}

    private record Place(Path file, int line) {
        InputException fault(String cause) {
            return new InputException(
                    file, line, cause + "; with 'eval \"$(jgeoclaw env)\"', make itself reads the Makefile");
        }
    }

    /** One level of conditionals. */
    private enum Branch {
        TAKEN,
        NOT_YET,
        PAST
    }

    private final Path path;
    private final Path directory;
    private final Path claw;
    private final Map<String, String> environment;
    private final Map<String, Variable> variables = new HashMap<>();
    private final Map<String, List<Variable>> recipes = new HashMap<>();
    private int depth;

    /** {@code environment} must have CLAW. */
    public Makefile(Path file, Map<String, String> environment) {
        this.path = file;
        this.directory = file.resolveSibling("");
        this.environment = new HashMap<>(environment);
        // Make splits paths at spaces. Of $(CLAW), only the names of the library's files are needed.
        String library = environment.getOrDefault("CLAW", "").replaceAll("\\s", "%20");
        this.environment.put("CURDIR", MakeFunctions.absolute(directory, "."));
        this.environment.put("PWD", value("CURDIR"));
        this.environment.put("CLAW", library);
        this.claw = Path.of(library).toAbsolutePath().normalize();
        read(file, 0);
    }

    /** The file that make would read in a directory. */
    public static Optional<Path> in(Path directory) {
        return Stream.of("GNUmakefile", "makefile", "Makefile")
                .map(directory::resolve)
                .filter(Files::isRegularFile)
                .findFirst();
    }

    /** A variable's value, which is empty if it has none. */
    public String value(String name) {
        Variable variable = variables.get(name);
        if (variable == null) {
            return environment.getOrDefault(name, "");
        }
        if (variable.fault != null) {
            throw variable.fault;
        }
        try {
            if (++depth > DEEPEST) {
                throw variable.place.fault(name + " is defined by itself");
            }
            return expand(variable.text, variable.place);
        } finally {
            depth--;
        }
    }

    /** The executable that it builds. */
    public Path executable() {
        return directory.resolve(value("EXE").strip());
    }

    /** How the application's own Fortran is compiled. */
    public Recipe routines(List<String> warnings) {
        return Recipe.of(path, this::value, warnings);
    }

    /** The commands of a target; none if there is no such target. */
    public List<String> recipe(String target) {
        return recipes.getOrDefault(target, List.of()).stream()
                .map(line -> expand(line.text, line.place))
                .toList();
    }

    private void read(Path file, int nesting) {
        List<String> lines;
        try {
            lines = new String(Files.readAllBytes(file), StandardCharsets.UTF_8)
                    .replaceFirst("^\uFEFF", "")
                    .lines()
                    .toList();
        } catch (IOException e) {
            throw InputException.unreadable(file, e);
        }
        Deque<Branch> branches = new ArrayDeque<>();
        List<Variable> recipe = null;
        for (int n = 0; n < lines.size(); n++) {
            Place place = new Place(file, n + 1);
            StringBuilder joined = new StringBuilder(lines.get(n));
            while (!joined.isEmpty() && joined.charAt(joined.length() - 1) == '\\') {
                joined.setCharAt(joined.length() - 1, ' ');
                joined.append(n + 1 < lines.size() ? lines.get(++n).stripLeading() : "");
            }
            String line = joined.toString().replaceFirst("(?s)(?<!\\\\)#.*", "").strip();
            boolean active = branches.stream().allMatch(Branch.TAKEN::equals);
            if (recipe != null && joined.indexOf("\t") == 0) {
                if (active) {
                    recipe.add(new Variable(line, false, place, null));
                }
            } else if (line.matches("((export|override)\\s+)*define\\s.*")) {
                String name = line.replaceFirst(".*?define\\s+([^\\s:=]*).*", "$1");
                variables.put(name, new Variable("", true, place, place.fault("'define' is not understood")));
                while (n + 1 < lines.size() && !lines.get(n).strip().startsWith("endef")) {
                    n++;
                }
            } else if (!branch(line, branches, place) && active && !line.isEmpty()) {
                recipe = statement(line, place, nesting);
            }
        }
        if (!branches.isEmpty()) {
            throw new Place(file, lines.size()).fault("an endif is missing");
        }
    }

    /** Follows a line if it is part of a conditional. */
    private boolean branch(String line, Deque<Branch> branches, Place place) {
        Matcher condition = CONDITION.matcher(line);
        boolean tests = condition.matches();
        boolean continues = tests ? condition.group(1) != null : line.equals("else") || line.equals("endif");
        if (continues && branches.isEmpty()) {
            throw place.fault("this has no 'if'");
        }
        boolean open =
                continues ? branches.pop() == Branch.NOT_YET : branches.stream().allMatch(Branch.TAKEN::equals);
        if (tests || line.equals("else")) {
            branches.push(
                    !open
                            ? Branch.PAST
                            : !tests || holds(condition.group(2), condition.group(3), place)
                                    ? Branch.TAKEN
                                    : Branch.NOT_YET);
        }
        return tests || continues;
    }

    private boolean holds(String test, String operands, Place place) {
        boolean negated = test.startsWith("ifn");
        if (test.endsWith("def")) {
            String name = expand(operands, place).strip();
            Variable variable = variables.get(name);
            return negated
                    == (variable == null ? value(name).isEmpty() : variable.text.isEmpty() && variable.fault == null);
        }
        Matcher quoted = QUOTED_PAIR.matcher(operands);
        List<String> pair = quoted.matches()
                ? List.of(quoted.group(2), quoted.group(4))
                : operands.matches("\\(.*\\)") ? arguments(operands.substring(1, operands.length() - 1)) : List.of();
        if (pair.size() != 2) {
            throw place.fault("this condition is not understood");
        }
        return negated
                != expand(pair.get(0).stripTrailing(), place)
                        .equals(expand(pair.get(1).stripLeading(), place));
    }

    /** Returns the recipe that following lines belong to, if the line is a rule. */
    private @Nullable List<Variable> statement(String line, Place place, int nesting) {
        Matcher assignment = ASSIGNMENT.matcher(line);
        Matcher include = INCLUDE.matcher(line);
        Matcher rule = RULE.matcher(line);
        if (assignment.matches()) {
            assign(expand(assignment.group(1), place), assignment.group(2), assignment.group(3), place);
        } else if (include.matches()) {
            for (String name : words(expand(include.group(2), place))) {
                include(directory.resolve(name), include.group(1) != null, place, nesting);
            }
        } else if (line.matches("\\$[({](eval|call|foreach)\\s.*")) {
            throw place.fault("this line is not understood");
        } else if (!line.matches("\\$[({](error|warning|info)\\s.*") && rule.matches()) {
            List<Variable> recipe = new ArrayList<>();
            if (rule.group(3) != null) {
                recipe.add(new Variable(rule.group(3).strip(), false, place, null));
            }
            words(rule.group(1)).forEach(target -> recipes.put(target, recipe));
            return recipe;
        }
        return null;
    }

    private void include(Path file, boolean optional, Place place, int nesting) {
        if (ClawTree.STAND_INS.keySet().stream()
                .anyMatch(
                        name -> claw.resolve(name).equals(file.toAbsolutePath().normalize()))) {
            assign("AMRLIB", "?=", "$(CLAW)/amrclaw/src/2d", place);
            assign("GEOLIB", "?=", "$(CLAW)/geoclaw/src/2d/shallow", place);
        } else if (nesting > DEEPEST) {
            throw place.fault("this file includes itself");
        } else if (Files.exists(file)) {
            // A private copy of Clawpack's rules adds no source.
            if (!file.endsWith("Makefile.common")) {
                read(file, nesting + 1);
            }
        } else if (!optional) {
            throw new InputException(place.file, place.line, "includes " + file + ", which does not exist");
        }
    }

    private void assign(String name, String operator, String text, Place place) {
        Variable old = variables.get(name);
        if (operator.equals("?=") && (old != null || environment.containsKey(name))) {
            return;
        }
        boolean appends = operator.equals("+=");
        boolean simple = appends ? old != null && old.simple : !operator.equals("=") && !operator.equals("?=");
        String before = !appends
                ? ""
                : old != null ? old.text : environment.getOrDefault(name, "").replace("$", "$$");
        try {
            String added = !simple
                    ? text
                    : expand(operator.equals("!=") ? "$(shell " + text + ")" : text, place)
                            .replace("$", "$$");
            variables.put(
                    name,
                    new Variable(
                            before.isEmpty() ? added : before + " " + added,
                            simple,
                            place,
                            appends && old != null ? old.fault : null));
        } catch (InputException e) {
            variables.put(name, new Variable("", true, place, e));
        }
    }

    private String expand(String text, Place place) {
        StringBuilder result = new StringBuilder();
        for (int at = 0; at < text.length(); at++) {
            if (text.charAt(at) != '$' || at + 1 == text.length()) {
                result.append(text.charAt(at));
            } else if (text.charAt(++at) == '$') {
                result.append('$');
            } else if (text.charAt(at) != '(' && text.charAt(at) != '{') {
                result.append(value(text.substring(at, at + 1)));
            } else {
                int end = closing(text, at);
                if (end == text.length()) {
                    throw place.fault("a bracket is not closed");
                }
                result.append(reference(text.substring(at + 1, end), place));
                at = end;
            }
        }
        return result.toString();
    }

    private String reference(String text, Place place) {
        String[] call = text.split("\\s+", 2);
        if (call.length == 1 || call[0].contains("$")) {
            String name = expand(text, place);
            if (name.contains(":")) {
                throw place.fault("$(" + text + ") is not understood");
            }
            return value(name);
        }
        List<String> operands = (call[0].equals("shell") ? List.of(call[1]) : arguments(call[1]))
                .stream().map(operand -> expand(operand, place)).toList();
        return MakeFunctions.apply(call[0], operands, directory, environment)
                .orElseThrow(() -> place.fault("$(" + call[0] + " ...) cannot be worked out here"));
    }

    /** Where the bracket that opens at an index closes, or the text's length. */
    private static int closing(String text, int open) {
        char close = text.charAt(open) == '(' ? ')' : '}';
        int at = open + 1;
        for (int nested = 0; at < text.length() && (nested > 0 || text.charAt(at) != close); at++) {
            nested += text.charAt(at) == text.charAt(open) ? 1 : text.charAt(at) == close ? -1 : 0;
        }
        return at;
    }

    private static List<String> arguments(String text) {
        List<String> arguments = new ArrayList<>();
        int start = 0;
        for (int at = 0; at < text.length(); at++) {
            if (text.charAt(at) == '(' || text.charAt(at) == '{') {
                at = closing(text, at);
            } else if (text.charAt(at) == ',') {
                arguments.add(text.substring(start, at));
                start = at + 1;
            }
        }
        arguments.add(text.substring(start));
        return arguments;
    }

    static List<String> words(String text) {
        return text.isBlank() ? List.of() : List.of(text.strip().split("\\s+", -1));
    }
}
