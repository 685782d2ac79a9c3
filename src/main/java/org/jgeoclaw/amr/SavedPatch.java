package org.jgeoclaw.amr;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.jgeoclaw.grid.Box;
import org.jgeoclaw.grid.Mesh;
import org.jgeoclaw.grid.Patch;
import org.jgeoclaw.grid.Placement;
import org.jgeoclaw.grid.Rectangle;
import org.jgeoclaw.snapshot.Snapshot;

/** A patch's values in a snapshot. Ghost cells are included, since their medium depends on the run so far. */
final class SavedPatch {
    private SavedPatch() {}

    static void save(Patch patch, Rectangle outline, Snapshot snapshot) {
        Box cells = patch.cells();
        snapshot.put("cells", new int[] {cells.i0(), cells.j0(), cells.i1(), cells.j1()});
        snapshot.put("outline", outline.west(), outline.east(), outline.south(), outline.north());
        snapshot.put("rows", rows(patch).map(patch.metrics()::source).toArray());
        arrays(patch).forEach(snapshot::put);
    }

    /**
     * Reads a patch's placement. Checkpoints of the first release have no outline, so there it comes from the cells.
     */
    static Placement placement(Snapshot snapshot, Mesh mesh) {
        int[] corners = snapshot.integers("cells");
        Box cells = new Box(corners[0], corners[1], corners[2], corners[3]);
        if (!snapshot.has("outline")) {
            return new Placement(cells, mesh.bounds(cells));
        }
        double[] sides = snapshot.numbers("outline");
        return new Placement(cells, new Rectangle(sides[0], sides[1], sides[2], sides[3]));
    }

    static void restore(Patch patch, Snapshot snapshot) {
        int[] sources = snapshot.integers("rows");
        rows(patch)
                .forEach(j ->
                        patch.metrics().borrow(j, sources[j - patch.extent().j0()]));
        arrays(patch).forEach((name, values) -> {
            // If the restart is the first run to have hooks, the checkpoint does not have their own fields.
            if (!name.startsWith("own") || snapshot.has(name)) {
                snapshot.moveInto(name, values);
            }
        });
    }

    private static IntStream rows(Patch patch) {
        return IntStream.range(patch.extent().j0(), patch.extent().j1());
    }

    private static Map<String, double[]> arrays(Patch patch) {
        Map<String, double[]> arrays = new LinkedHashMap<>();
        add(arrays, "state", patch.state());
        add(arrays, "medium", patch.medium());
        add(arrays, "own", patch.own());
        return arrays;
    }

    private static void add(Map<String, double[]> arrays, String kind, double[][] components) {
        for (int n = 0; n < components.length; n++) {
            arrays.put(kind + " " + n, components[n]);
        }
    }
}
