package org.jgeoclaw.python.runtime.syntax;

/** A word of Python. The text of a literal is its value, with escapes and underscores resolved. */
record Token(Form type, String text, int line) {
    enum Form {
        NAME,
        INTEGER,
        FLOAT,
        IMAGINARY,
        STRING,
        BYTES,
        OPERATOR,
        /** Opens an f-string or a field's format, which holds strings and fields. */
        FORMAT_START,
        FORMAT_END,
        /** Opens a field: an expression, then CONVERSION, then a format. */
        FIELD,
        CONVERSION,
        NEWLINE,
        INDENT,
        DEDENT,
        END
    }

    boolean is(String word) {
        return (type == Form.NAME || type == Form.OPERATOR) && text.equals(word);
    }
}
