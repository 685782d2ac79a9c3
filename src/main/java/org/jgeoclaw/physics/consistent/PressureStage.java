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
 * <p>The pressures are half a step behind the flow. They advance by how far the flow misses its constraints, then act on
 * it for the whole step, and last move with the water. The discrete force is the adjoint of the discrete constraints, so
 * the pressure does no net work over any bottom, beside a shore, or where it is switched off. docs/models.md has the
 * equations.
 */
record PressureStage(
        Closure closure,
        Constraints constraints,
        Forces forces,
        @Nullable Breaking breaking) implements Stage {
    private static final int FIRST_FIELD = 3;
    private static final int HALO = 2;

    /** On a flat bottom sigma = 2w, so w = (sigma + 6w) / 8; and only the mean pressure drives that. */
    private static final double SIGMA_SHARE = 0.125;

    @Override
    public boolean acts(double[] w, Step step) {
        return Slots.nextNonZero(w, C2, 0, step.size()) < step.size();
    }

    @Override
    public void begin(double[] w, Step step) {
        boolean full = closure instanceof Closure.Full;
        constraints.mark(w, full ? SIGMA_SHARE : 0, 0, step.size());
        for (Axis axis : step.axes()) {
            Faces faces = new Faces(axis, step);
            constraints.measure(w, faces, faces.along(), step.size());
            constraints.gather(w, faces, step.dt(), step.start(1), step.end(1));
        }
        // The pressures of the initial state are in phase with it, so they fall half a step behind at the start.
        double interval = (step.dt() + Math.min(step.dt(), step.age())) / 2;
        if (full) {
            constraints.advanceFull(w, step.dt(), interval, step.start(1), step.end(1));
        } else {
            constraints.advanceMild(w, step.dt(), interval, step.start(1), step.end(1));
        }
        if (breaking != null) {
            breakFronts(breaking, w, step);
        }
        for (Axis axis : step.axes()) {
            Faces faces = new Faces(axis, step);
            forces.find(w, faces, step.dt(), step.start(1) + faces.along(), step.end(1));
        }
        for (Axis axis : step.axes()) {
            Faces faces = new Faces(axis, step);
            forces.addFluxes(w, faces, step.dt(), step.start(HALO), step.end(HALO) + faces.along());
        }
        for (int field = FIRST_FIELD; field < closure.fields().size(); field++) {
            carry(w, step, Slots.specific(field));
        }
        skew(w, step);
    }

    /** In a strong current, the error in the motion of w would otherwise be that of the whole pressure. */
    private void skew(double[] w, Step step) {
        int from = step.start(HALO);
        int to = step.end(HALO);
        // Only a tile with a current runs the loop, but a step of no length does, so that it is compiled with the
        // others.
        boolean wanted = step.dt() == 0;
        for (Axis axis : step.axes()) {
            Faces faces = new Faces(axis, step);
            forces.findSkew(w, faces, from, to);
            wanted = wanted
                    || Slots.nextNonZero(w, faces.slot(Places.LOW_SKEW), from, to) < to
                    || Slots.nextNonZero(w, faces.slot(Places.HIGH_SKEW), from, to) < to;
        }
        int start = Places.OUT_OF_LEFT;
        for (int field = FIRST_FIELD; wanted && field < closure.fields().size(); field++) {
            forces.weigh(w, Places.INVERSE_DEPTH, Slots.conserved(field), start, 0, step.size());
            for (Axis axis : step.axes()) {
                forces.skew(w, new Faces(axis, step), start, Slots.specific(field), from, to);
            }
        }
    }

    /** The surface rises at -h div(u), which the enhanced equations' w falls short of in short waves. */
    private void breakFronts(Breaking rule, double[] w, Step step) {
        for (int k = step.start(1); k < step.end(1); k++) {
            double h = w[Slots.H + k];
            double kept = rule.kept(h, h * (w[Places.CLIMB + k] - w[Places.DIVERGENCE + k]), step.dt());
            w[Places.W + k] *= kept;
            if (closure instanceof Closure.Full) {
                w[Places.SIGMA + k] *= kept;
            }
        }
    }

    private void carry(double[] w, Step step, int slot) {
        int spare = Places.OUT_OF_LEFT;
        int from = step.start(HALO);
        int to = step.end(HALO);
        forces.carry(w, new Faces(Axis.X, step), slot, spare, from - step.row(), to + step.row());
        if (step.row() == 0) {
            System.arraycopy(w, spare + from, w, slot + from, to - from);
        } else {
            forces.carry(w, new Faces(Axis.Y, step), spare, slot, from, to);
        }
    }

    @Override
    public void push(double[] w, Step step) {
        for (Axis axis : step.axes()) {
            forces.push(w, new Faces(axis, step), step.dt(), step.start(HALO), step.end(HALO));
        }
    }

    @Override
    public void finish(double[] w, Step step) {
        for (int field = FIRST_FIELD; field < closure.fields().size(); field++) {
            forces.weigh(w, Slots.H, Slots.specific(field), Slots.conserved(field), step.start(HALO), step.end(HALO));
        }
    }

    @Override
    public void clear(double[] w, Step step) {
        int end = Slots.conserved(closure.fields().size());
        for (int slot = Slots.conserved(FIRST_FIELD); slot < end; slot += SPAN) {
            Slots.clear(w, slot, 0, step.size());
        }
    }
}
