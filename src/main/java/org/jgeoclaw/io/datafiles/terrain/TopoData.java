package org.jgeoclaw.io.datafiles.terrain;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jgeoclaw.io.raster.GeoTiffTopo;
import org.jgeoclaw.io.raster.GridEdits;
import org.jgeoclaw.io.raster.GridEntry;
import org.jgeoclaw.io.raster.NetcdfTopo;
import org.jgeoclaw.io.raster.Site;
import org.jgeoclaw.io.raster.TopoFile;
import org.jgeoclaw.io.raster.TopoLayer;
import org.jgeoclaw.io.raster.TopoStore;
import org.jgeoclaw.io.text.DataFile;
import org.jgeoclaw.io.text.InputException;
import org.jgeoclaw.io.text.Problems;
import org.jgeoclaw.io.text.Setting;
import org.jgeoclaw.parallel.Memory;
import org.jgeoclaw.scenario.Input;
import org.jgeoclaw.terrain.Lattice;
import org.jgeoclaw.terrain.Raster;
import org.jgeoclaw.terrain.Topography;
import org.jgeoclaw.terrain.Transect;

/** Reads topo.data and the files that it names. */
public final class TopoData {
    private final Site site;
    private final FileLevels levels;
    private final List<String> warnings;

    private final Problems problems;
    private final TopoStore store;
    private final List<String> descriptions = new ArrayList<>();
    private final List<Input> inputs = new ArrayList<>();

    public TopoData(Site site, FileLevels levels, List<String> warnings, Problems problems, TopoStore store) {
        this.store = store;
        this.problems = problems;
        this.site = site;
        this.levels = levels;
        this.warnings = warnings;
    }

    /** Reads the line override_order, which only Clawpack 5.13 and 5.14 write. */
    public static Optional<Setting> readOrder(DataFile file) {
        return file.peek()
                .filter(line -> !line.name().isEmpty() || (!line.words().isEmpty() && line.isFlag(0)))
                .map(line -> file.next("override_order"));
    }

    /** A line of the summary for each raster, in order of preference. The files must have been read first. */
    public List<String> descriptions() {
        return descriptions;
    }

    /** The topo files as inputs, each with the lattices of its rasters. The files must have been read first. */
    public List<Input> inputs() {
        return inputs;
    }

    /** Reads the topography. If a file has a fault, the fault is added to the problems and the file is left out. */
    public Topography read(Path path) {
        DataFile file = new DataFile(path);
        double substitute = file.next("topo_missing").real();
        Setting test = file.next("test_topography");
        if (test.integer() != 0) {
            Transect transect = TestTopography.read(test, file, warnings);
            if (transect instanceof Transect.Shelf) {
                levels.allowEverywhere();
            }
            return Topography.of(transect);
        }
        Setting count = file.next("ntopofiles");
        int files = count.atLeast(1);
        Optional<Setting> order = readOrder(file);
        boolean asListed = order.isPresent() && order.get().flag();
        if (asListed && files > 1) {
            warnings.add(order.get().warning("prefers later files, as in GeoClaw 5.14; 5.13 preferred earlier ones"));
        }
        int earlierProblems = problems.count();
        List<Raster> rasters = new ArrayList<>();
        Map<Raster, TopoLayer> layers = new HashMap<>();
        for (int n = 0; n < files; n++) {
            GridEntry entry = GridEntry.read(file, "topo");
            // A setrun that writes edits (crops, shifts and so on) has already sorted the files, unless it also writes
            // override_order.
            asListed |= entry.edits().isPresent() && order.isEmpty();
            List<Lattice> lattices = new ArrayList<>();
            int place = rasters.size();
            for (Raster copy : problems.attempt(
                            () -> store.rasters(entry, site, warnings, doubts -> rasters(entry, doubts)))
                    .orElse(List.of())) {
                layers.put(copy, new TopoLayer(entry, copy, hasPixels(entry)));
                rasters.add(place, copy); // between equals, the later counts
                lattices.add(copy.lattice());
                levels.addTopo(entry.type(), copy.bounds());
            }
            inputs.add(new Input(entry.name().fileLabel(), Lattice.class, lattices));
        }
        file.requireEnd(count);
        boolean allRead = problems.count() == earlierProblems;
        if (allRead && rasters.isEmpty()) {
            throw count.fault("lists no file with points in the domain " + site.bounds());
        }
        Topography topography = asListed
                ? Topography.lastFirst(rasters)
                : order.isPresent() ? Topography.finestFirst(rasters) : Topography.strictlyFinestFirst(rasters);
        if (!allRead) {
            return topography;
        }
        TopoCover cover = new TopoCover(
                site,
                topography.layers().stream()
                        .map(raster -> Objects.requireNonNull(layers.get(raster)))
                        .toList(),
                substitute);
        descriptions.addAll(cover.descriptions());
        return new Topography(cover.complete(count, warnings, problems), topography.sameResolution(), null);
    }

    /**
     * Whether a file's points are the centres of pixels that meet. GDAL takes every point of a GeoTIFF or NetCDF file
     * as a pixel, but coarsening leaves space between the pixels.
     */
    private static boolean hasPixels(GridEntry entry) {
        int type = Math.abs(entry.type().integer());
        return entry.edited().stride() == 1
                && type > 1
                && (type >= 4 || TopoFile.hasPixels(entry.name().existingFile()));
    }

    /**
     * Reads the rasters of a file that the domain sees, with NaN for missing values. Where they overlap, earlier ones
     * are preferred.
     */
    private List<Raster> rasters(GridEntry entry, List<String> warnings) {
        int type = entry.type().integer(-5, 5);
        entry.type().require(type != 0, "be 1, 2, 3, 4, 5 or the negative of one");
        GridEdits edits = entry.edited();
        double sign = Math.signum((double) type) * edits.sign();
        Path path = entry.name().existingFile();
        try {
            if (Math.abs(type) == 4) {
                return NetcdfTopo.read(entry, site, warnings);
            }
            if (!entry.isGeoTiff()) {
                TopoFile.warnOfSidecar(entry, warnings);
            }
            Raster read =
                    switch (Math.abs(type)) {
                        case 1 -> TopoFile.readPoints(path, sign, true).map(value -> value + edits.zShift());
                        case 5 -> GeoTiffTopo.read(entry, site, warnings);
                        default -> TopoFile.readGrid(path, sign, edits.zShift());
                    };
            return site.copies(edits.place(read, entry.name()), entry.name(), warnings);
        } catch (OutOfMemoryError e) {
            throw new InputException(path, "is too large to hold beside the other files: " + Memory.shortage());
        }
    }
}
