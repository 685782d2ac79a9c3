package org.jgeoclaw.python.runtime.translation;

import static org.jgeoclaw.python.runtime.translation.Trees.at;
import static org.jgeoclaw.python.runtime.translation.Trees.identifier;
import static org.jgeoclaw.python.runtime.translation.Trees.load;
import static org.jgeoclaw.python.runtime.translation.Trees.string;
import static org.jgeoclaw.python.runtime.translation.Trees.support;
import static org.python.antlr.ast.expr_contextType.Load;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jgeoclaw.python.runtime.syntax.Node;
import org.jgeoclaw.python.runtime.syntax.Node.Kind;
import org.jgeoclaw.python.runtime.syntax.SyntaxFault;
import org.jspecify.annotations.Nullable;
import org.python.antlr.ast.Attribute;
import org.python.antlr.ast.BinOp;
import org.python.antlr.ast.BoolOp;
import org.python.antlr.ast.Call;
import org.python.antlr.ast.Compare;
import org.python.antlr.ast.Dict;
import org.python.antlr.ast.ExtSlice;
import org.python.antlr.ast.GeneratorExp;
import org.python.antlr.ast.IfExp;
import org.python.antlr.ast.Index;
import org.python.antlr.ast.Lambda;
import org.python.antlr.ast.Num;
import org.python.antlr.ast.Slice;
import org.python.antlr.ast.Str;
import org.python.antlr.ast.Subscript;
import org.python.antlr.ast.UnaryOp;
import org.python.antlr.ast.Yield;
import org.python.antlr.ast.boolopType;
import org.python.antlr.ast.comprehension;
import org.python.antlr.ast.keyword;
import org.python.antlr.ast.operatorType;
import org.python.antlr.base.expr;
import org.python.antlr.base.slice;
import org.python.core.PyComplex;
import org.python.core.PyFloat;
import org.python.core.PyInteger;
import org.python.core.PyLong;
import org.python.core.PyString;

/** Translates the expressions of one scope. */
final class Expressions {
    /** Attributes that some built-in type has only in Python 3, or with another meaning: see _python3.methods. */
    private static final Set<String> CHANGED_METHODS = Set.of(
            ("keys values items copy clear encode decode format format_map removeprefix removesuffix casefold isascii"
                            + " isidentifier isnumeric isdecimal maketrans translate __next__ with_traceback"
                            + " splitlines from_bytes to_bytes bit_count frombytes tobytes fromfile tofile")
                    .split(" "));

    /**
     * The longest string literal that is kept in one piece, since a constant in a class file holds only 65535 bytes.
     */
    private static final int LONGEST_CONSTANT = 16000;

    private final Scope scope;
    final Targets targets;

    Expressions(Scope scope) {
        this.scope = scope;
        targets = new Targets(scope, this);
    }

    @Nullable
    expr optional(Node node) {
        return node.present() ? of(node) : null;
    }

    List<expr> all(List<Node> nodes) {
        List<expr> values = new ArrayList<>();
        for (Node node : nodes) {
            values.add(of(node));
        }
        return values;
    }

    /**
     * Translates an expression that is a whole statement, or the whole value of an assignment. Only there is yield
     * allowed.
     */
    expr whole(Node node) {
        return node.is(Kind.YIELD) ? new Yield(at(node), optional(node.child(0))) : of(node);
    }

