package org.jgeoclaw.amr;

import java.util.List;
import org.jgeoclaw.grid.Block;
import org.jgeoclaw.grid.Box;
import org.jgeoclaw.grid.Mesh;
import org.jgeoclaw.grid.Patch;
import org.jgeoclaw.grid.PatchIndex;
import org.jgeoclaw.model.LevelTransfer;
import org.jgeoclaw.parallel.Workers;

/** What a hierarchy asks of the problem: what lies under its cells and beyond its sides, and where to refine. */
public interface Environment {
    /** The pool for loops that call this, which has one thread if the calls must come in order. */
    Workers workers();

    /** Whether a patch that is made again on a settled floor has the same medium, so that the old one can stay. */
    boolean remakesPatchesAlike();

    /**
     * A patch with its medium, and no water yet.
     *
     * @param kept where it meets the patches that it replaces
     * @param freshBottom whether their bottoms may be behind the floor's
     */
    Patch newPatch(Mesh mesh, Box cells, double time, List<PatchIndex.Overlap> kept, boolean freshBottom);

    /** Gives new patches of one level the water at the start. */
    void initialise(List<Patch> patches, double time);

    /** Sets the bottom of a block that is not a patch from the floor as it is now. */
    void describeBottom(Block block, Mesh mesh, double time);

    /** Gives a block's own fields the air of a new patch, if they hold any. Several threads may call this at once. */
    void calm(Block block);

    /** Fills the cells of a block that lie beyond the domain. Its other cells must be set. */
    void applyBoundaries(Block block, Mesh mesh, double time);

    /** What dry cells of a coarse block mean for a fine one that is interpolated from it. */
    LevelTransfer.Shore shore(Block coarse, Mesh coarseMesh, Block fine, Mesh fineMesh, double time);

    /** Whether {@link #flag} reads ghost cells. */
    boolean flagsWithGhostCells();

    /** Sets the flags that the regions have left open. */
    void flag(Patch patch, double time, PatchFlags flags);
}
