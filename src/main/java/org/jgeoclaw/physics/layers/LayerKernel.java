package org.jgeoclaw.physics.layers;

import static org.jgeoclaw.model.workspace.Slots.BOTTOM;
import static org.jgeoclaw.physics.layers.TwoLayers.LOWER;

import org.jgeoclaw.model.workspace.Sweep;
import org.jgeoclaw.model.workspace.SystemKernel;
import org.jgeoclaw.model.workspace.WavePattern;

/** The Riemann problems of two layers: the jump in the fluxes, with the forces of the slopes, is split into f-waves. */
final class LayerKernel implements SystemKernel {
    /**
     * A layer is as good as dry on one side of a face if it has less than this share of its depth on the other. The
     * coupled waves would overdraw it, since they know nothing of shores.
     */
    private static final double THIN = 0.3;

    private final TwoLayers layers;
    private final WavePattern waves;
    private final LayersApart apart;
    private final TransverseSplit transverse;
    private final double g;
    private final double dry;

    LayerKernel(TwoLayers layers, WavePattern waves) {
        this.layers = layers;
        this.waves = waves;
        apart = new LayersApart(layers, waves);
        transverse = new TransverseSplit(layers);
        g = layers.water().gravity();
        dry = layers.water().dryTolerance();
    }

    @Override
    public void solveFaces(double[] work, Sweep sweep, int from, int to) {
        Fan fan = new Fan(layers);
        for (int face = from; face < to; face++) {
            if (open(fan, work, sweep, face) && fan.split()) {
                store(fan, work, face, work[sweep.faceScale() + face]);
            } else {
                apart.solve(work, sweep, face);
            }
        }
    }

    /** Gives a fan a face's waves and its jump. Returns false if the layers are to be solved apart there. */
    private boolean open(Fan fan, double[] work, Sweep sweep, int face) {
        int behind = face - sweep.along();
        Column left = Column.of(work, sweep, behind);
        Column right = Column.of(work, sweep, face);
        boolean wetLeft = left.h2() > dry;
        boolean wetRight = right.h2() > dry;
        boolean coupled = layers.hasGeoClawsShores()
                ? wetLeft || wetRight
                : wetLeft && wetRight && isEven(left.h1(), right.h1()) && isEven(left.h2(), right.h2());
        if (!(coupled && left.h1() > dry && right.h1() > dry)) {
            return false;
        }
        boolean atRest = layers.eigenspace() == Eigenspace.AT_REST;
        Column basisLeft = atRest ? left.atRest(work, behind) : left;
        Column basisRight = atRest ? right.atRest(work, face) : right;
        double bottomLeft = work[BOTTOM + behind];
        double bottomRight = work[BOTTOM + face];
        double interfaceLeft = left.h2() + bottomLeft;
        double interfaceRight = right.h2() + bottomRight;

        if (!wetRight && interfaceLeft <= bottomRight) { // a wall to the lower layer
            Column image = right.onImageOf(left);
            fan.open(layers.eigenspace(), basisLeft, image.withDepths(basisRight.h1(), atRest ? basisRight.h2() : 0));
            setJump(fan.jump, left, image, bottomRight - interfaceLeft, false);
            return true;
        }
        if (!wetLeft && interfaceRight <= bottomLeft) {
            Column image = left.onImageOf(right);
            fan.open(layers.eigenspace(), image.withDepths(basisLeft.h1(), atRest ? basisLeft.h2() : 0), basisRight);
            setJump(fan.jump, image, right, interfaceRight - bottomLeft, false);
            return true;
        }
        if (!wetRight) {
            fan.open(layers.frontEigenspace(), basisLeft, right.withDepths(right.h1(), 0));
            fan.confineToUpperLayer(Fan.RIGHT_SURFACE, right);
        } else if (!wetLeft) { // GeoClaw gives the dry side a film only if that is the left one
            fan.open(layers.frontEigenspace(), left.withDepths(left.h1(), dry), basisRight);
            fan.confineToUpperLayer(Fan.LEFT_SURFACE, left);
        } else {
            fan.open(layers.eigenspace(), basisLeft, basisRight);
        }
        setJump(fan.jump, left, right, interfaceRight - interfaceLeft, true);
        return true;
    }

    private static boolean isEven(double left, double right) {
        return Math.min(left, right) > THIN * Math.max(left, right);
    }

    /**
     * @param step how much higher the upper layer's base is on the right
     * @param lowerIsPushed false at a wall, which bears the pressure on the lower layer
     */
    private void setJump(double[] jump, Column left, Column right, double step, boolean lowerIsPushed) {
        double thickening = right.h1() - left.h1();
        setAdvection(jump, 0, left.h1(), left.u1(), left.v1(), right.h1(), right.u1(), right.v1());
        setAdvection(jump, LOWER, left.h2(), left.u2(), left.v2(), right.h2(), right.u2(), right.v2());
        jump[1] += 0.5 * g * (left.h1() + right.h1()) * (thickening + step);
        if (lowerIsPushed) {
            jump[LOWER + 1] += 0.5 * g * (left.h2() + right.h2()) * (layers.densityRatio() * thickening + step);
        }
    }

    private static void setAdvection(
            double[] jump, int first, double hl, double ul, double vl, double hr, double ur, double vr) {
        jump[first] = hr * ur - hl * ul;
        jump[first + 1] = hr * ur * ur - hl * ul * ul;
        jump[first + 2] = hr * ur * vr - hl * ul * vl;
    }

    private void store(Fan fan, double[] work, int face, double scale) {
        for (int wave = 0; wave < Fan.WAVES; wave++) {
            work[waves.speed(wave) + face] = scale * fan.speed(wave);
            for (int field = 0; field < Fan.FIELDS; field++) {
                int slot = waves.entry(wave, field);
                if (slot >= 0) {
                    work[slot + face] = scale * fan.part(wave, field);
                }
            }
        }
    }

    @Override
    public void relax(double[] work, double dt, int from, int to) {
        if (!layers.hasGeoClawsShores()) {
            LayerForces.limitSlip(layers, work, from, to);
        }
    }

    @Override
    public void splitTransverse(double[] work, Sweep sweep, int from, int to) {
        transverse.split(work, sweep, from, to);
    }
}
