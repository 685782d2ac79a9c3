package org.jgeoclaw.tools.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.GsonBuilder;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jgeoclaw.io.datafiles.OutputFacts;
import org.jgeoclaw.io.results.Item;
import org.jgeoclaw.io.results.Kind;
import org.jgeoclaw.io.results.Results;
import org.jgeoclaw.io.text.InputException;
import org.jgeoclaw.io.text.NumberRows;
import org.jgeoclaw.io.write.OutputFiles;
import org.jgeoclaw.io.write.RunRecord;

/** Writes one page of HTML that shows a run's results, and needs no other file and no network. */
public final class ReportPage {
    private static final String D3 = "/META-INF/resources/webjars/d3/7.9.0/dist/d3.min.js";
    private static final Pattern NUMBER = Pattern.compile("\\D*(\\d{1,9})(\\D.*)?");

    /** What report.js is given. {@code timing} has the rows of timing.csv. */
    private record Contents(
            String title,
            boolean degrees,
            boolean metres,
            double seaLevel,
            List<Layer> layers,
            List<GaugePlot> gauges,
            List<double[]> timing,
            List<String> record,
            List<String> notes,
            Review review) {}

    private ReportPage() {}

    /**
     * Writes the page of an output directory to a file.
     *
     * @param others the output directories of runs to lay over the gauges
     * @param observations each is {@code NUMBER=FILE}, or a folder in which the first number in a file's name is its
     *     gauge's number
     */
    public static void write(Path directory, List<Path> others, List<String> observations, Path file) {
        Results results = Results.require(directory);
        OutputFacts facts = OutputFacts.of(directory);
        List<String> notes = new ArrayList<>();
        TimeOrigin origin = TimeOrigin.of(results, notes);
        List<GaugePlot> gauges = GaugePlot.of(
                results,
                others.stream().map(Results::require).toList(),
                observed(observations, results),
                origin,
                notes);
        List<Layer> layers = new ArrayList<>(Films.of(results, facts, origin, notes));
        layers.addAll(MaximaLayers.of(results, facts, origin, notes));
        Path timing = directory.resolve("timing.csv");
        List<double[]> costs = Files.exists(timing) ? NumberRows.read(timing, 3) : List.of();
        costs.forEach(row -> row[0] = origin.until(row[0]));
        Path whole = directory.toAbsolutePath().normalize();
        Contents contents = new Contents(
                whole.getNameCount() < 2
                        ? whole.toString()
                        : whole.subpath(whole.getNameCount() - 2, whole.getNameCount())
                                .toString(),
                facts.degrees(),
                facts.metres(),
                facts.seaLevel(),
                layers,
                gauges,
                costs,
                RunRecord.facts(directory),
                notes,
                Review.of(directory, notes));
        // Gson escapes angle brackets, so no name can end the script that holds it.
        Map<String, String> parts = Map.of(
                "style", resource("report.css"),
                "library", resource(D3),
                "script", resource("charts.js") + resource("map.js") + resource("report.js"),
                "contents", new GsonBuilder().create().toJson(contents));
        String page = Pattern.compile("\\{\\{(\\w+)}}")
                .matcher(resource("report.html"))
                .replaceAll(mark -> Matcher.quoteReplacement(parts.get(mark.group(1))));
        OutputFiles.replace(file, out -> out.write(page.getBytes(UTF_8)));
    }

    private static Map<Integer, Path> observed(List<String> observations, Results results) {
        Set<Integer> gauges =
                results.items(Kind.GAUGES).stream().map(Item::number).collect(Collectors.toSet());
        Map<Integer, Path> observed = new HashMap<>();
        for (String given : observations) {
            int before = observed.size();
            for (Map.Entry<Integer, Path> file : files(given)) {
                if (gauges.contains(file.getKey()) && observed.put(file.getKey(), file.getValue()) != null) {
                    throw new InputException(
                            given + " gives gauge " + file.getKey() + " a second file; use NUMBER=FILE");
                }
            }
            if (observed.size() == before) {
                throw new InputException(given + " has observations for none of the run's gauges");
            }
        }
        return observed;
    }

    private static List<Map.Entry<Integer, Path>> files(String given) {
        if (given.matches("\\d{1,9}=.+")) {
            String[] sides = given.split("=", 2);
            return List.of(Map.entry(Integer.valueOf(sides[0]), Path.of(sides[1])));
        }
        if (!Files.isDirectory(Path.of(given))) {
            throw new InputException(given + " is neither a folder nor of the form NUMBER=FILE");
        }
        try (Stream<Path> files = Files.list(Path.of(given))) {
            return files.flatMap(file -> {
                        Matcher name = NUMBER.matcher(file.getFileName().toString());
                        return name.matches()
                                ? Stream.of(Map.entry(Integer.valueOf(name.group(1)), file))
                                : Stream.empty();
                    })
                    .toList();
        } catch (IOException e) {
            throw InputException.unreadable(Path.of(given), e);
        }
    }

    private static String resource(String name) {
        try (InputStream text = Objects.requireNonNull(ReportPage.class.getResourceAsStream(name), name)) {
            return new String(text.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
