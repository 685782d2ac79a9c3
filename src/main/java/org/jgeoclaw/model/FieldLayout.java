package org.jgeoclaw.model;

import java.util.Collections;
import java.util.List;
import org.jgeoclaw.grid.Axis;
import org.jgeoclaw.model.workspace.Slots;

/**
 * What a model keeps in each cell.
 *
 * @param fields the state, which starts with the depth and the two momenta. A system of several layers has just those
 *     three for each layer, from the top one down
 * @param fluxFields how many of the fields, counting from the first, are changed by the waves' fluxes. Where levels
 *     meet, only these are corrected to the finer level's fluxes
 * @param mediumFields how many components the medium has, the bottom included
 * @param reflectedFields how many of the fields, counting from the first, may change sign at a wall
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

    /** The number of fields that are not {@link Field#isInert inert}. Inert fields always come last. */
    public int heldFields() {
        int count = 0;
        while (count < fields.size() && !fields.get(count).isInert()) {
            count++;
        }
        return count;
    }

    /** How many fields, starting with a layer's depth, are cleared when that layer dries out. */
    public int fieldsPerLayer() {
        return heldFields() / layers();
    }

    /** Whether a field is a vector's component along an axis, so that it changes sign at a wall across that axis. */
    public boolean pointsAlong(int field, Axis axis) {
        if (field >= reflectedFields) {
            return false;
        }
        return fields.get(field) == FIRST.get(Field.momentum(axis))
                || fields.get(field) == (axis == Axis.X ? Field.PSI_X : Field.PSI_Y);
    }
}
