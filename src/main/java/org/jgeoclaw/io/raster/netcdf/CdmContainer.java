package org.jgeoclaw.io.raster.netcdf;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import ucar.ma2.InvalidRangeException;
import ucar.nc2.Attribute;
import ucar.nc2.Group;
import ucar.nc2.NetcdfFile;
import ucar.nc2.iosp.IOServiceProvider;
import ucar.nc2.iosp.hdf5.H5iosp;
import ucar.unidata.io.RandomAccessFile;

/** A NetCDF-4 file as NetCDF-Java reads it. */
final class CdmContainer implements Container {
    private final NetcdfFile file;

    /**
     * Opens just a local HDF5 file. The library's own ways to open a file would also follow URLs, unpack archives
     * beside the file and try other formats.
     */
    private static final class LocalFile extends NetcdfFile {
        LocalFile(IOServiceProvider format, RandomAccessFile bytes) throws IOException {
            super(format, bytes, bytes.getLocation(), null);
        }
    }

    CdmContainer(Path path) throws IOException {
        RandomAccessFile bytes = new RandomAccessFile(path.toAbsolutePath().toString(), "r");
        try {
            bytes.order(RandomAccessFile.BIG_ENDIAN);
            file = new LocalFile(new H5iosp(), bytes);
        } catch (IOException | RuntimeException e) {
            bytes.close();
            throw e;
        }
    }

    @Override
    public List<Variable> variables() {
        return within(file.getRootGroup()).map(CdmContainer::describe).toList();
    }

    private static Stream<ucar.nc2.Variable> within(Group group) {
        return Stream.concat(
                group.getVariables().stream(), group.getGroups().stream().flatMap(CdmContainer::within));
    }

    private static String path(ucar.nc2.Variable variable) {
        return path(variable.getParentGroup(), variable.getShortName());
    }

    private static String path(@Nullable Group group, String name) {
        return group == null || group.isRoot() ? name : path(group.getParentGroup(), group.getShortName() + "/" + name);
    }

    private static Variable describe(ucar.nc2.Variable variable) {
        Map<String, Object> attributes = new HashMap<>();
        for (Attribute attribute : variable.getAttributes()) {
            if (attribute.isString()) {
                attributes.put(attribute.getShortName(), Objects.requireNonNullElse(attribute.getStringValue(), ""));
            } else if (attribute.getDataType().isNumeric()) {
                attributes.put(
                        attribute.getShortName(),
                        IntStream.range(0, attribute.getLength())
                                .mapToObj(attribute::getNumericValue)
                                .toList());
            }
        }
        return new Variable(
                path(variable),
                variable.getDimensions().stream()
                        .map(dimension -> dimension.getShortName() == null
                                ? ""
                                : path(dimension.getGroup(), dimension.getShortName()))
                        .toList(),
                Arrays.stream(variable.getShape()).boxed().toList(),
                variable.getDataType().isNumeric()
                        ? new Variable.Type(
                                variable.getDataType().isIntegral(),
                                8 * variable.getElementSize(),
                                variable.isUnsigned())
                        : Variable.Type.OTHER,
                attributes);
    }

    @Override
    public double[] read(Variable variable, int[] origin, int[] shape) throws IOException {
        try {
            ucar.nc2.Variable stored = within(file.getRootGroup())
                    .filter(other -> path(other).equals(variable.name()))
                    .findFirst()
                    .orElseThrow();
            stored.setCaching(false);
            ucar.ma2.Array block = stored.read(origin, shape);
            block.setUnsigned(false);
            return (double[]) block.get1DJavaArray(double.class);
        } catch (InvalidRangeException e) {
            throw new IOException(e);
        }
    }

    @Override
    public void close() throws IOException {
        file.close();
    }
}
