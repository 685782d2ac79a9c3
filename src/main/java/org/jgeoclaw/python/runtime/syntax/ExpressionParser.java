package org.jgeoclaw.python.runtime.syntax;

import static org.jgeoclaw.python.runtime.syntax.Node.NONE;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.jgeoclaw.python.runtime.syntax.Node.Kind;
import org.jgeoclaw.python.runtime.syntax.Token.Form;

/** Python 3's expressions, by recursive descent. */
final class ExpressionParser {
    /** The binary operators by precedence, from the loosest binding to the tightest. */
    private static final List<Set<String>> BINARY = List.of(
            Set.of("|"),
            Set.of("^"),
            Set.of("&"),
            Set.of("<<", ">>"),
            Set.of("+", "-"),
            Set.of("*", "/", "//", "%", "@"));

    private static final Set<String> COMPARISONS = Set.of("<", ">", "<=", ">=", "==", "!=", "in", "is");
    private static final Set<String> OPENERS =
            Set.of("(", "[", "{", "-", "+", "~", "*", "...", "not", "lambda", "await");

    private final Tokens tokens;

    ExpressionParser(Tokens tokens) {
        this.tokens = tokens;
    }

    boolean seesExpression() {
        return switch (tokens.peek(0).type()) {
            case NAME, OPERATOR ->
                tokens.seesName() || OPENERS.contains(tokens.peek(0).text());
            case INTEGER, FLOAT, IMAGINARY, STRING, BYTES, FORMAT_START -> true;
            default -> false;
        };
    }

    /** What may stand on the right of an assignment. */
    Node values() {
        int line = tokens.line();
        if (!tokens.accept("yield")) {
            return tupleOf(this::element);
        }
        return tokens.accept("from")
                ? Node.of(Kind.YIELD_FROM, line, "", expression())
                : Node.of(Kind.YIELD, line, "", seesExpression() ? tupleOf(this::element) : NONE);
    }

    Node targets() {
        return assignable(tupleOf(this::target));
    }

    Node target() {
        return tokens.accept("*") ? Node.of(Kind.STAR, tokens.line(), "", binary(0)) : binary(0);
    }

    static Node assignable(Node target) {
        switch (target.kind()) {
            case TUPLE, LIST, STAR -> target.children().forEach(ExpressionParser::assignable);
            case ATTRIBUTE, SUBSCRIPT -> {}
            default -> {
                if (!target.is(Kind.NAME) || Set.of("True", "False", "None").contains(target.text())) {
                    throw new SyntaxFault(target.line(), "this cannot be assigned to");
                }
            }
        }
        return target;
    }

    private Node tupleOf(Supplier<Node> item) {
        Node first = item.get();
        if (!tokens.sees(",")) {
            return first;
        }
        List<Node> items = new ArrayList<>(List.of(first));
        while (tokens.accept(",") && seesExpression()) {
            items.add(item.get());
        }
        return new Node(Kind.TUPLE, first.line(), "", items);
    }

    private Node element() {
        return tokens.sees("*") ? target() : named();
    }

    Node named() {
        if (tokens.seesName() && tokens.peek(1).is(":=")) {
            Token name = tokens.take();
            tokens.take();
            return Node.of(Kind.WALRUS, name.line(), name.text(), expression());
        }
        return expression();
    }

    Node expression() {
        int line = tokens.line();
        if (tokens.accept("lambda")) {
            return Node.of(Kind.LAMBDA, line, "", parameters(":"), expression());
        }
        Node value = logical("or");
        if (!tokens.accept("if")) {
            return value;
        }
        Node test = logical("or");
        tokens.expect("else");
        return Node.of(Kind.CONDITIONAL, line, "", test, value, expression());
    }

    /** Reads parameters, up to and including the closing token. Annotations and the mark "/" are dropped. */
    Node parameters(String close) {
        int line = tokens.line();
        List<Node> parameters = new ArrayList<>();
        while (!tokens.sees(close)) {
            if (!tokens.accept("/")) {
                Kind kind = tokens.accept("*") ? Kind.STAR : tokens.accept("**") ? Kind.DOUBLE_STAR : Kind.PARAMETER;
                String name = kind == Kind.STAR && tokens.sees(",") ? "" : tokens.name();
                if (close.equals(")") && tokens.accept(":")) {
                    element();
                }
                parameters.add(
                        kind == Kind.PARAMETER
                                ? Node.of(kind, line, name, tokens.accept("=") ? expression() : NONE)
                                : Node.of(kind, line, name));
            }
            if (!tokens.accept(",")) {
                break;
            }
        }
        tokens.expect(close);
        boolean optional = false;
        for (int n = 0; n < parameters.size() && parameters.get(n).is(Kind.PARAMETER); n++) {
            if (optional && !parameters.get(n).child(0).present()) {
                throw new SyntaxFault(line, "a parameter without a default follows one with a default");
            }
            optional = parameters.get(n).child(0).present();
        }
        return new Node(Kind.BLOCK, line, "", parameters);
    }

