package org.jgeoclaw.physics.consistent;

import static org.jgeoclaw.model.workspace.Slots.SPAN;
import static org.jgeoclaw.physics.dispersive.DispersiveModel.C2;

import org.jgeoclaw.grid.Axis;
import org.jgeoclaw.model.workspace.Slots;
import org.jgeoclaw.model.workspace.Stage;
import org.jgeoclaw.physics.dispersive.Breaking;
import org.jgeoclaw.physics.dispersive.Closure;
import org.jspecify.annotations.Nullable;

/**
 * The non-hydrostatic terms of a step, by the leapfrog method.
 *
 * <p>The pressures are half a step behind the flow. First they advance in proportion to the residuals of the flow's
 * constraints, then they act on the flow for the whole step, and last they are advected with the water. The discrete
 * force is the adjoint of the discrete constraints, so the pressure does no net work over any bottom, beside a shore,
 * or where it is switched off. docs/models.md has the equations.
 */
record PressureStage(
        Closure closure,
        Constraints constraints,
        Forces forces,
        @Nullable Breaking breaking) implements Stage {
    private static final int FIRST_FIELD = 3;
    private static final int HALO = 2;

    /** On a flat bottom sigma = 2w, so w = (sigma + 6w) / 8. Only the mean pressure drives that combination. */
    private static final double SIGMA_SHARE = 0.125;

    @Override
    public boolean acts(double[] work, Step step) {
        return Slots.nextNonZero(work, C2, 0, step.size()) < step.size();
    }

    @Override
    public void begin(double[] work, Step step) {
        boolean full = closure instanceof Closure.Full;
        constraints.mark(work, full ? SIGMA_SHARE : 0, 0, step.size());
        for (Axis axis : step.axes()) {
            Faces faces = new Faces(axis, step);
            constraints.measure(work, faces, faces.along(), step.size());
            constraints.gather(work, faces, step.dt(), step.start(1), step.end(1));
        }
        // The initial pressures belong to the same time as the flow. They advance less at first, to fall half a step
        // behind.
        double interval = (step.dt() + Math.min(step.dt(), step.age())) / 2;
        if (full) {
            constraints.advanceFull(work, step.dt(), interval, step.start(1), step.end(1));
        } else {
            constraints.advanceMild(work, step.dt(), interval, step.start(1), step.end(1));
        }
        if (breaking != null) {
            breakFronts(breaking, work, step);
        }
        for (Axis axis : step.axes()) {
            Faces faces = new Faces(axis, step);
            forces.find(work, faces, step.dt(), step.start(1) + faces.along(), step.end(1));
        }
        for (Axis axis : step.axes()) {
            Faces faces = new Faces(axis, step);
            forces.addFluxes(work, faces, step.dt(), step.start(HALO), step.end(HALO) + faces.along());
        }
        for (int field = FIRST_FIELD; field < closure.fields().size(); field++) {
            carry(work, step, Slots.specific(field));
        }
        skew(work, step);
    }

    /**
     * Raises the advection to third order. In a strong current, the error in advecting w would otherwise be as large as
     * the whole pressure.
     */
    private void skew(double[] work, Step step) {
        int from = step.start(HALO);
        int to = step.end(HALO);
        // Only a tile with a current runs this loop. A step of zero length runs it too, so that the JVM compiles it
        // with the others.
        boolean wanted = step.dt() == 0;
        for (Axis axis : step.axes()) {
            Faces faces = new Faces(axis, step);
            forces.findSkew(work, faces, from, to);
            wanted = wanted
                    || Slots.nextNonZero(work, faces.slot(Places.LOW_SKEW), from, to) < to
                    || Slots.nextNonZero(work, faces.slot(Places.HIGH_SKEW), from, to) < to;
        }
        int start = Places.OUT_OF_LEFT;
        for (int field = FIRST_FIELD; wanted && field < closure.fields().size(); field++) {
            forces.weigh(work, Places.INVERSE_DEPTH, Slots.conserved(field), start, 0, step.size());
            for (Axis axis : step.axes()) {
                forces.skew(work, new Faces(axis, step), start, Slots.specific(field), from, to);
            }
        }
    }

    /**
     * Damps the vertical motion in breaking fronts. The surface's rate of rise comes from -h div(u) and not from w,
     * which in the enhanced equations underestimates it for short waves.
     */
    private void breakFronts(Breaking rule, double[] work, Step step) {
        for (int k = step.start(1); k < step.end(1); k++) {
            double h = work[Slots.H + k];
            double kept = rule.kept(h, h * (work[Places.CLIMB + k] - work[Places.DIVERGENCE + k]), step.dt());
            work[Places.W + k] *= kept;
            if (closure instanceof Closure.Full) {
                work[Places.SIGMA + k] *= kept;
            }
        }
    }

    private void carry(double[] work, Step step, int slot) {
        int spare = Places.OUT_OF_LEFT;
        int from = step.start(HALO);
        int to = step.end(HALO);
        forces.carry(work, new Faces(Axis.X, step), slot, spare, from - step.row(), to + step.row());
        if (step.row() == 0) {
            System.arraycopy(work, spare + from, work, slot + from, to - from);
        } else {
            forces.carry(work, new Faces(Axis.Y, step), spare, slot, from, to);
        }
    }

    @Override
    public void push(double[] work, Step step) {
        for (Axis axis : step.axes()) {
            forces.push(work, new Faces(axis, step), step.dt(), step.start(HALO), step.end(HALO));
        }
    }

    @Override
    public void finish(double[] work, Step step) {
        for (int field = FIRST_FIELD; field < closure.fields().size(); field++) {
            forces.weigh(
                    work, Slots.H, Slots.specific(field), Slots.conserved(field), step.start(HALO), step.end(HALO));
        }
    }

    @Override
    public void clear(double[] work, Step step) {
        int end = Slots.conserved(closure.fields().size());
        for (int slot = Slots.conserved(FIRST_FIELD); slot < end; slot += SPAN) {
            Slots.clear(work, slot, 0, step.size());
        }
    }
}
