package org.jgeoclaw.physics.dispersive;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jgeoclaw.grid.Block;
import org.jgeoclaw.hooks.WaterColumn;
import org.jgeoclaw.model.Field;
import org.jgeoclaw.numerics.elliptic.Bicgstab;
import org.jgeoclaw.numerics.elliptic.IncompleteFactors;

/**
 * Finds the non-hydrostatic fields that a surface and a velocity imply, so that a run starts without fast waves.
 *
 * <p>The constraints give sigma = -h div(u) and w = sigma / 2 + u.grad(b). They remain true in time if
 *
 * <pre>
 *   p_b = h (A / 2 + B),    A = h ((div u)^2 + tr (grad u)^2 - div a),    B = a.grad(b) + u.grad(grad b).u
 *   a = -g grad(eta) - (grad(hp) + p_b grad(b)) / h
 * </pre>
 *
 * where p_b = gamma p for mbHSGN, and p_b = 3p / 2 + h B / 4 for HSGN. That is an elliptic equation for p. It is
 * discretised on any set of cells, each of which knows its four neighbours, and solved by BiCGSTAB. In the enhanced
 * equations the constraints give not w but w - div(kappa h^3 grad(w)) / h, which adds a term to this equation and needs
 * a second solve to find w.
 */
public final class PressureProblem {
    /** The sides of a cell: west, east, south and north. */
    public static final int SIDES = 4;

    private static final double TOLERANCE = 1e-9;
    private static final int MOST_ITERATIONS = 5000;

    /**
     * The shape of a cell, in metres.
     *
     * @param across the distance to the centre beyond each side
     * @param openings each side's length over the cell's area
     * @param spreading the geometric term in div u = u_x + v_y + spreading u + widening v
     */
    public record Shape(List<Double> across, List<Double> openings, double spreading, double widening) {}

    /** A cell. A side with no neighbour, or with a dry one, is closed. */
    public static final class Node {
        private final Block block;
        private final int cell;
        private final Shape shape;
        private final Node[] neighbours = {this, this, this, this};
        private final double h;
        private final double[] slope = new double[2];

        /** The cell's index among the unknowns, or -1 if its pressure is given. */
        private int unknown = -1;

        private double sigma;
        private double w;
        private double strain;
        private double bend;
        private double p;
        private double bottomP;

        private Node(Block block, int cell, Shape shape) {
            this.block = block;
            this.cell = cell;
            this.shape = shape;
            this.h = block.state()[Field.DEPTH][cell];
        }

        private double bottom() {
            return block.bottom()[cell];
        }
    }

    private final DispersiveModel model;
    private final Closure closure;
    private final double dry;
    private final double kappa;
    private final List<Node> unknowns = new ArrayList<>();
    private final List<Node> given = new ArrayList<>();

    public PressureProblem(DispersiveModel model) {
        this.model = model;
        this.closure = model.closure();
        this.kappa = model.dispersion().treatment().enhancement();
        this.dry = model.water().dryTolerance();
    }

    /**
     * Adds a cell.
     *
     * @param rowStride the offset in the block to the next row; zero in one dimension
     * @param wanted whether the cell's fields are unknowns, in which case its eight neighbours in the block must be
     *     set. Otherwise its fields are taken as given
     */
    public Node add(Block block, int cell, int rowStride, Shape shape, boolean wanted) {
        Node node = new Node(block, cell, shape);
        if (wanted && node.h > dry && block.medium()[DispersiveModel.WEIGHT][cell] > DispersiveModel.OFF) {
            node.unknown = unknowns.size();
            unknowns.add(node);
            measure(node, rowStride);
        } else if (!wanted && node.h > dry) {
            given.add(node);
        }
        return node;
    }

    /** Records the neighbour beyond one side of a cell. */
    public void link(Node node, int side, Node neighbour) {
        node.neighbours[side] = neighbour.h > dry ? neighbour : node;
    }

