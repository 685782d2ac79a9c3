package org.jgeoclaw.model;

import java.util.Collections;
import java.util.List;
import org.jgeoclaw.grid.Axis;
import org.jgeoclaw.model.workspace.Slots;

/**
 * What a model keeps in each cell.
 *
 * @param fields the state, which starts with the depth and the two momenta. A system of several layers has just those
 *     for each, from the top one down
 * @param fluxFields how many of them, from the first, its waves change by fluxes. Where levels meet, only those are
 *     corrected to the finer level's fluxes
 * @param mediumFields how many components its medium has, the bottom included
 * @param reflectedFields how many of the fields, from the first, a wall may turn
 */
public record FieldLayout(List<Field> fields, int fluxFields, int mediumFields, int reflectedFields) {
    private static final List<Field> FIRST = List.of(Field.H, Field.HU, Field.HV);

    public FieldLayout(List<Field> fields, int fluxFields, int mediumFields) {
        this(fields, fluxFields, mediumFields, fields.size());
    }

    public FieldLayout {
        fields = List.copyOf(fields);
        if (fluxFields < FIRST.size()
                || fluxFields > fields.size()
                || !fields.subList(0, FIRST.size()).equals(FIRST)) {
            throw new IllegalArgumentException("a model's fields start with h, hu and hv, which have fluxes");
        }
        int layers = Collections.frequency(fields, Field.H);
        if (layers > 1
                && !(fluxFields == fields.size()
                        && fields.equals(Collections.nCopies(layers, FIRST).stream()
                                .flatMap(List::stream)
                                .toList()))) {
            throw new IllegalArgumentException("each of several layers has h, hu and hv, and nothing else");
        }
        if (fields.size() > Slots.MAX_FIELDS || mediumFields > Slots.MAX_MEDIUM_FIELDS) {
            throw new IllegalArgumentException("the workspace has too few slots for this system");
        }
    }

    public int layers() {
        return Collections.frequency(fields, Field.H);
    }

    /** How many of the first fields are not {@link Field#isInert inert}. Those that are come last. */
    public int heldFields() {
        int count = 0;
        while (count < fields.size() && !fields.get(count).isInert()) {
            count++;
        }
        return count;
    }

    /** How many fields, from a layer's depth on, dry out with it. */
    public int fieldsPerLayer() {
        return heldFields() / layers();
    }

    /** Whether a field is the component of a vector along an axis, which a wall across that axis turns. */
    public boolean pointsAlong(int field, Axis axis) {
        if (field >= reflectedFields) {
            return false;
        }
        return fields.get(field) == FIRST.get(Field.momentum(axis))
                || fields.get(field) == (axis == Axis.X ? Field.PSI_X : Field.PSI_Y);
    }
}
