package org.jgeoclaw.io.write;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;

/** Writes the topo and dtopo files of scripts: a header, then lines of numbers in the script's own formats. */
public final class TableWriter {
    private static final int BLOCK = 1 << 16;

    private TableWriter() {}

    /** Writes the header and the values. The values use the formats in rotation, and are separated by spaces. */
    public static void write(Path file, String header, List<Printf> formats, int perLine, double[] values) {
        OutputFiles.replace(file, out -> {
            StringBuilder text = new StringBuilder(header);
            for (int n = 0; n < values.length; n++) {
                formats.get(n % formats.size()).append(text, values[n]);
                text.append((n + 1) % perLine == 0 ? '\n' : ' ');
                if (text.length() >= BLOCK) {
                    out.write(text.toString().getBytes(StandardCharsets.UTF_8));
                    text.setLength(0);
                }
            }
            out.write(text.toString().getBytes(StandardCharsets.UTF_8));
        });
    }
}
