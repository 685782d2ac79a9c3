package org.jgeoclaw.python.runtime.translation;

import static org.jgeoclaw.python.runtime.translation.Trees.assign;
import static org.jgeoclaw.python.runtime.translation.Trees.at;
import static org.jgeoclaw.python.runtime.translation.Trees.identifier;
import static org.jgeoclaw.python.runtime.translation.Trees.load;
import static org.jgeoclaw.python.runtime.translation.Trees.store;
import static org.jgeoclaw.python.runtime.translation.Trees.string;
import static org.jgeoclaw.python.runtime.translation.Trees.support;

import java.util.ArrayList;
import java.util.List;
import org.jgeoclaw.python.runtime.syntax.Node;
import org.jgeoclaw.python.runtime.syntax.Node.Kind;
import org.jgeoclaw.python.runtime.syntax.SyntaxFault;
import org.python.antlr.ast.Assert;
import org.python.antlr.ast.Assign;
import org.python.antlr.ast.AugAssign;
import org.python.antlr.ast.Break;
import org.python.antlr.ast.ClassDef;
import org.python.antlr.ast.Continue;
import org.python.antlr.ast.Delete;
import org.python.antlr.ast.ExceptHandler;
import org.python.antlr.ast.Expr;
import org.python.antlr.ast.Expression;
import org.python.antlr.ast.For;
import org.python.antlr.ast.FunctionDef;
import org.python.antlr.ast.Global;
import org.python.antlr.ast.If;
import org.python.antlr.ast.Import;
import org.python.antlr.ast.ImportFrom;
import org.python.antlr.ast.Pass;
import org.python.antlr.ast.Raise;
import org.python.antlr.ast.Return;
import org.python.antlr.ast.TryExcept;
import org.python.antlr.ast.TryFinally;
import org.python.antlr.ast.While;
import org.python.antlr.ast.With;
import org.python.antlr.ast.Yield;
import org.python.antlr.ast.alias;
import org.python.antlr.base.excepthandler;
import org.python.antlr.base.expr;
import org.python.antlr.base.mod;
import org.python.antlr.base.stmt;

/**
 * Rewrites Python 3 as a syntax tree of Jython's that means the same, with the script's own line numbers. The tree is to
 * be compiled with true division. What Python 2 has no syntax for becomes a call into {@code _python3.support}.
 */
public final class Translator {
    private final String file;
    private final Scope scope;
    private final Expressions expressions;

    private Translator(String file, Scope scope) {
        this.file = file;
        this.scope = scope;
        expressions = new Expressions(scope);
    }

    /** Throws a {@link SyntaxFault} that names what cannot be translated. */
    public static mod module(Node statements, String file) {
        return new org.python.antlr.ast.Module(
                at(statements), new Translator(file, new Scope(Scope.Kind.MODULE, "", "")).block(statements));
    }

    public static mod expression(Node value) {
        return new Expression(at(value), new Expressions(new Scope(Scope.Kind.MODULE, "", "")).of(value));
    }

    private List<stmt> block(Node block) {
        List<stmt> statements = new ArrayList<>();
        for (Node statement : block.children()) {
            statements.add(statement(statement));
        }
        return statements;
    }

