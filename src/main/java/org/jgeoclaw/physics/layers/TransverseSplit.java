package org.jgeoclaw.physics.layers;

import static org.jgeoclaw.model.workspace.Slots.BOTTOM;
import static org.jgeoclaw.physics.layers.TwoLayers.LOWER;

import org.jgeoclaw.model.workspace.Slots;
import org.jgeoclaw.model.workspace.Sweep;

/** Splits what enters each cell of a sweep into the parts that go on up and down. */
record TransverseSplit(TwoLayers layers) {
    void split(double[] work, Sweep sweep, int from, int to) {
        Fan fan = new Fan(layers);
        double dry = layers.water().dryTolerance();
        for (int field = 0; field < Fan.FIELDS; field++) {
            Slots.clear(work, sweep.leaving(1, field), from, to);
            Slots.clear(work, sweep.leaving(-1, field), from, to);
        }
        for (int k = from; k < to; k++) {
            Column column = Column.of(work, sweep, k);
            boolean upperWet = column.h1() > dry;
            boolean lowerWet = column.h2() > dry;
            if (upperWet && lowerWet && splitTogether(fan, column, work, sweep, k)) {
                continue;
            }
            if (!lowerWet && layers.hasGeoClawsShores()) {
                // GeoClaw splits what enters the dry layer, and nothing that enters the wet one.
                int first = upperWet ? LOWER : 0;
                splitIntoDry(work, sweep, first, k, k, sweep.fromLowFace(first) + k);
                splitIntoDry(work, sweep, first, k, k + sweep.along(), sweep.fromHighFace(first) + k);
                continue;
            }
            double base = work[BOTTOM + k] + column.h2();
            if (upperWet) {
                splitAlone(work, sweep, 0, k, base + column.h1());
            }
            if (lowerWet) {
                splitAlone(work, sweep, LOWER, k, base);
            }
        }
    }

    /** Splits by the waves of the cell itself, and returns false if they do not span what enters. */
    private boolean splitTogether(Fan fan, Column column, double[] work, Sweep sweep, int cell) {
        Column basis = (layers.eigenspace() == Eigenspace.AT_REST ? column.atRest(work, cell) : column).turned();
        fan.open(layers.eigenspace(), basis, basis);
        for (int field = 0; field < Fan.FIELDS; field++) {
            fan.jump[turn(field)] = entering(work, sweep, field, cell);
        }
        if (!fan.split()) {
            return false;
        }
        double base = work[BOTTOM + cell] + column.h2();
        for (int wave = 0; wave < Fan.WAVES; wave++) {
            int sign = fan.speed(wave) > 0 ? 1 : -1;
            int next = cell + sign * sweep.across();
            // Nothing of a layer goes on to ground that stands above it.
            double ground = work[BOTTOM + next];
            int fields = base >= ground ? Fan.FIELDS : base + column.h1() >= ground ? LOWER : 0;
            double rate = work[sweep.sideScale() + next] * fan.speed(wave);
            for (int field = 0; field < fields; field++) {
                work[sweep.leaving(sign, field) + cell] += rate * fan.part(wave, turn(field));
            }
        }
        return true;
    }

    /** A field's place in the frame of the faces at the sweep's sides. */
    private static int turn(int field) {
        return field % LOWER == 0 ? field : field + 3 - 2 * (field % LOWER);
    }

    private static double entering(double[] work, Sweep sweep, int field, int cell) {
        return work[sweep.fromLowFace(field) + cell] + work[sweep.fromHighFace(field) + cell];
    }

    /** Splits one layer as shallow water. {@code top} is the elevation of its top. */
    private static void splitAlone(double[] work, Sweep sweep, int first, int cell, double top) {
        double c = work[Slots.specific(first) + cell];
        double v = work[sweep.specific(first + 2) + cell];
        Entry entry = new Entry(
                entering(work, sweep, first, cell),
                entering(work, sweep, first + 1, cell),
                entering(work, sweep, first + 2, cell));
        for (int sign = -1; sign <= 1; sign += 2) {
            if (top >= work[BOTTOM + cell + sign * sweep.across()]) {
                entry.carry(work, sweep, first, cell, sign, v - c, v + c, work[sweep.specific(first + 1) + cell]);
            }
        }
    }

    /** Splits what one face sends into a dry layer, by Einfeldt's speeds for the two sides of that face. */
    private static void splitIntoDry(double[] work, Sweep sweep, int first, int cell, int face, int entered) {
        int left = face - sweep.along();
        double cl = work[Slots.specific(first) + left];
        double cr = work[Slots.specific(first) + face];
        double top = work[Slots.conserved(first) + cell] + work[BOTTOM + cell];
        if (cl + cr == 0
                || top < Math.max(work[BOTTOM + cell - sweep.across()], work[BOTTOM + cell + sweep.across()])) {
            return;
        }
        double vl = work[sweep.specific(first + 2) + left];
        double vr = work[sweep.specific(first + 2) + face];
        double v = (cl * vl + cr * vr) / (cl + cr);
        double c = Math.sqrt(0.5 * (cl * cl + cr * cr));
        double slow = Math.min(v - c, vl - cl);
        double fast = Math.max(v + c, vr + cr);
        Entry entry = new Entry(work[entered], work[entered + Slots.SPAN], work[entered + 2 * Slots.SPAN]);
        entry.carry(work, sweep, first, cell, -1, slow, fast, 0.5 * (slow + fast));
        entry.carry(work, sweep, first, cell, 1, slow, fast, 0.5 * (slow + fast));
    }

    /** What enters one layer of a cell: water, and momentum along the sweep and across it. */
    private record Entry(double mass, double along, double across) {
        /** Adds the parts of the waves (1, u, slow), (0, 1, 0) and (1, u, fast) that go in the direction of a sign. */
        void carry(double[] work, Sweep sweep, int first, int cell, int sign, double slow, double fast, double u) {
            double scale = sign * work[sweep.sideScale() + cell + sign * sweep.across()];
            double slowFlux = scale * Math.max(0, sign * slow) * (fast * mass - across) / (fast - slow);
            double fastFlux = scale * Math.max(0, sign * fast) * (across - slow * mass) / (fast - slow);
            double shearFlux = scale * Math.max(0, sign * 0.5 * (slow + fast)) * (along - u * mass);
            work[sweep.leaving(sign, first) + cell] += slowFlux + fastFlux;
            work[sweep.leaving(sign, first + 1) + cell] += (slowFlux + fastFlux) * u + shearFlux;
            work[sweep.leaving(sign, first + 2) + cell] += slowFlux * slow + fastFlux * fast;
        }
    }
}
