package org.jgeoclaw.io.raster.geotiff;

import com.twelvemonkeys.imageio.metadata.CompoundDirectory;
import com.twelvemonkeys.imageio.metadata.tiff.TIFFReader;
import com.twelvemonkeys.imageio.plugins.tiff.TIFFImageReaderSpi;
import java.awt.image.Raster;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import javax.imageio.stream.FileImageInputStream;
import javax.imageio.stream.ImageInputStream;
import org.jgeoclaw.grid.Box;
import org.jgeoclaw.io.text.InputException;
import org.jgeoclaw.io.text.Numbers;
import org.jgeoclaw.terrain.Lattice;

/** One band of values on a grid in a GeoTIFF file, of which only those that are asked for are read. */
public final class GeoTiff implements AutoCloseable {
    /** What the coordinates are. */
    public enum Coordinates {
        UNKNOWN,
        METRES,
        DEGREES
    }

    /** None, LZW, the two codes of deflate, and PackBits. */
    private static final Set<Integer> COMPRESSIONS = Set.of(1, 5, 8, 32946, 32773);

    private static final int METRE = 9001;
    private static final int DEGREE = 9102;
    private static final Map<Integer, String> LENGTHS = Map.of(METRE, "m", 9002, "ft", 9003, "us survey foot");

    /**
     * The units of the usual systems of heights, which GeoTIFF 1.1 leaves to their EPSG codes: EGM2008, EGM96, mean sea
     * level, NAVD88 and NGVD29.
     */
    private static final Map<Integer, Integer> HEIGHTS = Map.of(
            3855, METRE, 5773, METRE, 5714, METRE, 8050, 9002, 8052, 9003, 5703, METRE, 8228, 9002, 6360, 9003, 7968,
            METRE, 5702, 9003);

    /** The values that are decoded at once. */
    private static final int BLOCK = 1 << 23;

    private final Path path;
    private final ImageInputStream stream;

    private interface Reading<T> {
        T get() throws IOException;
    }

    private final GeoTags tags;
    private final int columns;
    private final int rows;

    /** The first pixel's centre, and the steps from it, which may be negative. */
    private final double x0;

    private final double y0;
    private final double dx;
    private final double dy;

    public static GeoTiff open(Path path) {
        try {
            ImageInputStream stream = new FileImageInputStream(path.toFile());
            try {
                return guard(path, () -> new GeoTiff(path, stream));
            } catch (InputException e) {
                stream.close();
                throw e;
            }
        } catch (IOException e) {
            throw InputException.unreadable(path, e);
        }
    }

    private GeoTiff(Path path, ImageInputStream stream) throws IOException {
        this.path = path;
        this.stream = stream;
        int mark = stream.readUnsignedShort();
        if (mark != 0x4949 && mark != 0x4D4D) {
            throw fault(
                    mark == 0x1F8B ? "is gzipped, which a GeoTIFF file may not be; unpack it" : "is not a TIFF file");
        }
        stream.seek(0);
        CompoundDirectory images = (CompoundDirectory) new TIFFReader().read(stream);
        tags = new GeoTags(images.getDirectory(0));
        for (int n = 1; n < images.directoryCount(); n++) {
            if ((new GeoTags(images.getDirectory(n)).integer(GeoTags.NEW_SUBFILE_TYPE, 0) & 4) != 0) {
                throw fault("marks its holes with a mask; give it a no-data value with gdalwarp -dstnodata");
            }
        }
        columns = tags.integer(GeoTags.WIDTH, 0);
        rows = tags.integer(GeoTags.LENGTH, 0);
        requireReadable();

        double[] scale = tags.numbers(GeoTags.PIXEL_SCALE);
        double[] tie = tags.numbers(GeoTags.TIE_POINTS);
        double[] matrix = tags.numbers(GeoTags.TRANSFORMATION);
        double centre = tags.key(GeoTags.RASTER_TYPE, 1) == 2 ? 0 : 0.5; // a pixel is a point, or else an area
        if (scale.length >= 2 && tie.length == 6) {
            dx = scale[0];
            dy = -scale[1];
            x0 = tie[3] + (centre - tie[0]) * dx;
            y0 = tie[4] + (centre - tie[1]) * dy;
        } else if (matrix.length == 16 && matrix[1] == 0 && matrix[4] == 0) {
            dx = matrix[0];
            dy = matrix[5];
            x0 = matrix[3] + centre * dx;
            y0 = matrix[7] + centre * dy;
        } else {
            throw fault(
                    matrix.length + tie.length == 0
                            ? "does not say where it is; gdal_translate copies that in from a .tfw file beside it"
                            : "is rotated, or placed by control points; regrid it with gdalwarp");
        }
        if (!(dx > 0 && dy != 0 && Double.isFinite(x0 + y0 + dx * columns * dy * rows))) {
            throw fault("has no usable corner and pixel size");
        }
    }