    private void measure(Node node, int row) {
        int k = node.cell;
        double[] b = node.block.bottom();
        List<Double> across = node.shape.across;
        double spanX = across.get(0) + across.get(1);
        double spanY = across.get(2) + across.get(3);
        double u = velocity(node, 1, 0);
        double v = velocity(node, 2, 0);
        double ux = (velocity(node, 1, 1) - velocity(node, 1, -1)) / spanX + node.shape.widening * v;
        double vx = (velocity(node, 2, 1) - velocity(node, 2, -1)) / spanX;
        double uy = (velocity(node, 1, row) - velocity(node, 1, -row)) / spanY;
        double vy = (velocity(node, 2, row) - velocity(node, 2, -row)) / spanY + node.shape.spreading * u;
        node.slope[0] = (b[k + 1] - b[k - 1]) / spanX;
        node.slope[1] = (b[k + row] - b[k - row]) / spanY;
        double bxx = 2 * ((b[k + 1] - b[k]) / across.get(1) - (b[k] - b[k - 1]) / across.get(0)) / spanX;
        double byy = 2 * ((b[k + row] - b[k]) / across.get(3) - (b[k] - b[k - row]) / across.get(2)) / spanY;
        double bxy = (b[k + row + 1] - b[k + row - 1] - b[k - row + 1] + b[k - row - 1]) / (spanX * spanY);
        node.sigma = -node.h * (ux + vy);
        node.w = node.sigma / 2 + u * node.slope[0] + v * node.slope[1];
        node.strain = (ux + vy) * (ux + vy) + ux * ux + 2 * uy * vx + vy * vy;
        node.bend = u * u * bxx + 2 * u * v * bxy + v * v * byy;
    }

    private double velocity(Node node, int field, int offset) {
        double[][] q = node.block.state();
        int k = q[Field.DEPTH][node.cell + offset] > dry ? node.cell + offset : node.cell;
        return q[field][k] / q[Field.DEPTH][k];
    }

    /**
     * Solves for the fields and writes them into the blocks. If that does not converge, writes nothing and returns
     * false.
     */
    public boolean solve() {
        int count = unknowns.size();
        double[] p = new double[count];
        double[] right = residual(p, 1);
        Arrays.setAll(right, n -> -right[n]);
        IncompleteFactors factors = new IncompleteFactors(count, SIDES);
        for (Node node : unknowns) {
            factors.addRow(
                    flatDiagonal(node),
                    side -> node.neighbours[side] == node ? -1 : node.neighbours[side].unknown,
                    side -> -coupling(node, side) * node.neighbours[side].h
                            - 2 * gamma() * smoothing(node, side) / (node.h * node.neighbours[side].h));
        }
        if (!Bicgstab.solve(x -> residual(x, 0), factors::solve, right, p, TOLERANCE, MOST_ITERATIONS)) {
            return false;
        }
        if (kappa > 0 && !smoothVerticalMotion()) {
            return false;
        }
        setPressures(p, 1);
        List<Field> fields = model.fields();
        for (Node node : unknowns) {
            WaterColumn column = new WaterColumn(node.h, 0, node.w, node.sigma, node.p, node.bottomP);
            for (int field = 3; field < fields.size(); field++) {
                node.block.state()[field][node.cell] = fields.get(field).of(column, 0);
            }
        }
        return true;
    }

    /** Turns the w and sigma that the flow implies into those of the enhanced equations. */
    private boolean smoothVerticalMotion() {
        IncompleteFactors factors = new IncompleteFactors(unknowns.size(), SIDES);
        for (Node node : unknowns) {
            factors.addRow(
                    1
                            + IntStream.range(0, SIDES)
                                    .mapToDouble(side -> smoothing(node, side))
                                    .sum(),
                    side -> node.neighbours[side] == node ? -1 : node.neighbours[side].unknown,
                    side -> -smoothing(node, side));
        }
        double[] plain = unknowns.stream()
                .mapToDouble(node -> isFull() ? (node.sigma + 6 * node.w) / 8 : node.w)
                .toArray();
        double[] smooth = new double[plain.length];
        UnaryOperator<double[]> operator = x -> unknowns.stream()
                .mapToDouble(node -> x[node.unknown] - smoothed(node, other -> x[other.unknown]))
                .toArray();
        if (!Bicgstab.solve(operator, factors::solve, plain, smooth, TOLERANCE, MOST_ITERATIONS)) {
            return false;
        }
        for (Node node : unknowns) {
            node.w += smooth[node.unknown] - plain[node.unknown];
            node.sigma += 2 * (smooth[node.unknown] - plain[node.unknown]);
        }
        return true;
    }

