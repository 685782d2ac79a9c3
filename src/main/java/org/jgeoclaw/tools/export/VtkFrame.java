package org.jgeoclaw.tools.export;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jgeoclaw.grid.Box;
import org.jgeoclaw.grid.CellSet;
import org.jgeoclaw.io.results.FrameFile;
import org.jgeoclaw.io.results.Names;
import org.jgeoclaw.io.write.OutputFiles;

/** Writes a frame as VTK's unstructured grid of the cells that no finer ones cover, so that nothing overlaps. */
final class VtkFrame {
    private static final int QUADRILATERAL = 9;

    private final FrameFile frame;
    private final DoubleStream.Builder points = DoubleStream.builder();
    private final IntStream.Builder corners = IntStream.builder();
    private final IntStream.Builder levels = IntStream.builder();
    private final List<DoubleStream.Builder> columns;
    private int pointCount;
    private int cellCount;

    private VtkFrame(FrameFile frame) {
        this.frame = frame;
        columns = frame.columns().stream().map(name -> DoubleStream.builder()).toList();
    }

    static void write(FrameFile frame, Path file) {
        VtkFrame grid = new VtkFrame(frame);
        for (int n = 0; n < frame.levels().size(); n++) {
            FrameFile.Layer level = frame.levels().get(n);
            CellSet.Builder finer = new CellSet.Builder();
            if (n + 1 < frame.levels().size()) {
                FrameFile.Layer next = frame.levels().get(n + 1);
                next.patches().forEach(patch -> finer.add(patch.box().coarsen(Mosaic.ratio(level, next))));
            }
            CellSet covered = finer.build();
            level.patches()
                    .forEach(patch ->
                            grid.add(level, patch, CellSet.of(patch.box()).minus(covered)));
        }
        OutputFiles.replace(file, grid::writeTo);
    }

    /** Writes the collection file that tells ParaView the frames' files and times. */
    static void writeCollection(Map<String, Double> times, Path file) {
        StringBuilder text = new StringBuilder("<VTKFile type=\"Collection\" version=\"0.1\">\n<Collection>\n");
        times.forEach((name, time) -> text.append("<DataSet timestep=\"" + time + "\" file=\"" + name + "\"/>\n"));
        OutputFiles.replace(file, out -> out.write((text + "</Collection>\n</VTKFile>\n").getBytes(UTF_8)));
    }

    private void add(FrameFile.Layer level, FrameFile.Piece patch, CellSet shown) {
        if (shown.isEmpty()) {
            return;
        }
        Box box = patch.box();
        int first = pointCount;
        for (int j = box.j0(); j <= box.j1(); j++) {
            for (int i = box.i0(); i <= box.i1(); i++, pointCount++) {
                points.add(level.west().value() + i * level.dx().value())
                        .add(level.south().value() + j * level.dy().value())
                        .add(0);
            }
        }
        double[][] values = frame.read(level, patch);
        int row = box.width() + 1;
        shown.forEachRun((j, i0, i1) -> {
            for (int i = i0; i < i1; i++, cellCount++) {
                int corner = first + (j - box.j0()) * row + i - box.i0();
                corners.add(corner).add(corner + 1).add(corner + row + 1).add(corner + row);
                levels.add(level.number());
                for (int column = 0; column < values.length; column++) {
                    columns.get(column).add(values[column][(j - box.j0()) * box.width() + i - box.i0()]);
                }
            }
        });
    }

    private void writeTo(OutputStream out) throws IOException {
        text(out, "<VTKFile type=\"UnstructuredGrid\" version=\"0.1\" byte_order=\"BigEndian\">\n<UnstructuredGrid>\n");
        text(out, "<Piece NumberOfPoints=\"" + pointCount + "\" NumberOfCells=\"" + cellCount + "\">\n<Points>\n");
        reals(out, "NumberOfComponents=\"3\"", points.build().toArray());
        text(out, "</Points>\n<Cells>\n");
        integers(out, "connectivity", corners.build().toArray());
        integers(
                out,
                "offsets",
                IntStream.rangeClosed(1, cellCount).map(n -> 4 * n).toArray());
        integers(
                out,
                "types",
                IntStream.range(0, cellCount).map(n -> QUADRILATERAL).toArray());
        text(out, "</Cells>\n<CellData Scalars=\"" + Names.SURFACE + "\">\n");
        for (int column = 0; column < columns.size(); column++) {
            reals(
                    out,
                    "Name=\"" + frame.columns().get(column) + "\"",
                    columns.get(column).build().toArray());
        }
        integers(out, Names.LEVEL, levels.build().toArray());
        text(out, "</CellData>\n</Piece>\n</UnstructuredGrid>\n</VTKFile>\n");
    }

    private static void reals(OutputStream out, String attribute, double[] values) throws IOException {
        ByteBuffer bytes = counted(values.length, Double.BYTES);
        bytes.asDoubleBuffer().put(values);
        array(out, "type=\"Float64\" " + attribute, bytes);
    }

    private static void integers(OutputStream out, String name, int[] values) throws IOException {
        ByteBuffer bytes = counted(values.length, Integer.BYTES);
        bytes.asIntBuffer().put(values);
        array(out, "type=\"Int32\" Name=\"" + name + "\"", bytes);
    }

    /** Returns a buffer for an array, which in VTK's format starts with its length in bytes. */
    private static ByteBuffer counted(int count, int size) throws IOException {
        if ((long) count * size > Integer.MAX_VALUE / 2) {
            throw new IOException("the frame has too many cells for one file");
        }
        return ByteBuffer.allocate(Integer.BYTES + count * size).putInt(count * size);
    }

    @SuppressWarnings("ByteBufferBackingArray") // Each buffer is a whole array, from counted.
    private static void array(OutputStream out, String attributes, ByteBuffer bytes) throws IOException {
        text(out, "<DataArray " + attributes + " format=\"binary\">");
        out.write(Base64.getEncoder().encode(bytes.array()));
        text(out, "</DataArray>\n");
    }

    private static void text(OutputStream out, String text) throws IOException {
        out.write(text.getBytes(UTF_8));
    }
}
