package org.jgeoclaw.python.runtime.syntax;

/** A place in source text, all of whose lines end in one line feed. */
final class Cursor {
    private final String text;
    private int position;
    private int line = 1;

    Cursor(String source) {
        text = source.replace("\r\n", "\n").replace('\r', '\n') + "\n";
    }

    boolean atEnd() {
        return position >= text.length();
    }

    /** The character at a given distance ahead, or 0 beyond the end. */
    char peek(int ahead) {
        return position + ahead < text.length() ? text.charAt(position + ahead) : 0;
    }

    int codePoint() {
        return atEnd() ? 0 : text.codePointAt(position);
    }

    char take() {
        char next = peek(0);
        position++;
        line += next == '\n' ? 1 : 0;
        return next;
    }

    boolean sees(String expected) {
        return text.startsWith(expected, position);
    }

    boolean accept(String expected) {
        boolean found = sees(expected);
        for (int n = 0; found && n < expected.length(); n++) {
            take();
        }
        return found;
    }

    int position() {
        return position;
    }

    String since(int start) {
        return text.substring(start, Math.min(position, text.length()));
    }

    int line() {
        return line;
    }

    SyntaxFault fault(String cause) {
        return new SyntaxFault(line, cause);
    }
}