    expr of(Node node) {
        String text = node.text();
        return switch (node.kind()) {
            case NAME -> load(node, text);
            case INTEGER -> {
                BigInteger value = new BigInteger(text);
                yield new Num(at(node), value.bitLength() < 32 ? new PyInteger(value.intValue()) : new PyLong(value));
            }
            case FLOAT -> new Num(at(node), new PyFloat(Double.parseDouble(text)));
            case IMAGINARY -> new Num(at(node), new PyComplex(0, Double.parseDouble(text)));
            case STRING -> longString(node, text);
            case BYTES -> support(node, "literal_bytes", new Str(at(node), new PyString(text)));
            case FORMATTED -> support(node, "join", Trees.tuple(node, all(node.children())));
            case FIELD -> support(node, "field", of(node.child(0)), string(node, text), of(node.child(1)));
            case TUPLE ->
                hasStar(node.children()) ? support(node, "tuple", list(node)) : Trees.tuple(node, all(node.children()));
            case LIST -> list(node);
            case SET -> support(node, "set", list(node));
            case DICT -> dict(node);
            case PAIR -> Trees.tuple(node, all(node.children()));
            case COMPREHENSION -> comprehension(node);
            case BINARY -> binary(node);
            case UNARY -> new UnaryOp(at(node), Operators.unary(text), of(node.child(0)));
            case BOOLEAN ->
                new BoolOp(at(node), text.equals("or") ? boolopType.Or : boolopType.And, all(node.children()));
            case COMPARE ->
                new Compare(at(node), of(node.child(0)), Operators.comparisons(text), all(node.childrenFrom(1)));
            case CONDITIONAL -> new IfExp(at(node), of(node.child(0)), of(node.child(1)), of(node.child(2)));
            case LAMBDA -> lambda(node);
            case CALL -> call(node);
            case ATTRIBUTE -> attribute(node, CHANGED_METHODS.contains(text));
            case SUBSCRIPT -> new Subscript(at(node), of(node.child(0)), index(node.child(1)), Load);
            case WALRUS -> walrus(node);
            // A yield cannot be nested, since Jython's compiler would lose the values that wait on the stack.
            case YIELD -> throw Trees.unsupported(node, "'yield' within an expression");
            case YIELD_FROM -> throw Trees.unsupported(node, "the value of 'yield from'");
            case UNSUPPORTED -> throw Trees.unsupported(node, text);
            default -> throw new SyntaxFault(node.line(), "a starred expression cannot stand here");
        };
    }

    private static expr longString(Node node, String text) {
        if (text.length() <= LONGEST_CONSTANT) {
            return string(node, text);
        }
        int cut = text.offsetByCodePoints(0, LONGEST_CONSTANT / 2);
        return new BinOp(
                at(node),
                string(node, text.substring(0, cut)),
                operatorType.Add,
                longString(node, text.substring(cut)));
    }

    private static boolean hasStar(List<Node> items) {
        for (Node item : items) {
            if (item.is(Kind.STAR) || item.is(Kind.DOUBLE_STAR)) {
                return true;
            }
        }
        return false;
    }

    private expr list(Node node) {
        if (!hasStar(node.children())) {
            return new org.python.antlr.ast.List(at(node), all(node.children()), Load);
        }
        List<expr> runs = new ArrayList<>();
        for (Node item : node.children()) {
            runs.add(
                    item.is(Kind.STAR)
                            ? support(item, "list", of(item.child(0)))
                            : Trees.tuple(item, List.of(of(item))));
        }
        return support(node, "chain", Trees.tuple(node, runs));
    }

    private expr dict(Node node) {
        if (hasStar(node.children())) {
            return support(node, "merge", mappings(node, node.children()));
        }
        List<expr> keys = new ArrayList<>();
        List<expr> values = new ArrayList<>();
        for (Node pair : node.children()) {
            keys.add(of(pair.child(0)));
            values.add(of(pair.child(1)));
        }
        return new Dict(at(node), keys, values);
    }

    /** A tuple with a mapping for each pair, keyword or double star. */
    private expr mappings(Node node, List<Node> entries) {
        List<expr> mappings = new ArrayList<>();
        for (Node entry : entries) {
            mappings.add(
                    switch (entry.kind()) {
                        case PAIR -> new Dict(at(entry), List.of(of(entry.child(0))), List.of(of(entry.child(1))));
                        case KEYWORD ->
                            new Dict(at(entry), List.of(string(entry, entry.text())), List.of(of(entry.child(0))));
                        default -> of(entry.child(0));
                    });
        }
        return Trees.tuple(node, mappings);
    }

