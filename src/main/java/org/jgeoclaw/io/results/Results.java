package org.jgeoclaw.io.results;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jgeoclaw.io.text.InputException;
import org.jgeoclaw.io.text.LabelledData;

/**
 * The results in an output directory. A result is listed if any of its files exists, but reading it needs all of them.
 */
public final class Results {
    private static final Pattern GAUGE = Pattern.compile("gauge(\\d{5,9})\\.(?:txt|bin)");
    private static final Pattern FRAME = Pattern.compile("fort\\.([tqba])(\\d{4,9})");
    private static final Pattern FGMAX = Pattern.compile("fgmax(\\d{4,9})\\.txt");
    private static final Pattern FGOUT = Pattern.compile("fgout(\\d{4,9})\\.[tqb](\\d{4,9})");

    private static final String LINE_MAXIMA = "fgmax.txt";
    private static final Map<String, List<String>> UNNUMBERED = Map.of(
            LINE_MAXIMA,
            List.of(Names.X, Names.BOTTOM, Names.DEPTH, "s", "hss", Names.SURFACE, "arrival"),
            "runup.txt",
            List.of(Names.TIME, "x_first", "eta_first", "x_last", "eta_last"),
            "total_zeta_mass.txt",
            List.of(Names.TIME, "volume", "change"),
            "fort.track",
            List.of(Names.TIME, Names.X, Names.Y, "direction"));

    private final Path directory;
    private final TreeMap<Item, List<Path>> files = new TreeMap<>();

    /** Lists a directory, and reads none of its files yet. */
    public Results(Path directory) {
        this.directory = directory;
        if (!Files.isDirectory(directory.toAbsolutePath())) {
            throw new InputException(directory, Files.exists(directory) ? "is not a directory" : "no such directory");
        }
        try (DirectoryStream<Path> all = Files.newDirectoryStream(directory)) {
            for (Path file : all) {
                itemOf(file.getFileName().toString())
                        .ifPresent(item -> files.computeIfAbsent(item, unused -> new ArrayList<>())
                                .add(file));
            }
        } catch (IOException e) {
            throw InputException.unreadable(directory, e);
        }
    }

    private static Optional<Item> itemOf(String name) {
        if (UNNUMBERED.containsKey(name)) {
            return Optional.of(new Item(name.equals(LINE_MAXIMA) ? Kind.FGMAX : Kind.SERIES, 0, 0, name));
        }
        Matcher match = GAUGE.matcher(name);
        if (match.matches()) {
            return Optional.of(new Item(Kind.GAUGES, 0, Integer.parseInt(match.group(1))));
        }
        if (match.usePattern(FRAME).matches()) {
            Kind kind = match.group(1).equals("a") ? Kind.AUX : Kind.FRAMES;
            return Optional.of(new Item(kind, 0, Integer.parseInt(match.group(2))));
        }
        if (match.usePattern(FGMAX).matches()) {
            return Optional.of(new Item(Kind.FGMAX, 0, Integer.parseInt(match.group(1))));
        }
        if (match.usePattern(FGOUT).matches()) {
            return Optional.of(
                    new Item(Kind.FGOUT, Integer.parseInt(match.group(1)), Integer.parseInt(match.group(2))));
        }
        return Optional.empty();
    }

    /** Lists a directory's results, and refuses a directory that has none. */
    public static Results require(Path directory) {
        Results results = new Results(directory);
        if (results.files.isEmpty()) {
            Path usual = directory.resolve("_output");
            String hint = Files.isDirectory(usual) ? "; did you mean " + usual + "?" : "";
            throw new InputException(directory, "holds no frames, gauges, fgmax or fgout files" + hint);
        }
        return results;
    }

    /** Whether a file of this name would be taken for a result. */
    public static boolean isResult(String name) {
        return itemOf(name).isPresent();
    }

    public boolean isSameAs(Results other) {
        try {
            return Files.isSameFile(directory.toAbsolutePath(), other.directory.toAbsolutePath());
        } catch (IOException e) {
            throw InputException.unreadable(directory, e);
        }
    }

    public Path directory() {
        return directory;
    }

    /** All the items, sorted by kind and then by number. */
    public NavigableSet<Item> items() {
        return Collections.unmodifiableNavigableSet(files.navigableKeySet());
    }

    public List<Item> items(Kind kind) {
        return files.keySet().stream().filter(item -> item.kind() == kind).toList();
    }

    /**
     * The frames of each fgout grid by its number, and those of the solution under -1. A frame that a run is still
     * writing is left out.
     */
    public Map<Integer, List<Item>> films() {
        Map<Integer, List<Item>> films = new TreeMap<>();
        files.forEach((item, paths) -> {
            if ((item.kind() == Kind.FRAMES || item.kind() == Kind.FGOUT)
                    && paths.stream()
                            .anyMatch(path -> path.getFileName().toString().contains(".t"))) {
                films.computeIfAbsent(item.kind() == Kind.FRAMES ? -1 : item.grid(), unused -> new ArrayList<>())
                        .add(item);
            }
        });
        return films;
    }

    /** The files of an item that exist. */
    public List<Path> files(Item item) {
        return List.copyOf(files.getOrDefault(item, List.of()));
    }

    /** Reads the headers of an item that {@linkplain Kind#hasPatches has patches}. */
    public FrameFile frame(Item item) {
        String stem = item.kind() == Kind.FGOUT ? "fgout" + padded(item.grid(), 4) : "fort";
        FrameIndex index = new FrameIndex(letter -> directory.resolve(stem + "." + letter + padded(item.number(), 4)));
        FrameFile frame = item.kind() == Kind.AUX ? index.auxiliaries() : index.solution();
        if (item.kind() == Kind.FRAMES && frame.columns().size() == Names.TWO_LAYERS.size() && hasTwoLayers()) {
            return frame.withColumns(Names.TWO_LAYERS);
        }
        return item.kind() == Kind.FGOUT
                ? frame.withColumns(FgoutColumns.read(
                        directory, item.grid(), frame.columns().size()))
                : frame;
    }

    /** Whether the run has two layers. A frame does not say, but the copy of multilayer.data beside it does. */
    private boolean hasTwoLayers() {
        Path file = directory.resolve("multilayer.data");
        return Files.exists(file)
                && LabelledData.has(file, "num_layers")
                && LabelledData.numbers(file, "num_layers").get(0) == 2;
    }

    /** Reads the header of an item that has no patches. */
    public TableFile table(Item item) {
        List<String> columns = UNNUMBERED.get(item.file());
        if (columns != null) {
            return TableFile.text(directory.resolve(item.file()), columns);
        }
        return item.kind() == Kind.GAUGES
                ? GaugeHeader.read(directory.resolve("gauge" + padded(item.number(), 5) + ".txt"))
                : TableFile.maxima(directory.resolve("fgmax" + padded(item.number(), 4) + ".txt"));
    }

    private static String padded(int number, int digits) {
        String text = Integer.toString(number);
        return "0".repeat(Math.max(0, digits - text.length())) + text;
    }
}
