package org.jgeoclaw.io.results;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jgeoclaw.grid.Box;
import org.jgeoclaw.io.text.InputException;

/** Reads a frame's headers, and finds where each patch's values start. */
final class FrameIndex {
    private static final int MOST_COLUMNS = 999;
    private static final int MOST_CELLS = 1 << 28;
    private static final Rounded ZERO = new Rounded(0, 0);

    private final Function<Character, Path> files;
    private final Rounded time;
    private final int fields;
    private final int patches;
    private final int auxiliaries;
    private final int dimensions;
    private final int ghosts;
    private final Encoding encoding;

    record Header(int level, int width, int height, Rounded west, Rounded south, Rounded dx, Rounded dy, long start) {}

    /** Reads the frame's summary. {@code files} gives the frame's file for each letter: t, q, b or a. */
    FrameIndex(Function<Character, Path> files) {
        this.files = files;
        try (NumberFile summary = NumberFile.text(files.apply('t'))) {
            time = summary.labelled("the time");
            fields = summary.count("meqn", 1, MOST_COLUMNS);
            patches = summary.count("ngrids", 1, Integer.MAX_VALUE);
            auxiliaries = summary.count("naux", 0, MOST_COLUMNS);
            dimensions = summary.count("ndim", 1, 2);
            int declaredGhosts = summary.count("nghost", 0, 99);
            encoding = encoding(summary, files.apply('b'));
            ghosts = encoding == Encoding.ASCII ? 0 : declaredGhosts;
        }
    }

    /** Finds the frame's encoding. Releases before 5.9, and one-dimensional runs, do not name it. */
    private static Encoding encoding(NumberFile summary, Path binary) {
        if (summary.atEnd()) {
            return Files.exists(binary) ? Encoding.BINARY64 : Encoding.ASCII;
        }
        String name = summary.restOfLine().split("\\s+", -1)[0];
        return Encoding.named(name).orElseThrow(() -> summary.fault("the format '" + name + "' cannot be read"));
    }

    FrameFile solution() {
        return frame(encoding == Encoding.ASCII ? 'q' : 'b', Names.state(fields, dimensions));
    }

    FrameFile auxiliaries() {
        return frame('a', Names.numbered(auxiliaries, Names::auxiliary));
    }

    private FrameFile frame(char letter, List<String> columns) {
        Path values = files.apply(letter);
        return new FrameFile(
                values, encoding, time, dimensions, ghosts, columns, levels(headers(values, columns.size())));
    }

    /**
     * Reads the patches' headers. In text, each header comes before its patch's values. In a binary frame, the q file
     * holds only the headers.
     */
    List<Header> headers(Path values, int columns) {
        List<Header> headers = new ArrayList<>();
        long cellBytes = (long) columns * encoding.bytes();
        int ghostRows = dimensions == 2 ? ghosts : 0;
        long bytes = 0;
        try (NumberFile text = NumberFile.text(encoding == Encoding.ASCII ? values : files.apply('q'))) {
            for (int n = 0; n < patches; n++) {
                text.labelled("grid_number");
                int level = text.count("AMR_level", 0, 99);
                int width = text.count("mx", 1, MOST_CELLS);
                int height = dimensions == 2 ? text.count("my", 1, MOST_CELLS) : 1;
                if ((double) width * height > 1e12) {
                    throw text.fault("no file holds a patch of " + width + " by " + height + " cells");
                }
                Rounded west = text.labelled("xlow");
                Rounded south = dimensions == 2 ? text.labelled("ylow") : ZERO;
                Rounded dx = text.labelled("dx");
                Rounded dy = dimensions == 2 ? text.labelled("dy") : ZERO;
                long stride = width + 2L * ghosts;
                long start = encoding == Encoding.ASCII
                        ? text.position()
                        : bytes + (ghostRows * stride + ghosts) * cellBytes;
                headers.add(new Header(level, width, height, west, south, dx, dy, start));
                bytes += stride * (height + 2L * ghostRows) * cellBytes;
                if (encoding == Encoding.ASCII) {
                    text.skip((long) width * height * columns);
                }
            }
            if (!text.atEnd()) {
                throw text.fault("there is more than the " + patches + " patches that "
                        + files.apply('t').getFileName() + " counts");
            }
        }
        if (encoding != Encoding.ASCII) {
            requireSize(values, bytes);
        }
        return headers;
    }

    private void requireSize(Path values, long bytes) {
        try (NumberFile file = new NumberFile(values, encoding)) {
            if (file.size() != bytes) {
                throw file.fault("has " + file.size() + " bytes, but the patches in "
                        + files.apply('q').getFileName() + " need " + bytes);
            }
        }
    }

    private List<FrameFile.Layer> levels(List<Header> headers) {
        TreeMap<Integer, List<Header>> byLevel =
                headers.stream().collect(Collectors.groupingBy(Header::level, TreeMap::new, Collectors.toList()));
        List<Header> coarsest = byLevel.firstEntry().getValue();
        Rounded west = least(coarsest, Header::west);
        Rounded south = least(coarsest, Header::south);
        List<FrameFile.Layer> levels = new ArrayList<>();
        for (List<Header> level : byLevel.values()) {
            Header first = level.get(0);
            List<FrameFile.Piece> pieces = new ArrayList<>();
            for (Header patch : level) {
                int i = index(patch.west, west, patch.dx, first.dx);
                int j = index(patch.south, south, patch.dy, first.dy);
                pieces.add(new FrameFile.Piece(new Box(i, j, i + patch.width, j + patch.height), patch.start));
            }
            levels.add(new FrameFile.Layer(first.level, west, south, first.dx, first.dy, List.copyOf(pieces)));
        }
        return List.copyOf(levels);
    }

    private static Rounded least(List<Header> headers, Function<Header, Rounded> edge) {
        return headers.stream()
                .map(edge)
                .min(Comparator.comparingDouble(Rounded::value))
                .orElseThrow();
    }

    private int index(Rounded edge, Rounded origin, Rounded size, Rounded levelSize) {
        double cells = edge.value() == origin.value() ? 0 : (edge.value() - origin.value()) / levelSize.value();
        boolean fits = Math.abs(cells - Math.rint(cells)) < 0.01 && cells > -0.5 && cells < 4.0 * MOST_CELLS;
        if (!fits || !size.matches(levelSize, 1e-6 * Math.abs(levelSize.value()))) {
            throw new InputException(
                    files.apply('q'), "the patch with an edge at " + edge.value() + " is not on the grid of its level");
        }
        return (int) Math.rint(cells);
    }
}
