package org.jgeoclaw.tools.report;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jgeoclaw.io.results.Item;
import org.jgeoclaw.io.results.Kind;
import org.jgeoclaw.io.results.Names;
import org.jgeoclaw.io.results.Results;
import org.jgeoclaw.io.results.Rounded;
import org.jgeoclaw.io.results.TableFile;
import org.jgeoclaw.io.text.InputException;
import org.jgeoclaw.io.text.NumberRows;

/** The surface at a gauge, with the other runs and the observations that it is compared with. */
record GaugePlot(int number, List<Double> place, List<Curve> curves) {
    private static final int MOST_GAUGES = 2000;
    private static final int MOST_POINTS = 150_000;

    /**
     * Makes a plot for each gauge. {@code observed} has files of time and elevation by gauge number, and {@code others}
     * are the runs to compare with.
     */
    static List<GaugePlot> of(
            Results results, List<Results> others, Map<Integer, Path> observed, TimeOrigin origin, List<String> notes) {
        List<Item> all = results.items(Kind.GAUGES);
        List<Item> shown = all.subList(0, Math.min(all.size(), MOST_GAUGES));
        if (shown.size() < all.size()) {
            notes.add("Only the first " + shown.size() + " of the " + all.size() + " gauges are shown.");
        }
        int points =
                Math.min(10_000, MOST_POINTS / Math.max(1, shown.size() * (1 + others.size()) + observed.size()) + 2);
        List<GaugePlot> plots = new ArrayList<>();
        for (Item item : shown) {
            TableFile table = results.table(item);
            List<Curve> curves = new ArrayList<>(List.of(surface("This run", table, origin, points)));
            for (Results other : others) {
                if (other.items().contains(item)) {
                    curves.add(surface(other.directory().toString(), other.table(item), origin, points));
                }
            }
            Path file = observed.get(item.number());
            if (file != null) {
                List<double[]> rows = NumberRows.read(file, 2);
                if (rows.isEmpty()) {
                    throw new InputException(file, "has no rows of time and elevation");
                }
                curves.add(Curve.of(
                        "Observed, " + file.getFileName(),
                        rows.stream().mapToDouble(row -> origin.until(row[0])).toArray(),
                        rows.stream().mapToDouble(row -> row[1]).toArray(),
                        points));
            }
            plots.add(new GaugePlot(
                    item.number(), table.place().stream().map(Rounded::value).toList(), curves));
        }
        return plots;
    }

    private static Curve surface(String name, TableFile table, TimeOrigin origin, int points) {
        Map<String, double[]> columns = table.read();
        return Curve.of(
                name,
                origin.until(Objects.requireNonNull(columns.get(Names.TIME))),
                Objects.requireNonNull(columns.get(Names.SURFACE)),
                points);
    }
}
