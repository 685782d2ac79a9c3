package org.jgeoclaw.io.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;

/**
 * The characters of a file, which may be gzipped, and in UTF-8 or UTF-16. A byte that is not UTF-8 is taken as
 * Windows-1252, which includes Latin-1.
 */
final class TextSource implements Closeable {
    private static final int BUFFER = 1 << 16;

    /** Patterns for the first bytes, read as Latin-1, of files that are not plain text, each with its description. */
    private static final Map<String, String> SIGNATURES = Map.of(
            "(II[*+]\0|MM\0[*+]).*", "a TIFF file, which is topo_type 5",
            "(CDF[\1\2\5]|\u0089HDF).*", "a NetCDF file, which is topo_type 4",
            "PK\3\4.*", "a zip archive or a spreadsheet; unpack it, or save it as text",
            "(BZh.1AY|\u00fd7zXZ|\\(\u00b5/\u00fd|7z\u00bc\u00af).*", "compressed in a way other than gzip; unpack it",
            "\u001f\u008b.*", "gzipped twice; unpack it",
            "(\u00ff\u00fe\0\0|\0\0\u00fe\u00ff).*", "in UTF-32; save it as UTF-8",
            "(?i)\\s*<(!doctype|html|\\?xml).*", "a web page, as a failed download leaves",
            "version https://git-lfs.*", "only Git LFS's pointer to the file; run git lfs pull",
            "\\{\\\\rtf.*", "rich text; save it as plain text");

    private final InputStream bytes;
    private final CharsetDecoder decoder;
    private final ByteBuffer pending = ByteBuffer.allocate(BUFFER).flip();
    private boolean ended;

    private TextSource(InputStream bytes, Charset charset) {
        this.bytes = bytes;
        this.decoder = charset.newDecoder();
    }

    static TextSource open(Path path) throws IOException {
        InputStream bytes = new BufferedInputStream(Files.newInputStream(path));
        try {
            if (start(bytes).startsWith("\u001f\u008b")) {
                bytes = new BufferedInputStream(new GZIPInputStream(bytes, BUFFER));
            }
            return new TextSource(bytes, charset(path, start(bytes)));
        } catch (IOException | InputException e) {
            bytes.close();
            throw e;
        }
    }

    private static String start(InputStream bytes) throws IOException {
        bytes.mark(32);
        byte[] start = bytes.readNBytes(32);
        bytes.reset();
        return new String(start, ISO_8859_1);
    }

    private static Charset charset(Path path, String start) {
        if (start.length() < 2
                || (start.charAt(1) != 0 && "#-0123456789".indexOf(start.charAt(0)) >= 0 && start.charAt(1) != 'z')) {
            return UTF_8;
        }
        SIGNATURES.forEach((signature, kind) -> {
            if (Pattern.compile(signature, Pattern.DOTALL).matcher(start).matches()) {
                throw new InputException(path, "is not text, but " + kind);
            }
        });
        if (start.startsWith("\u00ff\u00fe") || (start.charAt(0) > 0 && start.charAt(1) == 0)) {
            return UTF_16LE;
        }
        return start.startsWith("\u00fe\u00ff") || (start.charAt(0) == 0 && start.charAt(1) > 0) ? UTF_16BE : UTF_8;
    }

    /** Fills a buffer, or all but its last place. Returns false once there is nothing more. */
    boolean fill(CharBuffer chars) throws IOException {
        while (true) {
            CoderResult result = decoder.decode(pending, chars, ended);
            if (result.isOverflow() || !chars.hasRemaining()) {
                return true;
            } else if (result.isError()) {
                if (!decoder.charset().equals(UTF_8)) {
                    throw new IOException("it starts as UTF-16, but does not go on so");
                }
                chars.put(new String(new byte[] {pending.get()}, Charset.forName("windows-1252")));
            } else if (ended) {
                return false;
            } else {
                pending.compact();
                int read = bytes.read(pending.array(), pending.position(), pending.remaining());
                ended = read < 0;
                pending.position(pending.position() + Math.max(read, 0)).flip();
            }
        }
    }

    @Override
    public void close() throws IOException {
        bytes.close();
    }
}
