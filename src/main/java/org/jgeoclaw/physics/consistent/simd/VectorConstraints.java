package org.jgeoclaw.physics.consistent.simd;

import static org.jgeoclaw.model.workspace.Slots.BOTTOM;
import static org.jgeoclaw.model.workspace.Slots.CELERITY;
import static org.jgeoclaw.model.workspace.Slots.COURANT;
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
import static org.jgeoclaw.numerics.wave.simd.Lanes.sqrt;
import static org.jgeoclaw.numerics.wave.simd.Lanes.step;
import static org.jgeoclaw.physics.consistent.Places.ACTIVE;
import static org.jgeoclaw.physics.consistent.Places.BOTTOM_PRESSURE;
import static org.jgeoclaw.physics.consistent.Places.CLIMB;
import static org.jgeoclaw.physics.consistent.Places.DIVERGENCE;
import static org.jgeoclaw.physics.consistent.Places.FACE_CLIMB;
import static org.jgeoclaw.physics.consistent.Places.FACE_FRONT;
import static org.jgeoclaw.physics.consistent.Places.FACE_SMOOTHING;
import static org.jgeoclaw.physics.consistent.Places.FACE_STIFFNESS;
import static org.jgeoclaw.physics.consistent.Places.FRONT;
import static org.jgeoclaw.physics.consistent.Places.FULL_P;
import static org.jgeoclaw.physics.consistent.Places.FULL_P_BOTTOM;
import static org.jgeoclaw.physics.consistent.Places.GRAVITY_COURANT;
import static org.jgeoclaw.physics.consistent.Places.IMPLICIT;
import static org.jgeoclaw.physics.consistent.Places.INERTIA;
import static org.jgeoclaw.physics.consistent.Places.INTO_RIGHT;
import static org.jgeoclaw.physics.consistent.Places.INVERSE_DEPTH;
import static org.jgeoclaw.physics.consistent.Places.KEPT;
import static org.jgeoclaw.physics.consistent.Places.LEAD;
import static org.jgeoclaw.physics.consistent.Places.MEMBER;
import static org.jgeoclaw.physics.consistent.Places.MILD_P;
import static org.jgeoclaw.physics.consistent.Places.NEARNESS;
import static org.jgeoclaw.physics.consistent.Places.NORMAL_VELOCITY;
import static org.jgeoclaw.physics.consistent.Places.OPENING;
import static org.jgeoclaw.physics.consistent.Places.OUT_OF_LEFT;
import static org.jgeoclaw.physics.consistent.Places.PACE;
import static org.jgeoclaw.physics.consistent.Places.PRESSURE;
import static org.jgeoclaw.physics.consistent.Places.SENSED_STEP;
import static org.jgeoclaw.physics.consistent.Places.SHARE;
import static org.jgeoclaw.physics.consistent.Places.SIGMA;
import static org.jgeoclaw.physics.consistent.Places.SIGNAL;
import static org.jgeoclaw.physics.consistent.Places.SMOOTHING;
import static org.jgeoclaw.physics.consistent.Places.STIFFNESS;
import static org.jgeoclaw.physics.consistent.Places.U;
import static org.jgeoclaw.physics.consistent.Places.V;
import static org.jgeoclaw.physics.consistent.Places.VELOCITY_JUMP;
import static org.jgeoclaw.physics.consistent.Places.VERTICAL;
import static org.jgeoclaw.physics.consistent.Places.W;
import static org.jgeoclaw.physics.dispersive.DispersiveModel.C2;
import static org.jgeoclaw.physics.dispersive.DispersiveModel.OFF;

import jdk.incubator.vector.DoubleVector;
import org.jgeoclaw.model.workspace.Stage;
import org.jgeoclaw.physics.consistent.Coefficients;
import org.jgeoclaw.physics.consistent.Constraints;
import org.jgeoclaw.physics.consistent.Faces;

/** {@link ScalarConstraints} in vector form, operation for operation. */
public record VectorConstraints(Coefficients coefficients) implements Constraints {
    @Override
    public void mark(double[] work, double sigmaShare, int from, int to) {
        memberLoop(work, sigmaShare, from, to);
    }

