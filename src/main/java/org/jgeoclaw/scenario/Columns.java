package org.jgeoclaw.scenario;

import java.util.List;
import org.jgeoclaw.model.Field;
import org.jgeoclaw.model.Model;

/**
 * The application's q and aux arrays, which its output holds and its hooks see, whichever model runs it.
 *
 * @param fields a field that the model lacks is zero
 */
public record Columns(List<Field> fields, List<Auxiliary> auxiliaries) {
    public Columns {
        fields = List.copyOf(fields);
        auxiliaries = List.copyOf(auxiliaries);
    }

    /** For each field, its position in a model's, or -1. */
    public int[] positionsIn(Model model) {
        int[] positions = new int[fields.size()];
        for (int n = 0; n < positions.length; n++) {
            boolean inPlace = n < model.fields().size() && model.fields().get(n) == fields.get(n);
            positions[n] = inPlace ? n : model.fields().indexOf(fields.get(n));
        }
        return positions;
    }

    /** Whether a component of a model's medium is among the aux fields. A record's {@code equals} would slow the start. */
    public boolean showsMedium(int component) {
        for (Auxiliary auxiliary : auxiliaries) {
            if (auxiliary.kind() == Auxiliary.Kind.MEDIUM && auxiliary.component() == component) {
                return true;
            }
        }
        return false;
    }

    /** How many aux fields are the application's own. */
    public int ownCount() {
        int count = 0;
        for (Auxiliary auxiliary : auxiliaries) {
            count += auxiliary.kind() == Auxiliary.Kind.OWN ? 1 : 0;
        }
        return count;
    }
}
