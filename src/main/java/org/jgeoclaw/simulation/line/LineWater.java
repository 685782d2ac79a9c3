package org.jgeoclaw.simulation.line;

import java.util.Locale;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jgeoclaw.amr.Ledger;
import org.jgeoclaw.grid.Axis;
import org.jgeoclaw.grid.Boundary;
import org.jgeoclaw.grid.Line;
import org.jgeoclaw.hooks.Point;
import org.jgeoclaw.model.Field;
import org.jgeoclaw.numerics.step.LineStepper;
import org.jgeoclaw.physics.forcing.Forcing;
import org.jgeoclaw.scenario.Feeding;
import org.jgeoclaw.scenario.LineScenario;
import org.jgeoclaw.simulation.watch.VolumeWatch;

/** Keeps the account of a line's water, as the levels of two dimensions do, and weighs it. */
final class LineWater implements VolumeWatch.Scales {
    private final LineScenario scenario;
    private final Line line;
    private final LineState state;
    private final Feeding feeding;
    private final Ledger ledger = new Ledger();

    /** Each cell's area. Without the terms of its geometry, a line flows as a channel does. */
    private final double[] areas;

    private final double[] before;

    /** What the step that is being tried has added, and the longest that its sources allow the next to be. */
    private double added;

    private double longest = Double.POSITIVE_INFINITY;

    LineWater(LineScenario scenario, LineState state) {
        this.scenario = scenario;
        this.line = scenario.line();
        this.state = state;
        feeding = new Feeding(scenario);
        boolean spreads = scenario.method().forcing().sphereTerms() != Forcing.SphereTerms.NONE;
        areas = IntStream.range(0, line.length())
                .mapToDouble(k -> spreads ? line.area(k) : line.width(k))
                .toArray();
        before = new double[line.length()];
    }

    Ledger ledger() {
        return ledger;
    }

    void beginAttempt() {
        added = 0;
        longest = Double.POSITIVE_INFINITY;
    }

    /** Runs a source that may add water or take it away. */
    void measure(double dt, Runnable source) {
        double[] h = state.state()[Field.DEPTH];
        System.arraycopy(h, 0, before, 0, h.length);
        source.run();
        for (int k = Line.GHOSTS; k < line.end(); k++) {
            if (h[k] != before[k]) {
                added += (h[k] - before[k]) * areas[k];
                longest = Math.min(longest, feeding.longestWhilePouring(line.width(k), (h[k] - before[k]) / dt));
            }
        }
    }

    /** The longest step that may follow one of some Courant number. */
    double longestStep(double courant) {
        return courant > 0 ? longest : Math.min(longest, feeding.longestWhileDry(scenario.finestWidth()));
    }

    /** Enters a step that is kept. A depth that it left negative is raised to zero at the start of the next. */
    void keep(LineStepper.Exchange exchange, double dt) {
        ledger.add(added);
        if (!scenario.mesh().domain().isPeriodic(Axis.X)) {
            cross(scenario.mesh().domain().west(), Line.GHOSTS, dt * exchange.west());
            cross(scenario.mesh().domain().east(), line.end() - 1, -dt * exchange.east());
        }
        double[] h = state.state()[Field.DEPTH];
        for (int k = Line.GHOSTS; k < line.end(); k++) {
            if (h[k] < 0) {
                ledger.blame(Ledger.Cause.OVERDRAFT, k, new Point(line.centre(k), 0), -h[k] * areas[k]);
            }
        }
    }

    private void cross(Boundary boundary, int cell, double section) {
        if (boundary != Boundary.WALL) {
            ledger.cross(section * areas[cell] / line.width(cell));
        }
    }

    @Override
    public double volume() {
        return integral(k -> Math.max(0, state.state()[Field.DEPTH][k]));
    }

    @Override
    public double displaced() {
        double seaLevel = scenario.model().water().seaLevel();
        return integral(k -> VolumeWatch.displacement(state.state()[Field.DEPTH][k], state.bottom()[k], seaLevel));
    }

    private double integral(IntToDoubleFunction density) {
        double sum = 0;
        for (int k = Line.GHOSTS; k < line.end(); k++) {
            sum += density.applyAsDouble(k) * areas[k];
        }
        return sum;
    }

    double greatestSpeed() {
        double[][] q = state.state();
        double greatest = 0;
        for (int k = Line.GHOSTS; k < line.end(); k++) {
            if (q[Field.DEPTH][k] > scenario.model().water().dryTolerance()) {
                greatest = Math.max(greatest, Math.abs(q[Field.X_MOMENTUM][k]) / q[Field.DEPTH][k]);
            }
        }
        return greatest;
    }

    @Override
    public String describe(Point place) {
        return String.format(Locale.ROOT, "x = %.8g", place.x());
    }
}
