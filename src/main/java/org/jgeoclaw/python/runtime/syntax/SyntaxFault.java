package org.jgeoclaw.python.runtime.syntax;

/** Source text that is not Python 3, or that cannot be translated. */
public final class SyntaxFault extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final int line;

    public SyntaxFault(int line, String cause) {
        super(cause);
        this.line = line;
    }

    public int line() {
        return line;
    }
}
