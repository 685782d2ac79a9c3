package org.jgeoclaw.python.runtime.syntax;

import static org.jgeoclaw.python.runtime.syntax.Node.NONE;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jgeoclaw.python.runtime.syntax.Node.Kind;
import org.jgeoclaw.python.runtime.syntax.Token.Form;

/**
 * Parses Python 3. It also accepts syntax that cannot be translated, since a script that it rejects is taken for Python
 * 2.
 */
public final class Parser {
    private static final Set<String> AUGMENTED =
            Set.of("+=", "-=", "*=", "/=", "//=", "%=", "**=", ">>=", "<<=", "&=", "|=", "^=", "@=");

    private final Tokens tokens;
    private final ExpressionParser expressions;

    private Parser(String source) {
        tokens = new Tokens(source);
        expressions = new ExpressionParser(tokens);
    }

    /**
     * The block of a file's statements.
     *
     * @throws SyntaxFault if it is not Python 3
     */
    public static Node module(String source) {
        return new Parser(source).statementsUntil(Form.END);
    }

    /** Parses a single expression, such as the argument of {@code eval}. */
    public static Node expression(String source) {
        Parser parser = new Parser(source.strip());
        Node value = parser.expressions.values();
        if (!parser.tokens.accept(Form.NEWLINE) || !parser.tokens.sees(Form.END)) {
            throw parser.tokens.unexpected("the end of the expression");
        }
        return value;
    }

    private Node statementsUntil(Form end) {
        int line = tokens.line();
        List<Node> statements = new ArrayList<>();
        while (!tokens.accept(end)) {
            Node compound = compound();
            statements.addAll(compound.present() ? List.of(compound) : simpleLine());
        }
        return new Node(Kind.BLOCK, line, "", statements);
    }

    private Node block() {
        tokens.expect(":");
        if (!tokens.accept(Form.NEWLINE)) {
            return new Node(Kind.BLOCK, tokens.line(), "", simpleLine());
        }
        if (!tokens.accept(Form.INDENT)) {
            throw tokens.unexpected("an indented block");
        }
        return statementsUntil(Form.DEDENT);
    }

    private Node blockAfter(String keyword) {
        return tokens.accept(keyword) ? block() : NONE;
    }

    private Node compound() {
        int line = tokens.line();
        if (tokens.accept("if")) {
            return conditional(line);
        } else if (tokens.accept("while")) {
            return Node.of(Kind.WHILE, line, "", expressions.named(), block(), blockAfter("else"));
        } else if (tokens.accept("for")) {
            Node target = expressions.targets();
            tokens.expect("in");
            return Node.of(Kind.FOR, line, "", target, expressions.values(), block(), blockAfter("else"));
        } else if (tokens.accept("try")) {
            return attempt(line);
        } else if (tokens.accept("with")) {
            return with(line, itemsAreInParentheses() && tokens.accept("("));
        } else if (tokens.sees("async") || tokens.sees("@") || tokens.sees("def") || tokens.sees("class")) {
            return definition();
        } else if (tokens.sees("match") && tokens.peek(endOfLine() + 1).type() == Form.INDENT) {
            return skip("the match statement");
        } else if (tokens.sees("type")
                && tokens.peek(1).type() == Form.NAME
                && tokens.peek(2).is("=")) {
            return skip("the type statement");
        }
        return NONE;
    }

    private int endOfLine() {
        int ahead = 0;
        while (tokens.peek(ahead).type() != Form.NEWLINE && tokens.peek(ahead).type() != Form.END) {
            ahead++;
        }
        return ahead;
    }

    /** Passes over the rest of a line and the block under it. */
    private Node skip(String what) {
        int line = tokens.line();
        for (int n = endOfLine(); n >= 0; n--) {
            tokens.take();
        }
        int depth = 0;
        while (depth > 0 || tokens.sees(Form.INDENT)) {
            Form type = tokens.take().type();
            depth += type == Form.INDENT ? 1 : type == Form.DEDENT ? -1 : 0;
        }
        return Node.of(Kind.UNSUPPORTED, line, what);
    }

    private Node conditional(int line) {
        Node test = expressions.named();
        Node body = block();
        int next = tokens.line();
        Node otherwise = tokens.accept("elif") ? Node.of(Kind.BLOCK, next, "", conditional(next)) : blockAfter("else");
        return Node.of(Kind.IF, line, "", test, body, otherwise);
    }

    private Node attempt(int line) {
        Node body = block();
        List<Node> handlers = new ArrayList<>();
        for (int at = tokens.line(); tokens.accept("except"); at = tokens.line()) {
            boolean group = tokens.accept("*");
            Node type = tokens.sees(":") ? NONE : expressions.expression();
            handlers.add(Node.of(
                    Kind.HANDLER, at, "", group ? Node.of(Kind.UNSUPPORTED, at, "except*") : type, newName(), block()));
        }
        if (handlers.isEmpty() && !tokens.sees("finally")) {
            throw tokens.unexpected("'except' or 'finally'");
        }
        Node clauses = new Node(Kind.BLOCK, line, "", handlers);
        return Node.of(Kind.TRY, line, "", body, clauses, blockAfter("else"), blockAfter("finally"));
    }

    private boolean itemsAreInParentheses() {
        int depth = 0;
        int ahead = 0;
        do {
            Token token = tokens.peek(ahead++);
            depth += token.is("(") ? 1 : token.is(")") ? -1 : 0;
        } while (depth > 0);
        return ahead > 1 && tokens.peek(ahead).is(":");
    }

