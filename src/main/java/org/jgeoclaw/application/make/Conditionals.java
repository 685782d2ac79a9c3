package org.jgeoclaw.application.make;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Follows the ifeq, ifdef, else and endif of one makefile, to know which of its lines count. */
final class Conditionals {
    private static final Pattern TEST = Pattern.compile("(?s)(ifn?eq|ifn?def)(?:\\s+(.*))?");
    private static final Pattern CONTINUATION = Pattern.compile("(?s)(else|endif)(?:\\s+(.*))?");
    private static final Pattern QUOTED_PAIR = Pattern.compile("([\"'])(.*?)\\1\\s*([\"'])(.*?)\\3");

    private enum Branch {
        TAKEN,
        NOT_YET,
        PAST
    }

    private final Expander expander;
    private final Scope scope;
    private final Surroundings surroundings;
    private final Deque<Branch> branches = new ArrayDeque<>();

    Conditionals(Expander expander, Scope scope, Surroundings surroundings) {
        this.expander = expander;
        this.scope = scope;
        this.surroundings = surroundings;
    }

    boolean isActive() {
        return branches.stream().allMatch(Branch.TAKEN::equals);
    }

    void requireClosed(Place end) {
        if (!branches.isEmpty()) {
            throw end.stop("an endif is missing");
        }
    }

    /** Follows a line if it is part of a conditional, and says whether it is. */
    boolean follow(String line, Place place) {
        Matcher test = TEST.matcher(line);
        if (test.matches()) {
            branches.push(isActive() ? choose(test, place) : Branch.PAST);
            return true;
        }
        Matcher continuation = CONTINUATION.matcher(line);
        if (!continuation.matches()) {
            return false;
        }
        if (branches.isEmpty()) {
            throw place.stop("this " + continuation.group(1) + " has no 'if'");
        }
        boolean open = branches.pop() == Branch.NOT_YET;
        boolean otherwise = continuation.group(1).equals("else");
        String rest = Objects.requireNonNullElse(continuation.group(2), "");
        boolean tests = otherwise && test.reset(rest).matches();
        if (!tests && !rest.isEmpty()) {
            surroundings.remark(place, "extraneous text after '" + continuation.group(1) + "' directive");
        }
        if (otherwise) {
            branches.push(!open ? Branch.PAST : tests ? choose(test, place) : Branch.TAKEN);
        }
        return true;
    }

    private Branch choose(Matcher test, Place place) {
        String operands = Objects.requireNonNullElse(test.group(2), "");
        boolean holds = test.group(1).endsWith("def") ? isDefined(operands, place) : areEqual(operands, place);
        return holds == test.group(1).startsWith("ifn") ? Branch.NOT_YET : Branch.TAKEN;
    }

    private boolean isDefined(String operand, Place place) {
        String name = expander.expand(operand, scope, place).strip();
        if (MakeText.words(name).size() > 1) {
            throw place.stop("this condition names more than one variable");
        }
        return expander.find(name, scope, place)
                .filter(variable -> !variable.text().isEmpty())
                .isPresent();
    }

    /** Compares the operands of ifeq. Only spaces next to the comma are dropped; spaces in a variable's value count. */
    private boolean areEqual(String operands, Place place) {
        Matcher quoted = QUOTED_PAIR.matcher(operands);
        List<String> pair = List.of();
        if (quoted.matches()) {
            pair = List.of(quoted.group(2), quoted.group(4));
        } else if (operands.startsWith("(") && MakeText.closing(operands, 0) == operands.length() - 1) {
            pair = MakeText.arguments(operands.substring(1, operands.length() - 1), '(', 2);
            pair = pair.size() < 2
                    ? pair
                    : List.of(pair.get(0).stripTrailing(), pair.get(1).stripLeading());
        }
        if (pair.size() != 2) {
            throw place.unknown("this condition");
        }
        return expander.expand(pair.get(0), scope, place).equals(expander.expand(pair.get(1), scope, place));
    }
}
