package org.jgeoclaw.io.raster.netcdf;

import io.jhdf.HdfFile;
import io.jhdf.Superblock;
import io.jhdf.api.Attribute;
import io.jhdf.api.Dataset;
import io.jhdf.api.Group;
import io.jhdf.api.Node;
import io.jhdf.api.dataset.ChunkedDataset;
import io.jhdf.dataset.chunked.ChunkedDatasetV4;
import io.jhdf.exceptions.HdfException;
import io.jhdf.object.datatype.FixedPoint;
import io.jhdf.object.datatype.FloatingPoint;
import java.io.IOException;
import java.lang.reflect.Array;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A NetCDF-4 file as jHDF reads it, which knows the layouts that HDF5 has gained since version 1.8. */
final class HdfContainer implements Container {
    private static final int FIRST_NEW_SUPERBLOCK = 3;

    private final HdfFile file;

    HdfContainer(Path path) throws IOException {
        file = new HdfFile(path);
        // Refuse a truncated file, since the libraries would read the missing part as zeros.
        if (Files.size(path) < superblock().getEndOfFileAddress()) {
            file.close();
            throw new IOException("it is shorter than its header says");
        }
    }

    /**
     * Whether the file may have the chunks of HDF5 1.10, filters other than the basic three, or 16-bit floats.
     * NetCDF-Java does not reliably fail on those: it may skip the variable.
     */
    boolean isBeyondNetcdfJava() {
        return superblock().getVersionOfSuperblock() >= FIRST_NEW_SUPERBLOCK
                || datasets(file, new HashSet<>()).stream()
                        .anyMatch(dataset -> dataset instanceof ChunkedDatasetV4
                                || (dataset instanceof ChunkedDataset && !HdfFilters.areBasic(dataset))
                                || type(dataset).equals(new Variable.Type(false, Short.SIZE, false)));
    }

    /**
     * Lists the datasets in a group and below it. Links are not followed, since they may lead to other files, and no
     * group is entered twice.
     */
    private static List<Dataset> datasets(Group group, Set<Long> entered) {
        List<Dataset> datasets = new ArrayList<>();
        for (Node node : group.getChildren().values()) {
            if (node instanceof Dataset dataset) {
                datasets.add(dataset);
            } else if (node instanceof Group inner && entered.add(inner.getAddress())) {
                datasets.addAll(datasets(inner, entered));
            }
        }
        return datasets;
    }

    private static String path(Dataset dataset) {
        return dataset.getPath().replaceFirst("^/+", "");
    }

    private Superblock superblock() {
        return file.getHdfBackingStorage().getSuperblock();
    }

    @Override
    public List<Variable> variables() {
        List<Dataset> datasets = datasets(file, new HashSet<>());
        Map<Long, String> namesByAddress = new HashMap<>();
        datasets.forEach(dataset -> namesByAddress.put(dataset.getAddress(), path(dataset)));
        return datasets.stream()
                .map(dataset -> new Variable(
                        path(dataset),
                        dimensions(dataset, namesByAddress),
                        Arrays.stream(dataset.getDimensions()).boxed().toList(),
                        type(dataset),
                        attributes(dataset)))
                // This is how the format marks an array that only stands for a dimension.
                .filter(variable -> !variable.text("NAME").startsWith("this is a netcdf dimension"))
                .toList();
    }

    private static Variable.Type type(Dataset dataset) {
        int bits = 8 * dataset.getDataType().getSize();
        if (dataset.getDataType() instanceof FixedPoint integer) {
            return new Variable.Type(true, bits, !integer.isSigned());
        }
        return dataset.getDataType() instanceof FloatingPoint
                ? new Variable.Type(false, bits, false)
                : Variable.Type.OTHER;
    }

