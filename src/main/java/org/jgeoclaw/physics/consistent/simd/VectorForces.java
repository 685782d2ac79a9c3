package org.jgeoclaw.physics.consistent.simd;

import static org.jgeoclaw.model.workspace.Slots.BOTTOM;
import static org.jgeoclaw.model.workspace.Slots.H;
import static org.jgeoclaw.model.workspace.Slots.HU;
import static org.jgeoclaw.model.workspace.Slots.HV;
import static org.jgeoclaw.model.workspace.Slots.INVERSE_CAPACITY;
import static org.jgeoclaw.model.workspace.Slots.SPAN;
import static org.jgeoclaw.numerics.wave.simd.Lanes.LANES;
import static org.jgeoclaw.numerics.wave.simd.Lanes.TINY;
import static org.jgeoclaw.numerics.wave.simd.Lanes.greater;
import static org.jgeoclaw.numerics.wave.simd.Lanes.lesser;
import static org.jgeoclaw.numerics.wave.simd.Lanes.load;
import static org.jgeoclaw.numerics.wave.simd.Lanes.positive;
import static org.jgeoclaw.numerics.wave.simd.Lanes.small;
import static org.jgeoclaw.numerics.wave.simd.Lanes.splat;
import static org.jgeoclaw.physics.consistent.Places.ACTIVE;
import static org.jgeoclaw.physics.consistent.Places.BOTTOM_PRESSURE;
import static org.jgeoclaw.physics.consistent.Places.CLIMB;
import static org.jgeoclaw.physics.consistent.Places.DISCHARGE;
import static org.jgeoclaw.physics.consistent.Places.DIVERGENCE;
import static org.jgeoclaw.physics.consistent.Places.DRIFT;
import static org.jgeoclaw.physics.consistent.Places.GRAVITY_COURANT;
import static org.jgeoclaw.physics.consistent.Places.HIGH_SKEW;
import static org.jgeoclaw.physics.consistent.Places.INERTIA;
import static org.jgeoclaw.physics.consistent.Places.KEPT;
import static org.jgeoclaw.physics.consistent.Places.LOW_SKEW;
import static org.jgeoclaw.physics.consistent.Places.MEAN_U;
import static org.jgeoclaw.physics.consistent.Places.MEMBER;
import static org.jgeoclaw.physics.consistent.Places.NEARNESS;
import static org.jgeoclaw.physics.consistent.Places.NORMAL_VELOCITY;
import static org.jgeoclaw.physics.consistent.Places.OPENING;
import static org.jgeoclaw.physics.consistent.Places.PRESSURE;
import static org.jgeoclaw.physics.consistent.Places.PUSH;
import static org.jgeoclaw.physics.consistent.Places.SENSED_STEP;
import static org.jgeoclaw.physics.consistent.Places.SIDEWAYS;
import static org.jgeoclaw.physics.consistent.Places.THRUST;
import static org.jgeoclaw.physics.consistent.Places.U;
import static org.jgeoclaw.physics.consistent.Places.V;
import static org.jgeoclaw.physics.consistent.Places.VELOCITY_JUMP;

import java.util.Arrays;
import jdk.incubator.vector.DoubleVector;
import org.jgeoclaw.grid.Axis;
import org.jgeoclaw.model.Field;
import org.jgeoclaw.model.workspace.Scalars;
import org.jgeoclaw.model.workspace.Slots;
import org.jgeoclaw.physics.consistent.Coefficients;
import org.jgeoclaw.physics.consistent.Faces;
import org.jgeoclaw.physics.consistent.Forces;

/** {@link ScalarForces} in vector form, operation for operation. */
public record VectorForces(Coefficients coefficients) implements Forces {
    @Override
    public void find(double[] work, Faces faces, double dt, int from, int to) {
        forceLoop(work, faces, dt, from, to);
        driftLoop(work, faces, dt, from, to);
    }

