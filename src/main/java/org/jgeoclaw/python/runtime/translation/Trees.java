package org.jgeoclaw.python.runtime.translation;

import java.util.ArrayList;
import java.util.List;
import org.jgeoclaw.python.runtime.syntax.Node;
import org.jgeoclaw.python.runtime.syntax.SyntaxFault;
import org.jgeoclaw.python.runtime.text.Text;
import org.python.antlr.ast.Assign;
import org.python.antlr.ast.Call;
import org.python.antlr.ast.Lambda;
import org.python.antlr.ast.Name;
import org.python.antlr.ast.Num;
import org.python.antlr.ast.Str;
import org.python.antlr.ast.Tuple;
import org.python.antlr.ast.arguments;
import org.python.antlr.ast.expr_contextType;
import org.python.antlr.base.expr;
import org.python.antlr.base.stmt;
import org.python.antlr.runtime.CommonToken;
import org.python.antlr.runtime.Token;
import org.python.core.Py;

/** Makes small pieces of Jython's syntax tree, each on the line of a node of the script. */
final class Trees {
    private Trees() {}

    static Token at(Node node) {
        Token token = new CommonToken(0, "");
        token.setLine(Math.max(1, node.line()));
        return token;
    }

    /** Encodes a name as UTF-8, since Jython's names are bytes. */
    static String identifier(String name) {
        return Text.encoded(name).getString();
    }

    static expr load(Node node, String name) {
        return new Name(at(node), identifier(name), expr_contextType.Load);
    }

    static expr store(Node node, String name) {
        return new Name(at(node), identifier(name), expr_contextType.Store);
    }

    static stmt assign(Node node, expr target, expr value) {
        return new Assign(at(node), List.of(target), value);
    }

    static expr string(Node node, String text) {
        return new Str(at(node), Text.of(text));
    }

    static expr integer(Node node, int value) {
        return new Num(at(node), Py.newInteger(value));
    }

    static expr tuple(Node node, List<expr> items) {
        return new Tuple(at(node), items, expr_contextType.Load);
    }

    static expr call(Node node, expr function, List<expr> arguments) {
        return new Call(at(node), function, arguments, new ArrayList<>(), null, null);
    }

    /** Calls a function of {@code _python3.support}, by a name that no script can hide. */
    static expr support(Node node, String function, expr... arguments) {
        return call(node, load(node, "$" + function), List.of(arguments));
    }

    static arguments noParameters(Node node) {
        return new arguments(at(node), new ArrayList<>(), (String) null, null, new ArrayList<>());
    }

    static expr lambda(Node node, expr value) {
        return new Lambda(at(node), noParameters(node), value);
    }

    static SyntaxFault unsupported(Node node, String what) {
        return new SyntaxFault(node.line(), what + " is not supported by the built-in Python; use --python python3");
    }
}