    private Node logical(String operator) {
        List<Node> operands = new ArrayList<>();
        do {
            operands.add(operator.equals("or") ? logical("and") : comparison());
        } while (tokens.accept(operator));
        return operands.size() == 1
                ? operands.get(0)
                : new Node(Kind.BOOLEAN, operands.get(0).line(), operator, operands);
    }

    private Node comparison() {
        int line = tokens.line();
        if (tokens.accept("not")) {
            return Node.of(Kind.UNARY, line, "not", comparison());
        }
        List<Node> operands = new ArrayList<>(List.of(binary(0)));
        List<String> operators = new ArrayList<>();
        while (seesOneOf(COMPARISONS) || (tokens.sees("not") && tokens.peek(1).is("in"))) {
            String operator = tokens.take().text();
            boolean twoWords = operator.equals("not") || (operator.equals("is") && tokens.sees("not"));
            operators.add(twoWords ? operator + " " + tokens.take().text() : operator);
            operands.add(binary(0));
        }
        return operators.isEmpty()
                ? operands.get(0)
                : new Node(Kind.COMPARE, line, String.join(",", operators), operands);
    }

    private boolean seesOneOf(Set<String> words) {
        return words.contains(tokens.peek(0).text())
                && tokens.sees(tokens.peek(0).text());
    }

    private Node binary(int level) {
        if (level == BINARY.size()) {
            return unary();
        }
        Node left = binary(level + 1);
        while (seesOneOf(BINARY.get(level))) {
            left = Node.of(Kind.BINARY, left.line(), tokens.take().text(), left, binary(level + 1));
        }
        return left;
    }

    private Node unary() {
        int line = tokens.line();
        if (tokens.sees("-") || tokens.sees("+") || tokens.sees("~")) {
            return Node.of(Kind.UNARY, line, tokens.take().text(), unary());
        }
        Node base = tokens.accept("await") ? Node.of(Kind.UNSUPPORTED, line, "await", primary()) : primary();
        return tokens.accept("**") ? Node.of(Kind.BINARY, line, "**", base, unary()) : base;
    }

    private Node primary() {
        Node value = atom();
        while (true) {
            if (tokens.accept(".")) {
                value = Node.of(Kind.ATTRIBUTE, value.line(), tokens.name(), value);
            } else if (tokens.accept("(")) {
                List<Node> parts = new ArrayList<>(List.of(value));
                parts.addAll(arguments());
                value = new Node(Kind.CALL, value.line(), "", parts);
            } else if (tokens.accept("[")) {
                value = Node.of(Kind.SUBSCRIPT, value.line(), "", value, indices());
            } else {
                return value;
            }
        }
    }

    /** Reads the arguments of a call, up to and including the closing parenthesis. */
    List<Node> arguments() {
        List<Node> arguments = new ArrayList<>();
        Set<String> keywords = new HashSet<>();
        while (!tokens.sees(")")) {
            int line = tokens.line();
            if (tokens.sees("*") || tokens.sees("**")) {
                arguments.add(Node.of(tokens.take().is("*") ? Kind.STAR : Kind.DOUBLE_STAR, line, "", expression()));
            } else if (tokens.seesName() && tokens.peek(1).is("=")) {
                String name = tokens.name();
                if (!keywords.add(name)) {
                    throw new SyntaxFault(line, "the argument " + name + " is repeated");
                }
                tokens.take();
                arguments.add(Node.of(Kind.KEYWORD, line, name, expression()));
            } else if (keywords.isEmpty()) {
                Node value = named();
                arguments.add(seesClause() ? comprehension("generator", value) : value);
            } else {
                throw new SyntaxFault(line, "a positional argument follows a keyword argument");
            }
            if (!tokens.accept(",")) {
                break;
            }
        }
        tokens.expect(")");
        return arguments;
    }

    private Node indices() {
        List<Node> indices = new ArrayList<>(List.of(index()));
        boolean tuple = tokens.sees(",") || indices.get(0).is(Kind.STAR);
        while (tokens.accept(",") && !tokens.sees("]")) {
            indices.add(index());
        }
        tokens.expect("]");
        return tuple ? new Node(Kind.TUPLE, tokens.line(), "", indices) : indices.get(0);
    }

    private Node index() {
        Node lower = tokens.sees(":") ? NONE : element();
        if (!tokens.accept(":")) {
            return lower;
        }
        Node upper = seesExpression() ? expression() : NONE;
        Node step = tokens.accept(":") && seesExpression() ? expression() : NONE;
        return Node.of(Kind.SLICE, tokens.line(), "", lower, upper, step);
    }