    private void forceLoop(double[] work, Faces faces, double dt, int from, int to) {
        int along = small(faces.along());
        int own = small(faces.slot(0));
        double wholeSlope = coefficients.wholeSlope();
        double gravity = coefficients.gravity();
        double backwards = -dt / 2;
        double ahead = dt / 2 / (coefficients.climbFactor() + coefficients.mildClimb());
        double drain = 8 * dt;
        for (int k = small(from); k < small(to); k += LANES) {
            int l = k - along;
            DoubleVector depths = load(work, H + l).add(load(work, H + k));
            DoubleVector db = load(work, BOTTOM + k).sub(load(work, BOTTOM + l));
            DoubleVector dEta = load(work, H + k).sub(load(work, H + l)).add(db);
            DoubleVector sensed = load(work, SENSED_STEP + own + k)
                    .add(db.sub(load(work, SENSED_STEP + own + k)).mul(wholeSlope));
            DoubleVector met =
                    sensed.add(load(work, CLIMB + k).sub(load(work, CLIMB + l)).mul(ahead));
            DoubleVector force = depths.mul(load(work, PRESSURE + k).sub(load(work, PRESSURE + l)))
                    .add(load(work, PRESSURE + k).add(load(work, PRESSURE + l)).mul(dEta.sub(sensed)))
                    .add(load(work, BOTTOM_PRESSURE + k)
                            .add(load(work, BOTTOM_PRESSURE + l))
                            .mul(met))
                    .mul(0.5);
            DoubleVector share = force.div(depths.add(TINY));
            DoubleVector nearness = load(work, NEARNESS + own + k);
            DoubleVector discharge = force.mul(nearness).mul(backwards);
            DoubleVector least = lesser(load(work, H + l), load(work, H + k)).add(TINY);
            load(work, OPENING + own + k).mul(share).intoArray(work, PUSH + own + k);
            discharge
                    .mul(least)
                    .div(greater(least, discharge.abs().mul(nearness).mul(drain)))
                    .intoArray(work, DISCHARGE + own + k);
            dEta.mul(gravity).add(share.add(share)).intoArray(work, DRIFT + own + k);
        }
    }

    private void driftLoop(double[] work, Faces faces, double dt, int from, int to) {
        int along = small(faces.along());
        int own = small(faces.slot(0));
        for (int k = small(from); k < small(to); k += LANES) {
            int l = k - along;
            DoubleVector ratio = load(work, NEARNESS + own + k).mul(dt);
            DoubleVector velocity = load(work, NORMAL_VELOCITY + own + k);
            DoubleVector drift = ratio.mul(velocity.sub(ratio.mul(
                            load(work, DRIFT + own + k).add(velocity.mul(load(work, VELOCITY_JUMP + own + k))))
                    .mul(0.5)));
            load(work, ACTIVE + l)
                    .mul(load(work, ACTIVE + k))
                    .mul(drift)
                    .div(greater(splat(1), drift.abs()))
                    .intoArray(work, DRIFT + own + k);
        }
    }

    @Override
    public void addFluxes(double[] work, Faces faces, double dt, int from, int to) {
        if (faces.across() == 0) {
            Arrays.fill(work, SIDEWAYS + from, SIDEWAYS + to, 0);
        } else {
            sidewaysLoop(work, faces, from, to);
        }
        massLoop(work, faces, dt, from, to);
        viscosityLoop(work, faces, dt, from, to);
        momentumLoop(work, faces, Axis.X, from, to);
        if (faces.across() != 0) {
            momentumLoop(work, faces, Axis.Y, from, to);
        }
    }

    private void sidewaysLoop(double[] work, Faces faces, int from, int to) {
        int along = small(faces.along());
        int across = small(faces.across());
        int other = small(faces.otherSlot(DISCHARGE));
        for (int k = small(from); k < small(to); k += LANES) {
            int l = k - along;
            DoubleVector sum = load(work, other + l)
                    .add(load(work, other + across + l))
                    .add(load(work, other + k).add(load(work, other + across + k)));
            sum.mul(0.5)
                    .div(load(work, MEMBER + l).add(load(work, MEMBER + k)).add(TINY))
                    .intoArray(work, SIDEWAYS + k);
        }
    }

