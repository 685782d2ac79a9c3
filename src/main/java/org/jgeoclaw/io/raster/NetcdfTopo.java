package org.jgeoclaw.io.raster;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jgeoclaw.grid.Axis;
import org.jgeoclaw.grid.Rectangle;
import org.jgeoclaw.io.text.Setting;
import org.jgeoclaw.terrain.Longitudes;
import org.jgeoclaw.terrain.Raster;

/** Reads the part of a NetCDF topo file (type 4) that the domain needs, or that topo.data asks for. */
public final class NetcdfTopo {
    /** An overlap of less than this share of a spacing is rounding. */
    private static final double SLIVER = 1e-6;

    private final NetcdfRasters file;
    private final GridEntry entry;
    private final GridEdits edits;
    private final Site site;
    private final List<String> warnings;
    private final double factor;
    /** All the file's points, in the domain's coordinates. */
    private final Stations columns;

    private final Stations rows;

    private NetcdfTopo(NetcdfRasters file, GridEntry entry, Site site, List<String> warnings) {
        this.file = file;
        this.entry = entry;
        this.edits = entry.edited();
        this.site = site;
        this.warnings = warnings;
        factor = file.factor();
        columns = file.stations(Axis.X).rising().shift(file.wrapOffset() + edits.xShift());
        rows = file.stations(Axis.Y).shift(edits.yShift());
    }

    /**
     * Reads the rasters of the file that the domain sees, if any. Where they overlap, earlier ones are preferred.
     * Missing values are NaN.
     */
    public static List<Raster> read(GridEntry entry, Site site, List<String> warnings) {
        List<String> keys = List.of("fill_value", "fill_action", "crop_bounds");
        try (NetcdfRasters file = new NetcdfRasters(entry, keys, false, site, warnings)) {
            List<Raster> rasters = new NetcdfTopo(file, entry, site, warnings).read();
            rasters.stream().findFirst().ifPresent(file::doubtSign);
            return rasters;
        }
    }

    private List<Raster> read() {
        Optional<Setting> described = entry.described("crop_bounds");
        if (described.isPresent()) { // in the file's coordinates
            return cropped(
                    file.scaled(GridEdits.rectangle(described.get()))
                            .shift(file.wrapOffset() + edits.xShift(), edits.yShift()),
                    0);
        }
        Rectangle crop = edits.crop();
        if (crop != null) {
            return cropped(crop, edits.buffer());
        }
        return site.mapped() ? cropped(NetcdfRasters.bounds(columns, rows), 0) : underDomain();
    }

    private List<Raster> cropped(Rectangle area, int buffer) {
        Stations x = columns.select(area.west(), area.east(), edits.stride(), edits.xAnchor(), buffer);
        Stations y = rows.select(area.south(), area.north(), edits.stride(), edits.yAnchor(), buffer);
        GridEdits.requireArea(x, y, NetcdfRasters.bounds(columns, rows), entry.name());
        return site.copies(elevations(x, y), entry.name(), warnings);
    }

    private List<Raster> underDomain() {
        Rectangle all = NetcdfRasters.bounds(columns, rows);
        Rectangle domain = site.bounds();
        // Use the same margin round the domain as GeoClaw, since it decides at which point coarsening starts.
        Rectangle wanted = domain.grow(
                columns.spacing() + site.ghostWidth() * site.mesh().dx(),
                rows.spacing() + site.ghostWidth() * site.mesh().dy());
        List<Stations> turns = new ArrayList<>(List.of(columns));
        int period = Longitudes.period(columns.count(), columns.spacing());
        // Continue a global file round the globe if the margin passes its end, since a deformation on the seam samples
        // the margin. With coarsening, do so only if the domain itself passes the end, so that coarsening starts where
        // GeoClaw's does whenever possible.
        if (site.wraps() && period > 0 && Longitudes.reachesPast(edits.stride() == 1 ? wanted : domain, all)) {
            // Respace the longitudes to make exactly one turn. Rounded ones, such as ETOPO5's, would put the terrain in
            // a place that depends on the domain.
            Stations turn = Longitudes.reachesPast(domain, all) ? columns.closed(period) : columns;
            turns.set(
                    0,
                    turn.unrolled(
                            period,
                            wanted.west() - edits.stride() * columns.spacing(),
                            wanted.east() + edits.stride() * columns.spacing()));
        } else if (site.wraps()) {
            List<Double> shifts = Longitudes.shifts(all, domain);
            shifts.forEach(shift -> turns.add(columns.shift(shift)));
            if (!shifts.isEmpty()) {
                warnings.add(site.wrapped(entry.name(), all));
            }
        }
        List<Raster> rasters = new ArrayList<>();
        for (Stations turn : turns) {
            if (NetcdfRasters.bounds(turn, rows).intersects(domain)) {
                Stations x = window(turn, wanted.west(), wanted.east(), domain.west(), domain.east(), edits.xAnchor());
                Stations y =
                        window(rows, wanted.south(), wanted.north(), domain.south(), domain.north(), edits.yAnchor());
                GridEdits.requireArea(x, y, all, entry.name());
                rasters.add(elevations(x, y));
            }
        }
        if (rasters.isEmpty()) {
            site.warnIfOutside(entry.name(), all, warnings);
            return edits.stride() == 1 ? margin(wanted) : rasters;
        }
        return rasters;
    }

    /**
     * Reads the nearest points of a file that ends within one spacing outside the domain, so that a neighbouring tile
     * can be joined to it.
     */
    private List<Raster> margin(Rectangle wanted) {
        for (double turn : site.wraps() ? List.of(0.0, Longitudes.TURN, -Longitudes.TURN) : List.of(0.0)) {
            Stations turned = columns.shift(turn);
            Rectangle reach = NetcdfRasters.bounds(turned, rows).grow(columns.spacing(), rows.spacing());
            Rectangle common = reach.intersect(site.bounds());
            if (common.width() > SLIVER * columns.spacing() && common.height() > SLIVER * rows.spacing()) {
                return List.of(elevations(
                        atLeastTwo(turned, wanted.west(), wanted.east()),
                        atLeastTwo(rows, wanted.south(), wanted.north())));
            }
        }
        return List.of();
    }

    private static Stations atLeastTwo(Stations all, double from, double to) {
        Stations inside = all.select(from, to, 1, Double.NaN, 0);
        return inside.count() >= 2 ? inside : all.nearestTwo((from + to) / 2);
    }

    /**
     * Selects the points strictly between {@code from} and {@code to}, and any more that are needed to span the domain
     * after coarsening.
     */
    private Stations window(Stations all, double from, double to, double domainFrom, double domainTo, double anchor) {
        Stations inside = all.select(Math.nextUp(from), Math.nextDown(to), edits.stride(), anchor, 0);
        return inside.count() == 0 ? inside : all.spanning(inside, edits.stride(), domainFrom, domainTo);
    }

    private Raster elevations(Stations x, Stations y) {
        Raster read = file.read(x, y, 0);
        if (entry.described("fill_value").isPresent()
                && file.text("fill_action").equals("abort")) {
            file.missing(read).ifPresent(missing -> {
                throw file.grid().fault(missing + ", and topo.data says fill_action = abort");
            });
        }
        return factor == 1 && edits.zShift() == 0 ? read : read.map(value -> factor * value + edits.zShift());
    }
}
