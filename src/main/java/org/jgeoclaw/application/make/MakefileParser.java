package org.jgeoclaw.application.make;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.ListIterator;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jgeoclaw.io.text.InputException;
import org.jspecify.annotations.Nullable;

/** Reads the lines of a Makefile, and of those that it includes, into variables and rules. */
final class MakefileParser {
    private static final int DEEPEST_INCLUDE = 100;

    private static final Pattern MODIFIERS = Pattern.compile("(?:(?:export|override|private)\\s+(?![\\s:?+!]*=))*");
    private static final Pattern NAME_AND_OPERATOR = Pattern.compile("(?s)(.*?)\\s*(:{0,3}=|[?+!]=)");
    private static final Pattern DEFINE =
            Pattern.compile("(define|undefine)\\s+([^\\s:?+!=]+)\\s*(:{0,3}=|[?+!]=)?\\s*");
    private static final Pattern DIRECTIVE =
            Pattern.compile("(?s)((?:-|s)?include|vpath|export|unexport|-?load)(?:\\s+(.*))?");

    /** The variables and the targets by which a Makefile changes how make itself reads and builds. */
    private static final Pattern SWITCH = Pattern.compile(
            "\\.(RECIPEPREFIX|EXTRA_PREREQS|SHELLFLAGS|SECONDEXPANSION|ONESHELL|POSIX)|GPATH|\\.[Ff]\\w*\\.(o|mod)");

    private final Workplace workplace;
    private final Surroundings surroundings;
    private final Expander expander;
    private final Scope globals;
    private final Rules rules;
    private final List<String> included = new ArrayList<>();
    private int nesting;

    MakefileParser(Workplace workplace, Surroundings surroundings, Expander expander, Scope globals, Rules rules) {
        this.workplace = workplace;
        this.surroundings = surroundings;
        this.expander = expander;
        this.globals = globals;
        this.rules = rules;
    }

    /** The makefiles that have been asked for, whether they exist or not. */
    List<String> included() {
        return included;
    }

    void include(String word, boolean optional, Place place) {
        String name = Rules.name(word);
        Path file = workplace.locate(name);
        Optional<String> standIn = ClawTree.STAND_INS.keySet().stream()
                .filter(key ->
                        Path.of(workplace.clawWord(), key).equals(Path.of(name).normalize()))
                .findFirst();
        included.add(name);
        if (standIn.isEmpty() && !Files.exists(surroundings.path(name))) {
            if (optional) {
                return;
            }
            throw place.missing(name);
        }
        if (++nesting > DEEPEST_INCLUDE) {
            throw place.stop("this file includes itself");
        }
        globals.assign(new Scope.Assignment("MAKEFILE_LIST", "+=", name.replace("$", "$$"), false, place), expander);
        if (standIn.isPresent()) {
            readOurs(StandIns.text(standIn.get()));
        } else {
            try {
                read(
                        new String(Files.readAllBytes(surroundings.path(name)), StandardCharsets.UTF_8),
                        line -> new Place(file, line));
            } catch (IOException e) {
                throw InputException.unreadable(file, e);
            }
        }
        nesting--;
    }

    /** Reads text that jgeoclaw adds. */
    void readOurs(String text) {
        read(text, line -> new Place(workplace.file(), 0));
    }

    private void read(String text, IntFunction<Place> places) {
        List<String> lines = List.of(text.replaceFirst("^\uFEFF", "").split("\\r\\n?|\\n", -1));
        Conditionals conditionals = new Conditionals(expander, globals, surroundings);
        List<Rules.Command> recipe = null;
        for (ListIterator<String> rest = lines.listIterator(); rest.hasNext(); ) {
            Place place = places.apply(rest.nextIndex() + 1);
            String whole = nextLine(rest);
            if (recipe != null && whole.startsWith("\t")) {
                if (conditionals.isActive()) {
                    recipe.add(new Rules.Command(whole, place));
                }
                continue;
            }
            String line = withoutComment(whole).stripLeading();
            String bare = line.substring(modifiers(line).length());
            Matcher define = DEFINE.matcher(bare);
            if (operatorEnd(bare) < 0 && (line.isEmpty() || conditionals.follow(line.stripTrailing(), place))) {
                continue;
            }
            if (define.matches()) {
                boolean removes = define.group(1).equals("undefine");
                String body = removes ? "" : body(rest, place);
                if (conditionals.isActive()) {
                    String operator = removes ? "undefine" : Objects.requireNonNullElse(define.group(3), "=");
                    globals.assign(assignment(modifiers(line), define.group(2), operator, body, place), expander);
                    recipe = null;
                }
            } else if (conditionals.isActive()) {
                recipe = statement(line, whole.startsWith("\t"), place);
            }
        }
        conditionals.requireClosed(places.apply(lines.size()));
    }

