package org.jgeoclaw.simulation.line;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.jgeoclaw.grid.Axis;
import org.jgeoclaw.grid.Block;
import org.jgeoclaw.grid.Boundary;
import org.jgeoclaw.grid.Box;
import org.jgeoclaw.grid.Domain;
import org.jgeoclaw.grid.Line;
import org.jgeoclaw.grid.Side;
import org.jgeoclaw.model.Field;
import org.jgeoclaw.physics.dispersive.DispersiveModel;
import org.jgeoclaw.physics.dispersive.DispersiveShare;
import org.jgeoclaw.scenario.Auxiliary;
import org.jgeoclaw.scenario.LineScenario;
import org.jgeoclaw.simulation.watch.EnergyWatch;
import org.jgeoclaw.snapshot.Snapshot;
import org.jspecify.annotations.Nullable;

/** The water and the bottom of a line, with its ghost cells. */
public final class LineState extends Block {
    private final LineScenario scenario;
    private final Line line;
    private final int[] positions;

    /** For each cell, where in the domain it takes its bottom and its width from. */
    private final int[] sources;

    LineState(LineScenario scenario) {
        super(
                new Box(-Line.GHOSTS, 0, scenario.line().cells() + Line.GHOSTS, 1),
                scenario.model().fields().size(),
                scenario.model().mediumFields(),
                scenario.columns().ownCount());
        this.scenario = scenario;
        this.line = scenario.line();
        this.positions = scenario.columns().positionsIn(scenario.model());
        sources = IntStream.range(0, line.length())
                .map(k -> Line.GHOSTS + scenario.mesh().inside(Axis.X, k - Line.GHOSTS))
                .toArray();
    }

    /** The array of one of the application's fields, or null if the model lacks it. */
    double @Nullable [] field(int column) {
        return positions[column] < 0 ? null : state()[positions[column]];
    }

    /** One of the application's fields, at an index of the line. */
    public double q(int column, int k) {
        return positions[column] < 0 ? 0 : state()[positions[column]][k];
    }

    /** One of the application's aux fields, at an index of the line. */
    public double aux(int column, int k) {
        Auxiliary auxiliary = scenario.columns().auxiliaries().get(column);
        double[] values = auxiliary.in(this);
        return values != null
                ? values[k]
                : auxiliary.equals(Auxiliary.CAPACITY)
                        ? width(k) / scenario.mesh().dx()
                        : 0;
    }

    public double surface(int k) {
        return state()[Field.DEPTH][k] + bottom()[k];
    }

    /** In metres. */
    double width(int k) {
        return line.width(sources[k]);
    }

    /** Continues the bottom into the ghost cells, and derives the rest of the medium from it. */
    void completeMedium() {
        for (int n = 0; n < Line.GHOSTS; n++) {
            bottom()[n] = bottom()[sources[n]];
            bottom()[line.end() + n] = bottom()[sources[line.end() + n]];
        }
        scenario.model().describeMedium(this, line, sources);
    }

    /** Fills the ghost cells as the sides' conditions say. Beyond a user's side, the non-hydrostatic fields are zero. */
    void applyBoundaries() {
        for (Side side : List.of(Side.WEST, Side.EAST)) {
            Boundary boundary = scenario.mesh().domain().boundary(side);
            int edge = side == Side.WEST ? Line.GHOSTS : line.end() - 1;
            for (int n = 1; n <= Line.GHOSTS; n++) {
                int ghost = edge + side.outward() * n;
                int source = boundary == Boundary.WALL ? edge - side.outward() * (n - 1) : sources[ghost];
                for (int field = 0; field < state().length; field++) {
                    double factor = boundary == Boundary.WALL && field == 1
                            ? -1
                            : boundary == Boundary.USER && field > 1 ? 0 : 1;
                    state()[field][ghost] = factor * state()[field][source];
                }
            }
        }
    }

    DispersiveShare dispersiveShare(DispersiveModel model) {
        DispersiveShare share = new DispersiveShare();
        for (int k = Line.GHOSTS; k < line.end(); k++) {
            share.add(model, this, k);
        }
        return share;
    }

    EnergyWatch.Tally energy(EnergyWatch watch) {
        EnergyWatch.Tally tally = watch.new Tally();
        Domain domain = scenario.mesh().domain();
        for (int k = Line.GHOSTS; k < line.end(); k++) {
            boolean open = (k == Line.GHOSTS && domain.west() == Boundary.OPEN)
                    || (k == line.end() - 1 && domain.east() == Boundary.OPEN);
            if (tally.add(this, k, line.area(k), open)) {
                double x = line.centre(k);
                tally.locate(() -> String.format(Locale.ROOT, "x = %.8g", x));
            }
        }
        return tally;
    }

    /** With the ghost cells, since a user's boundary routine may leave those as they were. */
    void save(Snapshot snapshot) {
        arrays().forEach(snapshot::put);
        Rest rest = rest();
        if (rest != null) {
            snapshot.put("rest levels", rest.levels());
            snapshot.put("deepest lake", rest.deepestLake());
        }
    }

    void restore(Snapshot snapshot) {
        arrays().forEach(snapshot::moveInto);
        if (snapshot.has("rest levels")) {
            setRest(new Rest(snapshot.numbers("rest levels"), snapshot.number("deepest lake")));
        }
    }

    private Map<String, double[]> arrays() {
        Map<String, double[]> arrays = new LinkedHashMap<>();
        IntStream.range(0, state().length).forEach(n -> arrays.put("state " + n, state()[n]));
        IntStream.range(0, medium().length).forEach(n -> arrays.put("medium " + n, medium()[n]));
        IntStream.range(0, own().length).forEach(n -> arrays.put("own " + n, own()[n]));
        return arrays;
    }

    /** Stops the water in dry cells. */
    void dryOut() {
        double[] h = state()[Field.DEPTH];
        double dry = scenario.model().water().dryTolerance();
        for (int k = 0; k < h.length; k++) {
            if (h[k] <= dry) {
                h[k] = Math.max(h[k], 0);
                for (int field = 1; field < state().length; field++) {
                    state()[field][k] = 0;
                }
            }
        }
    }
}
