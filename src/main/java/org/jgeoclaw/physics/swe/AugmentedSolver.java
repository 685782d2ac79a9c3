package org.jgeoclaw.physics.swe;

import static org.jgeoclaw.model.workspace.Scalars.clamp;
import static org.jgeoclaw.model.workspace.Scalars.greater;
import static org.jgeoclaw.model.workspace.Scalars.lesser;
import static org.jgeoclaw.model.workspace.Scalars.max;
import static org.jgeoclaw.model.workspace.Scalars.min;
import static org.jgeoclaw.model.workspace.Scalars.positive;
import static org.jgeoclaw.model.workspace.Slots.BOTTOM;
import static org.jgeoclaw.model.workspace.Slots.CELERITY;
import static org.jgeoclaw.model.workspace.Slots.H;

import org.jgeoclaw.model.Water;
import org.jgeoclaw.model.workspace.Sweep;
import org.jgeoclaw.model.workspace.WavePattern;

/**
 * The augmented Riemann solver of D. L. George, J. Comput. Phys. 227 (2008), with wetting and drying.
 *
 * <p>A steady wave stands on the step in the bottom. The solver subtracts it from the jumps in depth, discharge and
 * momentum flux, and splits the remainder into waves 0 to 2 of a {@link WavePattern}.
 */
public final class AugmentedSolver {
    private final double g;
    private final double dry;
    private final WavePattern waves;
    private final boolean oneDimensional;
    /** The flow counts as critical where a squared wave speed is within this of zero. */
    private final double critical;

    private final double criticalSpeed;

    /** The water on one side of a face. */
    private record Column(double h, double hu, double u, double v, double c, double b) {}

    /** What is on one side of a face. */
    private enum Ground {
        WATER,
        /** Dry land that the water beside it can reach. */
        SHORE,
        /** Dry land that is too high for the water beside it to reach, and so reflects it. */
        WALL
    }

    /** {@code oneDimensional} chooses the rules for shores of GeoClaw's one-dimensional code. */
    public AugmentedSolver(Water water, WavePattern waves, boolean oneDimensional) {
        this.oneDimensional = oneDimensional;
        this.g = water.gravity();
        this.dry = water.dryTolerance();
        this.waves = waves;
        this.critical = Math.max(dry * g, 1e-6);
        this.criticalSpeed = Math.sqrt(critical);
    }

    /**
     * A face is calm if {@code max |u| + 2 max c + margin < 3 min c}. Then both sides are wet and no characteristic
     * speed is near zero, even in the middle state, so none of the solver's special cases applies.
     */
    public double calmMargin() {
        return 1.001 * Math.max(critical, criticalSpeed);
    }

    /** Writes all of the pattern's waves and speeds at one face. */
    public void solve(double[] work, Sweep sweep, int face) {
        int left = face - sweep.along();
        boolean wetL = work[H + left] > dry;
        boolean wetR = work[H + face] > dry;
        if (!wetL || !wetR || waves.count() > 3) {
            waves.clear(work, face);
        }
        if (wetL || wetR) {
            split(
                    work,
                    sweep,
                    face,
                    wetL ? Ground.WATER : land(work, sweep, left, face, -1),
                    wetR ? Ground.WATER : land(work, sweep, face, left, 1));
        }
    }

    /**
     * Decides whether a dry cell is a wall or a shore to its wet neighbour. The dry cell lies in the direction of
     * {@code sign} from the wet one.
     */
    private Ground land(double[] work, Sweep sweep, int cell, int wet, int sign) {
        double towards = sign * work[sweep.specific(1) + wet];
        double depthAtWall = oneDimensional
                ? work[H + wet] * (1 + towards / (work[CELERITY + wet] - Math.min(0, towards)))
                : MiddleState.depthAtWall(g, work[H + wet], towards);
        return depthAtWall + work[BOTTOM + wet] < work[BOTTOM + cell] ? Ground.WALL : Ground.SHORE;
    }

    /**
     * The water column on one side of a face. A wall gets the mirror image of the other cell. In two dimensions a
     * shore's bottom is lowered to the neighbour's surface if it is higher, so that it does not push the water. There
     * is only one {@code new}, so that the compiler can avoid the allocation.
     */
    private Column column(double[] work, Sweep sweep, int cell, int other, Ground ground) {
        int k = ground == Ground.WALL ? other : cell;
        double water = ground == Ground.SHORE ? 0 : 1;
        double flow = ground == Ground.WALL ? -1 : water;
        double bottom = ground == Ground.SHORE && !oneDimensional
                ? min(work[BOTTOM + k], work[H + other] + work[BOTTOM + other])
                : work[BOTTOM + k];
        return new Column(
                water * work[H + k],
                flow * work[sweep.conserved(1) + k],
                flow * work[sweep.specific(1) + k],
                work[sweep.specific(2) + k],
                work[CELERITY + k],
                bottom);
    }

