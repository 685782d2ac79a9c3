package org.jgeoclaw.application.make;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The variables of a Makefile, or those of one target or call, which hide the variables of the scope around them. */
final class Scope {
    /**
     * A variable.
     *
     * @param simple whether its text was expanded once and for all, and not at each use
     * @param origin as $(origin ...) gives it
     * @param appends whether its text is appended to the variable's value in the enclosing scope
     */
    record Variable(String text, boolean simple, String origin, boolean appends, Place place) {}

    /** A line that sets a variable, whose name has been expanded. */
    record Assignment(String name, String operator, String text, boolean overrides, Place place) {}

    private final @Nullable Scope outer;
    private final Map<String, Variable> variables;

    Scope(@Nullable Scope outer) {
        this(outer, new HashMap<>());
    }

    private Scope(@Nullable Scope outer, Map<String, Variable> variables) {
        this.outer = outer;
        this.variables = variables;
    }

    /** The same variables, with another scope around them. */
    Scope within(Scope around) {
        return new Scope(around, variables);
    }

    /**
     * Returns the named variable, preceded by the outer variables that it appends to. The list is empty if it is
     * undefined.
     */
    List<Variable> lookUp(String name) {
        List<Variable> parts = new ArrayList<>();
        for (Scope scope = this; scope != null && (parts.isEmpty() || parts.get(0).appends); scope = scope.outer) {
            Variable variable = scope.variables.get(name);
            if (variable != null) {
                parts.add(0, variable);
            }
        }
        return parts;
    }

    Optional<Variable> find(String name) {
        return lookUp(name).stream().reduce((around, inner) -> inner);
    }

    void put(String name, String text, boolean simple, String origin, Place place) {
        variables.put(name, new Variable(text, simple, origin, false, place));
    }

    void assign(Assignment line, Expander expander) {
        Variable old = variables.get(line.name);
        String text = line.text;
        boolean simple = false;
        boolean appends = false;
        switch (line.operator) {
            case ":=", "::=" -> {
                text = expander.expand(text, this, line.place);
                simple = true;
            }
            case "!=" -> text = expander.shell(expander.expand(text, this, line.place), this, line.place);
            case "+=" -> {
                simple = old != null && old.simple;
                appends = old == null ? outer != null : old.appends;
                String added = simple ? expander.expand(text, this, line.place) : text;
                text = old == null || old.text.isEmpty() ? added : added.isEmpty() ? old.text : old.text + " " + added;
            }
            default -> {}
        }
        boolean kept = (line.operator.equals("?=") && find(line.name).isPresent())
                || (old != null && old.origin.equals("override") && !line.overrides);
        if (kept) {
            return;
        }
        if (line.operator.equals("undefine")) {
            variables.remove(line.name);
        } else {
            variables.put(
                    line.name, new Variable(text, simple, line.overrides ? "override" : "file", appends, line.place));
        }
    }
}
