package org.jgeoclaw.model;

import java.util.List;
import org.jgeoclaw.grid.Block;
import org.jgeoclaw.grid.Patch;
import org.jgeoclaw.model.scheme.SystemKernel;
import org.jgeoclaw.model.scheme.WavePattern;
import org.jgeoclaw.terrain.Bottom;

/** A system of equations, as an immutable value. */
public interface Model {
    /** The name that users know it by. */
    String name();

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

    /** The speed, relative to the water, of the fastest wave in a wet cell. */
    double signalSpeed(Block block, int cell);

    /** Whether a floor that moves pushes the water, so that blocks need their {@link Block#rise}. */
    default boolean feelsFloorRise() {
        return false;
    }

    WavePattern waves();

    /** The model's share of a time step, in plain Java. */
    SystemKernel scalarKernel();

    /** The same, with the same results, in vector form. Needs the vector module. */
    SystemKernel vectorKernel();

    /** How a state is carried between levels. */
    default LevelTransfer transfer() {
        return new LevelTransfer(water(), layout());
    }
}
