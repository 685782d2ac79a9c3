package org.jgeoclaw.io.raster.geotiff;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jgeoclaw.grid.Box;
import org.jgeoclaw.io.raster.crs.ReferenceSystem;
import org.jgeoclaw.io.raster.crs.Wkt;
import org.jgeoclaw.io.text.Companions;
import org.jgeoclaw.io.text.InputException;
import org.jgeoclaw.terrain.Lattice;

/** One band of gridded values in a GeoTIFF file. Only the values that are asked for are read. */
public final class GeoTiff implements AutoCloseable {
    private static final int SUBFILE_TYPE = 254;

    /** The subfile type of a mask at full resolution. */
    private static final int MASK = 4;

    private final Path path;
    private final TiffFile file;
    private final List<Tags> images;
    private final TiffImage image;
    private final Placement placement;
    private final Packing packing;
    private final ReferenceSystem system;
    private final String units;
    private final List<String> doubts = new ArrayList<>();

    public static GeoTiff open(Path path) {
        TiffFile file = new TiffFile(path);
        try {
            return file.guard(() -> new GeoTiff(path, file));
        } catch (InputException e) {
            file.close();
            throw e;
        }
    }

    private GeoTiff(Path path, TiffFile file) throws IOException {
        this.path = path;
        this.file = file;
        images = file.images();
        Tags tags = images.get(0);
        image = new TiffImage(file, tags);
        GeoKeys keys = new GeoKeys(file, tags);
        Sidecar sidecar = new Sidecar(path);
        placement = Placement.find(path, file, tags, keys, sidecar, doubts);
        double area = placement.dx() * image.columns() * placement.dy() * image.rows();
        if (area == 0 || !Double.isFinite(placement.x() + placement.y() + area)) {
            throw fault("has no usable corner and pixel size");
        }
        packing = Packing.find(file, tags, keys, sidecar, doubts);
        units = sidecar.get("UnitType").or(() -> tags.item("unittype")).orElse("");
        Optional<ReferenceSystem> recorded = sidecar.get("SRS").map(Wkt::read);
        system = recorded.orElse(ReferenceSystem.UNKNOWN).or(keys.system());
        if (recorded.isEmpty()) {
            doubts.addAll(keys.assumptions(!units.isEmpty()));
        }
    }

    public InputException fault(String cause) {
        return file.fault(cause);
    }

    /** The pixels' centres, in the file's own units. */
    public Lattice lattice() {
        return Lattice.fromCorner(
                Math.min(placement.x(), placement.x() + (image.columns() - 1) * placement.dx()),
                Math.min(placement.y(), placement.y() + (image.rows() - 1) * placement.dy()),
                image.columns(),
                image.rows(),
                Math.abs(placement.dx()),
                Math.abs(placement.dy()));
    }

    public ReferenceSystem system() {
        return system;
    }

    /** The band's own units, in lower case. They are empty if it has none. */
    public String units() {
        return units.toLowerCase(Locale.ROOT);
    }

    /**
     * What the user should know about how the file was understood. Each completes a sentence that starts with its name.
     */
    public List<String> doubts() {
        return doubts;
    }

    /** The unpacked values of a window of the {@link #lattice}, whose j counts from the north. Missing ones are NaN. */
    public double[] read(Box window) {
        boolean westward = placement.dx() < 0;
        boolean northward = placement.dy() > 0;
        Box pixels = window.shift(
                westward ? image.columns() - window.i1() - window.i0() : 0,
                northward ? image.rows() - window.j1() - window.j0() : 0);
        return file.guard(() -> {
            double[] values = new double[Math.toIntExact(window.area())];
            TiffImage.Sink store = (column, row, value) -> {
                int i = westward ? pixels.i1() - 1 - column : column - pixels.i0();
                int j = northward ? pixels.j1() - 1 - row : row - pixels.j0();
                values[j * pixels.width() + i] = value;
            };
            boolean floating = image.isFloating();
            image.read(
                    pixels,
                    0,
                    packing.noData().orElse(0.0),
                    (column, row, stored) -> store.accept(column, row, packing.unpack(stored, floating)));
            readMasks(pixels, (column, row, opacity) -> {
                if (opacity == 0) {
                    store.accept(column, row, Double.NaN);
                }
            });
            return values;
        });
    }

    /**
     * Reads the masks. Holes may be marked by zeros in an alpha band, in another image of the file, or in a file beside
     * it.
     */
    private void readMasks(Box pixels, TiffImage.Sink sink) throws IOException {
        if (image.hasAlpha()) {
            image.read(pixels, 1, 0, sink);
        }
        for (Tags other : images.subList(1, images.size())) {
            if (other.integer(SUBFILE_TYPE, 0) == MASK) {
                readMask(file, other, pixels, sink);
            }
        }
        Companions.mask(path).ifPresent(beside -> {
            try (TiffFile masks = new TiffFile(beside)) {
                masks.guard(() -> {
                    readMask(masks, masks.images().get(0), pixels, sink);
                    return true;
                });
            }
        });
    }

    private void readMask(TiffFile source, Tags tags, Box pixels, TiffImage.Sink sink) throws IOException {
        TiffImage mask = new TiffImage(source, tags);
        if (mask.columns() != image.columns() || mask.rows() != image.rows()) {
            throw source.fault("has a mask of another size than the grid's; remove the mask, or write it again");
        }
        mask.read(pixels, 0, 0, sink);
    }

    @Override
    public void close() {
        file.close();
    }
}