    private void massLoop(double[] work, Faces faces, double dt, int from, int to) {
        int along = small(faces.along());
        int scale = small(faces.scale());
        int tangent = small(faces.otherNormal());
        int own = small(faces.slot(0));
        int left = small(Slots.leftFlux(faces.axis(), 0));
        int right = small(Slots.rightFlux(faces.axis(), 0));
        double halfStep = dt / 2;
        for (int k = small(from); k < small(to); k += LANES) {
            int l = k - along;
            DoubleVector each = splat(1).div(
                            load(work, MEMBER + l).add(load(work, MEMBER + k)).add(TINY));
            DoubleVector u = load(work, U + l).add(load(work, U + k)).mul(each);
            DoubleVector v = load(work, V + l).add(load(work, V + k)).mul(each);
            DoubleVector discharge = load(work, DISCHARGE + own + k);
            DoubleVector thinning = load(work, PRESSURE + l)
                    .mul(load(work, DIVERGENCE + l))
                    .add(load(work, PRESSURE + k).mul(load(work, DIVERGENCE + k)))
                    .mul(each);
            DoubleVector sideways = load(work, tangent + k)
                    .mul(u)
                    .add(load(work, tangent + SPAN + k).mul(v))
                    .mul(load(work, SIDEWAYS + k));
            DoubleVector flux = load(work, scale + k).mul(discharge);
            load(work, left + k).add(flux).intoArray(work, left + k);
            load(work, right + k).add(flux).intoArray(work, right + k);
            u.intoArray(work, MEAN_U + k);
            v.intoArray(work, MEAN_U + SPAN + k);
            load(work, NORMAL_VELOCITY + own + k)
                    .mul(discharge)
                    .add(sideways)
                    .sub(thinning.mul(halfStep))
                    .intoArray(work, THRUST + k);
        }
    }

    private void viscosityLoop(double[] work, Faces faces, double dt, int from, int to) {
        int along = small(faces.along());
        int own = small(faces.slot(0));
        int jump = small(faces.slot(VELOCITY_JUMP));
        double strength = 2 * Coefficients.VISCOSITY;
        for (int k = small(from); k < small(to); k += LANES) {
            int l = k - along;
            DoubleVector ratio = load(work, NEARNESS + own + k).mul(dt);
            DoubleVector wanted = load(work, NORMAL_VELOCITY + own + k)
                    .abs()
                    .mul(ratio)
                    .mul(ratio)
                    .mul(strength)
                    .div(load(work, INERTIA + l).add(load(work, INERTIA + k)));
            DoubleVector courant = greater(load(work, GRAVITY_COURANT + l), load(work, GRAVITY_COURANT + k));
            DoubleVector room = positive(splat(1).sub(courant.mul(courant)));
            DoubleVector speed =
                    wanted.mul(room).div(greater(room, wanted.mul(ratio)).add(TINY));
            DoubleVector third = load(work, jump + l)
                    .add(load(work, jump + k + along))
                    .sub(load(work, jump + k).mul(2));
            load(work, THRUST + k)
                    .add(load(work, KEPT + l)
                            .mul(load(work, KEPT + k))
                            .mul(speed)
                            .mul(load(work, H + l).add(load(work, H + k)))
                            .mul(third)
                            .mul(1.0 / 32))
                    .intoArray(work, THRUST + k);
        }
    }

    private void momentumLoop(double[] work, Faces faces, Axis part, int from, int to) {
        int along = small(faces.along());
        int scale = small(faces.scale());
        int normal = small(faces.normal() + part.index() * SPAN);
        int tangent = small(faces.otherNormal() + part.index() * SPAN);
        int mean = small(MEAN_U + part.index() * SPAN);
        int own = small(faces.slot(0));
        int left = small(Slots.leftFlux(faces.axis(), Field.momentum(part)));
        int right = small(Slots.rightFlux(faces.axis(), Field.momentum(part)));
        for (int k = small(from); k < small(to); k += LANES) {
            DoubleVector discharge = load(work, DISCHARGE + own + k);
            DoubleVector added = discharge
                    .mul(load(work, normal + k))
                    .add(load(work, SIDEWAYS + k).mul(load(work, tangent + k)));
            DoubleVector flux = load(work, scale + k)
                    .mul(discharge
                            .mul(load(work, mean + k))
                            .add(load(work, NORMAL_VELOCITY + own + k).mul(added))
                            .add(load(work, normal + k).mul(load(work, THRUST + k))));
            load(work, left + k).add(load(work, MEMBER + k - along).mul(flux)).intoArray(work, left + k);
            load(work, right + k).add(load(work, MEMBER + k).mul(flux)).intoArray(work, right + k);
        }
    }

    @Override
    public void push(double[] work, Faces faces, double dt, int from, int to) {
        pushLoop(work, faces, dt, from, to);
    }

