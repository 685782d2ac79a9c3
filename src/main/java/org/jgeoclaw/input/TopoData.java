package org.jgeoclaw.input;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jgeoclaw.grid.Mesh;
import org.jgeoclaw.grid.Rectangle;
import org.jgeoclaw.terrain.Raster;
import org.jgeoclaw.terrain.Topography;
import org.jgeoclaw.terrain.Transect;

/** Reads topo.data and the files that it names. */
final class TopoData {
    /** The share of the domain that may lack topography, as in GeoClaw. */
    private static final double MOST_UNCOVERED = 1e-2;

    private static final double ROUNDING = 1e-12;

    private final Site site;
    private final FileLevels levels;
    private final List<String> warnings;

    TopoData(Site site, FileLevels levels, List<String> warnings) {
        this.site = site;
        this.levels = levels;
        this.warnings = warnings;
    }

    /** The line that only 5.13 and 5.14 have. */
    static Optional<Setting> readOrder(DataFile file) {
        return file.peek()
                .filter(line -> !line.name().isEmpty() || (!line.words().isEmpty() && line.isFlag(0)))
                .map(line -> file.next("override_order"));
    }

    Topography read(Path path) {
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
        List<Raster> rasters = new ArrayList<>();
        for (int n = 0; n < files; n++) {
            GridEntry entry = GridEntry.read(file, "topo");
            asListed |= entry.edits().isPresent(); // that setrun has put them in order
            int place = rasters.size();
            for (Raster copy : rasters(entry, substitute)) {
                rasters.add(place, copy); // between equals, the later counts
                levels.addTopo(entry.type(), copy.bounds());
            }
        }
        file.requireEnd(count);
        if (rasters.isEmpty()) {
            throw count.fault("lists no file with points in the domain " + site.bounds());
        }
        Topography topography = asListed
                ? Topography.lastFirst(rasters)
                : order.isPresent() ? Topography.finestFirst(rasters) : Topography.strictlyFinestFirst(rasters);
        if (!site.mapped()) {
            checkCover(topography, count);
        }
        return topography;
    }

    /** What the domain sees of a file. Earlier ones count first. */
    private List<Raster> rasters(GridEntry entry, double substitute) {
        int type = entry.type().integer(-4, 4);
        entry.type().require(type != 0, "be 1, 2, 3, 4 or the negative of one");
        if (Math.abs(type) == 4) {
            return NetcdfTopo.read(entry, site, substitute, warnings);
        }
        GridEdits edits = entry.edited();
        Path path = entry.name().existingFile();
        double sign = Math.signum((double) type);
        Raster read = Math.abs(type) == 1
                ? TopoFile.readPoints(path, sign * edits.sign()).map(value -> value + edits.zShift())
                : TopoFile.readGrid(path, sign * edits.sign(), edits.zShift(), substitute, warnings);
        return site.copies(edits.place(read, entry.name()), entry.name(), warnings);
    }

    private void checkCover(Topography topography, Setting count) {
        Rectangle domain = site.bounds();
        List<Rectangle> gaps = new ArrayList<>(topography.gaps(domain));
        gaps.sort(Comparator.comparingDouble(gap -> -gap.width() * gap.height()));
        double share = 0;
        for (Rectangle gap : gaps) {
            share += gap.width() * gap.height() / (domain.width() * domain.height());
        }
        if (share > ROUNDING) {
            String text = String.format(
                    Locale.ROOT, "lists files that miss %.2g %% of the domain, above all %s", 100 * share, gaps.get(0));
            if (share > MOST_UNCOVERED || gaps.stream().anyMatch(this::holdsWholeCell)) {
                throw count.fault(text);
            }
            warnings.add(
                    count.warning(
                            text
                                    + "; as in GeoClaw, the elevation there counts as 0, and a refined cell wholly inside stops the run"));
        }
    }

    private boolean holdsWholeCell(Rectangle gap) {
        Mesh mesh = site.mesh();
        double i = Math.ceil((gap.west() - mesh.x(0)) / mesh.dx());
        double j = Math.ceil((gap.south() - mesh.y(0)) / mesh.dy());
        return gap.contains(mesh.x(i + 1), mesh.y(j + 1));
    }
}
