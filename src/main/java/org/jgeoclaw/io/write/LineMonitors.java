package org.jgeoclaw.io.write;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.Consumer;
import org.jgeoclaw.grid.Line;
import org.jgeoclaw.model.Field;
import org.jgeoclaw.model.Water;
import org.jgeoclaw.scenario.Arrival;
import org.jgeoclaw.scenario.LineScenario;
import org.jgeoclaw.scenario.Monitoring;
import org.jgeoclaw.scenario.OutputPlan;
import org.jgeoclaw.simulation.line.LineState;

/** Keeps and writes fgmax.txt, runup.txt and total_zeta_mass.txt of a one-dimensional simulation. */
final class LineMonitors {
    /** GeoClaw's arrival time of a wave that has not arrived. */
    private static final double NEVER = -0.99999e99;

    private static final String RUNUP = "runup.txt";
    private static final String VOLUME = "total_zeta_mass.txt";

    private final Path directory;
    private final Line line;
    private final Water water;
    private final Monitoring monitoring;
    private final LineRows rows;
    private final TimeColumn times;
    private final double[] depth;
    private final double[] speed;
    private final double[] flux;
    private final double[] arrival;

    /** The bottom before the first step, and whether each cell was dry then. Both are empty until that step. */
    private double[] firstBottom = {};

    private boolean[] startsDry = {};
    private double firstVolume = Double.NaN;

    LineMonitors(Path directory, LineScenario scenario, Monitoring monitoring, LineRows rows) {
        this.times = TimeColumn.of(scenario.schedule());
        this.directory = directory;
        this.line = scenario.line();
        this.water = scenario.model().water();
        this.monitoring = monitoring;
        this.rows = rows;
        depth = new double[line.length()];
        speed = new double[depth.length];
        flux = new double[depth.length];
        arrival = new double[depth.length];
        Arrays.fill(arrival, NEVER);
        if (monitoring.runup()) {
            start(RUNUP, " #  t,           x_first_wet,    eta_first_wet,  x_last_wet,   eta_last_wet\n");
        }
        if (monitoring.volume()) {
            start(VOLUME, "");
        }
    }

    private void start(String file, String header) {
        OutputFiles.replace(directory.resolve(file), new Bytes(100).text(header)::writeTo);
    }

    void follow(double time, LineState state) {
        if (monitoring.maxima() && firstBottom.length == 0) {
            firstBottom = state.bottom().clone();
            startsDry = new boolean[firstBottom.length];
            for (int k = 0; k < startsDry.length; k++) {
                startsDry[k] = state.state()[Field.DEPTH][k] <= water.dryTolerance();
            }
        }
        if (monitoring.maxima() && time >= monitoring.maximaStart()) {
            followMaxima(time, state);
        }
        if (monitoring.runup()) {
            followRunup(state);
        }
        if (monitoring.volume()) {
            followVolume(state);
        }
    }

    /**
     * Updates the maxima. As in GeoClaw the momentum flux has the sign of the flow, so only flow towards increasing x
     * counts.
     */
    private void followMaxima(double time, LineState state) {
        double[] h = state.state()[Field.DEPTH];
        double[] hu = state.state()[Field.X_MOMENTUM];
        for (int k = Line.GHOSTS; k < line.end(); k++) {
            depth[k] = Math.max(depth[k], h[k]);
            if (h[k] > water.dryTolerance()) {
                double now = Math.abs(hu[k] / h[k]);
                speed[k] = Math.max(speed[k], now);
                flux[k] = Math.max(flux[k], hu[k] * now);
                if (arrival[k] == NEVER && state.surface(k) > stillLevel(k, state) + monitoring.arrivalHeight()) {
                    arrival[k] = time;
                }
            }
        }
    }

    /** The level from which the wave must rise to have arrived in a cell. */
    private double stillLevel(int k, LineState state) {
        double lift = state.bottom()[k] - firstBottom[k];
        double local =
                Arrival.localLevel(water.seaLevel(), lift, startsDry[k], state.surface(k), monitoring.arrivalHeight());
        return monitoring.arrival().level(water.seaLevel(), local, false);
    }

    private void warnOfMovedFloor(LineState state, Consumer<String> warnings) {
        int cells = 0;
        double greatest = 0;
        for (int k = Line.GHOSTS; k < Math.min(line.end(), firstBottom.length); k++) {
            double lift = state.bottom()[k] - firstBottom[k];
            double move = startsDry[k] ? Math.min(0, lift) : lift;
            double sea = water.seaLevel();
            if (Arrival.matters(sea, sea + move, state.bottom()[k], monitoring.arrivalHeight())) {
                cells++;
                greatest = Math.max(greatest, Math.abs(move));
            }
        }
        if (cells > 0 && monitoring.arrival() == Arrival.LOCAL_ON_LAND) {
            warnings.accept(Arrival.warning(cells + " cells of fgmax.txt", greatest));
        }
    }

    private void followRunup(LineState state) {
        double[] h = state.state()[Field.DEPTH];
        int first = Line.GHOSTS;
        int last = line.end() - 1;
        while (first < line.end() - 1 && h[first] < monitoring.wetDepth()) {
            first++;
        }
        while (last >= Line.GHOSTS && h[last] < monitoring.wetDepth()) {
            last--;
        }
        OutputPlan.NumberFormat format = Bytes.exponentFormat(15, 6);
        rows.add(
                RUNUP,
                "",
                format,
                format,
                line.edge(first),
                state.surface(first),
                line.edge(last + 1),
                state.surface(last));
    }

    private void followVolume(LineState state) {
        double volume = 0;
        for (int k = Line.GHOSTS; k < line.end(); k++) {
            volume += line.area(k)
                    * (state.bottom()[k] < water.seaLevel() ? state.surface(k) : state.state()[Field.DEPTH][k]);
        }
        firstVolume = Double.isNaN(firstVolume) ? volume : firstVolume;
        rows.add(VOLUME, "", fixed(2), Bytes.exponentFormat(16, 6), volume, volume - firstVolume);
    }

    void writeMaxima(LineState state, Consumer<String> warnings) {
        if (!monitoring.maxima()) {
            return;
        }
        Bytes bytes = new Bytes(1 << 16).text(" # xcell, topo, hmax, smax, hssmax, etamax, arrival_time\n");
        for (int k = Line.GHOSTS; k < line.end(); k++) {
            double bottom = state.bottom()[k];
            bytes.real(line.centre(k), fixed(8));
            for (double value : new double[] {bottom, depth[k], speed[k], flux[k], depth[k] + bottom}) {
                bytes.real(value, fixed(6));
            }
            OutputPlan.NumberFormat usual = Bytes.exponentFormat(16, 6);
            bytes.real(arrival[k], arrival[k] == NEVER ? usual : times.format(usual))
                    .text("\n");
        }
        OutputFiles.replace(directory.resolve("fgmax.txt"), bytes::writeTo);
        warnOfMovedFloor(state, warnings);
    }

    private static OutputPlan.NumberFormat fixed(int decimals) {
        return new OutputPlan.NumberFormat(OutputPlan.NumberFormat.Style.FIXED, 16, decimals);
    }
}
