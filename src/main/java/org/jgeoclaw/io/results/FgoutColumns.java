package org.jgeoclaw.io.results;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jgeoclaw.io.text.InputException;

/** Names the columns of an fgout grid from the copies of the .data files beside it, since its own files do not. */
final class FgoutColumns {
    private static final int SHALLOW_WATER_FIELDS = 3;
    private static final Pattern GRID = Pattern.compile("(?m)^\\s*(\\d{1,9})\\s*#\\s*fgno");
    private static final Pattern CHOSEN = Pattern.compile("(?m)^([\\d ,]+)#\\s*q_out_vars");
    private static final Pattern FIELDS = Pattern.compile("(?m)^\\s*(\\d{1,3})\\s*=:\\s*num_eqn");

    private FgoutColumns() {}

    /**
     * Returns the names of a grid's columns, or {@link Names#unknown} if the .data files are missing or do not fit the
     * grid.
     */
    static List<String> read(Path directory, int grid, int columns) {
        String grids = contents(directory.resolve("fgout_grids.data"));
        List<MatchResult> starts = GRID.matcher(grids).results().toList();
        for (int n = 0; n < starts.size(); n++) {
            if (Integer.parseInt(starts.get(n).group(1)) == grid) {
                int end = n + 1 < starts.size() ? starts.get(n + 1).start() : grids.length();
                List<String> names =
                        names(directory, grids.substring(starts.get(n).end(), end));
                return names.size() == columns ? names : Names.unknown(columns);
            }
        }
        return Names.unknown(columns);
    }

    private static List<String> names(Path directory, String entry) {
        Matcher counted = FIELDS.matcher(contents(directory.resolve("claw.data")));
        int fields = counted.find() ? Integer.parseInt(counted.group(1)) : SHALLOW_WATER_FIELDS;
        Matcher chosen = CHOSEN.matcher(entry);
        if (!chosen.find()) {
            return Names.state(fields + 1, 2);
        }
        // GeoClaw writes the variables in increasing order, however they are listed.
        return Stream.of(chosen.group(1).split("[ ,]+", -1))
                .filter(word -> word.matches("\\d{1,3}"))
                .map(Integer::valueOf)
                .distinct()
                .sorted()
                .map(n -> n == fields + 1 ? Names.SURFACE : n == fields + 2 ? Names.BOTTOM : Names.field(n, 2))
                .toList();
    }

    private static String contents(Path file) {
        try {
            return Files.isRegularFile(file) ? Files.readString(file, StandardCharsets.ISO_8859_1) : "";
        } catch (IOException e) {
            throw InputException.unreadable(file, e);
        }
    }
}
