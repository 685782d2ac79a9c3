package org.jgeoclaw.numerics.elliptic;

import java.util.Arrays;
import java.util.function.UnaryOperator;

/** Van der Vorst's BiCGSTAB method for non-symmetric linear systems. Hipparchus has solvers only for symmetric ones. */
public final class Bicgstab {
    private Bicgstab() {}

    /**
     * Solves {@code matrix(x) = right}, where x starts as zero.
     *
     * @param inverse the preconditioner, which applies an approximate inverse of the matrix
     * @return whether the residual has fallen to {@code tolerance} times its first size
     */
    public static boolean solve(
            UnaryOperator<double[]> matrix,
            UnaryOperator<double[]> inverse,
            double[] right,
            double[] x,
            double tolerance,
            int mostIterations) {
        double goal = tolerance * tolerance * dot(right, right);
        double[] residual = right.clone();
        double[] direction = right.clone();
        double rho = dot(right, residual);
        for (int iteration = 0; iteration < mostIterations && dot(residual, residual) > goal; iteration++) {
            double[] first = inverse.apply(direction);
            double[] image = matrix.apply(first);
            double alpha = rho / dot(right, image);
            add(x, alpha, first);
            add(residual, -alpha, image);
            if (dot(residual, residual) <= goal) {
                break;
            }
            double[] second = inverse.apply(residual);
            double[] secondImage = matrix.apply(second);
            double omega = dot(secondImage, residual) / dot(secondImage, secondImage);
            add(x, omega, second);
            add(residual, -omega, secondImage);
            double next = dot(right, residual);
            double beta = next / rho * alpha / omega;
            Arrays.setAll(direction, n -> residual[n] + beta * (direction[n] - omega * image[n]));
            rho = next;
        }
        return dot(residual, residual) <= goal;
    }

    private static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int n = 0; n < a.length; n++) {
            sum += a[n] * b[n];
        }
        return sum;
    }

    private static void add(double[] to, double factor, double[] values) {
        for (int n = 0; n < to.length; n++) {
            to[n] += factor * values[n];
        }
    }
}