    /** Splits the jumps at a face into waves, and writes those that do not go into a wall. */
    private void split(double[] work, Sweep sweep, int face, Ground onLeft, Ground onRight) {
        Column l = column(work, sweep, face - sweep.along(), face, onLeft);
        Column r = column(work, sweep, face, face - sweep.along(), onRight);

        // Einfeldt's speeds, widened where the middle state is faster.
        double gh = 0.5 * g * (l.h + r.h);
        double uRoe = (l.c * l.u + r.c * r.u) / (l.c + r.c);
        double s1 = lesser(l.u - l.c, uRoe - Math.sqrt(gh));
        double s3 = greater(r.u + r.c, uRoe + Math.sqrt(gh));
        double uMean = 0.5 * (l.u + r.u);
        double meanProduct = uMean * uMean - gh;
        double crossProduct = positive(l.u * r.u) - gh;
        boolean sonic = false;
        if (!(max(Math.abs(l.u), Math.abs(r.u)) + 2 * max(l.c, r.c) + calmMargin() < 3 * min(l.c, r.c))) {
            MiddleState middle = MiddleState.between(g, l.h, l.u, l.c, r.h, r.u, r.c);
            double middle1 = middle.slow();
            double middle3 = middle.fast();
            s1 = min(s1, middle3);
            s3 = max(s3, middle1);
            sonic = Math.abs(meanProduct) <= critical
                    || meanProduct * crossProduct <= critical * critical
                    || meanProduct * s1 * s3 <= critical * critical
                    || min(Math.abs(s1), Math.abs(s3)) < criticalSpeed
                    || (s1 < criticalSpeed && middle1 > -criticalSpeed)
                    || (s3 > -criticalSpeed && middle3 < criticalSpeed)
                    || (l.u + l.c) * (r.u + r.c) < 0
                    || (l.u - l.c) * (r.u - r.c) < 0;
        }

        // The steady wave, from Bernoulli's relation. Near critical flow, the steady wave of a sea at rest is used.
        double db = sweep.isLoaded() ? loadedStep(r.b - l.b, work, sweep, face) : r.b - l.b;
        double gain = sonic ? -1 : gh / meanProduct;
        double steadyDepth = db * gain;
        double lean = sonic ? 0 : gain * crossProduct - gh; // the force on a unit step, less the mean hydrostatic one
        // Bound the steady wave, so that depths stay positive and its force lies between the hydrostatic forces of the
        // two sides.
        double volume = max(0, (l.hu - r.hu) + (s3 * r.h - s1 * l.h));
        if (s1 < -critical && s3 > critical) {
            steadyDepth = clamp(steadyDepth, volume / s1, volume / s3);
        } else if (s1 >= critical) {
            steadyDepth = clamp(steadyDepth, -l.h, volume / s1);
        } else if (s3 <= -critical) {
            steadyDepth = clamp(steadyDepth, volume / s3, r.h);
        }
        double mostLean = Math.abs(0.5 * g * (r.h - l.h));
        double steadyFlux = -db * (gh + clamp(lean, -mostLean, mostLean));

        // (dh, dhu, dFlux) = beta1 (1, s1, s1^2) + beta2 (0, 0, 1) + beta3 (1, s3, s3^2)
        double dh = (r.h - l.h) - steadyDepth;
        double dhu = r.hu - l.hu;
        double dFlux = gh * (r.h - l.h) + (r.hu * r.u - l.hu * l.u) - steadyFlux;
        double inverseSpread = 1 / (s3 - s1);
        double mass1 = s1 * ((s3 * dh - dhu) * inverseSpread);
        double mass3 = s3 * ((dhu - s1 * dh) * inverseSpread);
        double beta2 = dFlux - (s1 * mass1 + s3 * mass3);

        // The jump in tangential velocity rides on the wave that is downstream of the face.
        double discharge = l.hu + mass1;
        double tangential1 = mass1 * l.v - positive(-discharge) * (r.v - l.v);
        double tangential3 = mass3 * r.v + positive(discharge) * (r.v - l.v);

        double scale = work[sweep.faceScale() + face];
        if (onLeft != Ground.WALL) {
            putGravityWave(work, 0, face, scale, s1, mass1, tangential1);
        }
        if (onLeft != Ground.WALL && onRight != Ground.WALL) {
            work[waves.speed(1) + face] = scale * (0.5 * (s1 + s3));
            work[waves.entry(1, 1) + face] = scale * beta2;
        }
        if (onRight != Ground.WALL) {
            putGravityWave(work, 2, face, scale, s3, mass3, tangential3);
        }
    }

    /**
     * The step in the bottom plus the step in the head of the atmospheric pressure. As in GeoClaw, the pressure also
     * acts at a shore that is a wall.
     */
    private double loadedStep(double step, double[] work, Sweep sweep, int face) {
        int left = face - sweep.along();
        return work[H + left] > dry && work[H + face] > dry
                ? work[sweep.potential() + face] - work[sweep.potential() + left]
                : step + (sweep.head(work, face) - sweep.head(work, left));
    }

    private void putGravityWave(
            double[] work, int wave, int face, double scale, double s, double mass, double tangential) {
        work[waves.speed(wave) + face] = scale * s;
        work[waves.entry(wave, 0) + face] = scale * mass;
        work[waves.entry(wave, 1) + face] = scale * (s * mass);
        work[waves.entry(wave, 2) + face] = scale * tangential;
    }
}
