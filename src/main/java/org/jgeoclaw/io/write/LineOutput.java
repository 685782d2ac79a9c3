package org.jgeoclaw.io.write;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jgeoclaw.grid.Line;
import org.jgeoclaw.model.Field;
import org.jgeoclaw.scenario.Gauge;
import org.jgeoclaw.scenario.LineScenario;
import org.jgeoclaw.scenario.Monitoring;
import org.jgeoclaw.scenario.OutputPlan;
import org.jgeoclaw.simulation.line.LineState;
import org.jgeoclaw.simulation.monitor.Checkpoint;
import org.jgeoclaw.simulation.restart.LineSettings;
import org.jspecify.annotations.Nullable;

/** Writes the frames and gauges of a one-dimensional simulation, in the formats of one-dimensional GeoClaw. */
public final class LineOutput {
    private static final OutputPlan.NumberFormat FRAME = Bytes.exponentFormat(16, 8);
    private static final OutputPlan.NumberFormat PLACE = Bytes.exponentFormat(18, 8);
    private static final OutputPlan.NumberFormat TIME = Bytes.exponentFormat(26, 16);
    private static final OutputPlan.NumberFormat GAUGE = Bytes.exponentFormat(15, 7);
    private static final OutputPlan.Encoding ASCII = OutputPlan.Encoding.ASCII;

    private final Path directory;
    private final LineScenario scenario;
    private final OutputPlan.AuxiliaryFrames auxiliaryFrames;
    private final int fields;
    private final LineRows rows;
    private final LineMonitors monitors;
    private final CheckpointWriter checkpoints;
    private final @Nullable Checkpoint from;
    private @Nullable LineSettings settings;
    private Consumer<String> warnings = warning -> {};
    private final List<String> gaugeFiles = new ArrayList<>();

    /**
     * Writes nothing yet.
     *
     * @param from the checkpoint that the run goes on from, which has been checked against the directory
     */
    public LineOutput(
            Path directory, LineScenario scenario, OutputPlan plan, Monitoring monitoring, @Nullable Checkpoint from) {
        this.directory = directory;
        this.scenario = scenario;
        this.auxiliaryFrames = plan.auxiliaryFrames();
        this.fields = scenario.columns().fields().size();
        rows = new LineRows(directory, TimeColumn.of(scenario.schedule()));
        monitors = new LineMonitors(directory, scenario, monitoring, rows);
        checkpoints = new CheckpointWriter(directory, scenario.schedule().checkpointing());
        this.from = from;
    }

    /**
     * Starts the files that grow during a run, or goes on with those of its checkpoint. It must be called first.
     *
     * @param listener is told of doubts about the files
     */
    public void begin(ClawpackOutput.Rewinding rewinding, Consumer<String> listener) {
        warnings = listener;
        Set<String> kept = Set.of();
        if (from != null) {
            rewinding.rewind(directory, scenario, from).forEach(warnings);
            kept = GrowingFiles.cutBack(directory, from.state());
            rows.restore(from.state());
            monitors.restore(from, warnings);
        }
        monitors.begin(kept);
        String names = scenario.columns().fields().stream().map(Field::symbol).collect(Collectors.joining(" "));
        for (Gauge gauge : scenario.gauges()) {
            Bytes header = new Bytes(200)
                    .text("# gauge_id= ")
                    .integer(gauge.number(), 5)
                    .text(" location=( ")
                    .real(gauge.x(), GAUGE);
            header.text(" ) num_eqn= ").integer(fields + 1L, 2).text("\n# Columns: level time " + names + " eta\n");
            String file = "gauge" + Bytes.padded(gauge.number(), 5) + ".txt";
            if (!kept.contains(file)) {
                OutputFiles.replace(directory.resolve(file), header::writeTo);
            }
            gaugeFiles.add(file);
        }
    }

    /** Writes a checkpoint, and returns its file's name. */
    public String checkpoint(Checkpoint checkpoint) {
        rows.reach(checkpoint.time());
        rows.flush();
        if (settings == null) {
            settings = new LineSettings(scenario);
        }
        settings.save(checkpoint.state());
        rows.save(checkpoint.state());
        monitors.save(checkpoint.state());
        return checkpoints.write(checkpoint);
    }

    /** Whether the user has put a file named STOP in the directory. */
    public boolean isAskedToStop() {
        return directory.resolve("STOP").toFile().exists();
    }

    /** Reads the gauges, between the two nearest centres of the computational grid, and follows the monitors. */
    public void beforeStep(double time, LineState state) {
        rows.reach(time);
        for (int n = 0; n < gaugeFiles.size(); n++) {
            double position = (scenario.gauges().get(n).x() - scenario.mesh().x(0))
                    / scenario.mesh().dx();
            int after = (int) (0.5 + position);
            double share = position - (after - 0.5);
            int k = after + Line.GHOSTS - 1;
            double[] values = new double[fields + 1];
            for (int field = 0; field < fields; field++) {
                values[field] = (1 - share) * state.q(field, k) + share * state.q(field, k + 1);
            }
            values[fields] = values[0] + ((1 - share) * state.bottom()[k] + share * state.bottom()[k + 1]);
            rows.add(gaugeFiles.get(n), "   01", GAUGE, GAUGE, values);
        }
        monitors.follow(time, state);
    }

    public void frame(int number, double time, LineState state) {
        rows.reach(time);
        rows.flush();
        int auxiliaries = scenario.columns().auxiliaries().size();
        OutputDirectory.delete(file('t', number));
        writeCells('q', number, fields + 1, (column, k) -> column < fields ? state.q(column, k) : state.surface(k));
        if (auxiliaryFrames == OutputPlan.AuxiliaryFrames.ALL
                || (auxiliaryFrames == OutputPlan.AuxiliaryFrames.AT_START && number == 0)) {
            writeCells('a', number, auxiliaries, state::aux);
        }
        Bytes summary = new Bytes(300).real(time, TIME).text("    time\n");
        count(summary, fields + 1, "mvars");
        count(summary, 1, "ngrids");
        count(summary, auxiliaries, "maux");
        count(summary, 1, "ndim");
        count(summary, Line.GHOSTS, "nghost");
        OutputFiles.replace(file('t', number), summary.text("\n\n")::writeTo);
    }

    /** Writes what is still in memory, whether the run has ended well or not. */
    public void finish(LineState state) {
        rows.flush();
        monitors.writeMaxima(state, warnings);
    }

    @FunctionalInterface
    private interface Table {
        double at(int column, int k);
    }

    private void writeCells(char kind, int number, int columns, Table table) {
        Bytes bytes = new Bytes(1 << 16);
        count(bytes, 1, "grid_number");
        count(bytes, 1, "AMR_level");
        count(bytes, scenario.line().cells(), "mx");
        bytes.real(scenario.mesh().x(0), PLACE)
                .text("    xlow\n")
                .real(scenario.mesh().dx(), PLACE)
                .text("    dx\n\n");
        for (int k = Line.GHOSTS; k < scenario.line().end(); k++) {
            for (int column = 0; column < columns; column++) {
                bytes.number(table.at(column, k), ASCII, FRAME);
            }
            bytes.text("\n");
        }
        OutputFiles.replace(file(kind, number), bytes.text("  \n")::writeTo);
    }

    private Path file(char kind, int number) {
        return directory.resolve("fort." + kind + Bytes.padded(number, 4));
    }

    private static void count(Bytes bytes, int value, String name) {
        bytes.integer(value, 5).text("                 " + name + "\n");
    }
}