    private void pushLoop(double[] work, Faces faces, double dt, int from, int to) {
        int along = small(faces.along());
        int normal = small(faces.normal());
        int push = small(faces.slot(PUSH));
        for (int k = small(from); k < small(to); k += LANES) {
            int r = k + along;
            DoubleVector weight =
                    load(work, H + k).mul(load(work, INVERSE_CAPACITY + k)).mul(dt);
            load(work, HU + k)
                    .sub(weight.mul(load(work, normal + k)
                            .mul(load(work, push + k))
                            .add(load(work, normal + r).mul(load(work, push + r)))))
                    .intoArray(work, HU + k);
            load(work, HV + k)
                    .sub(weight.mul(load(work, normal + SPAN + k)
                            .mul(load(work, push + k))
                            .add(load(work, normal + SPAN + r).mul(load(work, push + r)))))
                    .intoArray(work, HV + k);
        }
    }

    @Override
    public void carry(double[] work, Faces faces, int source, int target, int from, int to) {
        carryLoop(work, faces, source, target, from, to);
    }

    private void carryLoop(double[] work, Faces faces, int source, int target, int from, int to) {
        int along = small(faces.along());
        int drift = small(faces.slot(DRIFT));
        for (int k = small(from); k < small(to); k += LANES) {
            DoubleVector here = load(work, source + k);
            DoubleVector low = load(work, drift + k);
            DoubleVector high = load(work, drift + k + along);
            DoubleVector fromLow = low.mul(low.add(1)).mul(here.sub(load(work, source + k - along)));
            DoubleVector fromHigh = high.mul(splat(1).sub(high))
                    .mul(load(work, source + k + along).sub(here));
            here.sub(fromLow.add(fromHigh).mul(0.5)).intoArray(work, target + k);
        }
    }

    @Override
    public void findSkew(double[] work, Faces faces, int from, int to) {
        skewWeightLoop(work, faces, from, to);
    }

    private void skewWeightLoop(double[] work, Faces faces, int from, int to) {
        int along = small(faces.along());
        int own = small(faces.slot(0));
        for (int k = small(from); k < small(to); k += LANES) {
            int r = k + along;
            DoubleVector low = positive(load(work, DRIFT + own + k).sub(Coefficients.SLOW_DRIFT));
            DoubleVector high = positive(splat(-Coefficients.SLOW_DRIFT).sub(load(work, DRIFT + own + r)));
            DoubleVector share = load(work, KEPT + k).mul(1.0 / 6);
            low.mul(splat(1).sub(low.mul(low))).mul(share).intoArray(work, LOW_SKEW + own + k);
            high.mul(splat(1).sub(high.mul(high))).mul(share).intoArray(work, HIGH_SKEW + own + k);
        }
    }

    @Override
    public void skew(double[] work, Faces faces, int start, int target, int from, int to) {
        skewLoop(work, faces, start, target, from, to);
    }

    private void skewLoop(double[] work, Faces faces, int start, int target, int from, int to) {
        int along = small(faces.along());
        int own = small(faces.slot(0));
        for (int k = small(from); k < small(to); k += LANES) {
            DoubleVector here = load(work, start + k);
            DoubleVector left = load(work, start + k - along);
            DoubleVector right = load(work, start + k + along);
            DoubleVector low = here.sub(left).mul(load(work, ACTIVE + k - along));
            DoubleVector high = right.sub(here).mul(load(work, ACTIVE + k + along));
            DoubleVector fromLow = high.sub(low.mul(2))
                    .add(left.sub(load(work, start + k - 2 * along)).mul(load(work, ACTIVE + k - 2 * along)));
            DoubleVector fromHigh = high.mul(2)
                    .sub(low)
                    .sub(load(work, start + k + 2 * along).sub(right).mul(load(work, ACTIVE + k + 2 * along)));
            load(work, target + k)
                    .add(load(work, LOW_SKEW + own + k)
                            .mul(fromLow)
                            .add(load(work, HIGH_SKEW + own + k).mul(fromHigh)))
                    .intoArray(work, target + k);
        }
    }

    @Override
    public void weigh(double[] work, int weights, int source, int target, int from, int to) {
        weighLoop(work, weights, source, target, from, to);
    }

    private void weighLoop(double[] work, int weights, int source, int target, int from, int to) {
        for (int k = small(from); k < small(to); k += LANES) {
            load(work, weights + k)
                    .mul(load(work, source + k))
                    .add(Scalars.GRAIN)
                    .sub(Scalars.GRAIN)
                    .intoArray(work, target + k);
        }
    }
}
