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
    /** The name that users know it by. */
    String name();

    /** Its name and its settings, in a line for the summary of a run. */
    default String description() {
        return name();
    }

    /** Takes the settings that a restart may not change, by the names that a refusal gives them. */
    interface FixedSettings {
        void put(String name, String text);

        void put(String name, double... values);
    }

    /** Gives those that its state and medium depend on. */
    default void fix(FixedSettings settings) {}

    /** Names the rule by which it derives its medium, if that is not the usual one. A restart may change it. */
    default String mediumRule() {
        return "";
    }

    Water water();

    FieldLayout layout();

    default List<Field> fields() {
        return layout().fields();
    }

    /** How many components a patch's medium has, the bottom included. */
    default int mediumFields() {
        return layout().mediumFields();
    }

    /** Fills a patch's medium, ghost cells included, from a bottom. */
    void describeMedium(Patch patch, Bottom floor);

    /** Derives the medium of a line from its bottom. Each cell takes that of the cell at its entry in {@code sources}. */
    default void describeMedium(Block row, Line line, int[] sources) {}

    /** Whether its medium depends on the level at which each cell's water rests, and not only on the sea's. */
    default boolean followsRestLevels() {
        return false;
    }

    /** How many times faster than gravity waves the fastest are, in a cell of some depth and width. */
    default double speedUp(double depth, double width) {
        return 1;
    }

    /** The speed, relative to the water, of the fastest wave in a wet cell. */
    double signalSpeed(Block block, int cell);

    /** Whether a floor that moves pushes the water, so that blocks need their {@link Block#rise}. */
    default boolean feelsFloorRise() {
        return false;
    }

    /**
     * Whether the water that GeoClaw's rules for dry cells make or lose is made good from the cells around. A model that
     * must give the Fortran's answer cannot have that.
     */
    default boolean keepsVolume() {
        return false;
    }

    /** Whether the coarse cells beside a finer level are corrected to that level's fluxes. */
    default boolean refluxes() {
        return true;
    }

    WavePattern waves();

    /** The model's share of a time step, in plain Java. */
    SystemKernel scalarKernel();

    /** The same, with the same results, in vector form. Needs the vector module. */
    SystemKernel vectorKernel();

    /** How a state is carried between levels. */
    default LevelTransfer transfer() {
        return new SurfaceTransfer(water(), layout(), keepsVolume());
    }
}
