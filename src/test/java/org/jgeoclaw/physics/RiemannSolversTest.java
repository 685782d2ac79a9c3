package org.jgeoclaw.physics;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.jgeoclaw.Equation;
import org.jgeoclaw.grid.Axis;
import org.jgeoclaw.model.Field;
import org.jgeoclaw.model.Model;
import org.jgeoclaw.model.Water;
import org.jgeoclaw.model.workspace.Slots;
import org.jgeoclaw.model.workspace.Sweep;
import org.jgeoclaw.model.workspace.WavePattern;
import org.jgeoclaw.physics.dispersive.Dispersion;
import org.jgeoclaw.physics.dispersive.DispersiveModel;

/** Calls the normal and the transverse solver of SWE and of the published scheme on their own, over a flat bottom. */
class RiemannSolversTest {
    private static final double G = 9.81;
    private static final double C2 = 300;
    private static final int ROW = 3;
    private static final int MIDDLE = 4;
    private static final Sweep SWEEP = new Sweep(Axis.X, 1, ROW);

    private final double[] work = new double[Slots.SCRATCH + Slots.SPAN];
    private Model model;
    private int pressure;

    /** Gives a block of three by three cells random wet states, with flows up to twice critical. */
    private void fill(Equation equation, Random random) {
        model = equation.model(new Water(G, 0, 1e-3, 50), Dispersion.deeperThan(1, 3));
        pressure = model.fields().indexOf(Field.HP);
        double speed = 10 * random.nextGaussian();
        for (int k = 0; k < ROW * ROW; k++) {
            double h = 4 + 2 * random.nextDouble();
            work[Slots.H + k] = h;
            work[Slots.CELERITY + k] = Math.sqrt(G * h);
            work[Slots.BOTTOM + k] = -5;
            work[DispersiveModel.C2 + k] = C2;
            work[DispersiveModel.PHI + k] = 1;
            work[SWEEP.faceScale() + k] = 1;
            work[SWEEP.sideScale() + k] = 1;
            for (int field = 1; field < model.fields().size(); field++) {
                work[Slots.specific(field) + k] = (field < 3 ? speed : 0) + random.nextGaussian();
                work[Slots.conserved(field) + k] = h * work[Slots.specific(field) + k];
            }
        }
    }

    private double[] state(int cell) {
        double[] q = new double[model.fields().size()];
        for (int field = 0; field < q.length; field++) {
            q[field] = work[Slots.conserved(field) + cell];
        }
        return q;
    }

    /** The flux of a field along the axis whose momentum is given, without the term c^2 h div(u). */
    private double flux(double[] q, int field, int momentum) {
        double thrust = G * q[0] * q[0] / 2 + (pressure >= 0 ? q[pressure] : 0);
        return q[field] * q[momentum] / q[0] + (field == momentum ? thrust : 0);
    }

    @Property(tries = 200, seed = "1")
    void theWavesAddUpToTheJumpInTheFlux(@ForAll Equation equation, @ForAll long seed) {
        fill(equation, new Random(seed));
        model.scalarKernel().solveFaces(work, SWEEP, MIDDLE, MIDDLE + 1);
        double[] left = state(MIDDLE - 1);
        double[] right = state(MIDDLE);
        double roeVelocity = (left[1] / Math.sqrt(left[0]) + right[1] / Math.sqrt(right[0]))
                / (Math.sqrt(left[0]) + Math.sqrt(right[0]));
        WavePattern waves = model.waves();
        for (int field = 0; field < waves.fields(); field++) {
            double sum = 0;
            for (int wave = 0; wave < waves.count(); wave++) {
                sum += waves.entry(wave, field) >= 0 ? work[waves.entry(wave, field) + MIDDLE] : 0;
            }
            double jump = flux(right, field, 1) - flux(left, field, 1);
            jump += field == pressure ? C2 * (right[1] - left[1] - roeVelocity * (right[0] - left[0])) : 0;
            // The authors' mbHSGN has Einfeldt's speeds in its eigenvectors, and so does not conserve momentum.
            if (equation != Equation.MBHSGN || field != 1) {
                assertEquals(jump, sum, 1e-9, model.fields().get(field).symbol());
            }
        }
    }

    /** The parts that go up and down are R Lambda^+- R^-1 times what enters, so together they are the Jacobian's product. */
    @Property(tries = 200, seed = "2")
    void theTransversePartsAddUpToTheJacobiansProduct(@ForAll Equation equation, @ForAll long seed) {
        Random random = new Random(seed);
        fill(equation, random);
        double[] q = state(MIDDLE);
        double step = 1e-5;
        double[] ahead = q.clone();
        double[] behind = q.clone();
        double[] entering = new double[q.length];
        for (int field = 0; field < q.length; field++) {
            work[SWEEP.fromLowFace(field) + MIDDLE] = random.nextGaussian();
            work[SWEEP.fromHighFace(field) + MIDDLE] = random.nextGaussian();
            entering[field] = work[SWEEP.fromLowFace(field) + MIDDLE] + work[SWEEP.fromHighFace(field) + MIDDLE];
            ahead[field] += step * entering[field];
            behind[field] -= step * entering[field];
        }
        model.scalarKernel().splitTransverse(work, SWEEP, MIDDLE, MIDDLE + 1);
        for (int field = 0; field < q.length; field++) {
            double product = (flux(ahead, field, 2) - flux(behind, field, 2)) / (2 * step);
            product += field == pressure ? C2 * (entering[2] - q[2] / q[0] * entering[0]) : 0;
            assertEquals(
                    product,
                    work[SWEEP.leaving(1, field) + MIDDLE] + work[SWEEP.leaving(-1, field) + MIDDLE],
                    1e-6,
                    model.fields().get(field).symbol());
        }
    }
}
