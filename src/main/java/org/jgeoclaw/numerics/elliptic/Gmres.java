package org.jgeoclaw.numerics.elliptic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import org.jgeoclaw.parallel.Workers;

/**
 * Saad and Schultz's generalised minimal residual method, with restarts, on the thread pool. Sums are taken over fixed
 * parts and then added in order, so the result is the same to the last bit for any number of threads.
 */
public final class Gmres {
    private static final int RESTART = 20;
    private static final int MOST_ITERATIONS = 600;
    private static final int PART = 2048;

    /** The iteration has not brought the residual down. */
    public static final class NoConvergence extends RuntimeException {
        private static final long serialVersionUID = 1L;

        private final int worst;

        NoConvergence(int iterations, int worst) {
            super("did not converge in " + iterations + " iterations");
            this.worst = worst;
        }

        /** The unknown with the greatest residual. */
        public int worst() {
            return worst;
        }
    }

    private final int capacity;

    /** The Krylov basis. Its vectors are orthogonal but not normalised, and are allocated as they are needed. */
    private final List<double[]> basis = new ArrayList<>();

    Gmres(int capacity) {
        this.capacity = capacity;
    }

    /** A dot product. It keeps four partial sums, since with one each addition would have to wait for the last. */
    static double dot(double[] a, double[] b, int from, int to) {
        double first = 0;
        double second = 0;
        double third = 0;
        double fourth = 0;
        int k = from;
        for (; k < to - 3; k += 4) {
            first += a[k] * b[k];
            second += a[k + 1] * b[k + 1];
            third += a[k + 2] * b[k + 2];
            fourth += a[k + 3] * b[k + 3];
        }
        for (; k < to; k++) {
            first += a[k] * b[k];
        }
        return first + second + (third + fourth);
    }

    private static void subtract(double[] target, double factor, double[] values, int from, int to) {
        for (int k = from; k < to; k++) {
            target[k] -= factor * values[k];
        }
    }

    /**
     * Solves {@code matrix(e) = right} until the residual's norm is within {@code goal}, and subtracts e from
     * {@code target}.
     *
     * @param matrix applies the matrix to its first argument, and writes the result into its second
     * @param right the right side, which is overwritten
     * @param loop runs the items of a loop, on any threads
     * @return the number of times that the matrix was applied
     */
    int subtractSolution(
            BiConsumer<double[], double[]> matrix,
            double[] right,
            double[] target,
            int size,
            double goal,
            BiConsumer<Integer, Workers.Body> loop) {
        Cycle cycle;
        int iterations = 0;
        do {
            cycle = new Cycle(right, size, loop);
            while (cycle.length < RESTART && cycle.residual() > goal) {
                cycle.extend(matrix);
                iterations++;
            }
            if (Double.isNaN(cycle.residual())) {
                throw new NoConvergence(iterations, worst(right, size));
            }
            cycle.subtractSolutionFrom(target);
            if (cycle.residual() > goal) {
                cycle.leaveResidualIn(right);
                if (iterations >= MOST_ITERATIONS) {
                    throw new NoConvergence(iterations, worst(right, size));
                }
            }
        } while (cycle.residual() > goal);
        return iterations;
    }

    private static int worst(double[] residual, int size) {
        int worst = 0;
        for (int k = 0; k < size && !Double.isNaN(residual[worst]); k++) {
            worst = Math.abs(residual[k]) <= Math.abs(residual[worst]) ? worst : k;
        }
        return worst;
    }

    /** The iterations from one restart to the next. */
    private final class Cycle {
        private final double[] first;
        private final int size;
        private final int parts;
        private final BiConsumer<Integer, Workers.Body> loop;
        private final double[] norms = new double[RESTART + 1];

        /**
         * The columns of the Hessenberg matrix, which Givens rotations keep triangular. The rotated right side is
         * {@code turned}.
         */
        private final double[][] columns = new double[RESTART][];

        private final double[] cosines = new double[RESTART];
        private final double[] sines = new double[RESTART];
        private final double[] turned = new double[RESTART + 1];
        private int length;

        Cycle(double[] first, int size, BiConsumer<Integer, Workers.Body> loop) {
            this.first = first;
            this.size = size;
            this.loop = loop;
            parts = (size - 1) / PART + 1;
            norms[0] = Math.sqrt(dot(first, first, 0, size));
            turned[0] = norms[0];
        }

        private double[] vector(int n) {
            while (basis.size() < n) {
                basis.add(new double[capacity]);
            }
            return n == 0 ? first : basis.get(n - 1);
        }

        double residual() {
            return Math.abs(turned[length]);
        }

        void extend(BiConsumer<double[], double[]> matrix) {
            int count = length + 1;
            double[] next = vector(count);
            matrix.accept(vector(length), next);
            double[] products = new double[parts * count];
            loop.accept(parts, (part, worker) -> {
                for (int n = 0; n < count; n++) {
                    products[part * count + n] = dot(vector(n), next, part * PART, end(part));
                }
            });
            double[] shares = new double[count];
            double[] column = new double[count + 1];
            for (int n = 0; n < count; n++) {
                for (int part = 0; part < parts; part++) {
                    shares[n] += products[part * count + n];
                }
                column[n] = shares[n] / (norms[n] * norms[length]);
                shares[n] /= norms[n] * norms[n];
            }
            norms[count] = Math.sqrt(subtractFrom(next, shares));
            column[count] = norms[count] / norms[length];
            rotate(column);
        }

        private int end(int part) {
            return Math.min(size, (part + 1) * PART);
        }

        /** Subtracts multiples of the first vectors of the basis, and returns the squared norm of what is left. */
        private double subtractFrom(double[] target, double[] shares) {
            double[] squares = new double[parts];
            loop.accept(parts, (part, worker) -> {
                for (int n = 0; n < shares.length; n++) {
                    subtract(target, shares[n], vector(n), part * PART, end(part));
                }
                squares[part] = dot(target, target, part * PART, end(part));
            });
            double sum = 0;
            for (double square : squares) {
                sum += square;
            }
            return sum;
        }

        private void rotate(double[] column) {
            for (int n = 0; n < length; n++) {
                double upper = cosines[n] * column[n] + sines[n] * column[n + 1];
                column[n + 1] = cosines[n] * column[n + 1] - sines[n] * column[n];
                column[n] = upper;
            }
            double pivot = Math.sqrt(column[length] * column[length] + column[length + 1] * column[length + 1]);
            cosines[length] = column[length] / pivot;
            sines[length] = column[length + 1] / pivot;
            column[length] = pivot;
            columns[length] = column;
            turned[length + 1] = -sines[length] * turned[length];
            turned[length] *= cosines[length];
            length++;
        }

        void subtractSolutionFrom(double[] target) {
            double[] shares = Arrays.copyOf(turned, length);
            for (int n = length - 1; n >= 0; n--) {
                shares[n] /= columns[n][n];
                for (int row = 0; row < n; row++) {
                    shares[row] -= columns[n][row] * shares[n];
                }
                shares[n] /= norms[n];
            }
            subtractFrom(target, shares);
        }

        /**
         * Writes the residual to {@code target}. Rotating the right side's last entry back gives its coordinates in the
         * basis.
         */
        void leaveResidualIn(double[] target) {
            double[] shares = new double[length + 1];
            double rest = turned[length];
            for (int n = length; n > 0; n--) {
                shares[n] = -cosines[n - 1] * rest / norms[n];
                rest *= -sines[n - 1];
            }
            shares[0] = 1 - rest / norms[0]; // the target is the first vector itself
            subtractFrom(target, shares);
        }
    }
}
