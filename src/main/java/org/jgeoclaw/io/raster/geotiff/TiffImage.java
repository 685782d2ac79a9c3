package org.jgeoclaw.io.raster.geotiff;

import java.io.IOException;
import org.jgeoclaw.grid.Box;
import org.jspecify.annotations.Nullable;

/** The pixels of one image in a TIFF file, which are stored in blocks: either strips of whole rows, or tiles. */
final class TiffImage {
    private static final int WIDTH = 256;
    private static final int LENGTH = 257;
    private static final int BITS_PER_SAMPLE = 258;
    private static final int COMPRESSION = 259;
    private static final int FILL_ORDER = 266;
    private static final int STRIP_OFFSETS = 273;
    private static final int ORIENTATION = 274;
    private static final int SAMPLES_PER_PIXEL = 277;
    private static final int ROWS_PER_STRIP = 278;
    private static final int STRIP_BYTE_COUNTS = 279;
    private static final int PLANAR_CONFIGURATION = 284;
    private static final int PREDICTOR = 317;
    private static final int TILE_WIDTH = 322;
    private static final int TILE_LENGTH = 323;
    private static final int TILE_OFFSETS = 324;
    private static final int TILE_BYTE_COUNTS = 325;
    private static final int EXTRA_SAMPLES = 338;
    private static final int SAMPLE_FORMAT = 339;

    /** None of the compressions packs more than this many bytes into one. */
    private static final double BEST_RATIO = 50_000;

    private final TiffFile file;
    private final int columns;
    private final int rows;
    private final int bands;
    private final Samples samples;
    private final @Nullable Compression compression;
    private final int blockWidth;
    private final int blockHeight;
    private final double[] offsets;
    private final double[] sizes;

    /** Takes the stored number of the pixel in a column and a row. */
    interface Sink {
        void accept(int column, int row, double value);
    }

    TiffImage(TiffFile file, Tags tags) throws IOException {
        this.file = file;
        columns = tags.integer(WIDTH, 0);
        rows = tags.integer(LENGTH, 0);
        if (columns < 2 || rows < 2) {
            throw file.fault("must have at least 2 x 2 pixels");
        }
        bands = tags.integer(SAMPLES_PER_PIXEL, 1);
        int extra = tags.integer(EXTRA_SAMPLES, 0);
        if (bands != 1 && !(bands == 2 && (extra == 1 || extra == 2))) {
            throw file.fault(
                    "has several bands, as a picture has; take out that of the elevations with gdal_translate -b");
        }
        int method = tags.integer(COMPRESSION, Compression.NONE);
        compression = method == Compression.NONE ? null : Compression.of(method, file);
        samples = new Samples(
                tags.integer(SAMPLE_FORMAT, 1),
                tags.integer(BITS_PER_SAMPLE, 1),
                tags.integer(PLANAR_CONFIGURATION, 1) == 1 ? bands : 1,
                method == Compression.NONE || method == Compression.PACK_BITS ? 1 : tags.integer(PREDICTOR, 1),
                file.order());
        if (!samples.isReadable() || tags.integer(ORIENTATION, 1) != 1 || tags.integer(FILL_ORDER, 1) != 1) {
            throw file.fault("has a type or an order of pixels that jgeoclaw does not read;"
                    + " convert it with gdal_translate -ot Float32");
        }
        boolean tiled = tags.numbers(TILE_OFFSETS).length > 0;
        blockWidth = tiled ? tags.integer(TILE_WIDTH, 0) : columns;
        blockHeight = tiled ? tags.integer(TILE_LENGTH, 0) : Math.min(rows, tags.integer(ROWS_PER_STRIP, rows));
        offsets = tags.numbers(tiled ? TILE_OFFSETS : STRIP_OFFSETS);
        sizes = tags.numbers(tiled ? TILE_BYTE_COUNTS : STRIP_BYTE_COUNTS);
        requireWhole();
    }

    private void requireWhole() throws IOException {
        if (blockWidth < 1
                || blockHeight < 1
                || offsets.length != sizes.length
                || offsets.length < (double) blocksAcross() * blocksDown() * bands / samples.perPixel()) {
            throw file.fault("is damaged: it has too few blocks for its " + columns + " x " + rows + " pixels");
        }
        double length = (double) file.length();
        for (int n = 0; n < offsets.length; n++) {
            if (offsets[n] + sizes[n] > length) {
                throw file.fault("is cut short");
            }
        }
    }

    int columns() {
        return columns;
    }

    int rows() {
        return rows;
    }

    /** Whether a second band says which pixels are transparent. */
    boolean hasAlpha() {
        return bands == 2;
    }

    boolean isFloating() {
        return samples.isFloating();
    }

    private int blocksAcross() {
        return (columns - 1) / blockWidth + 1;
    }

    private int blocksDown() {
        return (rows - 1) / blockHeight + 1;
    }

    /** Reads a band in a window. The pixels of a block that a sparse file leaves out get the value {@code absent}. */
    void read(Box window, int band, double absent, Sink sink) throws IOException {
        int plane = band / samples.perPixel();
        for (int down = window.j0() / blockHeight; down <= (window.j1() - 1) / blockHeight; down++) {
            for (int across = window.i0() / blockWidth; across <= (window.i1() - 1) / blockWidth; across++) {
                int block = (plane * blocksDown() + down) * blocksAcross() + across;
                Box pixels = new Box(0, 0, blockWidth, blockHeight).shift(across * blockWidth, down * blockHeight);
                Box part = pixels.intersect(window);
                if (offsets[block] == 0 || sizes[block] == 0) {
                    for (int row = part.j0(); row < part.j1(); row++) {
                        for (int column = part.i0(); column < part.i1(); column++) {
                            sink.accept(column, row, absent);
                        }
                    }
                } else {
                    readBlock(block, pixels, part, band % samples.perPixel(), sink);
                }
            }
        }
    }

    private void readBlock(int block, Box pixels, Box part, int sample, Sink sink) throws IOException {
        int rowBytes = Math.toIntExact(samples.rowBytes(blockWidth));
        long needed = (long) rowBytes * (Math.min(rows, pixels.j1()) - pixels.j0());
        if (sizes[block] * (compression == null ? 1 : BEST_RATIO) < (double) needed) {
            throw file.fault("is damaged: it has too few bytes for its " + columns + " x " + rows + " pixels");
        }
        byte[] unpacked = compression == null ? null : unpack(compression, block, needed);
        long[] words = new long[blockWidth * samples.perPixel()];
        for (int row = part.j0(); row < part.j1(); row++) {
            long start = (long) rowBytes * (row - pixels.j0());
            if (unpacked == null) {
                samples.readRow(file.bytes((long) offsets[block] + start, rowBytes), 0, words);
            } else {
                samples.readRow(unpacked, (int) start, words);
            }
            for (int column = part.i0(); column < part.i1(); column++) {
                sink.accept(column, row, samples.value(words[(column - pixels.i0()) * samples.perPixel() + sample]));
            }
        }
    }

    private byte[] unpack(Compression method, int block, long needed) throws IOException {
        long length = samples.rowBytes(blockWidth) * blockHeight;
        if (length > Math.min(Integer.MAX_VALUE, Runtime.getRuntime().maxMemory() / 2)) {
            throw file.fault("is compressed in blocks that are too large to hold;"
                    + " convert it with gdal_translate -co TILED=YES");
        }
        byte[] unpacked = new byte[(int) length];
        if (method.unpack(file.bytes((long) offsets[block], (int) sizes[block]), unpacked) < needed) {
            throw new IOException("a block of pixels ends too early");
        }
        return unpacked;
    }
}
