package org.jgeoclaw.effects;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import org.jgeoclaw.amr.Level;
import org.jgeoclaw.grid.Line;
import org.jgeoclaw.grid.Mesh;
import org.jgeoclaw.grid.Patch;
import org.jgeoclaw.grid.RuledRectangle;
import org.jgeoclaw.scenario.Setup;
import org.jgeoclaw.simulation.line.LineState;
import org.jgeoclaw.simulation.monitor.GaugeReading;
import org.jgeoclaw.simulation.monitor.Maxima;
import org.jspecify.annotations.Nullable;

/** What a run has shown so far about the effects of its input. Recording it costs next to nothing. */
public final class Evidence {
    /** Waits for a level to be made over a shape during an interval of time. */
    private static final class Lookout implements BooleanSupplier {
        final int level;
        final List<RuledRectangle> shapes;
        final double start;
        final double end;
        boolean seen;

        Lookout(int level, List<RuledRectangle> shapes, double start, double end) {
            this.level = level;
            this.shapes = shapes;
            this.start = start;
            this.end = end;
        }

        void look(Level made) {
            if (!seen && made.mesh().level() == level && start <= made.time() && made.time() <= end) {
                for (Patch patch : made.patches()) {
                    for (RuledRectangle shape : shapes) {
                        seen = seen || LevelReach.meets(shape, made.mesh(), patch.cells());
                    }
                }
            }
        }

        @Override
        public boolean getAsBoolean() {
            return seen;
        }
    }

    private final Setup setup;
    private final double dryTolerance;
    private final List<Lookout> lookouts = new ArrayList<>();
    private final Map<Integer, Maxima> maxima = new HashMap<>();

    /** For each gauge, the finest level that it has been read from, or 0. */
    private final int[] gaugeLevels;

    /** For each gauge, when it was first wet on that level, or NaN. A coarser cell may be wet where the land is not. */
    private final double[] firstWet;

    /** The gauges that have been wet on any level. */
    private final BitSet everWet = new BitSet();

    private double time;
    private double firstStep = Double.NaN;

    Evidence(Setup setup) {
        this.setup = setup;
        dryTolerance = setup.model().water().dryTolerance();
        gaugeLevels = new int[setup.gauges().size()];
        firstWet = new double[gaugeLevels.length];
        Arrays.fill(firstWet, Double.NaN);
        time = setup.schedule().start();
    }

    /** A level has taken a step of length {@code dt}, and is now at {@code newTime}. */
    public void stepped(double newTime, double dt) {
        firstStep = Double.isNaN(firstStep) ? newTime - dt : firstStep;
        time = Math.max(time, newTime);
    }

    public void regridded(Level level) {
        for (Lookout lookout : lookouts) {
            lookout.look(level);
        }
    }

    public void gauge(int index, GaugeReading reading) {
        read(index, reading.level(), reading.time(), reading.state(0));
    }

    /** Reads the gauges of a one-dimensional run, interpolating each between the two nearest cell centres. */
    public void gauges(double now, LineState state) {
        Mesh mesh = setup.mesh();
        for (int n = 0; n < firstWet.length; n++) {
            if (Double.isNaN(firstWet[n])) {
                double position = (setup.gauges().get(n).x() - mesh.x(0)) / mesh.dx() - 0.5;
                double share = position - Math.floor(position);
                int k = (int) Math.floor(position) + Line.GHOSTS;
                read(n, 1, now, (1 - share) * state.q(0, k) + share * state.q(0, k + 1));
            }
        }
    }

    public void fgmax(Maxima seen) {
        maxima.put(seen.grid().number(), seen);
    }

    private void read(int gauge, int level, double now, double depth) {
        if (depth > dryTolerance) {
            everWet.set(gauge);
        }
        if (level > gaugeLevels[gauge]) {
            gaugeLevels[gauge] = level;
            firstWet[gauge] = Double.NaN;
        }
        if (level == gaugeLevels[gauge] && depth > dryTolerance && Double.isNaN(firstWet[gauge])) {
            firstWet[gauge] = now;
        }
    }

    /** The time that the run has come to. */
    double time() {
        return time;
    }

    /** Whether this run had begun by a given time. After a restart, it has no evidence about earlier times. */
    boolean hasWatched(double then) {
        return then >= firstStep;
    }

    int gaugeLevel(int gauge) {
        return gaugeLevels[gauge];
    }

    boolean wasEverWet(int gauge) {
        return everWet.get(gauge);
    }

    double firstWet(int gauge) {
        return firstWet[gauge];
    }

    /** The maxima of an fgmax grid, or null until the run has ended. */
    @Nullable
    Maxima maxima(int grid) {
        return maxima.get(grid);
    }

    /**
     * Starts to watch for a level, 2 or finer, over any of some shapes between two times. The result tells whether that
     * level has been made there so far.
     */
    BooleanSupplier await(int level, List<RuledRectangle> shapes, double start, double end) {
        Lookout lookout = new Lookout(level, shapes, start, end);
        lookouts.add(lookout);
        return lookout;
    }
}