    private void requireReadable() throws IOException {
        if (columns < 2 || rows < 2) {
            throw fault("must have at least 2 x 2 pixels");
        }
        if (tags.integer(GeoTags.SAMPLES_PER_PIXEL, 1) != 1) {
            throw fault("has several bands, as a picture has; take out that of the elevations with gdal_translate -b");
        }
        int bits = tags.integer(GeoTags.BITS_PER_SAMPLE, 1);
        int format = tags.integer(GeoTags.SAMPLE_FORMAT, 1);
        if (!(format == 3 ? bits == 32 || bits == 64 : format < 3 && (bits == 8 || bits == 16 || bits == 32))
                || tags.integer(GeoTags.ORIENTATION, 1) != 1) {
            throw fault(
                    "has a type or an order of pixels that jgeoclaw does not read; convert it with gdal_translate -ot Float32");
        }
        int compression = tags.integer(GeoTags.COMPRESSION, 1);
        if (!COMPRESSIONS.contains(compression)) {
            throw fault("has TIFF's compression " + compression
                    + ", which jgeoclaw does not read; convert it with gdal_translate -co COMPRESS=DEFLATE");
        }
        boolean tiled = tags.numbers(GeoTags.TILE_OFFSETS).length > 0;
        double[] offsets = tags.numbers(tiled ? GeoTags.TILE_OFFSETS : GeoTags.STRIP_OFFSETS);
        double[] sizes = tags.numbers(tiled ? GeoTags.TILE_BYTE_COUNTS : GeoTags.STRIP_BYTE_COUNTS);
        double stored = 0;
        for (int n = 0; n < offsets.length; n++) {
            if (offsets[n] == 0) {
                throw fault("is sparse; write it out in full with gdal_translate");
            }
            if (offsets[n] + sizes[n] > (double) stream.length()) {
                throw fault("is cut short");
            }
            stored += sizes[n];
        }
        // None of these methods packs more than a few thousand bytes into one.
        if (stored * (compression == 1 ? 1 : 5000) < (double) columns * rows * bits / 8) {
            throw fault("is damaged: it has too few bytes for its " + columns + " x " + rows + " pixels");
        }
    }

    /** A damaged file can make the library fail in any way. */
    private static <T> T guard(Path path, Reading<T> reading) {
        try {
            return reading.get();
        } catch (InputException e) {
            throw e;
        } catch (IOException | RuntimeException | OutOfMemoryError | StackOverflowError e) {
            String detail =
                    Objects.requireNonNullElse(e.getMessage(), e.getClass().getSimpleName());
            throw new InputException(
                    path,
                    "is cut short, damaged, or stored in a way that jgeoclaw cannot read ("
                            + detail.replaceAll("[\\s\\p{Cntrl}]+", " ") + ")");
        }
    }

    public InputException fault(String cause) {
        return new InputException(path, cause);
    }

    /** The pixels' centres. */
    public Lattice lattice() {
        return Lattice.fromCorner(x0, Math.min(y0, y0 + (rows - 1) * dy), columns, rows, dx, Math.abs(dy));
    }

    public Coordinates coordinates() {
        return guard(path, () -> {
            int model = tags.key(GeoTags.MODEL_TYPE, 0);
            if (model == 1
                    ? tags.key(GeoTags.LINEAR_UNITS, METRE) != METRE
                    : model == 2 && tags.key(GeoTags.ANGULAR_UNITS, DEGREE) != DEGREE) {
                throw fault("has coordinates that are neither metres nor degrees; regrid it with gdalwarp");
            }
            return model == 1 ? Coordinates.METRES : model == 2 ? Coordinates.DEGREES : Coordinates.UNKNOWN;
        });
    }

