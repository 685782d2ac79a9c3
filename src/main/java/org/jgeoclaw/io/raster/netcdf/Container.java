package org.jgeoclaw.io.raster.netcdf;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;

/** An open file, through one library or the other. Both report a file that they cannot read by any exception. */
interface Container extends Closeable {
    /** The numeric variables of the root group. */
    List<Variable> variables();

    /** A block of values as they are stored, with the last index running fastest. */
    double[] read(Variable variable, int[] origin, int[] shape) throws IOException;
}