    /** Reads the next line, joined with any continuation lines. */
    private static String nextLine(Iterator<String> lines) {
        String line = lines.next();
        while (backslashesBefore(line, line.length()) % 2 == 1 && lines.hasNext()) {
            line = line.substring(0, line.length() - 1).replaceFirst("(?<=.)[ \\t]+$", "") + " "
                    + lines.next().stripLeading();
        }
        return line;
    }

    private static int backslashesBefore(String line, int end) {
        int start = end;
        while (start > 0 && line.charAt(start - 1) == '\\') {
            start--;
        }
        return end - start;
    }

    /**
     * Removes a line's comment. As in make, the space before the comment stays and becomes part of a variable's value.
     */
    private static String withoutComment(String line) {
        int hash = MakeText.find(line, "#", 0);
        if (hash < 0) {
            return line;
        }
        int backslashes = backslashesBefore(line, hash);
        String before = line.substring(0, hash - (backslashes + 1) / 2);
        return backslashes % 2 == 0 ? before : before + "#" + withoutComment(line.substring(hash + 1));
    }

    private static String body(Iterator<String> lines, Place place) {
        List<String> body = new ArrayList<>();
        for (int open = 1; lines.hasNext(); ) {
            String line = nextLine(lines);
            open += line.matches(" *define(\\s.*)?") ? 1 : line.matches(" *endef([\\s#].*)?") ? -1 : 0;
            if (open == 0) {
                return String.join("\n", body);
            }
            body.add(line);
        }
        throw place.stop("an endef is missing");
    }

    private static String modifiers(String line) {
        Matcher modifiers = MODIFIERS.matcher(line);
        return modifiers.lookingAt() ? modifiers.group() : "";
    }

    /** Where the value starts in a line that is an assignment, or -1. */
    private static int operatorEnd(String line) {
        int end = MakeText.find(line, "=", 0) + 1;
        Matcher start = NAME_AND_OPERATOR.matcher(line.substring(0, end));
        return start.matches() && MakeText.find(start.group(1), ": \t;", 0) < 0 ? end : -1;
    }

    private Optional<Scope.Assignment> assignment(String line, Place place) {
        String bare = line.substring(modifiers(line).length());
        int end = operatorEnd(bare);
        Matcher start = NAME_AND_OPERATOR.matcher(bare.substring(0, Math.max(end, 0)));
        return start.matches()
                ? Optional.of(assignment(
                        modifiers(line),
                        start.group(1),
                        start.group(2),
                        bare.substring(end).stripLeading(),
                        place))
                : Optional.empty();
    }

    private Scope.Assignment assignment(String modifiers, String written, String operator, String text, Place place) {
        String name = expand(written, place).strip();
        if (modifiers.contains("private") || operator.equals(":::=")) {
            throw place.unknown(modifiers.contains("private") ? "'private'" : operator);
        }
        // Accept the options that Makefiles commonly set for themselves, which change only what make prints and how
        // many jobs it runs.
        boolean options = name.matches("(GNU)?MAKEFLAGS")
                && !MakeText.words(text).stream()
                        .allMatch(word ->
                                word.matches("-[sr]|-j\\d*|--(no-print-directory|no-builtin-rules|silent|jobs.*)"));
        if (options || SWITCH.matcher(name).matches()) {
            throw place.unknown("setting " + name);
        }
        return new Scope.Assignment(name, operator, text, modifiers.contains("override"), place);
    }