    private stmt statement(Node node) {
        return switch (node.kind()) {
            case EXPRESSION ->
                node.child(0).is(Kind.YIELD_FROM)
                        ? yieldFrom(node.child(0))
                        : new Expr(at(node), expressions.whole(node.child(0)));
            case ASSIGN -> assignment(node);
            case AUGMENTED -> augmented(node);
            case ANNOTATED -> annotated(node);
            case DELETE -> new Delete(at(node), List.of(expressions.targets.delete(node.child(0))));
            case PASS -> new Pass(at(node));
            case BREAK -> new Break(at(node));
            case CONTINUE -> new Continue(at(node));
            case RETURN -> new Return(at(node), expressions.optional(node.child(0)));
            case RAISE -> raise(node);
            case ASSERT -> new Assert(at(node), value(node, 0), expressions.optional(node.child(1)));
            case GLOBAL ->
                new Global(
                        at(node),
                        node.children().stream()
                                .map(name -> identifier(name.text()))
                                .toList());
            case NONLOCAL -> nonlocal(node);
            case IMPORT -> new Import(at(node), aliases(node));
            case IMPORT_FROM -> importFrom(node);
            case IF -> new If(at(node), value(node, 0), block(node.child(1)), block(node.child(2)));
            case WHILE -> new While(at(node), value(node, 0), block(node.child(1)), block(node.child(2)));
            case FOR ->
                new For(
                        at(node),
                        expressions.targets.store(node.child(0)),
                        Targets.fitEach(node.child(0), value(node, 1)),
                        block(node.child(2)),
                        block(node.child(3)));
            case TRY -> attempt(node);
            case WITH -> with(node);
            case FUNCTION -> function(node);
            case CLASS -> type(node);
            default -> throw Trees.unsupported(node, node.text());
        };
    }

    private expr value(Node node, int child) {
        return expressions.of(node.child(child));
    }

    /** Wraps several statements as one, in an "if 1:". */
    private static stmt together(Node node, List<stmt> statements) {
        return new If(at(node), Trees.integer(node, 1), statements, new ArrayList<>());
    }

    private stmt yieldFrom(Node node) {
        stmt each = new Expr(at(node), new Yield(at(node), load(node, "$item")));
        return new For(at(node), store(node, "$item"), value(node, 0), List.of(each), new ArrayList<>());
    }

    private stmt assignment(Node node) {
        List<Node> targets = node.children().subList(0, node.children().size() - 1);
        Node assigned = node.child(targets.size());
        expr value = Targets.hasStar(targets.get(0)) ? expressions.of(assigned) : expressions.whole(assigned);
        if (targets.size() == 1) {
            return assign(node, expressions.targets.store(targets.get(0)), Targets.fit(targets.get(0), value));
        }
        if (targets.stream().anyMatch(Targets::hasStar)) {
            throw Trees.unsupported(node, "a starred target in a chain of assignments");
        }
        return new Assign(
                at(node), targets.stream().map(expressions.targets::store).toList(), value);
    }

    private stmt augmented(Node node) {
        if (!node.text().equals("@")) {
            expr target = expressions.targets.update(node.child(0));
            return new AugAssign(at(node), target, Operators.binary(node.text()), value(node, 1));
        }
        if (node.child(0).contains(part -> part.is(Kind.CALL))) {
            throw Trees.unsupported(node, "'@=' on the result of a call");
        }
        expr target = expressions.targets.store(node.child(0));
        return assign(node, target, support(node, "matmul_in_place", value(node, 0), value(node, 1)));
    }

    /**
     * Translates an annotated assignment. The annotation is never evaluated, but a class records its first word, from
     * which dataclasses are made.
     */
    private stmt annotated(Node node) {
        List<stmt> statements = new ArrayList<>(List.of(new Pass(at(node))));
        if (node.child(2).present()) {
            statements.add(assign(node, expressions.targets.store(node.child(0)), value(node, 2)));
        }
        if (scope.kind == Scope.Kind.CLASS && node.child(0).is(Kind.NAME)) {
            Node type = node.child(1).is(Kind.SUBSCRIPT) ? node.child(1).child(0) : node.child(1);
            expr record = support(node, "annotate", string(node, node.child(0).text()), string(node, type.text()));
            statements.add(new Expr(at(node), record));
        }
        return together(node, statements);
    }

    private stmt raise(Node node) {
        expr raised = node.child(1).present()
                ? support(node, "caused", value(node, 0), value(node, 1))
                : expressions.optional(node.child(0));
        return new Raise(at(node), raised, null, null);
    }

    private stmt nonlocal(Node node) {
        if (scope.kind != Scope.Kind.FUNCTION) {
            throw new SyntaxFault(node.line(), "nonlocal is allowed only in a function");
        }
        node.children().forEach(name -> scope.nonlocals.add(name.text()));
        return new Pass(at(node));
    }

