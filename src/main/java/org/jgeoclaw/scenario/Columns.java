package org.jgeoclaw.scenario;

import java.util.List;
import org.jgeoclaw.model.Field;
import org.jgeoclaw.model.Model;

/**
 * The application's q and aux arrays, which its output holds and its hooks see, whichever model runs it.
 *
 * @param fields the fields of q. Any that the model lacks is zero
 */
public record Columns(List<Field> fields, List<Auxiliary> auxiliaries) {
    public Columns {
        fields = List.copyOf(fields);
        auxiliaries = List.copyOf(auxiliaries);
    }

    /** For each of these fields, its index among the model's fields, or -1 if the model lacks it. */
    public int[] positionsIn(Model model) {
        int[] positions = new int[fields.size()];
        for (int n = 0; n < positions.length; n++) {
            boolean inPlace = n < model.fields().size() && model.fields().get(n) == fields.get(n);
            positions[n] = inPlace ? n : model.fields().indexOf(fields.get(n));
        }
        return positions;
    }

    /**
     * Whether a component of the medium is among the aux fields. It avoids a record's {@code equals}, which would slow
     * the start of a run.
     */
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
