package org.jgeoclaw.tools.ensemble;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.OutputStreamWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.jgeoclaw.io.datafiles.OutputFacts;
import org.jgeoclaw.io.results.Item;
import org.jgeoclaw.io.results.Kind;
import org.jgeoclaw.io.results.MaximaTable;
import org.jgeoclaw.io.results.Names;
import org.jgeoclaw.io.results.Results;
import org.jgeoclaw.io.write.OutputDirectory;
import org.jgeoclaw.io.write.OutputFiles;
import org.jspecify.annotations.Nullable;

/** Puts the members' results together. One that is not done is named as such, and is never taken for a calm sea. */
final class Gathering {
    /** A wave has arrived when the surface has moved this many metres, or dry land is this deep under it. */
    private static final double ARRIVAL = 0.01;

    private static final Pattern RESULTS = Pattern.compile("gauges\\.csv|fgmax\\d*(_incomplete)?\\.nc");

    private final Path directory;
    private final Plan plan;
    private final Map<Member, MemberFolder.State> states = new LinkedHashMap<>();

    Gathering(Path directory, Plan plan) {
        this.directory = directory;
        this.plan = plan;
        plan.members()
                .forEach(member ->
                        states.put(member, MemberFolder.of(directory, member).state()));
    }

    /** Removes results that no longer stand. */
    static void clear(Path directory) {
        OutputDirectory.list(directory, RESULTS).forEach(OutputDirectory::delete);
    }

    /** Returns the files. */
    List<Path> write() {
        clear(directory);
        Map<Item, HazardMap> maps = new TreeMap<>();
        List<Path> files = new ArrayList<>(List.of(directory.resolve("gauges.csv")));
        OutputFiles.replace(files.get(0), bytes -> {
            CSVPrinter table = new CSVPrinter(new OutputStreamWriter(bytes, UTF_8), CSVFormat.RFC4180);
            table.printRecord("member", "state", "rate", "gauge", "peak_eta", "peak_time", "arrival_time");
            for (Map.Entry<Member, MemberFolder.State> entry : states.entrySet()) {
                Member member = entry.getKey();
                if (entry.getValue() != MemberFolder.State.DONE) {
                    table.printRecord(member.name(), entry.getValue().label(), member.rate(), null, null, null, null);
                    continue;
                }
                Results results = new Results(MemberFolder.of(directory, member).path());
                OutputFacts facts = OutputFacts.of(results.directory());
                for (Item gauge : results.items(Kind.GAUGES)) {
                    List<@Nullable Object> row =
                            new ArrayList<>(Arrays.asList(member.name(), "done", member.rate(), gauge.number()));
                    figures(results.table(gauge).read(), facts)
                            .forEach(value -> row.add(Double.isNaN(value) ? null : value));
                    table.printRecord(row);
                }
                for (Item grid : results.items(Kind.FGMAX)) {
                    if (grid.file().isEmpty()) {
                        MaximaTable maxima = new MaximaTable(results.table(grid).read());
                        maps.computeIfAbsent(grid, unused -> new HazardMap(maxima, facts, plan))
                                .add(member, maxima, facts);
                    }
                }
            }
            table.flush();
        });
        maps.forEach((grid, map) -> files.add(map.write(directory, grid.number())));
        return files;
    }

    /** The highest surface while the gauge is wet, its time, and the arrival; NaN for what did not happen. */
    private static List<Double> figures(Map<String, double[]> gauge, OutputFacts facts) {
        double[] times = Objects.requireNonNull(gauge.get(Names.TIME));
        double[] surface = Objects.requireNonNull(gauge.get(Names.SURFACE));
        double[] depth = gauge.get(Names.DEPTH);
        IntPredicate wet = n -> depth == null || depth[n] > facts.dryTolerance();
        int peak = -1;
        int arrival = -1;
        for (int n = 0; n < times.length; n++) {
            if (wet.test(n)) {
                peak = peak < 0 || surface[n] > surface[peak] ? n : peak;
                double change = depth == null || wet.test(0) ? Math.abs(surface[n] - surface[0]) : depth[n];
                arrival = arrival < 0 && change > ARRIVAL ? n : arrival;
            }
        }
        return List.of(
                peak < 0 ? Double.NaN : surface[peak],
                peak < 0 ? Double.NaN : times[peak],
                arrival < 0 ? Double.NaN : times[arrival]);
    }
}
