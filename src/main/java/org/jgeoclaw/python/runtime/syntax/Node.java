package org.jgeoclaw.python.runtime.syntax;

import java.util.List;
import java.util.function.Predicate;

/** A piece of a Python 3 program. What its text and children are depends on its kind. */
public record Node(Kind kind, int line, String text, List<Node> children) {
    /** Stands for an optional child that is not there. */
    public static final Node NONE = new Node(Kind.ABSENT, 0, "", List.of());

    /** Each is described as "text; children". */
    public enum Kind {
        ABSENT,
        /** What it is, in words. */
        UNSUPPORTED,
        /** ; statements, or any other run of nodes. */
        BLOCK,
        EXPRESSION,
        /** ; targets, value. */
        ASSIGN,
        /** Operator; target, value. */
        AUGMENTED,
        /** ; target, annotation, optional value. */
        ANNOTATED,
        DELETE,
        PASS,
        BREAK,
        CONTINUE,
        RETURN,
        /** ; optional exception, optional cause. */
        RAISE,
        GLOBAL,
        NONLOCAL,
        ASSERT,
        /** ; aliases. */
        IMPORT,
        /** Module with its leading dots; aliases. */
        IMPORT_FROM,
        /** Imported name; optional new name. */
        ALIAS,
        /** ; test, body, else. */
        IF,
        WHILE,
        /** ; target, iterable, body, else. */
        FOR,
        /** ; body, handlers, else, finally. */
        TRY,
        /** ; optional type, optional name, body. */
        HANDLER,
        /** ; manager, optional target, body. */
        WITH,
        /** Name; parameters, body, decorators. */
        FUNCTION,
        /** Name; arguments, body, decorators. */
        CLASS,
        /** Name; optional default. Among parameters, STAR and DOUBLE_STAR have a name and no children. */
        PARAMETER,
        NAME,
        INTEGER,
        FLOAT,
        IMAGINARY,
        STRING,
        BYTES,
        /** ; strings and fields. */
        FORMATTED,
        /** Conversion; value, format. */
        FIELD,
        TUPLE,
        LIST,
        SET,
        /** ; pairs and double stars. */
        DICT,
        PAIR,
        /** "list", "set", "dict" or "generator"; element, clauses. */
        COMPREHENSION,
        /** ; target, iterable, conditions. */
        CLAUSE,
        BINARY,
        UNARY,
        BOOLEAN,
        /** Operators, separated by commas; operands. */
        COMPARE,
        /** ; test, value if true, value if false. */
        CONDITIONAL,
        /** ; parameters, value. */
        LAMBDA,
        /** ; function, arguments. */
        CALL,
        KEYWORD,
        STAR,
        DOUBLE_STAR,
        /** Name; object. */
        ATTRIBUTE,
        SUBSCRIPT,
        SLICE,
        /** Name; value. */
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
