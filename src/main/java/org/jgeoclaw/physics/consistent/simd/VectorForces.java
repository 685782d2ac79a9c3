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
    public void find(double[] w, Faces faces, double dt, int from, int to) {
        forceLoop(w, faces, dt, from, to);
        driftLoop(w, faces, dt, from, to);
    }

    private void forceLoop(double[] w, Faces faces, double dt, int from, int to) {
        int along = small(faces.along());
        int own = small(faces.slot(0));
        double wholeSlope = coefficients.wholeSlope();
        double gravity = coefficients.gravity();
        double backwards = -dt / 2;
        double ahead = dt / 2 / (coefficients.climbFactor() + coefficients.mildClimb());
        double drain = 8 * dt;
        for (int k = small(from); k < small(to); k += LANES) {
            int l = k - along;
            DoubleVector depths = load(w, H + l).add(load(w, H + k));
            DoubleVector db = load(w, BOTTOM + k).sub(load(w, BOTTOM + l));
            DoubleVector dEta = load(w, H + k).sub(load(w, H + l)).add(db);
            DoubleVector sensed = load(w, SENSED_STEP + own + k)
                    .add(db.sub(load(w, SENSED_STEP + own + k)).mul(wholeSlope));
            DoubleVector met =
                    sensed.add(load(w, CLIMB + k).sub(load(w, CLIMB + l)).mul(ahead));
            DoubleVector force = depths.mul(load(w, PRESSURE + k).sub(load(w, PRESSURE + l)))
                    .add(load(w, PRESSURE + k).add(load(w, PRESSURE + l)).mul(dEta.sub(sensed)))
                    .add(load(w, BOTTOM_PRESSURE + k)
                            .add(load(w, BOTTOM_PRESSURE + l))
                            .mul(met))
                    .mul(0.5);
            DoubleVector share = force.div(depths.add(TINY));
            DoubleVector nearness = load(w, NEARNESS + own + k);
            DoubleVector discharge = force.mul(nearness).mul(backwards);
            DoubleVector least = lesser(load(w, H + l), load(w, H + k)).add(TINY);
            load(w, OPENING + own + k).mul(share).intoArray(w, PUSH + own + k);
            discharge
                    .mul(least)
                    .div(greater(least, discharge.abs().mul(nearness).mul(drain)))
                    .intoArray(w, DISCHARGE + own + k);
            dEta.mul(gravity).add(share.add(share)).intoArray(w, DRIFT + own + k);
        }
    }

    private void driftLoop(double[] w, Faces faces, double dt, int from, int to) {
        int along = small(faces.along());
        int own = small(faces.slot(0));
        for (int k = small(from); k < small(to); k += LANES) {
            int l = k - along;
            DoubleVector ratio = load(w, NEARNESS + own + k).mul(dt);
            DoubleVector velocity = load(w, NORMAL_VELOCITY + own + k);
            DoubleVector drift = ratio.mul(velocity.sub(ratio.mul(
                            load(w, DRIFT + own + k).add(velocity.mul(load(w, VELOCITY_JUMP + own + k))))
                    .mul(0.5)));
            load(w, ACTIVE + l)
                    .mul(load(w, ACTIVE + k))
                    .mul(drift)
                    .div(greater(splat(1), drift.abs()))
                    .intoArray(w, DRIFT + own + k);
        }
    }

    @Override
    public void addFluxes(double[] w, Faces faces, double dt, int from, int to) {
        if (faces.across() == 0) {
            Arrays.fill(w, SIDEWAYS + from, SIDEWAYS + to, 0);
        } else {
            sidewaysLoop(w, faces, from, to);
        }
        massLoop(w, faces, dt, from, to);
        viscosityLoop(w, faces, dt, from, to);
        momentumLoop(w, faces, Axis.X, from, to);
        if (faces.across() != 0) {
            momentumLoop(w, faces, Axis.Y, from, to);
        }
    }

    private void sidewaysLoop(double[] w, Faces faces, int from, int to) {
        int along = small(faces.along());
        int across = small(faces.across());
        int other = small(faces.otherSlot(DISCHARGE));
        for (int k = small(from); k < small(to); k += LANES) {
            int l = k - along;
            DoubleVector sum = load(w, other + l)
                    .add(load(w, other + across + l))
                    .add(load(w, other + k).add(load(w, other + across + k)));
            sum.mul(0.5)
                    .div(load(w, MEMBER + l).add(load(w, MEMBER + k)).add(TINY))
                    .intoArray(w, SIDEWAYS + k);
        }
    }

    private void massLoop(double[] w, Faces faces, double dt, int from, int to) {
        int along = small(faces.along());
        int scale = small(faces.scale());
        int tangent = small(faces.otherNormal());
        int own = small(faces.slot(0));
        int left = small(Slots.leftFlux(faces.axis(), 0));
        int right = small(Slots.rightFlux(faces.axis(), 0));
        double halfStep = dt / 2;
        for (int k = small(from); k < small(to); k += LANES) {
            int l = k - along;
            DoubleVector each =
                    splat(1).div(load(w, MEMBER + l).add(load(w, MEMBER + k)).add(TINY));
            DoubleVector u = load(w, U + l).add(load(w, U + k)).mul(each);
            DoubleVector v = load(w, V + l).add(load(w, V + k)).mul(each);
            DoubleVector discharge = load(w, DISCHARGE + own + k);
            DoubleVector thinning = load(w, PRESSURE + l)
                    .mul(load(w, DIVERGENCE + l))
                    .add(load(w, PRESSURE + k).mul(load(w, DIVERGENCE + k)))
                    .mul(each);
            DoubleVector sideways = load(w, tangent + k)
                    .mul(u)
                    .add(load(w, tangent + SPAN + k).mul(v))
                    .mul(load(w, SIDEWAYS + k));
            DoubleVector flux = load(w, scale + k).mul(discharge);
            load(w, left + k).add(flux).intoArray(w, left + k);
            load(w, right + k).add(flux).intoArray(w, right + k);
            u.intoArray(w, MEAN_U + k);
            v.intoArray(w, MEAN_U + SPAN + k);
            load(w, NORMAL_VELOCITY + own + k)
                    .mul(discharge)
                    .add(sideways)
                    .sub(thinning.mul(halfStep))
                    .intoArray(w, THRUST + k);
        }
    }

    private void viscosityLoop(double[] w, Faces faces, double dt, int from, int to) {
        int along = small(faces.along());
        int own = small(faces.slot(0));
        int jump = small(faces.slot(VELOCITY_JUMP));
        double strength = 2 * Coefficients.VISCOSITY;
        for (int k = small(from); k < small(to); k += LANES) {
            int l = k - along;
            DoubleVector ratio = load(w, NEARNESS + own + k).mul(dt);
            DoubleVector wanted = load(w, NORMAL_VELOCITY + own + k)
                    .abs()
                    .mul(ratio)
                    .mul(ratio)
                    .mul(strength)
                    .div(load(w, INERTIA + l).add(load(w, INERTIA + k)));
            DoubleVector courant = greater(load(w, GRAVITY_COURANT + l), load(w, GRAVITY_COURANT + k));
            DoubleVector room = positive(splat(1).sub(courant.mul(courant)));
            DoubleVector speed =
                    wanted.mul(room).div(greater(room, wanted.mul(ratio)).add(TINY));
            DoubleVector third = load(w, jump + l)
                    .add(load(w, jump + k + along))
                    .sub(load(w, jump + k).mul(2));
            load(w, THRUST + k)
                    .add(load(w, KEPT + l)
                            .mul(load(w, KEPT + k))
                            .mul(speed)
                            .mul(load(w, H + l).add(load(w, H + k)))
                            .mul(third)
                            .mul(1.0 / 32))
                    .intoArray(w, THRUST + k);
        }
    }

    private void momentumLoop(double[] w, Faces faces, Axis part, int from, int to) {
        int along = small(faces.along());
        int scale = small(faces.scale());
        int normal = small(faces.normal() + part.index() * SPAN);
        int tangent = small(faces.otherNormal() + part.index() * SPAN);
        int mean = small(MEAN_U + part.index() * SPAN);
        int own = small(faces.slot(0));
        int left = small(Slots.leftFlux(faces.axis(), Field.momentum(part)));
        int right = small(Slots.rightFlux(faces.axis(), Field.momentum(part)));
        for (int k = small(from); k < small(to); k += LANES) {
            DoubleVector discharge = load(w, DISCHARGE + own + k);
            DoubleVector added =
                    discharge.mul(load(w, normal + k)).add(load(w, SIDEWAYS + k).mul(load(w, tangent + k)));
            DoubleVector flux = load(w, scale + k)
                    .mul(discharge
                            .mul(load(w, mean + k))
                            .add(load(w, NORMAL_VELOCITY + own + k).mul(added))
                            .add(load(w, normal + k).mul(load(w, THRUST + k))));
            load(w, left + k).add(load(w, MEMBER + k - along).mul(flux)).intoArray(w, left + k);
            load(w, right + k).add(load(w, MEMBER + k).mul(flux)).intoArray(w, right + k);
        }
    }

    @Override
    public void push(double[] w, Faces faces, double dt, int from, int to) {
        pushLoop(w, faces, dt, from, to);
    }

    private void pushLoop(double[] w, Faces faces, double dt, int from, int to) {
        int along = small(faces.along());
        int normal = small(faces.normal());
        int push = small(faces.slot(PUSH));
        for (int k = small(from); k < small(to); k += LANES) {
            int r = k + along;
            DoubleVector weight =
                    load(w, H + k).mul(load(w, INVERSE_CAPACITY + k)).mul(dt);
            load(w, HU + k)
                    .sub(weight.mul(load(w, normal + k)
                            .mul(load(w, push + k))
                            .add(load(w, normal + r).mul(load(w, push + r)))))
                    .intoArray(w, HU + k);
            load(w, HV + k)
                    .sub(weight.mul(load(w, normal + SPAN + k)
                            .mul(load(w, push + k))
                            .add(load(w, normal + SPAN + r).mul(load(w, push + r)))))
                    .intoArray(w, HV + k);
        }
    }

    @Override
    public void carry(double[] w, Faces faces, int source, int target, int from, int to) {
        carryLoop(w, faces, source, target, from, to);
    }

    private void carryLoop(double[] w, Faces faces, int source, int target, int from, int to) {
        int along = small(faces.along());
        int drift = small(faces.slot(DRIFT));
        for (int k = small(from); k < small(to); k += LANES) {
            DoubleVector here = load(w, source + k);
            DoubleVector low = load(w, drift + k);
            DoubleVector high = load(w, drift + k + along);
            DoubleVector fromLow = low.mul(low.add(1)).mul(here.sub(load(w, source + k - along)));
            DoubleVector fromHigh =
                    high.mul(splat(1).sub(high)).mul(load(w, source + k + along).sub(here));
            here.sub(fromLow.add(fromHigh).mul(0.5)).intoArray(w, target + k);
        }
    }

    @Override
    public void findSkew(double[] w, Faces faces, int from, int to) {
        skewWeightLoop(w, faces, from, to);
    }

    private void skewWeightLoop(double[] w, Faces faces, int from, int to) {
        int along = small(faces.along());
        int own = small(faces.slot(0));
        for (int k = small(from); k < small(to); k += LANES) {
            int l = k - along;
            int r = k + along;
            DoubleVector low = positive(load(w, DRIFT + own + k).sub(Coefficients.SLOW_DRIFT));
            DoubleVector high = positive(splat(-Coefficients.SLOW_DRIFT).sub(load(w, DRIFT + own + r)));
            DoubleVector share = load(w, ACTIVE + l)
                    .mul(load(w, ACTIVE + r))
                    .mul(load(w, KEPT + k))
                    .mul(1.0 / 6);
            low.mul(splat(1).sub(low.mul(low)))
                    .mul(share.mul(load(w, ACTIVE + l - along)))
                    .intoArray(w, LOW_SKEW + own + k);
            high.mul(splat(1).sub(high.mul(high)))
                    .mul(share.mul(load(w, ACTIVE + r + along)))
                    .intoArray(w, HIGH_SKEW + own + k);
        }
    }

    @Override
    public void skew(double[] w, Faces faces, int start, int target, int from, int to) {
        skewLoop(w, faces, start, target, from, to);
    }

    private void skewLoop(double[] w, Faces faces, int start, int target, int from, int to) {
        int along = small(faces.along());
        int own = small(faces.slot(0));
        for (int k = small(from); k < small(to); k += LANES) {
            DoubleVector here = load(w, start + k);
            DoubleVector left = load(w, start + k - along);
            DoubleVector right = load(w, start + k + along);
            DoubleVector fromLow =
                    right.sub(load(w, start + k - 2 * along)).add(left.sub(here).mul(3));
            DoubleVector fromHigh =
                    left.sub(load(w, start + k + 2 * along)).add(right.sub(here).mul(3));
            load(w, target + k)
                    .add(load(w, LOW_SKEW + own + k)
                            .mul(fromLow)
                            .add(load(w, HIGH_SKEW + own + k).mul(fromHigh)))
                    .intoArray(w, target + k);
        }
    }

    @Override
    public void weigh(double[] w, int weights, int source, int target, int from, int to) {
        weighLoop(w, weights, source, target, from, to);
    }

    private void weighLoop(double[] w, int weights, int source, int target, int from, int to) {
        for (int k = small(from); k < small(to); k += LANES) {
            load(w, weights + k)
                    .mul(load(w, source + k))
                    .add(Scalars.GRAIN)
                    .sub(Scalars.GRAIN)
                    .intoArray(w, target + k);
        }
    }
}
