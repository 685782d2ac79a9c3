package org.jgeoclaw.input.netcdf;

import io.jhdf.HdfFile;
import io.jhdf.api.Attribute;
import io.jhdf.api.Dataset;
import io.jhdf.api.Node;
import io.jhdf.object.datatype.FixedPoint;
import io.jhdf.object.datatype.FloatingPoint;
import java.lang.reflect.Array;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A NetCDF-4 file as jHDF reads it, which knows the layouts that HDF5 has gained since version 1.8. */
final class HdfContainer implements Container {
    private final HdfFile file;

    HdfContainer(Path path) {
        file = new HdfFile(path);
    }

    @Override
    public List<Variable> variables() {
        List<Dataset> datasets = new ArrayList<>();
        Map<Long, String> namesByAddress = new HashMap<>();
        for (Node node : file.getChildren().values()) {
            if (node instanceof Dataset dataset) {
                datasets.add(dataset);
                namesByAddress.put(dataset.getAddress(), dataset.getName());
            }
        }
        List<Variable> variables = new ArrayList<>();
        for (Dataset dataset : datasets) {
            Variable.Type type = type(dataset);
            if (type != null) {
                Variable variable = new Variable(
                        dataset.getName(),
                        dimensions(dataset, namesByAddress),
                        Arrays.stream(dataset.getDimensions()).boxed().toList(),
                        type,
                        attributes(dataset));
                // So the format marks the array that only stands for a dimension.
                if (!variable.text("NAME").startsWith("this is a netcdf dimension")) {
                    variables.add(variable);
                }
            }
        }
        return variables;
    }

    private static Variable.@Nullable Type type(Dataset dataset) {
        int bits = 8 * dataset.getDataType().getSize();
        if (dataset.getDataType() instanceof FixedPoint integer) {
            return new Variable.Type(true, bits, !integer.isSigned());
        }
        return dataset.getDataType() instanceof FloatingPoint ? new Variable.Type(false, bits, false) : null;
    }

    /** A variable refers to the arrays that are its dimensions. A coordinate is its own. */
    private static List<String> dimensions(Dataset dataset, Map<Long, String> namesByAddress) {
        Attribute references = dataset.getAttribute("DIMENSION_LIST");
        int rank = dataset.getDimensions().length;
        if (references == null) {
            return Collections.nCopies(rank, rank == 1 ? dataset.getName() : "");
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
    public double[] read(Variable variable, int[] origin, int[] shape) {
        Object block = file.getDatasetByPath(variable.name())
                .getData(Arrays.stream(origin).asLongStream().toArray(), shape);
        double[] values = new double[Arrays.stream(shape).reduce(1, Math::multiplyExact)];
        flatten(block, values, 0);
        return values;
    }

    /** Returns where the next value goes. */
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