    /** div(kappa h^3 grad(value)) / h, for a value that is defined in the cells whose pressure is unknown. */
    private double smoothed(Node node, ToDoubleFunction<Node> value) {
        double sum = 0;
        for (int side = 0; side < SIDES; side++) {
            double weight = smoothing(node, side);
            sum += weight > 0 ? weight * (value.applyAsDouble(node.neighbours[side]) - value.applyAsDouble(node)) : 0;
        }
        return sum;
    }

    /** The weight that {@link #smoothed} gives to the cell beyond a side. */
    private double smoothing(Node node, int side) {
        Node other = node.neighbours[side];
        double h = Math.min(node.h, other.h);
        return other == node || other.unknown < 0
                ? 0
                : kappa * h * h * h * node.shape.openings.get(side) / (node.h * node.shape.across.get(side));
    }

    private static double coupling(Node node, int side) {
        Node other = node.neighbours[side];
        return other == node
                ? 0
                : 2 * node.shape.openings.get(side) / ((node.h + other.h) * node.shape.across.get(side));
    }

    /** The diagonal of the equation without the bottom's slope, which is what the preconditioner factors. */
    private double flatDiagonal(Node node) {
        double diagonal = 2 * gamma() / (node.h * node.h);
        for (int side = 0; side < SIDES; side++) {
            diagonal += coupling(node, side) * node.h + 2 * gamma() * smoothing(node, side) / (node.h * node.h);
        }
        return diagonal;
    }

    private boolean isFull() {
        return closure instanceof Closure.Full;
    }

    private double gamma() {
        return isFull() ? 1.5 : closure.bottomFactor();
    }

    /** Sets p and p_b in each cell. {@code forced} is 1 to include all terms, and 0 for only those in the unknowns. */
    private void setPressures(double[] p, double forced) {
        for (Node node : given) {
            double[][] q = node.block.state();
            node.p = forced * q[closure.pressure()][node.cell] / node.h;
            node.bottomP = forced * closure.bottomFactor() * q[closure.bottomPressure()][node.cell] / node.h;
        }
        for (Node node : unknowns) {
            node.p = p[node.unknown];
        }
        for (Node node : unknowns) {
            node.bottomP = gamma() * node.p;
            if (isFull()) {
                // h B, without the part of the acceleration a that p_b itself causes.
                double lift = forced * node.h * node.bend;
                double steepness = 0;
                for (int axis = 0; axis < 2; axis++) {
                    double push = (push(node, 2 * axis + 1, forced) - push(node, 2 * axis, forced)) / 2;
                    lift += node.h * push * node.slope[axis];
                    steepness += node.slope[axis] * node.slope[axis];
                }
                node.bottomP = (6 * node.p + lift) / (4 + steepness);
            }
        }
    }

    /** The outward acceleration at a side that the gradients of the surface and of the mean pressure cause. */
    private double push(Node node, int side, double forced) {
        Node other = node.neighbours[side];
        double rise = (other.h + other.bottom()) - (node.h + node.bottom());
        return -(forced * model.water().gravity() * rise
                        + 2 * (other.h * other.p - node.h * node.p) / (node.h + other.h))
                / node.shape.across.get(side);
    }

    /** The residual (p_b - h (A / 2 + B)) 2 / h^2 in each cell whose pressure is unknown. */
    private double[] residual(double[] p, double forced) {
        setPressures(p, forced);
        double[] residual = new double[p.length];
        for (Node node : unknowns) {
            double divergence = 0;
            double climb = forced * node.bend;
            for (int side = 0; side < SIDES; side++) {
                Node other = node.neighbours[side];
                double outward = push(node, side, forced)
                        - (node.bottomP + other.bottomP)
                                * (other.bottom() - node.bottom())
                                / ((node.h + other.h) * node.shape.across.get(side));
                divergence += outward * node.shape.openings.get(side);
                climb += (side % 2 - 0.5) * outward * node.slope[side / 2];
            }
            climb += smoothed(node, other -> gamma() * other.p / other.h);
            residual[node.unknown] = 2 * (node.bottomP / node.h - climb) / node.h + divergence - forced * node.strain;
        }
        return residual;
    }
}
