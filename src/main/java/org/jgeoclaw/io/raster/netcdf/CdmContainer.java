package org.jgeoclaw.io.raster.netcdf;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import ucar.ma2.InvalidRangeException;
import ucar.nc2.Attribute;
import ucar.nc2.Dimension;
import ucar.nc2.NetcdfFile;
import ucar.nc2.iosp.IOServiceProvider;
import ucar.nc2.iosp.hdf5.H5iosp;
import ucar.nc2.iosp.netcdf3.N3header;
import ucar.nc2.iosp.netcdf3.N3raf;
import ucar.unidata.io.RandomAccessFile;

/** A file as NetCDF-Java reads it. */
final class CdmContainer implements Container {
    static {
        N3header.disallowFileTruncation = true; // or the missing part of a broken download would be read as zeros
    }

    private final NetcdfFile file;

    /** The library's own ways to open a file also follow URLs, unpack archives beside them and try other formats. */
    private static final class LocalFile extends NetcdfFile {
        LocalFile(IOServiceProvider format, RandomAccessFile bytes) throws IOException {
            super(format, bytes, bytes.getLocation(), null);
        }
    }

    CdmContainer(Path path, boolean hdf5) throws IOException {

        RandomAccessFile bytes = new RandomAccessFile(path.toAbsolutePath().toString(), "r");
        try {
            bytes.order(RandomAccessFile.BIG_ENDIAN);
            file = new LocalFile(hdf5 ? new H5iosp() : new N3raf(), bytes);
        } catch (IOException | RuntimeException e) {
            bytes.close();
            throw e;
        }
    }

    @Override
    public List<Variable> variables() {
        return file.getRootGroup().getVariables().stream()
                .filter(variable -> variable.getDataType().isNumeric())
                .map(CdmContainer::describe)
                .toList();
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
                variable.getShortName(),
                variable.getDimensions().stream()
                        .map(Dimension::getShortName)
                        .map(name -> Objects.requireNonNullElse(name, ""))
                        .toList(),
                Arrays.stream(variable.getShape()).boxed().toList(),
                new Variable.Type(
                        variable.getDataType().isIntegral(), 8 * variable.getElementSize(), variable.isUnsigned()),
                attributes);
    }

    @Override
    public double[] read(Variable variable, int[] origin, int[] shape) throws IOException {
        try {
            ucar.nc2.Variable stored = file.getRootGroup().findVariable(variable.name());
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
