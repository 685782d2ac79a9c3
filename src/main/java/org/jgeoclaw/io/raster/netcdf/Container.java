package org.jgeoclaw.io.raster.netcdf;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;

/** An open NetCDF file, read by one of three readers. Each may throw any exception for a file that it cannot read. */
interface Container extends Closeable {
    /** The variables of all its groups. */
    List<Variable> variables();

    /** A block of values as they are stored, with the last index running fastest. */
    double[] read(Variable variable, int[] origin, int[] shape) throws IOException;
}
