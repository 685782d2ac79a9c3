package org.jgeoclaw.io.raster.netcdf;

import io.jhdf.api.Dataset;
import io.jhdf.exceptions.HdfFilterException;
import io.jhdf.filter.Filter;
import io.jhdf.filter.FilterManager;
import java.io.IOException;
import java.util.List;
import java.util.function.BiFunction;
import org.jgeoclaw.io.raster.codec.ScaleOffset;
import org.jgeoclaw.io.raster.codec.Zstandard;

/** The filters through which an HDF5 file's chunks have passed, and those that we teach jHDF to undo. */
final class HdfFilters {
    /** The first three are deflate, shuffle and the checksum, which NetCDF-Java also has. */
    private static final int LAST_BASIC = 3;

    private static final int SCALE_OFFSET = 6;
    private static final int ZSTANDARD = 32015;

    private record Added(int getId, String getName, BiFunction<byte[], int[], byte[]> unpacking) implements Filter {
        @Override
        public byte[] decode(byte[] packed, int[] parameters) {
            return unpacking.apply(packed, parameters);
        }
    }

    static {
        FilterManager.addFilter(new Added(SCALE_OFFSET, "scale-offset", ScaleOffset::unpack));
        FilterManager.addFilter(new Added(ZSTANDARD, "zstd", (packed, unused) -> new Zstandard().unpack(packed)));
    }

    private HdfFilters() {}

    static boolean areBasic(Dataset dataset) {
        return areBasicOr(dataset, List.of());
    }

    /**
     * Refuses a dataset with a filter that we do not support. jHDF's further filters are among those, because they are
     * not NetCDF's and they make newer JVMs print warnings.
     */
    static void requireReadable(Dataset dataset) throws IOException {
        if (!areBasicOr(dataset, List.of(SCALE_OFFSET, ZSTANDARD))) {
            throw new IOException(dataset.getName() + " is compressed otherwise than by deflate, zstd or scale-offset;"
                    + " write it again with nccopy -F none -d 1");
        }
    }

    private static boolean areBasicOr(Dataset dataset, List<Integer> others) {
        try {
            return dataset.getFilters().stream()
                    .allMatch(filter -> filter.getId() <= LAST_BASIC || others.contains(filter.getId()));
        } catch (HdfFilterException e) {
            return false;
        }
    }
}
