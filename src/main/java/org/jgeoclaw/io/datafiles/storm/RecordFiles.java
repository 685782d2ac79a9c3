package org.jgeoclaw.io.datafiles.storm;

import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;

/**
 * The files of a gridded storm, in either format. They are opened when first read, and reopened if read after closing.
 */
interface RecordFiles extends AutoCloseable {
    /** The x of the nodes, in the files' order. */
    double[] x();

    double[] y();

    /** The time of a record in the seconds of the run, before any scaling. It is empty past the last record. */
    OptionalDouble time(int index);

    /** One field of a record in m/s or Pa, row by row at some indices of x and y. Missing values are NaN. */
    double[] read(int index, Quantity quantity, int[] columns, int[] rows);

    /** The file that has a field. */
    Path path(Quantity quantity);

    /** What the user should know about what has been read. */
    List<String> warnings();

    @Override
    void close();
}