    /** Translates a comprehension through a generator, the only form that keeps its variables to itself in Python 2. */
    private expr comprehension(Node node) {
        List<comprehension> clauses = new ArrayList<>();
        for (Node clause : node.childrenFrom(1)) {
            clauses.add(new comprehension(
                    at(clause),
                    targets.loopVariables(clause.child(0)),
                    Targets.fitEach(clause.child(0), of(clause.child(1))),
                    all(clause.childrenFrom(2))));
        }
        if (node.text().equals("generator")) {
            return new GeneratorExp(at(node), of(node.child(0)), clauses);
        }
        return support(node, node.text(), new GeneratorExp(at(node), of(node.child(0)), clauses));
    }

    private expr binary(Node node) {
        expr left = of(node.child(0));
        expr right = of(node.child(1));
        if (node.text().equals("@")) {
            return support(node, "matmul", left, right);
        }
        expr result = new BinOp(at(node), left, Operators.binary(node.text()), right);
        return node.text().equals("%") && node.child(0).is(Kind.STRING) ? support(node, "text", result) : result;
    }

    private expr lambda(Node node) {
        Signature signature = Signature.of(node.child(0), this);
        Expressions inner = new Expressions(new Scope(Scope.Kind.LAMBDA, scope.classKey, signature.self()));
        expr function = new Lambda(at(node), signature.parameters(), inner.of(node.child(1)));
        return signature.decorator() == null ? function : Trees.call(node, signature.decorator(), List.of(function));
    }

    private expr walrus(Node node) {
        if (scope.kind == Scope.Kind.LAMBDA || scope.kind == Scope.Kind.CLASS) {
            throw Trees.unsupported(node, "':=' in a lambda or a class body");
        }
        expr assign = new Attribute(at(node), targets.variable(node), "assign", Load);
        return Trees.call(node, assign, List.of(of(node.child(0))));
    }

    private expr attribute(Node node, boolean changed) {
        return changed
                ? support(node, "method", of(node.child(0)), string(node, node.text()))
                : new Attribute(at(node), of(node.child(0)), identifier(node.text()), Load);
    }

    private expr call(Node node) {
        Node callee = node.child(0);
        List<Node> positional = new ArrayList<>();
        List<Node> named = new ArrayList<>();
        for (Node argument : node.childrenFrom(1)) {
            (argument.is(Kind.KEYWORD) || argument.is(Kind.DOUBLE_STAR) ? named : positional).add(argument);
        }
        if (callee.isName("super")
                && node.children().size() == 1
                && !scope.classKey.isEmpty()
                && !scope.self.isEmpty()) {
            return support(node, "parent", string(node, scope.classKey), load(node, scope.self));
        }
        if (callee.isName("type") && node.children().size() == 2 && named.isEmpty() && !hasStar(positional)) {
            return support(node, "type_of", of(callee), of(node.child(1)));
        }
        // The methods of Jython's strings take no keywords.
        expr function =
                callee.is(Kind.ATTRIBUTE) && !named.isEmpty() ? attribute(callee, takesKeywords(callee)) : of(callee);
        List<keyword> keywords = new ArrayList<>();
        if (!hasStar(named)) {
            for (Node argument : named) {
                keywords.add(new keyword(at(argument), identifier(argument.text()), of(argument.child(0))));
            }
        }
        return new Call(
                at(node),
                function,
                hasStar(positional) ? new ArrayList<>() : all(positional),
                keywords,
                hasStar(positional) ? list(new Node(Kind.LIST, node.line(), "", positional)) : null,
                hasStar(named) ? support(node, "keywords", mappings(node, named)) : null);
    }

    private static boolean takesKeywords(Node method) {
        return CHANGED_METHODS.contains(method.text())
                || Set.of("split", "rsplit").contains(method.text());
    }

    slice index(Node node) {
        if (node.is(Kind.SLICE)) {
            return new Slice(at(node), optional(node.child(0)), optional(node.child(1)), optional(node.child(2)));
        }
        if (!node.is(Kind.TUPLE) || node.children().stream().noneMatch(item -> item.is(Kind.SLICE))) {
            return new Index(at(node), of(node));
        }
        List<slice> dimensions = new ArrayList<>();
        for (Node item : node.children()) {
            dimensions.add(index(item));
        }
        return new ExtSlice(at(node), dimensions);
    }
}