    private void memberLoop(double[] work, double sigmaShare, int from, int to) {
        double wholeSpeed = coefficients.wholeSpeed();
        double stiffening = coefficients.stiffening();
        double wShare = 1 - 2 * sigmaShare;
        for (int k = small(from); k < small(to); k += LANES) {
            DoubleVector celerity = load(work, CELERITY + k);
            DoubleVector c2 = load(work, C2 + k);
            DoubleVector member = load(work, Stage.WITHIN + k).mul(step(celerity));
            DoubleVector active = member.mul(step(c2.sub(OFF)));
            DoubleVector inverseDepth = member.div(load(work, H + k).add(TINY));
            DoubleVector gh = celerity.mul(celerity);
            member.intoArray(work, MEMBER + k);
            active.intoArray(work, ACTIVE + k);
            inverseDepth.intoArray(work, INVERSE_DEPTH + k);
            load(work, HU + k).mul(inverseDepth).intoArray(work, U + k);
            load(work, HV + k).mul(inverseDepth).intoArray(work, V + k);
            sqrt(greater(gh, c2)
                            .add(lesser(gh, c2).mul(wholeSpeed))
                            .add(positive(c2.sub(gh.add(gh))).mul(stiffening)))
                    .intoArray(work, SIGNAL + k);
            load(work, W + k)
                    .mul(wShare)
                    .add(load(work, SIGMA + k).mul(sigmaShare))
                    .intoArray(work, VERTICAL + k);
            splat(0).intoArray(work, CLIMB + k);
            splat(0).intoArray(work, SMOOTHING + k);
            splat(0).intoArray(work, STIFFNESS + k);
            splat(0).intoArray(work, GRAVITY_COURANT + k);
            splat(0).intoArray(work, FRONT + k);
            splat(0).intoArray(work, COURANT + k);
        }
    }

    @Override
    public void measure(double[] work, Faces faces, int from, int to) {
        shapeLoop(work, faces, from, to);
        flowLoop(work, faces, from, to);
        smoothingLoop(work, faces, from, to);
    }

    private void shapeLoop(double[] work, Faces faces, int from, int to) {
        int along = small(faces.along());
        int scale = small(faces.scale());
        int normal = small(faces.normal());
        int own = small(faces.slot(0));
        int enclosed = small(faces.enclosed());
        double inverseSpacing = 1 / faces.spacing();
        double perStep = coefficients.sensing() * 2 / Coefficients.STEP_ONSET;
        double perSlope = coefficients.sensing() / Coefficients.SLOPE_ONSET;
        for (int k = small(from); k < small(to); k += LANES) {
            int l = k - along;
            DoubleVector open = load(work, MEMBER + l).mul(load(work, MEMBER + k));
            DoubleVector opening = open.mul(load(work, scale + k)).mul(inverseSpacing);
            DoubleVector nearness = opening.mul(load(work, INVERSE_CAPACITY + l).add(load(work, INVERSE_CAPACITY + k)))
                    .mul(0.5);
            DoubleVector inverseSum =
                    open.div(load(work, H + l).add(load(work, H + k)).add(TINY));
            DoubleVector discharge = load(work, normal + k)
                    .mul(load(work, HU + l).add(load(work, HU + k)))
                    .add(load(work, normal + SPAN + k).mul(load(work, HV + l).add(load(work, HV + k))));
            DoubleVector db = load(work, BOTTOM + k).sub(load(work, BOTTOM + l));
            DoubleVector steepness = db.abs().mul(greater(inverseSum.mul(perStep), nearness.mul(perSlope)));
            DoubleVector s = lesser(splat(1), positive(steepness.sub(1)).mul(0.5));
            opening.intoArray(work, OPENING + own + k);
            nearness.intoArray(work, NEARNESS + own + k);
            discharge.mul(inverseSum).intoArray(work, NORMAL_VELOCITY + own + k);
            DoubleVector mirrored = open.add(splat(1).sub(open)
                    .mul(load(work, enclosed + l))
                    .mul(load(work, enclosed + k))
                    .mul(2));
            mirrored.mul(load(work, normal + k)
                            .mul(load(work, U + k).sub(load(work, U + l)))
                            .add(load(work, normal + SPAN + k)
                                    .mul(load(work, V + k).sub(load(work, V + l)))))
                    .intoArray(work, VELOCITY_JUMP + own + k);
            db.mul(splat(1).sub(s.mul(s).mul(splat(3).sub(s.add(s))))).intoArray(work, SENSED_STEP + own + k);
        }
    }

