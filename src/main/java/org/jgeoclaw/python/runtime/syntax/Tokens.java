package org.jgeoclaw.python.runtime.syntax;

import java.util.List;
import java.util.Set;
import org.jgeoclaw.python.runtime.syntax.Token.Form;

/** The parser's place among the tokens. */
final class Tokens {
    private static final Set<String> KEYWORDS = Set.of(
            ("and as assert async await break class continue def del elif else except finally for from global if import"
                            + " in is lambda nonlocal not or pass raise return try while with yield")
                    .split(" "));

    private final List<Token> tokens;
    private int position;

    Tokens(String source) {
        tokens = Tokenizer.tokens(source);
    }

    Token peek(int ahead) {
        return tokens.get(Math.min(position + ahead, tokens.size() - 1));
    }

    Token take() {
        Token next = peek(0);
        position++;
        return next;
    }

    int line() {
        return peek(0).line();
    }

    boolean sees(String word) {
        return peek(0).is(word);
    }

    boolean sees(Form type) {
        return peek(0).type() == type;
    }

    boolean seesName() {
        return sees(Form.NAME) && !KEYWORDS.contains(peek(0).text());
    }

    boolean accept(String word) {
        boolean found = sees(word);
        position += found ? 1 : 0;
        return found;
    }

    boolean accept(Form type) {
        boolean found = sees(type);
        position += found ? 1 : 0;
        return found;
    }

    void expect(String word) {
        if (!accept(word)) {
            throw unexpected("'" + word + "'");
        }
    }

    String name() {
        if (!seesName()) {
            throw unexpected("a name");
        }
        return take().text();
    }

    SyntaxFault unexpected(String expected) {
        String found =
                switch (peek(0).type()) {
                    case NEWLINE -> "the end of the line";
                    case END, DEDENT -> "the end of the block";
                    case INDENT -> "an indentation";
                    case STRING, BYTES, FORMAT_START -> "a string";
                    case CONVERSION -> "the end of the field";
                    default -> "'" + peek(0).text() + "'";
                };
        return new SyntaxFault(line(), "expected " + expected + ", but found " + found);
    }
}