    private Node with(int line, boolean inParentheses) {
        Node manager = expressions.named();
        Node target = tokens.accept("as") ? ExpressionParser.assignable(expressions.target()) : NONE;
        if (tokens.accept(",") && !tokens.sees(")")) {
            return Node.of(
                    Kind.WITH, line, "", manager, target, Node.of(Kind.BLOCK, line, "", with(line, inParentheses)));
        }
        if (inParentheses) {
            tokens.expect(")");
        }
        return Node.of(Kind.WITH, line, "", manager, target, block());
    }

    private Node definition() {
        List<Node> decorators = new ArrayList<>();
        while (tokens.accept("@")) {
            decorators.add(expressions.named());
            endLine();
        }
        int line = tokens.line();
        if (tokens.sees("async") || tokens.peek(2).is("[")) {
            return skip(tokens.sees("async") ? "async" : "a type parameter");
        }
        Node decoration = new Node(Kind.BLOCK, line, "", decorators);
        if (tokens.accept("class")) {
            String name = tokens.name();
            Node bases = new Node(Kind.BLOCK, line, "", tokens.accept("(") ? expressions.arguments() : List.of());
            return Node.of(Kind.CLASS, line, name, bases, block(), decoration);
        }
        tokens.expect("def");
        String name = tokens.name();
        tokens.expect("(");
        Node parameters = expressions.parameters(")");
        if (tokens.accept("->")) {
            expressions.expression();
        }
        return Node.of(Kind.FUNCTION, line, name, parameters, block(), decoration);
    }

    private void endLine() {
        if (!tokens.accept(Form.NEWLINE)) {
            throw tokens.unexpected("the end of the line");
        }
    }

    private List<Node> simpleLine() {
        List<Node> statements = new ArrayList<>();
        do {
            statements.add(simple(tokens.line()));
        } while (tokens.accept(";") && !tokens.sees(Form.NEWLINE));
        endLine();
        return statements;
    }

    private Node simple(int line) {
        if (tokens.accept("pass")) {
            return Node.of(Kind.PASS, line, "");
        } else if (tokens.accept("break")) {
            return Node.of(Kind.BREAK, line, "");
        } else if (tokens.accept("continue")) {
            return Node.of(Kind.CONTINUE, line, "");
        } else if (tokens.accept("return")) {
            return Node.of(Kind.RETURN, line, "", expressions.seesExpression() ? expressions.values() : NONE);
        } else if (tokens.accept("raise")) {
            Node raised = expressions.seesExpression() ? expressions.expression() : NONE;
            return Node.of(Kind.RAISE, line, "", raised, expressionAfter("from"));
        } else if (tokens.accept("assert")) {
            return Node.of(Kind.ASSERT, line, "", expressions.expression(), expressionAfter(","));
        } else if (tokens.accept("del")) {
            return Node.of(Kind.DELETE, line, "", expressions.targets());
        } else if (tokens.sees("global") || tokens.sees("nonlocal")) {
            Kind kind = tokens.take().is("global") ? Kind.GLOBAL : Kind.NONLOCAL;
            List<Node> names = new ArrayList<>();
            do {
                names.add(Node.of(Kind.NAME, line, tokens.name()));
            } while (tokens.accept(","));
            return new Node(kind, line, "", names);
        } else if (tokens.accept("import")) {
            return new Node(Kind.IMPORT, line, "", aliases());
        } else if (tokens.accept("from")) {
            return importFrom(line);
        }
        return assignment(line);
    }

    private Node expressionAfter(String word) {
        return tokens.accept(word) ? expressions.expression() : NONE;
    }

    private Node newName() {
        return tokens.accept("as") ? Node.of(Kind.NAME, tokens.line(), tokens.name()) : NONE;
    }

    private String dottedName() {
        StringBuilder name = new StringBuilder(tokens.name());
        while (tokens.accept(".")) {
            name.append('.').append(tokens.name());
        }
        return name.toString();
    }

    private List<Node> aliases() {
        List<Node> aliases = new ArrayList<>();
        do {
            aliases.add(Node.of(Kind.ALIAS, tokens.line(), dottedName(), newName()));
        } while (tokens.accept(",") && !tokens.sees(")"));
        return aliases;
    }

    private Node importFrom(int line) {
        StringBuilder module = new StringBuilder();
        while (tokens.sees(".") || tokens.sees("...")) {
            module.append(tokens.take().text());
        }
        if (module.isEmpty() || !tokens.sees("import")) {
            module.append(dottedName());
        }
        tokens.expect("import");
        boolean inParentheses = tokens.accept("(");
        List<Node> names = tokens.accept("*") ? List.of(Node.of(Kind.ALIAS, line, "*", NONE)) : aliases();
        if (inParentheses) {
            tokens.expect(")");
        }
        return new Node(Kind.IMPORT_FROM, line, module.toString(), names);
    }

    private Node assignment(int line) {
        Node first = expressions.values();
        if (tokens.accept(":")) {
            Node annotation = expressions.expression();
            Node value = tokens.accept("=") ? expressions.values() : NONE;
            return Node.of(Kind.ANNOTATED, line, "", single(first), annotation, value);
        }
        if (tokens.sees(Form.OPERATOR) && AUGMENTED.contains(tokens.peek(0).text())) {
            String operator = tokens.take().text().replace("=", "");
            return Node.of(Kind.AUGMENTED, line, operator, single(first), expressions.values());
        }
        List<Node> parts = new ArrayList<>(List.of(first));
        while (tokens.accept("=")) {
            ExpressionParser.assignable(parts.get(parts.size() - 1));
            parts.add(expressions.values());
        }
        return new Node(parts.size() == 1 ? Kind.EXPRESSION : Kind.ASSIGN, line, "", parts);
    }

    private static Node single(Node target) {
        if (target.is(Kind.TUPLE) || target.is(Kind.LIST) || target.is(Kind.STAR)) {
            throw new SyntaxFault(target.line(), "only one target can be assigned to here");
        }
        return ExpressionParser.assignable(target);
    }
}