    /**
     * The names of a dataset's dimensions. A variable lists references to the arrays that are its dimensions, while a
     * coordinate is its own dimension.
     */
    private static List<String> dimensions(Dataset dataset, Map<Long, String> namesByAddress) {
        Attribute references = dataset.getAttribute("DIMENSION_LIST");
        int rank = dataset.getDimensions().length;
        if (references == null) {
            return Collections.nCopies(rank, rank == 1 ? path(dataset) : "");
        }
        return leaves(references.getData())
                .map(address -> namesByAddress.getOrDefault(((Number) address).longValue(), ""))
                .toList();
    }

    private static Map<String, Object> attributes(Dataset dataset) {
        Map<String, Object> attributes = new HashMap<>();
        dataset.getAttributes().forEach((name, attribute) -> {
            if (!name.endsWith("_LIST") && !attribute.isEmpty()) {
                List<Object> values = leaves(attribute.getData()).toList();
                if (values.stream().allMatch(Number.class::isInstance)) {
                    attributes.put(name, values);
                } else if (values.get(0) instanceof String text) {
                    attributes.put(name, text);
                }
            }
        });
        return attributes;
    }

    private static Stream<Object> leaves(Object data) {
        return data.getClass().isArray()
                ? IntStream.range(0, Array.getLength(data)).boxed().flatMap(n -> leaves(Array.get(data, n)))
                : Stream.of(data);
    }

    @Override
    public double[] read(Variable variable, int[] origin, int[] shape) throws IOException {
        Dataset dataset = file.getDatasetByPath(variable.name());
        if (dataset instanceof ChunkedDatasetV4 && growsWithin(dataset)) {
            throw new IOException(
                    variable.name() + " may grow along a dimension other than its first; rewrite it with nccopy -u");
        }
        if (dataset instanceof ChunkedDataset chunked) {
            HdfFilters.requireReadable(chunked);
            requireChunks(chunked, origin, shape, new int[origin.length], 0);
        }
        Object block = dataset.getData(Arrays.stream(origin).asLongStream().toArray(), shape);
        double[] values = new double[Arrays.stream(shape).reduce(1, Math::multiplyExact)];
        flatten(block, values, 0);
        return values;
    }

    /**
     * Whether an array may grow along a dimension other than its first, in which case jHDF puts its chunks in the wrong
     * places. With two unlimited dimensions the chunks are in a tree, which jHDF reads correctly.
     */
    private static boolean growsWithin(Dataset dataset) {
        long[] most = dataset.getMaxSize();
        return Arrays.stream(most).filter(size -> size < 0).count() < 2
                && IntStream.range(1, most.length).anyMatch(n -> most[n] != dataset.getDimensions()[n]);
    }

    /** Fails if a chunk of a block was never written, since jHDF would give zeros and not the fill value. */
    private static void requireChunks(ChunkedDataset dataset, int[] origin, int[] shape, int[] corner, int dimension) {
        if (dimension == corner.length) {
            try {
                dataset.getRawChunkBuffer(corner);
            } catch (HdfException e) {
                throw new HdfException("a part of " + dataset.getName()
                        + " was never written, or is lost; nccopy writes such parts out");
            }
            return;
        }
        int length = dataset.getChunkDimensions()[dimension];
        for (int start = origin[dimension] / length * length;
                start < origin[dimension] + shape[dimension];
                start += length) {
            corner[dimension] = start;
            requireChunks(dataset, origin, shape, corner, dimension + 1);
        }
    }

    /** Copies nested arrays into a flat one, and returns the index at which the next value goes. */
    private static int flatten(Object block, double[] into, int start) {
        int next = start;
        if (block instanceof Object[] parts) {
            for (Object part : parts) {
                next = flatten(part, into, next);
            }
        } else if (block instanceof Number number) {
            into[next++] = number.doubleValue();
        } else {
            for (int n = 0, length = Array.getLength(block); n < length; n++) {
                into[next++] = Array.getDouble(block, n);
            }
        }
        return next;
    }

    @Override
    public void close() {
        file.close();
    }
}
