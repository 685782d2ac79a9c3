package org.jgeoclaw.amr;

import java.util.List;
import org.jgeoclaw.grid.Block;
import org.jgeoclaw.grid.Box;
import org.jgeoclaw.grid.Mesh;
import org.jgeoclaw.grid.Patch;
import org.jgeoclaw.grid.PatchIndex;
import org.jgeoclaw.model.LevelTransfer;
import org.jgeoclaw.parallel.Workers;

/**
 * What a hierarchy needs from the problem: the bathymetry, the initial and boundary conditions, and where to refine.
 */
public interface Environment {
    /** The pool for loops that call these methods. It has only one thread if the calls must come in order. */
    Workers workers();

    /**
     * Whether remaking a patch over a floor that has stopped moving gives the same medium, so that the old patch can be
     * kept.
     */
    boolean remakesPatchesAlike();

    /**
     * Makes a patch with its medium, but no water yet.
     *
     * @param kept where the new patch overlaps the patches that it replaces
     * @param freshBottom whether those patches' bottoms may be out of date, because the sea floor has moved
     */
    Patch newPatch(Mesh mesh, Box cells, double time, List<PatchIndex.Overlap> kept, boolean freshBottom);

    /** Sets the initial condition on new patches of one level. */
    void initialise(List<Patch> patches, double time);

    /** Sets the bottom of a block that is not a patch from the present sea floor. */
    void describeBottom(Block block, Mesh mesh, double time);

    /**
     * Resets the wind and pressure in a block's own fields, if it has them, to the values of a new patch. Several
     * threads may call this at once.
     */
    void calm(Block block);

    /** Fills the cells of a block that lie beyond the domain. Its other cells must be set. */
    void applyBoundaries(Block block, Mesh mesh, double time);

    /** How the dry cells of a coarse block are treated when a fine block is interpolated from it. */
    LevelTransfer.Shore shore(Block coarse, Mesh coarseMesh, Block fine, Mesh fineMesh, double time);

    /** Whether {@link #flag} reads ghost cells. */
    boolean flagsWithGhostCells();

    /** Flags the cells that the refinement regions have left undecided. */
    void flag(Patch patch, double time, PatchFlags flags);
}
