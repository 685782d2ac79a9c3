package org.jgeoclaw.application.make;

import java.nio.file.Files;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Goes through the targets that some goals need, as "make -n" does, and lists the commands of those that are out of date. */
final class DryRun {
    /** How many pattern rules may follow one another to make a file. */
    private static final int LONGEST_CHAIN = 3;

    private static final long JUST_MADE = Long.MAX_VALUE;

    /** A target that has been visited: its path, and when it was last changed. */
    private record Outcome(String path, long time) {}

    private final Rules rules;
    private final Expander expander;
    private final Surroundings surroundings;
    private final List<String> generalFolders;
    private final Map<String, Outcome> seen = new HashMap<>();
    private final List<String> commands = new ArrayList<>();

    /** {@code searchPath} is the value of VPATH. */
    DryRun(Rules rules, Expander expander, Surroundings surroundings, String searchPath) {
        this.rules = rules;
        this.expander = expander;
        this.surroundings = surroundings;
        this.generalFolders = MakeText.words(searchPath.replace(':', ' '));
    }

    List<String> commands(List<String> goals, Scope globals) {
        goals.forEach(goal -> update(Rules.name(goal), globals));
        return commands;
    }

    private Outcome update(String target, Scope dependent) {
        Outcome known = seen.putIfAbsent(target, new Outcome(target, 0));
        if (known != null) {
            return known;
        }
        Scope scope = rules.scope(target, dependent);
        List<Rules.Rule> own = rulesOf(target);
        Optional<String> found = rules.isPhony(target) ? Optional.empty() : locate(target);
        long time = found.map(path -> surroundings.path(path).toFile().lastModified())
                .orElse(JUST_MADE);
        List<String> prerequisites = new ArrayList<>();
        List<String> newer = new ArrayList<>();
        for (Rules.Rule rule : own) {
            for (String name : rule.prerequisites()) {
                Outcome prerequisite = update(name, scope);
                prerequisites.add(prerequisite.path);
                if (found.isEmpty() || prerequisite.time > time) {
                    newer.add(prerequisite.path);
                }
            }
            rule.orderOnly().forEach(name -> update(name, scope));
        }
        boolean runs = (found.isEmpty() || !newer.isEmpty())
                && !own.isEmpty()
                && !own.get(0).recipe().isEmpty();
        if (runs) {
            list(own.get(0), prerequisites, newer, scope);
        }
        Outcome outcome = runs ? new Outcome(target, JUST_MADE) : new Outcome(found.orElse(target), time);
        seen.put(target, outcome);
        return outcome;
    }

    /** A target's rules. The one whose recipe counts comes first. */
    private List<Rules.Rule> rulesOf(String target) {
        List<Rules.Rule> own = new ArrayList<>();
        rules.explicit(target).forEach(rule -> own.add(rule.recipe().isEmpty() ? own.size() : 0, rule));
        if ((own.isEmpty() || own.get(0).recipe().isEmpty()) && !rules.isPhony(target)) {
            implicit(target, 0).or(() -> implicit(target, LONGEST_CHAIN)).ifPresent(rule -> own.add(0, rule));
        }
        return own;
    }

    private Optional<Rules.Rule> implicit(String target, int chain) {
        return rules.implicit(target).stream()
                .filter(rule -> rule.prerequisites().stream()
                        .allMatch(name -> rules.isMentioned(name)
                                || locate(name).isPresent()
                                || (chain > 0 && implicit(name, chain - 1).isPresent())))
                .findFirst();
    }

    private Optional<String> locate(String file) {
        Stream<String> elsewhere = Stream.concat(rules.folders(file).stream(), generalFolders.stream())
                .filter(folder -> !file.startsWith("/"))
                .map(folder -> folder.replaceFirst("/$", "") + "/" + file);
        return Stream.concat(Stream.of(file), elsewhere)
                .filter(path -> Files.exists(surroundings.path(path)))
                .findFirst();
    }

    private void list(Rules.Rule rule, List<String> prerequisites, List<String> newer, Scope outer) {
        Scope scope = new Scope(outer);
        Place place = rule.recipe().get(0).place();
        Map.of(
                        "@", rule.target(),
                        "*",
                                rule.stem().isEmpty()
                                        ? rule.target().replaceFirst("\\.(o|mod|f|f90)$|^[^.]*$", "")
                                        : rule.stem(),
                        "<", prerequisites.isEmpty() ? "" : prerequisites.get(0),
                        "+", String.join(" ", prerequisites),
                        "^", String.join(" ", new LinkedHashSet<>(prerequisites)),
                        "?", String.join(" ", new LinkedHashSet<>(newer)))
                .forEach((name, value) -> {
                    scope.put(name, value, true, "automatic", place);
                    scope.put(name + "D", "$(patsubst %/,%,$(dir $" + name + "))", false, "automatic", place);
                    scope.put(name + "F", "$(notdir $" + name + ")", false, "automatic", place);
                });
        for (Rules.Command command : rule.recipe()) {
            expander.expand(command.text(), scope, command.place())
                    .lines()
                    .map(line -> line.replaceFirst("^[\\s@+-]+", "").strip())
                    .filter(line -> !line.isEmpty())
                    .forEach(commands::add);
        }
    }
}
