package org.jgeoclaw.tools.ensemble;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.OutputStreamWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.jgeoclaw.io.datafiles.OutputFacts;
import org.jgeoclaw.io.results.Item;
import org.jgeoclaw.io.results.Kind;
import org.jgeoclaw.io.results.MaximaTable;
import org.jgeoclaw.io.results.Names;
import org.jgeoclaw.io.results.Results;
import org.jgeoclaw.io.text.LabelledData;
import org.jgeoclaw.io.write.OutputDirectory;
import org.jgeoclaw.io.write.OutputFiles;
import org.jspecify.annotations.Nullable;

/**
 * Combines the members' results. A member that is not done is reported as such, and is never mistaken for a calm sea.
 */
final class Gathering {
    private static final Pattern RESULTS = Pattern.compile("gauges\\.csv|fgmax\\d*(_incomplete)?\\.nc");

    private final Path directory;
    private final Plan plan;
    private final Map<Member, MemberFolder.State> states;

    Gathering(Path directory, Plan plan, Map<Member, MemberFolder.State> states) {
        this.directory = directory;
        this.plan = plan;
        this.states = states;
    }

    /** Removes gathered results that are out of date. */
    static void clear(Path directory) {
        OutputDirectory.list(directory, RESULTS).forEach(OutputDirectory::delete);
    }

    /** Writes the table of gauges and the hazard maps, and returns their paths. */
    List<Path> write(Consumer<String> warn) {
        clear(directory);
        Set<Integer> depthless = new TreeSet<>();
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
                    Map<String, double[]> columns = results.table(gauge).read();
                    GaugeFigures figures = GaugeFigures.of(columns, facts.dryTolerance());
                    DoubleStream.of(figures.peak(), figures.peakTime(), figures.arrival())
                            .forEach(value -> row.add(Double.isNaN(value) ? null : value));
                    if (!columns.containsKey(Names.DEPTH) && movesFloor(results.directory())) {
                        depthless.add(gauge.number());
                    }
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
        if (!depthless.isEmpty()) {
            warn.accept("the gauges " + depthless + " do not record the depth, so their arrival time may be that of the"
                    + " sea floor's own motion; add h to their q_out_fields");
        }
        maps.forEach((grid, map) -> files.add(map.write(directory, grid.number())));
        return files;
    }

    private static boolean movesFloor(Path member) {
        Path file = member.resolve("dtopo.data");
        return Files.exists(file)
                && (!LabelledData.has(file, "mdtopofiles") || LabelledData.number(file, "mdtopofiles") > 0);
    }
}
