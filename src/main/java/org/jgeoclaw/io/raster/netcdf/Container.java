package org.jgeoclaw.io.raster.netcdf;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;

/** An open file, through one of three readers. Each may report a file that it cannot read by any exception. */
interface Container extends Closeable {
    /** The variables of all its groups. */
    List<Variable> variables();

    /** A block of values as they are stored, with the last index running fastest. */
    double[] read(Variable variable, int[] origin, int[] shape) throws IOException;
}
