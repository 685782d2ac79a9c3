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
    public void mark(double[] w, double sigmaShare, int from, int to) {
        memberLoop(w, sigmaShare, from, to);
    }

    private void memberLoop(double[] w, double sigmaShare, int from, int to) {
        double wholeSpeed = coefficients.wholeSpeed();
        double stiffening = coefficients.stiffening();
        double wShare = 1 - 2 * sigmaShare;
        for (int k = small(from); k < small(to); k += LANES) {
            DoubleVector celerity = load(w, CELERITY + k);
            DoubleVector c2 = load(w, C2 + k);
            DoubleVector member = load(w, Stage.WITHIN + k).mul(step(celerity));
            DoubleVector active = member.mul(step(c2.sub(OFF)));
            DoubleVector inverseDepth = member.div(load(w, H + k).add(TINY));
            DoubleVector gh = celerity.mul(celerity);
            member.intoArray(w, MEMBER + k);
            active.intoArray(w, ACTIVE + k);
            inverseDepth.intoArray(w, INVERSE_DEPTH + k);
            load(w, HU + k).mul(inverseDepth).intoArray(w, U + k);
            load(w, HV + k).mul(inverseDepth).intoArray(w, V + k);
            sqrt(greater(gh, c2)
                            .add(lesser(gh, c2).mul(wholeSpeed))
                            .add(positive(c2.sub(gh.add(gh))).mul(stiffening)))
                    .intoArray(w, SIGNAL + k);
            load(w, W + k).mul(wShare).add(load(w, SIGMA + k).mul(sigmaShare)).intoArray(w, VERTICAL + k);
            splat(0).intoArray(w, CLIMB + k);
            splat(0).intoArray(w, SMOOTHING + k);
            splat(0).intoArray(w, STIFFNESS + k);
            splat(0).intoArray(w, GRAVITY_COURANT + k);
            splat(0).intoArray(w, FRONT + k);
            splat(0).intoArray(w, COURANT + k);
        }
    }

    @Override
    public void measure(double[] w, Faces faces, int from, int to) {
        shapeLoop(w, faces, from, to);
        flowLoop(w, faces, from, to);
        smoothingLoop(w, faces, from, to);
    }

    private void shapeLoop(double[] w, Faces faces, int from, int to) {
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
            DoubleVector open = load(w, MEMBER + l).mul(load(w, MEMBER + k));
            DoubleVector opening = open.mul(load(w, scale + k)).mul(inverseSpacing);
            DoubleVector nearness = opening.mul(load(w, INVERSE_CAPACITY + l).add(load(w, INVERSE_CAPACITY + k)))
                    .mul(0.5);
            DoubleVector inverseSum =
                    open.div(load(w, H + l).add(load(w, H + k)).add(TINY));
            DoubleVector discharge = load(w, normal + k)
                    .mul(load(w, HU + l).add(load(w, HU + k)))
                    .add(load(w, normal + SPAN + k).mul(load(w, HV + l).add(load(w, HV + k))));
            DoubleVector db = load(w, BOTTOM + k).sub(load(w, BOTTOM + l));
            DoubleVector steepness = db.abs().mul(greater(inverseSum.mul(perStep), nearness.mul(perSlope)));
            DoubleVector s = lesser(splat(1), positive(steepness.sub(1)).mul(0.5));
            opening.intoArray(w, OPENING + own + k);
            nearness.intoArray(w, NEARNESS + own + k);
            discharge.mul(inverseSum).intoArray(w, NORMAL_VELOCITY + own + k);
            DoubleVector mirrored = open.add(splat(1).sub(open)
                    .mul(load(w, enclosed + l))
                    .mul(load(w, enclosed + k))
                    .mul(2));
            mirrored.mul(load(w, normal + k)
                            .mul(load(w, U + k).sub(load(w, U + l)))
                            .add(load(w, normal + SPAN + k).mul(load(w, V + k).sub(load(w, V + l)))))
                    .intoArray(w, VELOCITY_JUMP + own + k);
            db.mul(splat(1).sub(s.mul(s).mul(splat(3).sub(s.add(s))))).intoArray(w, SENSED_STEP + own + k);
        }
    }

    private void flowLoop(double[] w, Faces faces, int from, int to) {
        int along = small(faces.along());
        int own = small(faces.slot(0));
        double climbFactor = coefficients.climbFactor();
        double mildClimb = coefficients.mildClimb();
        double perSlope = coefficients.sensing() / Coefficients.MILD_SLOPE;
        double slopeStiffness = coefficients.slopeStiffness();
        for (int k = small(from); k < small(to); k += LANES) {
            int l = k - along;
            DoubleVector depths = load(w, H + l).add(load(w, H + k));
            DoubleVector db = load(w, BOTTOM + k).sub(load(w, BOTTOM + l));
            DoubleVector sensed = load(w, SENSED_STEP + own + k);
            DoubleVector dh = load(w, H + k).sub(load(w, H + l)).add(db.sub(sensed));
            DoubleVector flow = load(w, OPENING + own + k)
                    .mul(load(w, NORMAL_VELOCITY + own + k))
                    .mul(0.5);
            DoubleVector nearness = load(w, NEARNESS + own + k);
            DoubleVector mild = lesser(
                    splat(1), positive(splat(2).sub(db.abs().mul(nearness).mul(perSlope))));
            flow.mul(depths.sub(dh)).intoArray(w, OUT_OF_LEFT + k);
            flow.mul(depths.add(dh)).intoArray(w, INTO_RIGHT + k);
            flow.mul(sensed).mul(mild.mul(mildClimb).add(climbFactor)).intoArray(w, FACE_CLIMB + k);
            nearness.mul(nearness)
                    .mul(dh.mul(dh).add(sensed.mul(slopeStiffness).mul(sensed)))
                    .mul(5)
                    .div(depths.add(TINY))
                    .intoArray(w, FACE_STIFFNESS + k);
        }
    }

    private void smoothingLoop(double[] w, Faces faces, int from, int to) {
        int along = small(faces.along());
        int own = small(faces.slot(0));
        int enclosed = small(faces.enclosed());
        double kappa = coefficients.enhancement();
        for (int k = small(from); k < small(to); k += LANES) {
            int l = k - along;
            DoubleVector least = lesser(load(w, H + l), load(w, H + k));
            DoubleVector most = load(w, H + l).add(load(w, H + k)).sub(least);
            DoubleVector nearness = load(w, NEARNESS + own + k);
            DoubleVector squared = nearness.mul(nearness);
            DoubleVector joined = load(w, ACTIVE + l)
                    .mul(load(w, ACTIVE + k))
                    .mul(load(w, enclosed + l))
                    .mul(load(w, enclosed + k));
            DoubleVector weight =
                    joined.mul(positive(least.mul(kappa).mul(least).mul(squared).sub(Coefficients.TRUNCATION)));
            DoubleVector capacities = load(w, INVERSE_CAPACITY + l).add(load(w, INVERSE_CAPACITY + k));
            DoubleVector dEta =
                    load(w, H + k).sub(load(w, H + l)).add(load(w, BOTTOM + k).sub(load(w, BOTTOM + l)));
            load(w, MEMBER + l)
                    .mul(load(w, MEMBER + k))
                    .mul(dEta.abs())
                    .div(least.add(TINY))
                    .intoArray(w, FACE_FRONT + k);
            weight.mul(least)
                    .mul(load(w, VERTICAL + k).sub(load(w, VERTICAL + l)))
                    .mul(2)
                    .div(capacities.add(TINY))
                    .intoArray(w, FACE_SMOOTHING + k);
            load(w, FACE_STIFFNESS + k)
                    .add(most.mul(squared.add(
                                    weight.mul(7.8).div(least.mul(least).add(TINY))))
                            .mul(0.5))
                    .intoArray(w, FACE_STIFFNESS + k);
        }
    }

    @Override
    public void gather(double[] w, Faces faces, double dt, int from, int to) {
        sumLoop(w, faces, from, to);
        courantLoop(w, faces, dt, from, to);
    }

    private void sumLoop(double[] w, Faces faces, int from, int to) {
        int along = small(faces.along());
        int enclosed = small(faces.enclosed());
        for (int k = small(from); k < small(to); k += LANES) {
            int r = k + along;
            DoubleVector share = load(w, enclosed + k).mul(load(w, INVERSE_CAPACITY + k));
            load(w, DIVERGENCE + k)
                    .add(share.mul(load(w, OUT_OF_LEFT + r).sub(load(w, INTO_RIGHT + k))))
                    .intoArray(w, DIVERGENCE + k);
            load(w, CLIMB + k)
                    .add(share.mul(load(w, FACE_CLIMB + r).add(load(w, FACE_CLIMB + k))))
                    .intoArray(w, CLIMB + k);
            load(w, SMOOTHING + k)
                    .add(share.mul(load(w, FACE_SMOOTHING + r).sub(load(w, FACE_SMOOTHING + k))))
                    .intoArray(w, SMOOTHING + k);
            load(w, STIFFNESS + k)
                    .add(load(w, INVERSE_DEPTH + k)
                            .mul(load(w, FACE_STIFFNESS + r).add(load(w, FACE_STIFFNESS + k))))
                    .intoArray(w, STIFFNESS + k);
            greater(load(w, FRONT + k), greater(load(w, FACE_FRONT + r), load(w, FACE_FRONT + k)))
                    .intoArray(w, FRONT + k);
        }
    }

    private void courantLoop(double[] w, Faces faces, double dt, int from, int to) {
        int along = small(faces.along());
        int own = small(faces.slot(0));
        for (int k = small(from); k < small(to); k += LANES) {
            int r = k + along;
            DoubleVector ratio = load(w, ACTIVE + k)
                    .mul(greater(load(w, NEARNESS + own + k), load(w, NEARNESS + own + r)))
                    .mul(dt);
            DoubleVector speed = load(w, NORMAL_VELOCITY + own + k)
                    .abs()
                    .add(load(w, NORMAL_VELOCITY + own + r).abs())
                    .mul(0.5);
            greater(load(w, GRAVITY_COURANT + k), ratio.mul(speed.add(load(w, CELERITY + k))))
                    .intoArray(w, GRAVITY_COURANT + k);
            greater(load(w, COURANT + k), ratio.mul(speed.add(load(w, SIGNAL + k))))
                    .intoArray(w, COURANT + k);
        }
    }

    private void inertiaLoop(double[] w, double dt, int from, int to) {
        double margin = Coefficients.MARGIN * dt * dt;
        double turning = 2 * coefficients.gamma() * dt * dt;
        double halfStep = dt / 2;
        double perFront = coefficients.sensing() / Coefficients.FRONT_ONSET;
        for (int k = small(from); k < small(to); k += LANES) {
            DoubleVector courant = load(w, GRAVITY_COURANT + k);
            DoubleVector wanted = splat(1).div(greater(splat(0.02), splat(1).sub(courant.mul(courant))));
            DoubleVector crowding = lesser(wanted, splat(Coefficients.MOST_CROWDING));
            crowding.div(wanted).intoArray(w, SHARE + k);
            DoubleVector c2 = load(w, C2 + k).add(splat(1).sub(load(w, ACTIVE + k)));
            DoubleVector inverseDepth = load(w, INVERSE_DEPTH + k);
            DoubleVector squared = inverseDepth.mul(inverseDepth);
            DoubleVector turn = c2.mul(squared).mul(turning);
            DoubleVector thinning =
                    load(w, DIVERGENCE + k).mul(inverseDepth).mul(halfStep).add(1);
            DoubleVector s = lesser(
                    splat(1), positive(load(w, FRONT + k).mul(perFront).sub(1)).mul(0.5));
            load(w, ACTIVE + k)
                    .mul(splat(1).sub(s.mul(s).mul(splat(3).sub(s.add(s)))))
                    .intoArray(w, KEPT + k);
            greater(splat(1).div(c2), crowding.mul(load(w, STIFFNESS + k)).mul(margin))
                    .intoArray(w, INERTIA + k);
            crowding.mul(0.2).add(0.8).mul(squared).mul(margin).intoArray(w, IMPLICIT + k);
            turn.mul(Coefficients.LEAD).div(turn.add(Coefficients.RESOLVED)).intoArray(w, LEAD + k);
            lesser(splat(2), greater(splat(0.5), thinning))
                    .mul(inverseDepth)
                    .mul(dt)
                    .intoArray(w, PACE + k);
        }
    }

    @Override
    public void advanceMild(double[] w, double dt, double interval, int from, int to) {
        inertiaLoop(w, dt, from, to);
        mildLoop(w, interval, from, to);
    }

    private void mildLoop(double[] w, double dt, int from, int to) {
        double gamma = coefficients.gamma();
        double tension = -coefficients.gravity();
        double coupling = 2 * gamma;
        for (int k = small(from); k < small(to); k += LANES) {
            DoubleVector kept = load(w, KEPT + k);
            DoubleVector inverseDepth = load(w, INVERSE_DEPTH + k);
            DoubleVector vertical = kept.mul(load(w, W + k));
            DoubleVector p =
                    kept.mul(greater(load(w, MILD_P + k), load(w, H + k).mul(tension)));
            DoubleVector miss = vertical.sub(load(w, SMOOTHING + k).mul(inverseDepth))
                    .mul(2)
                    .add(load(w, DIVERGENCE + k))
                    .sub(load(w, CLIMB + k));
            DoubleVector impulse = load(w, Stage.RISE + k)
                    .mul(gamma)
                    .sub(miss.mul(dt))
                    .mul(kept.mul(load(w, Stage.FREE + k)).mul(inverseDepth));
            DoubleVector change =
                    impulse.div(load(w, INERTIA + k).add(load(w, IMPLICIT + k).mul(coupling)));
            DoubleVector acting = p.add(change).add(load(w, LEAD + k).mul(change));
            DoubleVector onBottom = acting.mul(gamma);
            p.add(change).intoArray(w, MILD_P + k);
            acting.mul(load(w, SHARE + k)).intoArray(w, PRESSURE + k);
            onBottom.mul(load(w, SHARE + k)).intoArray(w, BOTTOM_PRESSURE + k);
            vertical.add(load(w, PACE + k).mul(onBottom)).intoArray(w, W + k);
        }
    }

    @Override
    public void advanceFull(double[] w, double dt, double interval, int from, int to) {
        inertiaLoop(w, dt, from, to);
        fullPressureLoop(w, interval, from, to);
        fullMotionLoop(w, from, to);
    }

    private void fullPressureLoop(double[] w, double dt, int from, int to) {
        double sixth = 1.0 / 6;
        for (int k = small(from); k < small(to); k += LANES) {
            DoubleVector inverseDepth = load(w, INVERSE_DEPTH + k);
            DoubleVector free = load(w, KEPT + k).mul(load(w, Stage.FREE + k)).mul(inverseDepth);
            DoubleVector sigma = load(w, SIGMA + k);
            DoubleVector impulse = load(w, SMOOTHING + k)
                    .mul(inverseDepth)
                    .mul(2)
                    .sub(sigma)
                    .sub(load(w, DIVERGENCE + k))
                    .mul(dt);
            DoubleVector bottomImpulse = load(w, CLIMB + k)
                    .add(sigma.mul(0.5))
                    .sub(load(w, W + k))
                    .mul(dt)
                    .add(load(w, Stage.RISE + k));
            DoubleVector implicit = load(w, IMPLICIT + k);
            DoubleVector mean = load(w, INERTIA + k).add(implicit.mul(12));
            DoubleVector mixed = implicit.mul(6);
            DoubleVector bottom = load(w, INERTIA + k).mul(sixth).add(implicit.mul(4));
            DoubleVector inverse = free.div(mean.mul(bottom).sub(mixed.mul(mixed)));
            bottom.mul(impulse).add(mixed.mul(bottomImpulse)).mul(inverse).intoArray(w, PRESSURE + k);
            mixed.mul(impulse).add(mean.mul(bottomImpulse)).mul(inverse).intoArray(w, BOTTOM_PRESSURE + k);
        }
    }

    private void fullMotionLoop(double[] w, int from, int to) {
        double tension = -coefficients.gravity();
        for (int k = small(from); k < small(to); k += LANES) {
            DoubleVector kept = load(w, KEPT + k);
            DoubleVector p = kept.mul(
                            greater(load(w, FULL_P + k), load(w, H + k).mul(tension)))
                    .add(load(w, PRESSURE + k));
            DoubleVector bottomP = kept.mul(load(w, FULL_P_BOTTOM + k)).add(load(w, BOTTOM_PRESSURE + k));
            DoubleVector acting = p.add(load(w, LEAD + k).mul(load(w, PRESSURE + k)));
            DoubleVector onBottom = bottomP.add(load(w, LEAD + k).mul(load(w, BOTTOM_PRESSURE + k)));
            p.intoArray(w, FULL_P + k);
            bottomP.intoArray(w, FULL_P_BOTTOM + k);
            acting.mul(load(w, SHARE + k)).intoArray(w, PRESSURE + k);
            onBottom.mul(load(w, SHARE + k)).intoArray(w, BOTTOM_PRESSURE + k);
            kept.mul(load(w, W + k)).add(load(w, PACE + k).mul(onBottom)).intoArray(w, W + k);
            kept.mul(load(w, SIGMA + k))
                    .add(load(w, PACE + k).mul(acting.mul(12).sub(onBottom.mul(6))))
                    .intoArray(w, SIGMA + k);
        }
    }
}