    private Node atom() {
        int line = tokens.line();
        if (tokens.seesName()) {
            return Node.of(Kind.NAME, line, tokens.name());
        } else if (tokens.accept("...")) {
            return Node.of(Kind.NAME, line, "Ellipsis");
        } else if (tokens.sees("(") && tokens.peek(1).is("yield")) {
            tokens.take();
            Node value = values();
            tokens.expect(")");
            return value;
        } else if (tokens.accept("(")) {
            return display(Kind.TUPLE, ")", line);
        } else if (tokens.accept("[")) {
            return display(Kind.LIST, "]", line);
        } else if (tokens.accept("{")) {
            return display(Kind.DICT, "}", line);
        }
        return switch (tokens.peek(0).type()) {
            case INTEGER -> Node.of(Kind.INTEGER, line, tokens.take().text());
            case FLOAT -> Node.of(Kind.FLOAT, line, tokens.take().text());
            case IMAGINARY -> Node.of(Kind.IMAGINARY, line, tokens.take().text());
            case BYTES -> Node.of(Kind.BYTES, line, adjacent(Form.BYTES));
            case STRING, FORMAT_START -> strings();
            default -> throw tokens.unexpected("an expression");
        };
    }

    private Node display(Kind opened, String close, int line) {
        List<Node> items = new ArrayList<>();
        boolean comma = true;
        while (comma && !tokens.sees(close)) {
            items.add(opened == Kind.DICT ? entry() : element());
            comma = tokens.accept(",");
        }
        long entries = opened != Kind.DICT
                ? 0
                : items.stream()
                        .filter(item -> item.is(Kind.PAIR) || item.is(Kind.DOUBLE_STAR))
                        .count();
        if (entries != 0 && entries != items.size()) {
            throw new SyntaxFault(line, "an entry of this dict has no ':'");
        }
        Kind kind = opened == Kind.DICT && entries != items.size() ? Kind.SET : opened;
        Node display = new Node(kind, line, "", items);
        if (items.size() == 1 && seesClause()) {
            display = comprehension(
                    switch (kind) {
                        case LIST -> "list";
                        case SET -> "set";
                        case DICT -> "dict";
                        default -> "generator";
                    },
                    items.get(0));
        } else if (kind == Kind.TUPLE && items.size() == 1 && !comma) {
            display = items.get(0);
        }
        tokens.expect(close);
        return display;
    }

    private Node entry() {
        if (tokens.accept("**")) {
            return Node.of(Kind.DOUBLE_STAR, tokens.line(), "", binary(0));
        }
        Node key = element();
        return tokens.accept(":") ? Node.of(Kind.PAIR, key.line(), "", key, expression()) : key;
    }

    private boolean seesClause() {
        return tokens.sees("for") || tokens.sees("async");
    }

    private Node comprehension(String result, Node element) {
        List<Node> parts = new ArrayList<>(List.of(element));
        boolean asynchronous = false;
        while (seesClause()) {
            asynchronous |= tokens.accept("async");
            tokens.expect("for");
            List<Node> clause = new ArrayList<>(List.of(targets()));
            tokens.expect("in");
            do {
                clause.add(logical("or"));
            } while (tokens.accept("if"));
            parts.add(new Node(Kind.CLAUSE, element.line(), "", clause));
        }
        return asynchronous
                ? Node.of(Kind.UNSUPPORTED, element.line(), "async")
                : new Node(Kind.COMPREHENSION, element.line(), result, parts);
    }

    private String adjacent(Form type) {
        StringBuilder text = new StringBuilder();
        while (tokens.sees(type)) {
            text.append(tokens.take().text());
        }
        return text.toString();
    }

    private Node strings() {
        int line = tokens.line();
        List<Node> parts = new ArrayList<>();
        while (tokens.sees(Form.STRING) || tokens.sees(Form.FORMAT_START)) {
            parts.add(tokens.sees(Form.STRING) ? Node.of(Kind.STRING, line, adjacent(Form.STRING)) : format());
        }
        return parts.size() == 1 ? parts.get(0) : new Node(Kind.FORMATTED, line, "", parts);
    }

    private Node format() {
        int line = tokens.take().line();
        List<Node> parts = new ArrayList<>();
        while (!tokens.accept(Form.FORMAT_END)) {
            if (tokens.accept(Form.FIELD)) {
                Node value = values();
                if (!tokens.sees(Form.CONVERSION)) {
                    throw tokens.unexpected("'}'");
                }
                parts.add(Node.of(Kind.FIELD, line, tokens.take().text(), value, format()));
            } else {
                parts.add(Node.of(Kind.STRING, line, adjacent(Form.STRING)));
            }
        }
        return parts.size() == 1 ? parts.get(0) : new Node(Kind.FORMATTED, line, "", parts);
    }
}
