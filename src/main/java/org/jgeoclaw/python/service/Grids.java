package org.jgeoclaw.python.service;

import java.util.ArrayList;
import java.util.List;
import org.jgeoclaw.io.raster.GridFiles;
import org.jgeoclaw.io.write.Printf;
import org.jgeoclaw.io.write.TableWriter;
import org.jgeoclaw.terrain.Deformation;
import org.jgeoclaw.terrain.Lattice;
import org.jgeoclaw.terrain.Raster;

/**
 * Reads and writes topo and dtopo files for scripts. A message gives a lattice as columns, rows, x, y, dx and dy, and
 * its values run from the south-west.
 */
final class Grids {
    private static final String POINTS = "1";

    private Grids() {}

    /** Takes a path. Gives the registration, the lattice with x and y as the file has them, and the no-data value. */
    static Message topoHeader(Message request) {
        GridFiles.Header header = GridFiles.topoHeader(request.path(1));
        return new Message(
                List.of(Message.SUCCESS, header.registration()),
                List.of(describe(header.lattice(), header.x(), header.y()), new double[] {header.noData()}));
    }

    /** Takes a path and a type. Gives the lattice and the values. */
    static Message topo(Message request) {
        Raster raster = request.word(2).equals(POINTS)
                ? GridFiles.topoPoints(request.path(1))
                : GridFiles.topoGrid(request.path(1));
        return Message.reply(describe(raster.lattice()), values(List.of(raster)));
    }

    /** Takes a path and a type. Gives the lattice, the values, and the count, start and interval of the times. */
    static Message dtopo(Message request) {
        Deformation deformation = request.word(2).equals(POINTS)
                ? GridFiles.dtopoPoints(request.path(1))
                : GridFiles.dtopoGrid(request.path(1));
        double[] times = {deformation.snapshots().size(), deformation.start(), deformation.interval()};
        return Message.reply(describe(deformation.lattice()), values(deformation.snapshots()), times);
    }

    /** Takes a path, a header, the count of values on a line, the formats, and the values in the file's order. */
    static Message write(Message request) {
        List<Printf> formats = new ArrayList<>();
        for (String format : request.words().subList(4, request.words().size())) {
            formats.add(new Printf(format));
        }
        TableWriter.write(
                request.path(1), request.word(2), formats, Integer.parseInt(request.word(3)), request.array(0));
        return Message.reply();
    }

    private static double[] describe(Lattice lattice) {
        return describe(lattice, lattice.bounds().west(), lattice.bounds().south());
    }

    private static double[] describe(Lattice lattice, double x, double y) {
        return new double[] {lattice.columns(), lattice.rows(), x, y, lattice.dx(), lattice.dy()};
    }

    private static double[] values(List<Raster> rasters) {
        Lattice lattice = rasters.get(0).lattice();
        double[] values = allocate(rasters.size(), lattice.rows(), lattice.columns());
        int at = 0;
        for (Raster raster : rasters) {
            for (int row = lattice.rows() - 1; row >= 0; row--) {
                for (int column = 0; column < lattice.columns(); column++) {
                    values[at++] = raster.value(column, row);
                }
            }
        }
        return values;
    }

    static double[] allocate(int times, int rows, int columns) {
        if ((double) times * rows * columns > Integer.MAX_VALUE - 8) {
            throw new IllegalArgumentException(
                    times + " times of " + columns + " x " + rows + " points are more than one array can hold");
        }
        return new double[times * rows * columns];
    }
}
