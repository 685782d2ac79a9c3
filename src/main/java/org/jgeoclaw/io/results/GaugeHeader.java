package org.jgeoclaw.io.results;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jgeoclaw.io.text.InputException;

/** Reads the comments at the start of a gauge's text file, which say what its columns are and where. */
final class GaugeHeader {
    private static final Pattern FIRST =
            Pattern.compile("gauge_id=.*location=\\(([^)]*)\\)\\s*num_(?:var|eqn)=\\s*([1-9]\\d{0,2})\\b");
    private static final Pattern CHOSEN = Pattern.compile("q\\[([\\d ]*)\\],? eta(\\[ ?1 2\\])?, aux\\[([\\d ]*)\\]");
    private static final Pattern FORMAT = Pattern.compile("file format (\\w+)");

    /** A particle has its position where the second and third of the chosen values would be. */
    private static final int POSITION = 1;

    private GaugeHeader() {}

    static TableFile read(Path file) {
        String header = comments(file);
        Matcher first = FIRST.matcher(header);
        if (!first.find()) {
            throw new InputException(file, 1, "does not start with a gauge's number, location and number of values");
        }
        List<Rounded> place = words(first.group(1))
                .map(word -> Rounded.parse(word)
                        .orElseThrow(() -> new InputException(file, 1, "the location '" + word + "' is not a number")))
                .toList();
        int count = Integer.parseInt(first.group(2));
        List<String> columns = new ArrayList<>(columns(header, count, place.size()));
        if (columns.size() != count) {
            throw new InputException(file, "its header counts " + count + " values, but names " + columns.size());
        }
        if (header.contains("Lagrangian") && count > POSITION + 1) {
            columns.set(POSITION, Names.X);
            columns.set(POSITION + 1, Names.Y);
        }
        columns.addAll(0, List.of(Names.LEVEL, Names.TIME));
        Encoding encoding = encoding(file, header);
        Path values = encoding == Encoding.ASCII
                ? file
                : file.resolveSibling(file.getFileName().toString().replace(".txt", ".bin"));
        return new TableFile(values, encoding, List.copyOf(columns), place);
    }

    private static String comments(Path file) {
        StringBuilder header = new StringBuilder();
        try (NumberFile text = NumberFile.text(file)) {
            while (text.atComment()) {
                header.append(text.restOfLine().replaceAll("\\s+", " ")).append('\n');
            }
        }
        return header.toString();
    }

    /**
     * Names the columns. One-dimensional runs and early releases do not list them, and always write all of q and the
     * surface.
     */
    private static List<String> columns(String header, int count, int dimensions) {
        Matcher chosen = CHOSEN.matcher(header);
        if (!chosen.find()) {
            return Names.state(count, Math.min(dimensions, 2));
        }
        List<String> columns = new ArrayList<>();
        boolean layered = chosen.group(2) != null;
        numbers(chosen.group(1))
                .forEach(number -> columns.add(layered ? Names.layerField(number) : Names.field(number, 2)));
        columns.addAll(layered ? List.of(Names.SURFACE, Names.INTERFACE) : List.of(Names.SURFACE));
        numbers(chosen.group(3)).forEach(number -> columns.add(Names.auxiliary(number)));
        return columns;
    }

    private static Encoding encoding(Path file, String header) {
        Matcher format = FORMAT.matcher(header);
        return format.find()
                ? Encoding.named(format.group(1))
                        .orElseThrow(() -> new InputException(file, "the format '" + format.group(1) + "' is unknown"))
                : Encoding.ASCII;
    }

    private static IntStream numbers(String list) {
        return words(list).filter(word -> word.length() <= 3).mapToInt(Integer::parseInt);
    }

    private static Stream<String> words(String text) {
        return Stream.of(text.split(" ", -1)).filter(word -> !word.isEmpty());
    }
}