    /** Handles one line. If the line is a rule, returns the recipe that the following lines are added to. */
    private @Nullable List<Rules.Command> statement(String line, boolean indented, Place place) {
        Optional<Scope.Assignment> assignment = assignment(line, place);
        Matcher directive = DIRECTIVE.matcher(line);
        if (assignment.isPresent()) {
            globals.assign(assignment.get(), expander);
        } else if (directive.matches()) {
            direct(directive.group(1), expand(Objects.requireNonNullElse(directive.group(2), ""), place), place);
        } else if (indented) {
            throw place.stop("a line that starts with a tab belongs to no rule");
        } else if (MakeText.find(line, ":", 0) >= 0) {
            return rule(line, place);
        } else {
            String text = expand(line, place);
            if (!text.isBlank()) {
                throw text.contains(":")
                        ? place.unknown("a rule that comes out of a variable")
                        : place.stop(
                                "this line is neither a rule nor an assignment; the lines of a recipe start with a tab");
            }
        }
        return null;
    }

    private void direct(String directive, String text, Place place) {
        if (directive.endsWith("include")) {
            files(text, place).forEach(name -> include(name, !directive.equals("include"), place));
        } else if (directive.equals("vpath")) {
            rules.search(MakeText.words(text.replace(':', ' ')));
        } else if (directive.endsWith("load")) {
            throw place.unknown("'load'");
        } else {
            // Exporting a variable defines it, so that a later ?= does nothing.
            MakeText.words(text).stream()
                    .filter(name -> globals.find(name).isEmpty())
                    .forEach(name -> globals.put(name, "", true, "file", place));
        }
    }

    private @Nullable List<Rules.Command> rule(String line, Place place) {
        int colon = MakeText.find(line, ":", 0);
        List<String> targets = files(expand(line.substring(0, colon), place), place);
        boolean doubled = line.startsWith("::", colon);
        String rest = line.substring(colon + (doubled ? 2 : 1)).stripLeading();
        Optional<Scope.Assignment> assignment = assignment(rest, place);
        if (assignment.isPresent()) {
            targets.forEach(target -> rules.assign(target, assignment.get()));
            return null;
        }
        List<Rules.Command> recipe = new ArrayList<>();
        int semicolon = MakeText.find(rest, ";", 0);
        if (semicolon >= 0) {
            recipe.add(new Rules.Command(rest.substring(semicolon + 1), place));
        }
        String needs = expand(semicolon < 0 ? rest : rest.substring(0, semicolon), place);
        if (needs.matches("(?s).*[=;\\\\].*") || targets.stream().anyMatch(target -> target.matches(".*[:\\\\].*|&"))) {
            throw place.unknown("this rule");
        }
        // In a static pattern rule, the targets' pattern stands between two colons.
        String pattern =
                Rules.name(needs.substring(0, Math.max(needs.indexOf(':'), 0)).strip());
        String[] kinds = (needs.substring(needs.indexOf(':') + 1) + "|").split("\\|", -1);
        for (String target : targets) {
            // Double-colon rules each have their own recipe. That matters only if the target is a file or has several
            // rules, so only those cases are refused.
            boolean several = !rules.explicit(target).isEmpty() && !target.matches("[a-z]*(clean|clobber|all)");
            if (SWITCH.matcher(target).matches() || (doubled && (several || target.matches(".*[.%].*")))) {
                throw place.unknown("the rule for " + target);
            }
            Rules.Rule rule = new Rules.Rule(target, files(kinds[0], place), files(kinds[1], place), "", recipe);
            String stem = MakeText.stem(pattern, target);
            if (!pattern.isEmpty() && stem == null) {
                throw place.unknown("a pattern that " + target + " does not match");
            }
            rules.add(stem == null ? rule : rule.filled(target, stem, word -> MakeText.fill(word, stem)));
        }
        return recipe;
    }

    private List<String> files(String text, Place place) {
        return MakeText.words(text).stream()
                .flatMap(word -> surroundings.files(word, place).stream())
                .map(Rules::name)
                .toList();
    }

    private String expand(String text, Place place) {
        return expander.expand(text, globals, place);
    }
}
