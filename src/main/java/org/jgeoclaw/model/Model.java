package org.jgeoclaw.model;

import java.util.List;
import org.jgeoclaw.grid.Block;
import org.jgeoclaw.grid.Line;
import org.jgeoclaw.grid.Patch;
import org.jgeoclaw.model.workspace.SystemKernel;
import org.jgeoclaw.model.workspace.WavePattern;
import org.jgeoclaw.terrain.Bottom;

/** A system of equations, as an immutable value. */
public interface Model {
    /** The name by which users know the model. */
    String name();

    /** The model's name and settings, as one line for the summary of a run. */
    default String description() {
        return name();
    }

    /** Collects the settings that a restart may not change. Each has the name that the error message will use. */
    interface FixedSettings {
        void put(String name, String text);

        void put(String name, double... values);
    }

    /** Reports the settings that the model's state and medium depend on, which a restart must therefore keep. */
    default void fix(FixedSettings settings) {}

    /**
     * Names the rule by which the model derives its medium, or is empty for the usual rule. A restart may change it.
     */
    default String mediumRule() {
        return "";
    }

    Water water();

    FieldLayout layout();

    default List<Field> fields() {
        return layout().fields();
    }

    /** The depth that the top layer of the still sea has over a bottom. */
    default double stillDepth(double bottom) {
        return Math.max(0, water().seaLevel() - bottom);
    }

    /** How many components a patch's medium has, the bottom included. */
    default int mediumFields() {
        return layout().mediumFields();
    }

    /** Fills a patch's medium, ghost cells included, from the bathymetry. */
    void describeMedium(Patch patch, Bottom floor);

    /**
     * Derives the medium of a one-dimensional grid from its bottom. Cell k gets the medium of cell {@code sources[k]}.
     */
    default void describeMedium(Block row, Line line, int[] sources) {}

    /** Whether the medium depends on the level at which each cell's water rests, and not only on sea level. */
    default boolean followsRestLevels() {
        return false;
    }

    /** The speed of the fastest waves divided by that of gravity waves, in a cell of the given depth and width. */
    default double speedUp(double depth, double width) {
        return 1;
    }

    /** The speed, relative to the water, of the fastest wave in a wet cell. */
    double signalSpeed(Block block, int cell);

    /** Whether a moving sea floor pushes the water in this model, so that blocks need their {@link Block#rise}. */
    default boolean feelsFloorRise() {
        return false;
    }

    /**
     * Whether the volume of water is conserved at shores: the water that GeoClaw's rules for dry cells create or lose
     * is balanced from the neighbouring cells. A model that must reproduce the Fortran's results cannot do this.
     */
    default boolean keepsVolume() {
        return false;
    }

    /** Whether the coarse cells beside a finer level are corrected to that level's fluxes. */
    default boolean refluxes() {
        return true;
    }

    WavePattern waves();

    /** The model's part of a time step, in plain Java. */
    SystemKernel scalarKernel();

    /** The vector form of {@link #scalarKernel}, which gives the same results. It needs the JVM's vector module. */
    SystemKernel vectorKernel();

    /** How a state is carried between levels. */
    default LevelTransfer transfer() {
        return new SurfaceTransfer(water(), layout(), keepsVolume());
    }
}
