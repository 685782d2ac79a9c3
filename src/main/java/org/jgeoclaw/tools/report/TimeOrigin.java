package org.jgeoclaw.tools.report;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.jgeoclaw.io.results.Item;
import org.jgeoclaw.io.results.Kind;
import org.jgeoclaw.io.results.MaximaTable;
import org.jgeoclaw.io.results.Names;
import org.jgeoclaw.io.results.Results;
import org.jgeoclaw.io.results.TableFile;
import org.jgeoclaw.simulation.monitor.Times;

/** The time that a page counts from: zero, or the run's start if the page's few digits could not tell its times apart. */
record TimeOrigin(double time) {
    static TimeOrigin of(Results results, List<String> notes) {
        DoubleSummaryStatistics times = new DoubleSummaryStatistics();
        for (List<Item> film : results.films().values()) {
            times.accept(results.frame(film.get(0)).time().value());
            times.accept(results.frame(film.get(film.size() - 1)).time().value());
        }
        for (Item gauge : results.items(Kind.GAUGES)) {
            TableFile table = results.table(gauge);
            try (TableFile.Rows rows = table.open()) {
                if (rows.next()) {
                    times.accept(rows.row().value(table.columns().indexOf(Names.TIME)));
                }
            }
        }
        for (Item grid : times.getCount() == 0 ? results.items(Kind.FGMAX) : List.<Item>of()) {
            Arrays.stream(new MaximaTable(results.table(grid).read()).column("arrival"))
                    .filter(Double::isFinite)
                    .forEach(times);
        }
        if (!Double.isFinite(times.getMin()) || !Times.areDistant(times.getMin(), times.getMax())) {
            return new TimeOrigin(0);
        }
        notes.add("Times on this page are counted from t = " + Times.text(times.getMin()) + " s.");
        return new TimeOrigin(times.getMin());
    }

    double until(double later) {
        return later - time;
    }

    double[] until(double[] later) {
        return Arrays.stream(later).map(this::until).toArray();
    }
}
