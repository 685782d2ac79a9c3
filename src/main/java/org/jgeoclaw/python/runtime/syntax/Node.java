package org.jgeoclaw.python.runtime.syntax;

import java.util.List;
import java.util.function.Predicate;

/** A piece of a Python 3 program. What its text and children are depends on its kind. */
public record Node(Kind kind, int line, String text, List<Node> children) {
    /** Stands for an optional child that is not there. */
    public static final Node NONE = new Node(Kind.ABSENT, 0, "", List.of());

    /**
     * The kinds of node. The comment on a kind says what its text holds, if anything, and lists its children in order.
     */
    public enum Kind {
        ABSENT,
        /** Text: the name of the unsupported syntax, for a message. */
        UNSUPPORTED,
        /** Children: statements, or any other run of nodes. */
        BLOCK,
        EXPRESSION,
        /** Children: the targets, and then the value. */
        ASSIGN,
        /** Text: the operator. Children: target, value. */
        AUGMENTED,
        /** Children: target, annotation, optional value. */
        ANNOTATED,
        DELETE,
        PASS,
        BREAK,
        CONTINUE,
        RETURN,
        /** Children: optional exception, optional cause. */
        RAISE,
        GLOBAL,
        NONLOCAL,
        ASSERT,
        /** Children: the aliases. */
        IMPORT,
        /** Text: the module, with its leading dots. Children: the aliases. */
        IMPORT_FROM,
        /** Text: the imported name. Child: the optional new name. */
        ALIAS,
        /** Children: test, body, else. */
        IF,
        WHILE,
        /** Children: target, iterable, body, else. */
        FOR,
        /** Children: body, handlers, else, finally. */
        TRY,
        /** Children: optional type, optional name, body. */
        HANDLER,
        /** Children: manager, optional target, body. */
        WITH,
        /** Text: the name. Children: parameters, body, decorators. */
        FUNCTION,
        /** Text: the name. Children: arguments, body, decorators. */
        CLASS,
        /**
         * Text: the name. Child: the optional default. Among parameters, STAR and DOUBLE_STAR have a name and no
         * children.
         */
        PARAMETER,
        NAME,
        INTEGER,
        FLOAT,
        IMAGINARY,
        STRING,
        BYTES,
        /** Children: strings and fields. */
        FORMATTED,
        /** Text: the conversion. Children: value, format. */
        FIELD,
        TUPLE,
        LIST,
        SET,
        /** Children: pairs and double stars. */
        DICT,
        PAIR,
        /** Text: "list", "set", "dict" or "generator". Children: the element, and then the clauses. */
        COMPREHENSION,
        /** Children: target, iterable, and then the conditions. */
        CLAUSE,
        BINARY,
        UNARY,
        BOOLEAN,
        /** Text: the operators, separated by commas. Children: the operands. */
        COMPARE,
        /** Children: test, value if true, value if false. */
        CONDITIONAL,
        /** Children: parameters, value. */
        LAMBDA,
        /** Children: the function, and then the arguments. */
        CALL,
        KEYWORD,
        STAR,
        DOUBLE_STAR,
        /** Text: the attribute's name. Child: the object. */
        ATTRIBUTE,
        SUBSCRIPT,
        SLICE,
        /** Text: the name that is assigned to. Child: the value. */
        WALRUS,
        YIELD,
        YIELD_FROM
    }

    public static Node of(Kind kind, int line, String text, Node... children) {
        return new Node(kind, line, text, List.of(children));
    }

    public Node child(int index) {
        return children.get(index);
    }

    public List<Node> childrenFrom(int index) {
        return children.subList(index, children.size());
    }

    public boolean is(Kind other) {
        return kind == other;
    }

    public boolean present() {
        return kind != Kind.ABSENT;
    }

    public boolean isName(String name) {
        return kind == Kind.NAME && text.equals(name);
    }

    /** Whether this node, or any within it, passes the test. */
    public boolean contains(Predicate<Node> test) {
        if (test.test(this)) {
            return true;
        }
        for (Node child : children) {
            if (child.contains(test)) {
                return true;
            }
        }
        return false;
    }
}
