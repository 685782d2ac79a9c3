package org.jgeoclaw.python.runtime.syntax;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Turns the bytes of a Python file into text. */
public final class SourceText {
    private static final Pattern DECLARATION =
            Pattern.compile("\\A(?:[ \\t]*(?:#.*)?\\r?\\n)??[ \\t]*#.*?coding[:=][ \\t]*([-\\w.]+)");

    private SourceText() {}

    /** Follows the file's coding declaration; without one it is UTF-8. */
    public static String decode(byte[] bytes) {
        Charset charset = declared(new String(bytes, 0, Math.min(bytes.length, 500), StandardCharsets.ISO_8859_1));
        CharBuffer text = CharBuffer.allocate(bytes.length);
        boolean failed =
                charset.newDecoder().decode(ByteBuffer.wrap(bytes), text, true).isError();
        String decoded = text.flip().toString();
        if (failed) {
            throw new SyntaxFault(
                    decoded.split("\n", -1).length,
                    "this line is not " + charset + "; save the file as UTF-8, or declare its coding");
        }
        return decoded.startsWith("\uFEFF") ? decoded.substring(1) : decoded;
    }

    private static Charset declared(String start) {
        Matcher declaration = DECLARATION.matcher(start);
        if (!declaration.find()) {
            return StandardCharsets.UTF_8;
        }
        String name = declaration.group(1).replace('_', '-');
        try {
            return Charset.forName(name.replaceFirst("(?i)^latin-", "latin").replaceFirst("(?i)^(utf-8)-.*", "$1"));
        } catch (IllegalArgumentException e) {
            throw new SyntaxFault(1, "unknown coding " + name);
        }
    }
}
