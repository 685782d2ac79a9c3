package org.jgeoclaw.grid;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Finds the patches that meet a box, in a time that does not grow with the number of patches. */
public final class PatchIndex {
    private static final Ratio BIN = new Ratio(64, 64);

    private final Mesh mesh;
    private final Map<Long, List<Patch>> bins = new HashMap<>();

    /**
     * Where a patch overlaps the box that was asked for.
     *
     * @param cells the overlap, in the indices of that box
     * @param di a cell's i in the box minus its i in the patch, which is zero except across a periodic side
     * @param dj likewise for j
     */
    public record Overlap(Patch patch, Box cells, int di, int dj) {
        /** Copies the patch's state into a block that holds the box. */
        public void copyStateTo(Block block) {
            for (int field = 0; field < block.state().length; field++) {
                block.copy(block.state()[field], cells, patch, patch.state()[field], di, dj);
            }
        }

        public void copyBottomTo(Block block) {
            block.copy(block.bottom(), cells, patch, patch.bottom(), di, dj);
        }

        public void copyOwnTo(Block block) {
            for (int field = 0; field < block.own().length; field++) {
                block.copy(block.own()[field], cells, patch, patch.own()[field], di, dj);
            }
        }

        /** The index in the patch's arrays of a cell of the box. */
        public int index(int i, int j) {
            return patch.index(i - di, j - dj);
        }
    }

    public PatchIndex(Mesh mesh, List<Patch> patches) {
        this.mesh = mesh;
        for (Patch patch : patches) {
            Box range = patch.cells().coarsen(BIN);
            for (int b = range.j0(); b < range.j1(); b++) {
                for (int a = range.i0(); a < range.i1(); a++) {
                    bins.computeIfAbsent(key(a, b), unused -> new ArrayList<>()).add(patch);
                }
            }
        }
    }

    public List<Overlap> overlaps(Box box) {
        List<Overlap> found = new ArrayList<>();
        for (Mesh.Image image : mesh.images(box)) {
            Box range = image.cells().coarsen(BIN);
            for (int b = range.j0(); b < range.j1(); b++) {
                for (int a = range.i0(); a < range.i1(); a++) {
                    collect(image, a, b, found);
                }
            }
        }
        return found;
    }

    private void collect(Mesh.Image image, int a, int b, List<Overlap> found) {
        for (Patch patch : bins.getOrDefault(key(a, b), List.of())) {
            if (patch.cells().intersects(image.cells())) {
                Box shared = patch.cells().intersect(image.cells());
                // An overlap may span several bins; it is reported from the one that holds its corner.
                if (shared.i0() / BIN.x() == a && shared.j0() / BIN.y() == b) {
                    found.add(new Overlap(patch, shared.shift(image.di(), image.dj()), image.di(), image.dj()));
                }
            }
        }
    }

    /** The odd multiplier keeps bins on a diagonal from sharing a hash code. */
    private static long key(int a, int b) {
        return a + b * 0x1_0000_9E37L;
    }
}