    private void flowLoop(double[] work, Faces faces, int from, int to) {
        int along = small(faces.along());
        int own = small(faces.slot(0));
        double climbFactor = coefficients.climbFactor();
        double mildClimb = coefficients.mildClimb();
        double perSlope = coefficients.sensing() / Coefficients.MILD_SLOPE;
        double slopeStiffness = coefficients.slopeStiffness();
        for (int k = small(from); k < small(to); k += LANES) {
            int l = k - along;
            DoubleVector depths = load(work, H + l).add(load(work, H + k));
            DoubleVector db = load(work, BOTTOM + k).sub(load(work, BOTTOM + l));
            DoubleVector sensed = load(work, SENSED_STEP + own + k);
            DoubleVector dh = load(work, H + k).sub(load(work, H + l)).add(db.sub(sensed));
            DoubleVector flow = load(work, OPENING + own + k)
                    .mul(load(work, NORMAL_VELOCITY + own + k))
                    .mul(0.5);
            DoubleVector nearness = load(work, NEARNESS + own + k);
            DoubleVector mild = lesser(
                    splat(1), positive(splat(2).sub(db.abs().mul(nearness).mul(perSlope))));
            flow.mul(depths.sub(dh)).intoArray(work, OUT_OF_LEFT + k);
            flow.mul(depths.add(dh)).intoArray(work, INTO_RIGHT + k);
            flow.mul(sensed).mul(mild.mul(mildClimb).add(climbFactor)).intoArray(work, FACE_CLIMB + k);
            nearness.mul(nearness)
                    .mul(dh.mul(dh).add(sensed.mul(slopeStiffness).mul(sensed)))
                    .mul(5)
                    .div(depths.add(TINY))
                    .intoArray(work, FACE_STIFFNESS + k);
        }
    }

    private void smoothingLoop(double[] work, Faces faces, int from, int to) {
        int along = small(faces.along());
        int own = small(faces.slot(0));
        int enclosed = small(faces.enclosed());
        double kappa = coefficients.enhancement();
        for (int k = small(from); k < small(to); k += LANES) {
            int l = k - along;
            DoubleVector least = lesser(load(work, H + l), load(work, H + k));
            DoubleVector most = load(work, H + l).add(load(work, H + k)).sub(least);
            DoubleVector nearness = load(work, NEARNESS + own + k);
            DoubleVector squared = nearness.mul(nearness);
            DoubleVector joined = load(work, ACTIVE + l)
                    .mul(load(work, ACTIVE + k))
                    .mul(load(work, enclosed + l))
                    .mul(load(work, enclosed + k));
            DoubleVector weight =
                    joined.mul(positive(least.mul(kappa).mul(least).mul(squared).sub(Coefficients.TRUNCATION)));
            DoubleVector capacities = load(work, INVERSE_CAPACITY + l).add(load(work, INVERSE_CAPACITY + k));
            DoubleVector dEta = load(work, H + k)
                    .sub(load(work, H + l))
                    .add(load(work, BOTTOM + k).sub(load(work, BOTTOM + l)));
            load(work, MEMBER + l)
                    .mul(load(work, MEMBER + k))
                    .mul(dEta.abs())
                    .div(least.add(TINY))
                    .intoArray(work, FACE_FRONT + k);
            weight.mul(least)
                    .mul(load(work, VERTICAL + k).sub(load(work, VERTICAL + l)))
                    .mul(2)
                    .div(capacities.add(TINY))
                    .intoArray(work, FACE_SMOOTHING + k);
            load(work, FACE_STIFFNESS + k)
                    .add(most.mul(squared.add(
                                    weight.mul(7.8).div(least.mul(least).add(TINY))))
                            .mul(0.5))
                    .intoArray(work, FACE_STIFFNESS + k);
        }
    }

    @Override
    public void gather(double[] work, Faces faces, double dt, int from, int to) {
        sumLoop(work, faces, from, to);
        courantLoop(work, faces, dt, from, to);
    }

    private void sumLoop(double[] work, Faces faces, int from, int to) {
        int along = small(faces.along());
        int enclosed = small(faces.enclosed());
        for (int k = small(from); k < small(to); k += LANES) {
            int r = k + along;
            DoubleVector share = load(work, enclosed + k).mul(load(work, INVERSE_CAPACITY + k));
            load(work, DIVERGENCE + k)
                    .add(share.mul(load(work, OUT_OF_LEFT + r).sub(load(work, INTO_RIGHT + k))))
                    .intoArray(work, DIVERGENCE + k);
            load(work, CLIMB + k)
                    .add(share.mul(load(work, FACE_CLIMB + r).add(load(work, FACE_CLIMB + k))))
                    .intoArray(work, CLIMB + k);
            load(work, SMOOTHING + k)
                    .add(share.mul(load(work, FACE_SMOOTHING + r).sub(load(work, FACE_SMOOTHING + k))))
                    .intoArray(work, SMOOTHING + k);
            load(work, STIFFNESS + k)
                    .add(load(work, INVERSE_DEPTH + k)
                            .mul(load(work, FACE_STIFFNESS + r).add(load(work, FACE_STIFFNESS + k))))
                    .intoArray(work, STIFFNESS + k);
            greater(load(work, FRONT + k), greater(load(work, FACE_FRONT + r), load(work, FACE_FRONT + k)))
                    .intoArray(work, FRONT + k);
        }
    }

