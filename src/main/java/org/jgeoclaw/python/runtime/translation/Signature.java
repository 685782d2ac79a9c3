package org.jgeoclaw.python.runtime.translation;

import static org.jgeoclaw.python.runtime.translation.Trees.at;
import static org.jgeoclaw.python.runtime.translation.Trees.identifier;

import java.util.ArrayList;
import java.util.List;
import org.jgeoclaw.python.runtime.syntax.Node;
import org.jgeoclaw.python.runtime.syntax.Node.Kind;
import org.jspecify.annotations.Nullable;
import org.python.antlr.ast.Dict;
import org.python.antlr.ast.Name;
import org.python.antlr.ast.arguments;
import org.python.antlr.ast.expr_contextType;
import org.python.antlr.base.expr;

/**
 * A function's parameters.
 *
 * @param parameters the parameters, with the keyword-only ones moved to the front as ordinary ones
 * @param decorator the decorator that fills the keyword-only parameters from a call's keywords; null if there are none
 * @param self the name of the first positional parameter, or empty
 */
record Signature(arguments parameters, @Nullable expr decorator, String self) {
    static Signature of(Node declared, Expressions outer) {
        List<expr> names = new ArrayList<>();
        List<expr> defaults = new ArrayList<>();
        List<expr> keywords = new ArrayList<>();
        List<expr> optionalKeywords = new ArrayList<>();
        List<expr> keywordDefaults = new ArrayList<>();
        String rest = null;
        String restByKeyword = null;
        boolean afterStar = false;
        for (Node parameter : declared.children()) {
            String name = identifier(parameter.text());
            if (parameter.is(Kind.STAR)) {
                afterStar = true;
                rest = name.isEmpty() ? null : name;
            } else if (parameter.is(Kind.DOUBLE_STAR)) {
                restByKeyword = name;
            } else {
                names.add(
                        afterStar ? keywords.size() : names.size(),
                        new Name(at(parameter), name, expr_contextType.Param));
                if (afterStar) {
                    keywords.add(Trees.string(parameter, parameter.text()));
                }
                if (parameter.child(0).present()) {
                    (afterStar ? keywordDefaults : defaults).add(outer.of(parameter.child(0)));
                    if (afterStar) {
                        optionalKeywords.add(Trees.string(parameter, parameter.text()));
                    }
                }
            }
        }
        expr decorator = keywords.isEmpty()
                ? null
                : Trees.support(
                        declared,
                        "keyword_only",
                        Trees.tuple(declared, keywords),
                        new Dict(at(declared), optionalKeywords, keywordDefaults));
        String self = names.size() > keywords.size() ? declared.child(0).text() : "";
        return new Signature(new arguments(at(declared), names, rest, restByKeyword, defaults), decorator, self);
    }
}
