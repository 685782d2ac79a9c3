package org.jgeoclaw.io.text;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Reads a small table of numbers, such as a gauge's observations. Titles above it are passed over. */
public final class NumberRows {
    private NumberRows() {}

    /** Reads the rows. Each must have at least {@code least} numbers, which may be NaN. */
    public static List<double[]> read(Path path, int least) {
        List<double[]> rows = new ArrayList<>();
        try (TextFile text = TextFile.open(path)) {
            for (String line = text.nextLine(); line != null; line = text.nextLine()) {
                if (rows.isEmpty() && !line.matches("\"?[-+.]*\\d.*")) {
                    continue;
                }
                List<String> words = DataFile.split(text, line).words();
                if (words.size() > least && DataFile.countDoubtfulCommas(line) > 0) {
                    throw text.fault(TextFile.quote(line) + " seems to have a decimal comma; use a point");
                }
                if (words.size() < least || !words.stream().allMatch(Numbers::isNumber)) {
                    throw text.fault(TextFile.quote(line) + " is not a row of " + least + " numbers or more");
                }
                rows.add(words.stream()
                        .mapToDouble(word -> Numbers.parse(word).orElseThrow())
                        .toArray());
            }
        }
        return rows;
    }
}