    private void courantLoop(double[] work, Faces faces, double dt, int from, int to) {
        int along = small(faces.along());
        int own = small(faces.slot(0));
        for (int k = small(from); k < small(to); k += LANES) {
            int r = k + along;
            DoubleVector ratio = load(work, ACTIVE + k)
                    .mul(greater(load(work, NEARNESS + own + k), load(work, NEARNESS + own + r)))
                    .mul(dt);
            DoubleVector speed = load(work, NORMAL_VELOCITY + own + k)
                    .abs()
                    .add(load(work, NORMAL_VELOCITY + own + r).abs())
                    .mul(0.5);
            greater(load(work, GRAVITY_COURANT + k), ratio.mul(speed.add(load(work, CELERITY + k))))
                    .intoArray(work, GRAVITY_COURANT + k);
            greater(load(work, COURANT + k), ratio.mul(speed.add(load(work, SIGNAL + k))))
                    .intoArray(work, COURANT + k);
        }
    }

    private void inertiaLoop(double[] work, double dt, int from, int to) {
        double margin = Coefficients.MARGIN * dt * dt;
        double turning = 2 * coefficients.gamma() * dt * dt;
        double halfStep = dt / 2;
        double perFront = coefficients.sensing() / Coefficients.FRONT_ONSET;
        for (int k = small(from); k < small(to); k += LANES) {
            DoubleVector courant = load(work, GRAVITY_COURANT + k);
            DoubleVector wanted = splat(1).div(greater(splat(0.02), splat(1).sub(courant.mul(courant))));
            DoubleVector crowding = lesser(wanted, splat(Coefficients.MOST_CROWDING));
            crowding.div(wanted).intoArray(work, SHARE + k);
            DoubleVector c2 = load(work, C2 + k).add(splat(1).sub(load(work, ACTIVE + k)));
            DoubleVector inverseDepth = load(work, INVERSE_DEPTH + k);
            DoubleVector squared = inverseDepth.mul(inverseDepth);
            DoubleVector turn = c2.mul(squared).mul(turning);
            DoubleVector thinning =
                    load(work, DIVERGENCE + k).mul(inverseDepth).mul(halfStep).add(1);
            DoubleVector s = lesser(
                    splat(1),
                    positive(load(work, FRONT + k).mul(perFront).sub(1)).mul(0.5));
            load(work, ACTIVE + k)
                    .mul(splat(1).sub(s.mul(s).mul(splat(3).sub(s.add(s)))))
                    .intoArray(work, KEPT + k);
            greater(splat(1).div(c2), crowding.mul(load(work, STIFFNESS + k)).mul(margin))
                    .intoArray(work, INERTIA + k);
            crowding.mul(0.2).add(0.8).mul(squared).mul(margin).intoArray(work, IMPLICIT + k);
            turn.mul(Coefficients.LEAD).div(turn.add(Coefficients.RESOLVED)).intoArray(work, LEAD + k);
            lesser(splat(2), greater(splat(0.5), thinning))
                    .mul(inverseDepth)
                    .mul(dt)
                    .intoArray(work, PACE + k);
        }
    }

    @Override
    public void advanceMild(double[] work, double dt, double interval, int from, int to) {
        inertiaLoop(work, dt, from, to);
        mildLoop(work, interval, from, to);
    }

