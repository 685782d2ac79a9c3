package org.jgeoclaw.io.write;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jgeoclaw.grid.Line;
import org.jgeoclaw.model.Field;
import org.jgeoclaw.model.Water;
import org.jgeoclaw.scenario.Arrival;
import org.jgeoclaw.scenario.LineScenario;
import org.jgeoclaw.scenario.Monitoring;
import org.jgeoclaw.scenario.OutputPlan;
import org.jgeoclaw.simulation.line.LineState;
import org.jgeoclaw.simulation.monitor.Checkpoint;
import org.jgeoclaw.simulation.monitor.Times;
import org.jgeoclaw.snapshot.Snapshot;

/** Keeps and writes fgmax.txt, runup.txt and total_zeta_mass.txt of a one-dimensional simulation. */
final class LineMonitors {
    /** GeoClaw's arrival time of a wave that has not arrived. */
    private static final double NEVER = -0.99999e99;

    private static final String PART = "monitors";
    private static final String MAXIMA = "fgmax.txt";
    private static final String MAXIMA_HEADER = " # xcell, topo, hmax, smax, hssmax, etamax, arrival_time\n";
    private static final String RUNUP_HEADER =
            " #  t,           x_first_wet,    eta_first_wet,  x_last_wet,   eta_last_wet\n";
    private static final String RUNUP = "runup.txt";
    private static final String VOLUME = "total_zeta_mass.txt";

    private final Path directory;
    private final Line line;
    private final Water water;
    private final Monitoring monitoring;
    private final LineRows rows;
    private final TimeColumn times;
    private final List<Path> growing = new ArrayList<>();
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
    }

    /** Starts afresh the files that are asked for, but for those that go on from a checkpoint. */
    void begin(Set<String> kept) {
        begin(RUNUP, monitoring.runup(), RUNUP_HEADER, kept);
        begin(VOLUME, monitoring.volume(), "", kept);
    }

    private void begin(String file, boolean wanted, String header, Set<String> kept) {
        if (wanted && !kept.contains(file)) {
            OutputFiles.replace(directory.resolve(file), new Bytes(100).text(header)::writeTo);
        }
        if (wanted || kept.contains(file)) {
            growing.add(directory.resolve(file));
        }
    }

    /** The rows must be flushed. */
    void save(Snapshot snapshot) {
        growing.forEach(file -> GrowingFiles.note(file, file.toFile().length(), snapshot));
        Snapshot part = snapshot.part(PART);
        if (monitoring.maxima()) {
            maxima().forEach(part::put);
            part.put("first bottom", firstBottom);
            part.put(
                    "starts dry",
                    IntStream.range(0, startsDry.length)
                            .map(k -> startsDry[k] ? 1 : 0)
                            .toArray());
            part.put("rules", rules());
        }
        if (monitoring.runup()) {
            part.put("runup", 1);
        }
        if (monitoring.volume()) {
            part.put("first volume", firstVolume);
        }
    }

    private Map<String, double[]> maxima() {
        Map<String, double[]> maxima = new LinkedHashMap<>();
        maxima.put("depth", depth);
        maxima.put("speed", speed);
        maxima.put("flux", flux);
        maxima.put("arrival", arrival);
        return maxima;
    }

    /** Those by which the maxima are taken. The application's setprob may have set them. */
    private double[] rules() {
        int level =
                switch (monitoring.arrival()) {
                    case FROM_SEA_LEVEL -> 0;
                    case LOCAL_ON_LAND -> 1;
                    case LOCAL -> 2;
                };
        return new double[] {monitoring.arrivalHeight(), monitoring.maximaStart(), level};
    }

    /** Goes on from a checkpoint, and says which files will not be those of the whole run. */
    void restore(Checkpoint from, Consumer<String> warnings) {
        Snapshot part = from.state().part(PART);
        String when = " before the checkpoint at t = " + Times.text(from.time());
        Path maxima = directory.resolve(MAXIMA);
        if (OutputDirectory.beginsWith(maxima, MAXIMA_HEADER)) {
            if (monitoring.maxima()) {
                OutputDirectory.delete(maxima);
            } else {
                warnings.accept("this restart keeps no maxima. Those so far are not of the whole run, so their file is"
                        + " now " + OutputDirectory.setAside(maxima));
            }
        }
        if (monitoring.maxima() && part.has("rules")) {
            maxima().forEach(part::moveInto);
            firstBottom = part.numbers("first bottom");
            int[] dry = part.integers("starts dry");
            startsDry = new boolean[dry.length];
            for (int k = 0; k < dry.length; k++) {
                startsDry[k] = dry[k] != 0;
            }
            if (!Arrays.equals(part.numbers("rules"), rules())) {
                warnings.accept(
                        MAXIMA + " had another start or another rule for arrivals" + when + ", and mixes the two");
            }
        } else if (monitoring.maxima()) {
            warnings.accept(MAXIMA + " was not asked for" + when + ", so its maxima and arrival times begin there");
        }
        if (monitoring.runup() && !part.has("runup")) {
            warnings.accept(RUNUP + " was not asked for" + when + ", and lacks the rows of that time");
        }
        if (monitoring.volume() && part.has("first volume")) {
            firstVolume = part.number("first volume");
        } else if (monitoring.volume()) {
            warnings.accept(VOLUME + " was not asked for" + when + ", so it counts the change of volume from there");
        }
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
        Bytes bytes = new Bytes(1 << 16).text(MAXIMA_HEADER);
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
        OutputFiles.replace(directory.resolve(MAXIMA), bytes::writeTo);
        warnOfMovedFloor(state, warnings);
    }

    private static OutputPlan.NumberFormat fixed(int decimals) {
        return new OutputPlan.NumberFormat(OutputPlan.NumberFormat.Style.FIXED, 16, decimals);
    }
}
