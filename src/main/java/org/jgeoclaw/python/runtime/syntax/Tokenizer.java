package org.jgeoclaw.python.runtime.syntax;

import java.text.Normalizer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jgeoclaw.python.runtime.syntax.Token.Form;

/** Cuts Python 3 into tokens. F-strings nest as in Python 3.12. */
final class Tokenizer {
    /** The operators, with the longest first so that a prefix of one never matches in its place. */
    private static final List<String> OPERATORS = List.of(
            ("**= //= >>= <<= ... ** // >> << <= >= == != -> := += -= *= /= %= &= |= ^= @= + - * / % & | ^ ~ @ < > = . ,"
                            + " : ; ( ) [ ] { }")
                    .split(" "));

    private static final Set<String> PREFIXES = Set.of("", "r", "u", "b", "f", "br", "rb", "fr", "rf");

    /** The width of an indentation if tabs stop at every eighth column, and its number of characters. */
    private record Indentation(int columns, int characters) {}

    private record Quoting(String quote, boolean raw, boolean bytes, boolean formatted, int line) {}

    private final Cursor source;
    private final List<Token> tokens = new ArrayList<>();
    private final Deque<Indentation> indentations = new ArrayDeque<>();
    private final Deque<Token> brackets = new ArrayDeque<>();

    private Tokenizer(String text) {
        source = new Cursor(text);
    }

    static List<Token> tokens(String text) {
        Tokenizer tokenizer = new Tokenizer(text);
        tokenizer.readLines();
        return tokenizer.tokens;
    }

    private void add(Form type, String text) {
        tokens.add(new Token(type, text, source.line()));
    }

    private void readLines() {
        Indentation margin = new Indentation(0, 0);
        indentations.push(margin);
        while (!source.atEnd()) {
            Indentation indentation = indentation();
            skipSpace(false);
            if (source.accept("\n")) {
                continue;
            }
            indent(indentation);
            while (source.peek(0) != '\n') {
                token();
                skipSpace(!brackets.isEmpty());
            }
            add(Form.NEWLINE, "");
            source.take();
        }
        indent(margin);
        add(Form.END, "");
    }

    private Indentation indentation() {
        int columns = 0;
        int characters = 0;
        while (source.peek(0) == ' ' || source.peek(0) == '\t' || source.peek(0) == '\f') {
            char space = source.take();
            columns = space == ' ' ? columns + 1 : space == '\t' ? (columns / 8 + 1) * 8 : 0;
            characters = space == '\f' ? 0 : characters + 1;
        }
        return new Indentation(columns, characters);
    }

    private void indent(Indentation next) {
        Indentation last = indentations.element();
        if (next.columns > last.columns && next.characters > last.characters) {
            indentations.push(next);
            add(Form.INDENT, "");
        }
        while (next.columns < indentations.element().columns) {
            indentations.pop();
            add(Form.DEDENT, "");
        }
        last = indentations.element();
        if (next.columns != last.columns || next.characters != last.characters) {
            throw source.fault("this indentation matches no outer block, or mixes tabs and spaces");
        }
    }

    private void skipSpace(boolean acrossLines) {
        while (true) {
            char next = source.peek(0);
            if (next == ' ' || next == '\t' || next == '\f' || (acrossLines && next == '\n')) {
                source.take();
            } else if (next == '#') {
                while (source.peek(0) != '\n') {
                    source.take();
                }
            } else if (!source.accept("\\\n")) {
                return;
            }
        }
    }

    private void token() {
        if (source.atEnd()) {
            Token open = brackets.peek();
            throw open == null
                    ? source.fault("the file ends within a statement")
                    : new SyntaxFault(open.line(), "'" + open.text() + "' is never closed");
        }
        char next = source.peek(0);
        if (Literals.isDigit(next, 10) || (next == '.' && Literals.isDigit(source.peek(1), 10))) {
            tokens.add(Literals.number(source));
            return;
        }
        String word = word();
        String prefix = word.toLowerCase(Locale.ROOT);
        if ((source.sees("'") || source.sees("\"")) && PREFIXES.contains(prefix)) {
            string(prefix);
        } else if (!word.isEmpty()) {
            add(Form.NAME, word);
        } else {
            operator();
        }
    }

