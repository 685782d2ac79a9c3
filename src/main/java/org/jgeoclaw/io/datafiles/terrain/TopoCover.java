package org.jgeoclaw.io.datafiles.terrain;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jgeoclaw.grid.Mesh;
import org.jgeoclaw.grid.Rectangle;
import org.jgeoclaw.io.raster.Site;
import org.jgeoclaw.io.raster.TopoLayer;
import org.jgeoclaw.io.text.Problems;
import org.jgeoclaw.io.text.Setting;
import org.jgeoclaw.terrain.Raster;
import org.jgeoclaw.terrain.Seams;
import org.jgeoclaw.terrain.Topography;

/** Lays the topo files over the domain. It joins those that abut, and judges the holes and the gaps that are left. */
final class TopoCover {
    /** The share of the domain that may lack topography, as in GeoClaw. */
    private static final double MOST_UNCOVERED = 1e-2;

    private static final double ROUNDING = 1e-12;

    private static final Rectangle EVERYWHERE = new Rectangle(-1e300, 1e300, -1e300, 1e300);

    private final Site site;
    private final List<TopoLayer> files;
    private final double substitute;

    /** The files' rasters and the pieces between and around them, in order of preference. */
    private final List<Raster> ranked;

    private final Map<Raster, Seams.Piece> pieces = new HashMap<>();
    private final Map<Raster, List<Rectangle>> parts;

    /**
     * Lays the files over the domain.
     *
     * @param files the files, in order of preference
     * @param substitute the value of topo_missing
     */
    TopoCover(Site site, List<TopoLayer> files, double substitute) {
        this.site = site;
        this.files = files;
        this.substitute = substitute;
        ranked = new ArrayList<>(files.stream().map(TopoLayer::raster).toList());
        Rectangle area = site.mapped() ? EVERYWHERE : site.bounds();
        if (files.size() > 1 || hasGaps()) {
            addPieces(area);
        }
        parts = new Topography(ranked).parts(area);
        ranked.removeIf(raster -> pieces.containsKey(raster) && !parts.containsKey(raster));
        files.stream().filter(file -> file.isOnlyMargin(site)).forEach(file -> ranked.remove(file.raster()));
    }

    /**
     * Adds the pieces between and around the files. A joint between tiles of pixels is ranked with those tiles. Any
     * other piece comes last, and so covers only what no file does.
     */
    private void addPieces(Rectangle area) {
        Seams seams = new Seams(
                files.stream().map(file -> file.filled(substitute)).toList(),
                rank -> files.get(rank).hasPixels(),
                site.wraps());
        List<Seams.Piece> lastResort = new ArrayList<>();
        for (Seams.Piece joint : seams.joints(area)) {
            if (joint.inPixels()) {
                add(ranked.indexOf(files.get(joint.second()).raster()) + 1, joint);
            } else {
                lastResort.add(joint);
            }
        }
        if (site.mapped() || hasGaps()) {
            lastResort.forEach(joint -> add(ranked.size(), joint));
        }
        if (hasGaps()) {
            seams.rims(area).forEach(rim -> add(ranked.size(), rim));
        }
    }

    private void add(int place, Seams.Piece piece) {
        ranked.add(place, piece.raster());
        pieces.put(piece.raster(), piece);
    }

    private List<Rectangle> gaps() {
        return site.mapped() ? List.of() : new Topography(ranked).gaps(site.bounds());
    }

    private boolean hasGaps() {
        return share(gaps()) > ROUNDING;
    }

    private double share(List<Rectangle> areas) {
        double share = 0;
        for (Rectangle area : areas) {
            share += area.width()
                    * area.height()
                    / (site.bounds().width() * site.bounds().height());
        }
        return share;
    }

    private List<Rectangle> parts(Raster raster) {
        return site.mapped() ? List.of(raster.bounds()) : parts.getOrDefault(raster, List.of());
    }

    /**
     * Returns the rasters in order of preference, with their holes filled. Gaps are reported against the line
     * {@code count}.
     */
    List<Raster> complete(Setting count, List<String> warnings, Problems problems) {
        problems.check(() -> checkGaps(count, warnings));
        int earlierProblems = problems.count();
        Map<Raster, Raster> filled = new HashMap<>();
        for (TopoLayer file : files) {
            problems.check(() -> filled.put(file.raster(), file.complete(parts(file.raster()), substitute, warnings)));
        }
        for (Raster raster : ranked) {
            Seams.Piece piece = pieces.get(raster);
            // A piece repeats its files' values, so their faults are not reported again.
            if (piece != null && problems.count() == earlierProblems) {
                TopoLayer layer = new TopoLayer(files.get(piece.first()).entry(), raster, false);
                problems.check(() -> filled.put(raster, layer.complete(parts(raster), substitute, new ArrayList<>())));
            }
        }
        warnOfPieces(count, warnings);
        return ranked.stream().map(filled::get).filter(Objects::nonNull).toList();
    }

    /**
     * Warns where the pieces make the result differ from GeoClaw's. GeoClaw cannot read GeoTIFF files, so their pieces
     * get no warning.
     */
    private void warnOfPieces(Setting count, List<String> warnings) {
        for (boolean rims : new boolean[] {false, true}) {
            ranked.stream()
                    .map(pieces::get)
                    .filter(Objects::nonNull)
                    .filter(piece -> (piece.first() == piece.second()) == rims)
                    .filter(piece -> !files.get(piece.first()).isGeoTiff()
                            && !files.get(piece.second()).isGeoTiff())
                    .findFirst()
                    .ifPresent(piece -> warnings.add(count.warning(
                            rims
                                    ? "lists files, such as "
                                            + files.get(piece.first()).name() + ", that reach the domain's"
                                            + " edge only with their outermost pixels; those keep their values to the edge,"
                                            + " where GeoClaw takes the elevation as 0"
                                    : "lists tiles that abut, such as "
                                            + files.get(piece.first()).name() + " and "
                                            + files.get(piece.second()).name()
                                            + "; they are joined, whereas GeoClaw fills"
                                            + " the strip between them from another file, or with the elevation 0")));
        }
    }

    /**
     * Returns a line of the summary for each raster. The area of a piece between two files is split equally between
     * them.
     */
    List<String> descriptions() {
        double[] shares =
                files.stream().mapToDouble(file -> share(parts(file.raster()))).toArray();
        for (Raster raster : ranked) {
            Seams.Piece piece = pieces.get(raster);
            if (piece != null) {
                shares[piece.first()] += share(parts(raster)) / 2;
                shares[piece.second()] += share(parts(raster)) / 2;
            }
        }
        List<String> lines = new ArrayList<>();
        for (int rank = 0; rank < shares.length; rank++) {
            lines.add(files.get(rank).describe(site.mapped() ? Double.NaN : shares[rank]));
        }
        return lines;
    }

    private void checkGaps(Setting count, List<String> warnings) {
        List<Rectangle> gaps = new ArrayList<>(gaps());
        gaps.sort(Comparator.comparingDouble(gap -> -gap.width() * gap.height()));
        double share = share(gaps);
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
