package org.jgeoclaw.hooks;

/**
 * The points in a run at which an application's own code can act. A class implements the hooks that it needs, and has a
 * constructor that takes a {@link Problem} or nothing.
 *
 * <p>A hook acts after what jgeoclaw does by itself, unless its {@code replaces} method says otherwise. Hooks are
 * called one at a time and in a fixed order, unless they are {@link ThreadSafe}. An exception from one ends the run.
 */
public final class Hooks {
    private Hooks() {}

    /** Sets the water at the start, on each patch of each level. In Fortran: {@code qinit}. */
    @FunctionalInterface
    public interface InitialState {
        void initialState(Cells cells);

        /** If true, the hook receives empty cells, instead of still water with the qinit file applied. */
        default boolean replacesInitialState() {
            return false;
        }
    }

    /** Gives the level of still water, at the start and wherever dry land is refined. In Fortran: {@code set_eta_init}. */
    @FunctionalInterface
    public interface InitialSurface {
        /**
         * Changes the surface. On entry it is sea level or, with {@code variable_eta_init}, sea level moved with the
         * floor. Only the positions and the bottom of the cells are meaningful.
         */
        void initialSurface(Cells cells, CellValues surface);
    }

    /**
     * Sets the cells that lie beyond the domain, for which {@link Cells#isInside} is false. It is called for every
     * patch, and for pieces of coarser levels at the domain's edge. In Fortran: {@code bc2amr}.
     */
    @FunctionalInterface
    public interface Boundaries {
        /**
         * Sets the cells beyond the domain. Beyond a side whose condition is {@code user}, they start as copies of the
         * nearest cell inside.
         */
        void boundaries(Cells cells);

        /**
         * If true, a patch's aux fields beyond the domain keep their values, instead of being copied with the water.
         */
        default boolean replacesBoundaries() {
            return false;
        }
    }

    /** Acts on a patch, ghost cells included, before each of its steps. In Fortran: {@code b4step2}. */
    @FunctionalInterface
    public interface BeforeStep {
        void beforeStep(Cells cells, double dt);

        /**
         * If true, the speed limit is not applied before a step, the bottom does not follow a moving floor, and a storm
         * does not set the wind and the pressure.
         */
        default boolean replacesBeforeStep() {
            return false;
        }
    }

    /** Advances a patch by its source terms after each step; the time is that of the step's start. In Fortran: {@code src2}. */
    @FunctionalInterface
    public interface SourceTerms {
        void sourceTerms(Cells cells, double dt);

        /**
         * If true, jgeoclaw applies no friction, Coriolis force, wind stress or spherical terms, and leaves them to
         * this hook.
         */
        default boolean replacesSourceTerms() {
            return false;
        }
    }

    /** Sets the bottom and the other aux fields of new cells, and again while the floor moves. In Fortran: {@code setaux}. */
    @FunctionalInterface
    public interface AuxFields {
        void auxFields(Cells cells);

        /**
         * If true, the bottom is NaN on entry wherever it has yet to be set. The other cells hold their values from the
         * patches before a regridding, and keep any changes that this hook makes to them.
         */
        default boolean replacesAuxFields() {
            return false;
        }
    }

    /** Says which cells of a patch are to be refined. In Fortran: {@code flag2refine2}. */
    @FunctionalInterface
    public interface Flagging {
        /** Sets the flags of a patch. It is not called if the regions decide all of the patch's cells. */
        void flag(Cells cells, Flags flags);

        /** If true, the wave and speed tolerances flag nothing. */
        default boolean replacesFlagging() {
            return false;
        }
    }

    /**
     * Bends the grid of a Cartesian application. The domain, regions, gauges and frames are then in computational
     * coordinates, and the topo, dtopo and qinit files in physical ones. Momenta are along the physical x and y.
     *
     * <p>The mapping is constructed separately, while the application is read, so a class that also has other hooks is
     * constructed twice. The mapping's answers must depend on nothing but the point, which is always in the domain.
     */
    @FunctionalInterface
    public interface Mapping {
        /** The physical position of a computational point. The map must be continuous, and not mirror the grid. */
        Point position(double x, double y);

        /** Whether a computational point is inside a wall. Walls must follow the grid lines of level 1. */
        default boolean isSolid(double x, double y) {
            return false;
        }
    }

    /** Marks a class whose hooks may be called for different cells at the same time, and in any order. */
    public interface ThreadSafe {}
}