    private void mildLoop(double[] work, double dt, int from, int to) {
        double gamma = coefficients.gamma();
        double tension = -coefficients.gravity();
        double coupling = 2 * gamma;
        for (int k = small(from); k < small(to); k += LANES) {
            DoubleVector kept = load(work, KEPT + k);
            DoubleVector inverseDepth = load(work, INVERSE_DEPTH + k);
            DoubleVector vertical = kept.mul(load(work, W + k));
            DoubleVector p =
                    kept.mul(greater(load(work, MILD_P + k), load(work, H + k).mul(tension)));
            DoubleVector miss = vertical.sub(load(work, SMOOTHING + k).mul(inverseDepth))
                    .mul(2)
                    .add(load(work, DIVERGENCE + k))
                    .sub(load(work, CLIMB + k));
            DoubleVector impulse = load(work, Stage.RISE + k)
                    .mul(gamma)
                    .sub(miss.mul(dt))
                    .mul(kept.mul(load(work, Stage.FREE + k)).mul(inverseDepth));
            DoubleVector change = impulse.div(
                    load(work, INERTIA + k).add(load(work, IMPLICIT + k).mul(coupling)));
            DoubleVector acting = p.add(change).add(load(work, LEAD + k).mul(change));
            DoubleVector onBottom = acting.mul(gamma);
            p.add(change).intoArray(work, MILD_P + k);
            acting.mul(load(work, SHARE + k)).intoArray(work, PRESSURE + k);
            onBottom.mul(load(work, SHARE + k)).intoArray(work, BOTTOM_PRESSURE + k);
            vertical.add(load(work, PACE + k).mul(onBottom)).intoArray(work, W + k);
        }
    }

    @Override
    public void advanceFull(double[] work, double dt, double interval, int from, int to) {
        inertiaLoop(work, dt, from, to);
        fullPressureLoop(work, interval, from, to);
        fullMotionLoop(work, from, to);
    }

    private void fullPressureLoop(double[] work, double dt, int from, int to) {
        double sixth = 1.0 / 6;
        for (int k = small(from); k < small(to); k += LANES) {
            DoubleVector inverseDepth = load(work, INVERSE_DEPTH + k);
            DoubleVector free =
                    load(work, KEPT + k).mul(load(work, Stage.FREE + k)).mul(inverseDepth);
            DoubleVector sigma = load(work, SIGMA + k);
            DoubleVector impulse = load(work, SMOOTHING + k)
                    .mul(inverseDepth)
                    .mul(2)
                    .sub(sigma)
                    .sub(load(work, DIVERGENCE + k))
                    .mul(dt);
            DoubleVector bottomImpulse = load(work, CLIMB + k)
                    .add(sigma.mul(0.5))
                    .sub(load(work, W + k))
                    .mul(dt)
                    .add(load(work, Stage.RISE + k));
            DoubleVector implicit = load(work, IMPLICIT + k);
            DoubleVector mean = load(work, INERTIA + k).add(implicit.mul(12));
            DoubleVector mixed = implicit.mul(6);
            DoubleVector bottom = load(work, INERTIA + k).mul(sixth).add(implicit.mul(4));
            DoubleVector inverse = free.div(mean.mul(bottom).sub(mixed.mul(mixed)));
            bottom.mul(impulse).add(mixed.mul(bottomImpulse)).mul(inverse).intoArray(work, PRESSURE + k);
            mixed.mul(impulse).add(mean.mul(bottomImpulse)).mul(inverse).intoArray(work, BOTTOM_PRESSURE + k);
        }
    }

    private void fullMotionLoop(double[] work, int from, int to) {
        double tension = -coefficients.gravity();
        for (int k = small(from); k < small(to); k += LANES) {
            DoubleVector kept = load(work, KEPT + k);
            DoubleVector p = kept.mul(
                            greater(load(work, FULL_P + k), load(work, H + k).mul(tension)))
                    .add(load(work, PRESSURE + k));
            DoubleVector bottomP = kept.mul(load(work, FULL_P_BOTTOM + k)).add(load(work, BOTTOM_PRESSURE + k));
            DoubleVector acting = p.add(load(work, LEAD + k).mul(load(work, PRESSURE + k)));
            DoubleVector onBottom = bottomP.add(load(work, LEAD + k).mul(load(work, BOTTOM_PRESSURE + k)));
            p.intoArray(work, FULL_P + k);
            bottomP.intoArray(work, FULL_P_BOTTOM + k);
            acting.mul(load(work, SHARE + k)).intoArray(work, PRESSURE + k);
            onBottom.mul(load(work, SHARE + k)).intoArray(work, BOTTOM_PRESSURE + k);
            kept.mul(load(work, W + k)).add(load(work, PACE + k).mul(onBottom)).intoArray(work, W + k);
            kept.mul(load(work, SIGMA + k))
                    .add(load(work, PACE + k).mul(acting.mul(12).sub(onBottom.mul(6))))
                    .intoArray(work, SIGMA + k);
        }
    }
}
