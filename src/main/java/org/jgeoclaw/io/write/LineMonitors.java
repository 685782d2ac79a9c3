package org.jgeoclaw.io.write;

import java.nio.file.Path;
import java.util.Arrays;
import org.jgeoclaw.grid.Line;
import org.jgeoclaw.model.Water;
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
    private final PendingRows rows;
    private final double[] depth;
    private final double[] speed;
    private final double[] flux;
    private final double[] arrival;
    private double firstVolume = Double.NaN;

    LineMonitors(Path directory, LineScenario scenario, Monitoring monitoring, PendingRows rows) {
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
        if (monitoring.maxima() && time >= monitoring.maximaStart()) {
            followMaxima(time, state);
        }
        if (monitoring.runup()) {
            followRunup(time, state);
        }
        if (monitoring.volume()) {
            followVolume(time, state);
        }
    }

    /** As in GeoClaw the momentum flux has the sign of the flow, so only flow towards increasing x counts. */
    private void followMaxima(double time, LineState state) {
        double[] h = state.state()[0];
        double[] hu = state.state()[1];
        for (int k = Line.GHOSTS; k < line.end(); k++) {
            depth[k] = Math.max(depth[k], h[k]);
            if (h[k] > water.dryTolerance()) {
                double now = Math.abs(hu[k] / h[k]);
                speed[k] = Math.max(speed[k], now);
                flux[k] = Math.max(flux[k], hu[k] * now);
                if (arrival[k] == NEVER && state.surface(k) > water.seaLevel() + monitoring.arrivalHeight()) {
                    arrival[k] = time;
                }
            }
        }
    }

    private void followRunup(double time, LineState state) {
        double[] h = state.state()[0];
        int first = Line.GHOSTS;
        int last = line.end() - 1;
        while (first < line.end() - 1 && h[first] < monitoring.wetDepth()) {
            first++;
        }
        while (last >= Line.GHOSTS && h[last] < monitoring.wetDepth()) {
            last--;
        }
        double[] values = {time, line.edge(first), state.surface(first), line.edge(last + 1), state.surface(last)};
        rows.add(RUNUP, row -> {
            for (double value : values) {
                row.number(value, OutputPlan.Encoding.ASCII, Bytes.exponentFormat(15, 6));
            }
            row.text("\n");
        });
    }

    private void followVolume(double time, LineState state) {
        double sum = 0;
        for (int k = Line.GHOSTS; k < line.end(); k++) {
            sum += line.area(k) * (state.bottom()[k] < water.seaLevel() ? state.surface(k) : state.state()[0][k]);
        }
        double volume = sum;
        firstVolume = Double.isNaN(firstVolume) ? volume : firstVolume;
        OutputPlan.NumberFormat format = Bytes.exponentFormat(16, 6);
        rows.add(
                VOLUME,
                row -> row.real(time, fixed(2))
                        .real(volume, format)
                        .real(volume - firstVolume, format)
                        .text("\n"));
    }

    void writeMaxima(LineState state) {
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
            bytes.real(arrival[k], Bytes.exponentFormat(16, 6)).text("\n");
        }
        OutputFiles.replace(directory.resolve("fgmax.txt"), bytes::writeTo);
    }

    private static OutputPlan.NumberFormat fixed(int decimals) {
        return new OutputPlan.NumberFormat(OutputPlan.NumberFormat.Style.FIXED, 16, decimals);
    }
}
