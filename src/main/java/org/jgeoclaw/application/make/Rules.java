package org.jgeoclaw.application.make;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;

/** What a Makefile says of its targets: their prerequisites, recipes and own variables, and where files are sought. */
final class Rules {
    /** A line of a recipe, not yet expanded. */
    record Command(String text, Place place) {}

    /**
     * A rule for one target, or for one pattern.
     *
     * @param orderOnly prerequisites that are made first, but whose age does not matter
     * @param stem what % stands for, in a rule that has been made from a pattern
     * @param recipe empty if the rule has none. Lines are added to it as they are read
     */
    record Rule(String target, List<String> prerequisites, List<String> orderOnly, String stem, List<Command> recipe) {
        Rule filled(String newTarget, String newStem, UnaryOperator<String> fill) {
            return new Rule(
                    newTarget,
                    prerequisites.stream().map(fill).toList(),
                    orderOnly.stream().map(fill).toList(),
                    newStem,
                    recipe);
        }
    }

    private record PatternVariable(String pattern, Scope.Assignment assignment) {}

    private record SearchPath(String pattern, List<String> folders) {}

    private final Scope globals;
    private final Expander expander;
    private final Map<String, List<Rule>> explicit = new HashMap<>();
    private final List<Rule> patterns = new ArrayList<>();
    private final Set<String> mentioned = new HashSet<>();
    private final Map<String, Scope> targetVariables = new HashMap<>();
    private final List<PatternVariable> patternVariables = new ArrayList<>();
    private final List<SearchPath> searchPaths = new ArrayList<>();

    Rules(Scope globals, Expander expander) {
        this.globals = globals;
        this.expander = expander;
    }

    /** Normalises a file's name, since make takes "./a" and "a" for the same file. */
    static String name(String word) {
        return word.replaceFirst("^(?:\\./+)+(?=.)", "");
    }

    void add(Rule rule) {
        if (rule.target.contains("%")) {
            patterns.removeIf(old -> old.target.equals(rule.target) && old.prerequisites.equals(rule.prerequisites));
            patterns.add(rule);
        } else {
            explicit.computeIfAbsent(rule.target, target -> new ArrayList<>()).add(rule);
            mentioned.add(rule.target);
            mentioned.addAll(rule.prerequisites);
        }
    }

    void assign(String target, Scope.Assignment line) {
        if (!target.contains("%")) {
            targetVariables.computeIfAbsent(target, name -> new Scope(globals)).assign(line, expander);
        } else if (line.operator().endsWith(":=")) {
            String value = expander.expand(line.text(), globals, line.place()).replace("$", "$$");
            patternVariables.add(new PatternVariable(
                    target, new Scope.Assignment(line.name(), ":=", value, line.overrides(), line.place())));
        } else {
            patternVariables.add(new PatternVariable(target, line));
        }
    }

    /**
     * Follows a vpath directive. A pattern with no folders clears that pattern's paths, and no pattern clears them all.
     */
    void search(List<String> words) {
        if (words.size() > 1) {
            searchPaths.add(new SearchPath(words.get(0), words.subList(1, words.size())));
        } else {
            searchPaths.removeIf(path -> words.isEmpty() || path.pattern.equals(words.get(0)));
        }
    }

    /** The folders that vpath directives name for a file. */
    List<String> folders(String file) {
        return searchPaths.stream()
                .filter(path -> MakeText.stem(path.pattern, file) != null)
                .flatMap(path -> path.folders.stream())
                .toList();
    }

    boolean isMentioned(String file) {
        return mentioned.contains(file);
    }

    boolean isPhony(String target) {
        return explicit(".PHONY").stream().anyMatch(rule -> rule.prerequisites.contains(target));
    }

    List<Rule> explicit(String target) {
        return explicit.getOrDefault(target, List.of());
    }

    /**
     * Returns the pattern rules that match a target, filled in for that target, from the shortest stem to the longest.
     */
    List<Rule> implicit(String target) {
        List<Rule> fitting = new ArrayList<>();
        for (Rule rule : patterns) {
            // A pattern without a slash is matched against the file's own name.
            String folder = rule.target.contains("/") ? "" : MakeText.folder(target);
            String stem = MakeText.stem(rule.target, target.substring(folder.length()));
            if (stem != null && !stem.isEmpty() && !rule.recipe.isEmpty() && !rule.target.equals("%")) {
                fitting.add(rule.filled(
                        target, folder + stem, word -> word.contains("%") ? folder + MakeText.fill(word, stem) : word));
            }
        }
        fitting.sort(Comparator.comparingInt(rule -> rule.stem.length()));
        return fitting;
    }

    /**
     * Returns a target's scope. It looks first at the target's own variables, then at those of matching patterns, and
     * then at those of the target that depends on it.
     */
    Scope scope(String target, Scope dependent) {
        Scope byPattern = new Scope(globals);
        patternVariables.stream()
                .filter(variable ->
                        target.length() >= variable.pattern.length() && MakeText.stem(variable.pattern, target) != null)
                .sorted(Comparator.comparingInt(variable -> variable.pattern.length()))
                .forEach(variable -> byPattern.assign(variable.assignment, expander));
        return targetVariables.getOrDefault(target, new Scope(globals)).within(byPattern.within(dependent));
    }
}