    /** Those of the values, in lower case; empty if they are not given. */
    public String units() {
        return guard(path, () -> {
            int code =
                    tags.key(GeoTags.VERTICAL_UNITS, HEIGHTS.getOrDefault(tags.key(GeoTags.VERTICAL_SYSTEM, 0), METRE));
            return tags.item("unittype")
                    .orElse(LENGTHS.getOrDefault(code, "EPSG unit " + code))
                    .toLowerCase(Locale.ROOT);
        });
    }

    /** What is taken on trust, since only the EPSG registry knows it. Each is the end of a sentence. */
    public List<String> assumptions() {
        return guard(path, () -> {
            List<String> assumptions = new ArrayList<>();
            int vertical = tags.key(GeoTags.VERTICAL_SYSTEM, 0);
            if (vertical != 0 && !HEIGHTS.containsKey(vertical)) {
                assumptions.add(
                        "has the vertical system EPSG:" + vertical + ", which is taken as heights in " + units());
            }
            int projection = tags.key(GeoTags.PROJECTED_SYSTEM, 0);
            boolean utm = projection / 100 == 326 || projection / 100 == 327;
            if (projection != 0 && !utm && tags.key(GeoTags.LINEAR_UNITS, 0) == 0) {
                assumptions.add("has the projection EPSG:" + projection + ", which is taken to be in metres");
            }
            return assumptions;
        });
    }

    /** The unpacked values of a window of the {@link #lattice}, whose j counts from the north. Missing ones are NaN. */
    public double[] read(Box window) {
        return guard(path, () -> {
            DoubleUnaryOperator unpack = unpacking();
            double[] values = new double[Math.toIntExact(window.area())];
            int width = window.width();
            int firstRow = dy < 0 ? window.j0() : rows - window.j1();
            int block = Math.max(1, BLOCK / columns);
            double[] line = new double[width];
            stream.seek(0);
            ImageReader reader = new TIFFImageReaderSpi().createReaderInstance("");
            reader.setInput(stream);
            for (int done = 0; done < window.height(); done += block) {
                ImageReadParam part = reader.getDefaultReadParam();
                int height = Math.min(block, window.height() - done);
                // Whole rows, since the library fails on a region that starts within a tile.
                part.setSourceRegion(new java.awt.Rectangle(0, firstRow + done, columns, height));
                Raster pixels = reader.readRaster(0, part);
                for (int row = 0; row < height; row++) {
                    pixels.getSamples(pixels.getMinX() + window.i0(), pixels.getMinY() + row, width, 1, 0, line);
                    int start = (dy < 0 ? done + row : window.height() - 1 - done - row) * width;
                    for (int column = 0; column < width; column++) {
                        values[start + column] = unpack.applyAsDouble(line[column]);
                    }
                }
            }
            return values;
        });
    }

    private DoubleUnaryOperator unpacking() {
        int bits = tags.integer(GeoTags.BITS_PER_SAMPLE, 1);
        int format = tags.integer(GeoTags.SAMPLE_FORMAT, 1);
        String marker = tags.text(GeoTags.GDAL_NODATA);
        double given = marker.isEmpty() ? Double.NaN : number(marker);
        double noData = format == 3 && bits == 32 ? (float) given : given;
        double scale = tags.item("scale").map(this::number).orElse(1.0);
        double offset = tags.item("offset").map(this::number).orElse(0.0);
        double range = Math.scalb(1.0, bits);
        double least = format == 2 ? -range / 2 : 0;
        return sample -> {
            // Java's rasters do not keep to the file's choice of signed or unsigned.
            double value = format == 3
                    ? sample
                    : sample < least ? sample + range : sample >= least + range ? sample - range : sample;
            return value == noData || !Double.isFinite(value) ? Double.NaN : value * scale + offset;
        };
    }

    private double number(String word) {
        return Numbers.parse(word).orElseThrow(() -> fault("has a no-data value, scale or offset that is no number"));
    }

    @Override
    public void close() {
        try {
            stream.close();
        } catch (IOException e) {
            throw InputException.unreadable(path, e);
        }
    }
}
