package org.jgeoclaw.application.make;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Replaces the references to variables and the calls of functions in a text by their values, as make does. */
final class Expander {
    private static final int DEEPEST = 200;
    private static final int ANY = Integer.MAX_VALUE;

    private static final Pattern CALL = Pattern.compile("(?s)([a-z-]+)\\s+(.*)");

    /** The variables that make sets itself, to values that depend on its release or on how it was started. */
    private static final Pattern MAKES_OWN = Pattern.compile(
            "MAKE_(VERSION|HOST|COMMAND|RESTARTS|TERM...)|MAKEFLAGS|MFLAGS|SUFFIXES|\\.[A-Z_]+|(COMPILE|LINK|PREPROCESS)\\..*"
                    + "|CPP|F77|F77FLAGS|OUTPUT_OPTION");

    private final Surroundings surroundings;
    private int depth;

    Expander(Surroundings surroundings) {
        this.surroundings = surroundings;
    }

    String expand(String text, Scope scope, Place place) {
        StringBuilder result = new StringBuilder();
        for (int at = 0; at < text.length(); at++) {
            if (text.charAt(at) != '$' || at + 1 == text.length()) {
                result.append(text.charAt(at));
            } else if (text.charAt(++at) == '$') {
                result.append('$');
            } else if (text.charAt(at) != '(' && text.charAt(at) != '{') {
                result.append(value(text.substring(at, at + 1), scope, place));
            } else {
                int end = MakeText.closing(text, at);
                if (end == text.length()) {
                    throw place.stop("a bracket is not closed");
                }
                result.append(reference(text.substring(at + 1, end), text.charAt(at), scope, place));
                at = end;
            }
        }
        return result.toString();
    }

    /** Looks up a variable, which may be undefined. A variable whose value only GNU make knows is refused. */
    Optional<Scope.Variable> find(String name, Scope scope, Place place) {
        Optional<Scope.Variable> variable = scope.find(name);
        if (variable.isEmpty() && MAKES_OWN.matcher(name).matches()) {
            throw place.unknown("make's variable " + name);
        }
        return variable;
    }

    String value(String name, Scope scope, Place place) {
        if (find(name, scope, place).isEmpty()) {
            return "";
        }
        StringBuilder value = new StringBuilder();
        for (Scope.Variable part : scope.lookUp(name)) {
            if (++depth > DEEPEST) {
                throw part.place().stop("the variable " + name + " refers to itself");
            }
            value.append(value.isEmpty() ? "" : " ");
            value.append(part.simple() ? part.text() : expand(part.text(), scope, part.place()));
            depth--;
        }
        return value.toString();
    }

    String shell(String command, Scope scope, Place place) {
        return surroundings.shell(value("SHELL", scope, place), command, place);
    }

    private String reference(String text, char bracket, Scope scope, Place place) {
        Matcher call = CALL.matcher(text);
        if (call.matches()) {
            return function(call.group(1), call.group(2), bracket, scope, place);
        }
        String name = expand(text, scope, place);
        int colon = name.indexOf(':');
        int equals = colon < 0 ? -1 : name.indexOf('=', colon);
        if (equals < 0) {
            return value(name, scope, place);
        }
        // In a substitution reference, make treats a variable whose own text is empty as empty, even if it appends to
        // an outer variable.
        if (scope.find(name.substring(0, colon))
                .filter(variable -> variable.text().isEmpty())
                .isPresent()) {
            return "";
        }
        String from = name.substring(colon + 1, equals);
        String start = from.contains("%") ? "" : "%";
        return MakeFunctions.apply(
                "patsubst",
                List.of(
                        start + from,
                        start + name.substring(equals + 1),
                        value(name.substring(0, colon), scope, place)),
                place);
    }

    private String function(String name, String text, char bracket, Scope scope, Place place) {
        UnaryOperator<String> expand = part -> expand(part, scope, place);
        Integer count = MakeFunctions.ARGUMENTS.get(name);
        if (count != null) {
            return MakeFunctions.apply(
                    name,
                    operands(text, bracket, count, count, place).stream()
                            .map(expand)
                            .toList(),
                    place);
        }
        return switch (name) {
            case "if" -> {
                List<String> parts = operands(text, bracket, 2, 3, place);
                int chosen = expand.apply(parts.get(0).strip()).isEmpty() ? 2 : 1;
                yield chosen < parts.size() ? expand.apply(parts.get(chosen)) : "";
            }
            case "or", "and" -> {
                String last = "";
                for (String part : operands(text, bracket, 1, ANY, place)) {
                    last = expand.apply(part.strip());
                    if (last.isEmpty() == name.equals("and")) {
                        break;
                    }
                }
                yield last;
            }
            case "foreach" -> forEach(operands(text, bracket, 3, 3, place), scope, place);
            case "call" ->
                call(operands(text, bracket, 1, ANY, place).stream().map(expand).toList(), scope, place);
            case "wildcard", "abspath", "realpath", "shell", "value", "origin", "flavor", "error", "warning", "info" ->
                inquire(name, expand.apply(text), scope, place);
            default -> throw place.unknown("$(" + name + " ...)");
        };
    }

    /** Evaluates the one-argument functions that consult files, the shell or variables, or that print a message. */
    private String inquire(String name, String text, Scope scope, Place place) {
        return switch (name) {
            case "wildcard" -> MakeText.each(text, word -> String.join(" ", surroundings.matches(word, place)));
            case "abspath" -> MakeText.each(text, surroundings::absolute);
            case "realpath" -> MakeText.each(text, surroundings::real);
            case "shell" -> shell(text, scope, place);
            case "value" -> find(text, scope, place).map(Scope.Variable::text).orElse("");
            case "origin" ->
                find(text, scope, place).map(Scope.Variable::origin).orElse("undefined");
            case "flavor" ->
                find(text, scope, place)
                        .map(found -> found.simple() ? "simple" : "recursive")
                        .orElse("undefined");
            case "error" -> throw place.stop(text);
            case "warning" -> {
                surroundings.remark(place, text);
                yield "";
            }
            default -> "";
        };
    }

    private static List<String> operands(String text, char bracket, int least, int most, Place place) {
        List<String> operands = MakeText.arguments(text, bracket, most);
        if (operands.size() < least) {
            throw place.stop("a function has too few arguments");
        }
        return operands;
    }

    private String forEach(List<String> operands, Scope scope, Place place) {
        String name = expand(operands.get(0), scope, place).strip();
        List<String> results = new ArrayList<>();
        for (String word : MakeText.words(expand(operands.get(1), scope, place))) {
            Scope loop = new Scope(scope);
            loop.put(name, word, true, "automatic", place);
            results.add(expand(operands.get(2), loop, place));
        }
        return String.join(" ", results);
    }

    private String call(List<String> operands, Scope scope, Place place) {
        String name = operands.get(0).strip();
        if (scope.find(name).isEmpty()) {
            throw place.unknown("a call of " + name + ", which is not a variable,");
        }
        Scope arguments = new Scope(scope);
        // Blank out any higher-numbered arguments of an enclosing call, so that they do not show through.
        for (int n = 0; n < operands.size() || scope.find(String.valueOf(n)).isPresent(); n++) {
            arguments.put(String.valueOf(n), n < operands.size() ? operands.get(n) : "", true, "automatic", place);
        }
        return value(name, arguments, place);
    }
}
