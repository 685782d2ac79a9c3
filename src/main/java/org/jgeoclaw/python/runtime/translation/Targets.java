package org.jgeoclaw.python.runtime.translation;

import static org.jgeoclaw.python.runtime.translation.Trees.at;
import static org.jgeoclaw.python.runtime.translation.Trees.identifier;
import static org.jgeoclaw.python.runtime.translation.Trees.load;
import static org.jgeoclaw.python.runtime.translation.Trees.support;

import java.util.ArrayList;
import java.util.List;
import org.jgeoclaw.python.runtime.syntax.Node;
import org.jgeoclaw.python.runtime.syntax.Node.Kind;
import org.jgeoclaw.python.runtime.syntax.SyntaxFault;
import org.python.antlr.ast.Attribute;
import org.python.antlr.ast.Name;
import org.python.antlr.ast.Subscript;
import org.python.antlr.ast.Tuple;
import org.python.antlr.ast.expr_contextType;
import org.python.antlr.base.expr;

/** Translates what is assigned to or deleted. */
final class Targets {
    private final Scope scope;
    private final Expressions expressions;

    Targets(Scope scope, Expressions expressions) {
        this.scope = scope;
        this.expressions = expressions;
    }

    expr store(Node target) {
        return translate(target, expr_contextType.Store, false);
    }

    /** The variables of a comprehension are its own, whatever the scope around it has declared. */
    expr loopVariables(Node target) {
        return translate(target, expr_contextType.Store, true);
    }

    expr update(Node target) {
        return translate(target, expr_contextType.AugStore, false);
    }

    expr delete(Node target) {
        return translate(target, expr_contextType.Del, false);
    }

    private expr translate(Node target, expr_contextType context, boolean own) {
        return switch (target.kind()) {
            case NAME -> {
                // Python 2 cannot delete a local that a comprehension or an inner function uses.
                boolean deletesLocal = context == expr_contextType.Del && scope.kind == Scope.Kind.FUNCTION;
                yield deletesLocal || (!own && scope.nonlocals.contains(target.text()))
                        ? new Attribute(at(target), variable(target), "value", context)
                        : new Name(at(target), identifier(target.text()), context);
            }
            case ATTRIBUTE ->
                new Attribute(at(target), expressions.of(target.child(0)), identifier(target.text()), context);
            case SUBSCRIPT ->
                new Subscript(at(target), expressions.of(target.child(0)), expressions.index(target.child(1)), context);
            case STAR -> translate(target.child(0), context, own);
            default -> {
                List<expr> items = new ArrayList<>();
                for (Node item : target.children()) {
                    items.add(translate(item, context, own));
                }
                yield new Tuple(at(target), items, context);
            }
        };
    }

    /**
     * An expression for a handle on the variable that a node names. The handle reaches the variable through a closure's
     * cell, from any depth of nesting.
     */
    expr variable(Node named) {
        if (!scope.nonlocals.contains(named.text())) {
            scope.hiddenLocals.add(named.text());
        }
        return support(
                named, "Variable", Trees.lambda(named, load(named, named.text())), Trees.string(named, named.text()));
    }

    /** The value, regrouped so that a target with stars can take it as if it had none. */
    static expr fit(Node target, expr value) {
        return hasStar(target) ? support(target, "regroup", value, shape(target)) : value;
    }

    static expr fitEach(Node target, expr values) {
        return hasStar(target) ? support(target, "regroup_each", values, shape(target)) : values;
    }

    static boolean hasStar(Node target) {
        return target.is(Kind.STAR)
                || (isGroup(target) && target.children().stream().anyMatch(Targets::hasStar));
    }

    private static boolean isGroup(Node target) {
        return target.is(Kind.TUPLE) || target.is(Kind.LIST);
    }

    /** Nested tuples with True for a star and False for any other leaf. */
    private static expr shape(Node group) {
        if (group.is(Kind.STAR)
                || group.children().stream().filter(item -> item.is(Kind.STAR)).count() > 1) {
            throw new SyntaxFault(group.line(), "a list or tuple of targets may have one star");
        }
        List<expr> items = new ArrayList<>();
        for (Node item : group.children()) {
            items.add(isGroup(item) ? shape(item) : load(group, item.is(Kind.STAR) ? "True" : "False"));
        }
        return Trees.tuple(group, items);
    }
}
