package org.jgeoclaw.python.runtime.translation;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jgeoclaw.python.runtime.syntax.Node;
import org.jgeoclaw.python.runtime.syntax.Node.Kind;

/**
 * Moves the bulk of long functions, such as a setrun with a thousand gauges, into small inner ones. Jython makes one JVM
 * method of each function, and a method holds 64 kB.
 */
public final class Splitter {
    /** The number of nodes in one piece. Each compiles to about ten bytes. */
    private static final int PIECE = 1500;

    private static final Set<String> SEE_THEIR_SCOPE = Set.of("locals", "vars", "dir", "eval", "exec", "super");

    private Splitter() {}

    /** The same program in smaller pieces. */
    public static Node split(Node node) {
        // An inner function would not see the names of a class body.
        if (node.is(Kind.CLASS)) {
            List<Node> members = node.child(1).children().stream()
                    .map(member -> member.is(Kind.FUNCTION) ? split(member) : member)
                    .toList();
            return with(node, List.of(node.child(0), with(node.child(1), members), node.child(2)));
        }
        List<Node> children = node.children().stream().map(Splitter::split).toList();
        if (node.is(Kind.BLOCK)) {
            return with(node, gather(children));
        }
        boolean display = node.is(Kind.LIST) || node.is(Kind.TUPLE) || node.is(Kind.DICT);
        return display && size(node) > PIECE && movable(node) ? inPieces(node, children) : with(node, children);
    }

    private static Node with(Node node, List<Node> children) {
        return new Node(node.kind(), node.line(), node.text(), children);
    }

    private static int size(Node node) {
        return 1 + node.children().stream().mapToInt(Splitter::size).sum();
    }

    private static boolean movable(Node node) {
        return !node.contains(part -> part.is(Kind.WALRUS)
                || part.is(Kind.YIELD)
                || part.is(Kind.YIELD_FROM)
                || (part.is(Kind.NAME) && SEE_THEIR_SCOPE.contains(part.text())));
    }

    private static boolean bindsNoName(Node statement) {
        return (statement.is(Kind.EXPRESSION) && statement.child(0).is(Kind.CALL))
                || (statement.is(Kind.ASSIGN)
                        && statement.children().size() == 2
                        && (statement.child(0).is(Kind.ATTRIBUTE)
                                || statement.child(0).is(Kind.SUBSCRIPT)));
    }

    private static List<List<Node>> pieces(List<Node> nodes) {
        List<List<Node>> pieces = new ArrayList<>();
        int filled = PIECE;
        for (Node node : nodes) {
            if (filled >= PIECE) {
                pieces.add(new ArrayList<>());
                filled = 0;
            }
            pieces.get(pieces.size() - 1).add(node);
            filled += size(node);
        }
        return pieces;
    }

    private static List<Node> gather(List<Node> statements) {
        List<Node> result = new ArrayList<>();
        int start = 0;
        while (start < statements.size()) {
            int end = start;
            while (end < statements.size() && bindsNoName(statements.get(end)) && movable(statements.get(end))) {
                end++;
            }
            if (end - start < 3) {
                result.add(statements.get(start++));
                continue;
            }
            for (List<Node> piece : pieces(statements.subList(start, end))) {
                int line = piece.get(0).line();
                Node nothing = Node.of(Kind.BLOCK, line, "");
                Node call = Node.of(Kind.CALL, line, "", Node.of(Kind.NAME, line, "_$piece"));
                result.add(Node.of(Kind.FUNCTION, line, "_$piece", nothing, with(nothing, piece), nothing));
                result.add(Node.of(Kind.EXPRESSION, line, "", call));
            }
            start = end;
        }
        return result;
    }

    /** [a, b, c, d] becomes [*(lambda: [a, b])(), *(lambda: [c, d])()]. */
    private static Node inPieces(Node display, List<Node> items) {
        List<Node> stars = new ArrayList<>();
        for (List<Node> piece : pieces(items)) {
            int line = piece.get(0).line();
            Node lambda = Node.of(Kind.LAMBDA, line, "", Node.of(Kind.BLOCK, line, ""), with(display, piece));
            stars.add(Node.of(
                    display.is(Kind.DICT) ? Kind.DOUBLE_STAR : Kind.STAR,
                    line,
                    "",
                    Node.of(Kind.CALL, line, "", lambda)));
        }
        return with(display, stars);
    }
}