    private String definedName(Node node, String name) {
        if (scope.nonlocals.contains(name)) {
            throw Trees.unsupported(node, "defining or importing the nonlocal name " + name);
        }
        return identifier(name);
    }

    private List<alias> aliases(Node node) {
        List<alias> aliases = new ArrayList<>();
        for (Node alias : node.children()) {
            Node newName = alias.child(0);
            aliases.add(
                    newName.present()
                            ? new alias(at(alias), identifier(alias.text()), definedName(alias, newName.text()))
                            : new alias(at(alias), definedName(alias, alias.text()), null));
        }
        return aliases;
    }

    private stmt importFrom(Node node) {
        if (node.text().equals("__future__")) {
            return new Pass(at(node));
        }
        int level = 0;
        while (node.text().startsWith(".", level)) {
            level++;
        }
        return new ImportFrom(at(node), identifier(node.text().substring(level)), aliases(node), level);
    }

    private stmt attempt(Node node) {
        List<stmt> body = block(node.child(0));
        List<excepthandler> handlers = new ArrayList<>();
        for (Node handler : node.child(1).children()) {
            expr type = handler.child(0).present() ? support(handler, "catch", value(handler, 0)) : null;
            expr name = handler.child(1).present() ? expressions.targets.store(handler.child(1)) : null;
            handlers.add(new ExceptHandler(at(handler), type, name, block(handler.child(2))));
        }
        stmt guarded = handlers.isEmpty()
                ? together(node, body)
                : new TryExcept(at(node), body, handlers, block(node.child(2)));
        return node.child(3).present() ? new TryFinally(at(node), List.of(guarded), block(node.child(3))) : guarded;
    }

    private stmt with(Node node) {
        if (Targets.hasStar(node.child(1))) {
            throw Trees.unsupported(node, "a starred target of 'with'");
        }
        expr target = node.child(1).present() ? expressions.targets.store(node.child(1)) : null;
        return new With(at(node), value(node, 0), target, block(node.child(2)));
    }

    private stmt function(Node node) {
        List<expr> decorators = expressions.all(node.child(2).children());
        Signature signature = Signature.of(node.child(0), expressions);
        if (signature.decorator() != null) {
            decorators.add(signature.decorator());
        }
        Scope inner = new Scope(Scope.Kind.FUNCTION, scope.classKey, signature.self());
        List<stmt> body = new Translator(file, inner).block(node.child(1));
        for (String name : inner.hiddenLocals) {
            stmt declaration = assign(node, store(node, name), load(node, "None"));
            body.add(new If(at(node), Trees.integer(node, 0), List.of(declaration), new ArrayList<>()));
        }
        return new FunctionDef(at(node), definedName(node, node.text()), signature.parameters(), body, decorators);
    }

    private stmt type(Node node) {
        String key = file + ":" + node.line() + ":" + node.text();
        List<expr> decorators = expressions.all(node.child(2).children());
        decorators.add(support(node, "new_class", string(node, key)));
        List<stmt> body = new Translator(file, new Scope(Scope.Kind.CLASS, key, "")).block(node.child(1));
        List<expr> bases = new ArrayList<>();
        for (Node base : node.child(0).children()) {
            if (base.is(Kind.KEYWORD) && base.text().equals("metaclass")) {
                body.add(assign(node, store(node, "__metaclass__"), value(base, 0)));
            } else if (base.is(Kind.KEYWORD) || base.is(Kind.STAR) || base.is(Kind.DOUBLE_STAR)) {
                throw Trees.unsupported(node, "a keyword or a star among the bases of a class");
            } else {
                bases.add(expressions.of(base));
            }
        }
        if (bases.isEmpty()) {
            bases.add(load(node, "$object"));
        }
        return new ClassDef(at(node), definedName(node, node.text()), bases, body, decorators);
    }
}