    private String word() {
        int start = source.position();
        boolean ascii = true;
        for (int c = source.codePoint(); isLetter(c, source.position() == start); c = source.codePoint()) {
            ascii &= c < 128;
            for (int n = 0; n < Character.charCount(c); n++) {
                source.take();
            }
        }
        return ascii ? source.since(start) : Normalizer.normalize(source.since(start), Normalizer.Form.NFKC);
    }

    private static boolean isLetter(int c, boolean first) {
        return c == '_'
                || (first
                        ? Character.isUnicodeIdentifierStart(c)
                        : Character.isUnicodeIdentifierPart(c) && !Character.isIdentifierIgnorable(c));
    }

    private void operator() {
        for (String operator : OPERATORS) {
            if (source.accept(operator)) {
                add(Form.OPERATOR, operator);
                int closing = ")]}".indexOf(operator);
                if ("([{".contains(operator)) {
                    brackets.push(tokens.get(tokens.size() - 1));
                } else if (closing >= 0
                        && (brackets.isEmpty() || "([{".indexOf(brackets.pop().text()) != closing)) {
                    throw source.fault("unmatched '" + operator + "'");
                }
                return;
            }
        }
        int c = source.codePoint();
        throw source.fault(String.format(Locale.ROOT, "invalid character '%c' (U+%04X)", c, c));
    }

    private void string(String prefix) {
        String quote = String.valueOf(source.take());
        Quoting quoting = new Quoting(
                source.accept(quote + quote) ? quote.repeat(3) : quote,
                prefix.contains("r"),
                prefix.contains("b"),
                prefix.contains("f"),
                source.line());
        if (quoting.formatted) {
            format(quoting, false);
        } else {
            tokens.add(new Token(quoting.bytes ? Form.BYTES : Form.STRING, characters(quoting, false), quoting.line));
        }
        source.accept(quoting.quote);
    }

    /** Reads up to the closing quote, or to a brace that opens or closes a field. */
    private String characters(Quoting quoting, boolean inField) {
        StringBuilder value = new StringBuilder();
        while (!source.sees(quoting.quote)) {
            char next = source.peek(0);
            if (source.atEnd() || (next == '\n' && quoting.quote.length() == 1)) {
                throw new SyntaxFault(quoting.line, "this string is never closed");
            }
            if (quoting.bytes && next > 127) {
                throw source.fault("bytes may hold only ASCII characters");
            }
            if (quoting.formatted && (next == '{' || next == '}')) {
                if (inField || source.peek(1) != next) {
                    break;
                }
                source.take();
            }
            source.take();
            if (next != '\\') {
                value.append(next);
            } else if (!quoting.raw) {
                Literals.escape(source, quoting.bytes, value);
            } else {
                value.append(next);
                if ("\\'\"\n".indexOf(source.peek(0)) >= 0) {
                    value.append(source.take());
                }
            }
        }
        return value.toString();
    }

    private void format(Quoting quoting, boolean inField) {
        add(Form.FORMAT_START, "");
        add(Form.STRING, characters(quoting, inField));
        while (source.accept("{")) {
            field(quoting);
            add(Form.STRING, characters(quoting, inField));
        }
        if (!inField && source.sees("}")) {
            throw source.fault("a single '}' is not allowed in an f-string");
        }
        add(Form.FORMAT_END, "");
    }

    private void field(Quoting quoting) {
        int start = source.position();
        int first = tokens.size();
        int depth = brackets.size();
        add(Form.FIELD, "");
        for (skipSpace(true); brackets.size() != depth || !atEndOfExpression(); skipSpace(true)) {
            if (source.atEnd()) {
                throw new SyntaxFault(quoting.line, "a '{' in this f-string is never closed");
            }
            token();
        }
        boolean echoed = source.accept("=");
        skipSpace(true);
        if (echoed) {
            tokens.add(
                    first,
                    new Token(
                            Form.STRING, source.since(start), tokens.get(first).line()));
        }
        String conversion = source.accept("!") ? word() : echoed && !source.sees(":") ? "r" : "";
        if (!Set.of("", "r", "s", "a").contains(conversion)) {
            throw source.fault("an f-string's conversion must be !r, !s or !a");
        }
        add(Form.CONVERSION, conversion);
        skipSpace(true);
        if (source.accept(":") || source.sees("}")) {
            format(quoting, true);
        }
        if (!source.accept("}")) {
            throw source.fault("expected '}' in this f-string");
        }
    }

    private boolean atEndOfExpression() {
        char next = source.peek(0);
        return next == '}' || next == ':' || ((next == '!' || next == '=') && source.peek(1) != '=');
    }
}
