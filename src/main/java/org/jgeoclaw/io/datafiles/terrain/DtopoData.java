package org.jgeoclaw.io.datafiles.terrain;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jgeoclaw.grid.Axis;
import org.jgeoclaw.grid.Rectangle;
import org.jgeoclaw.io.raster.DtopoFile;
import org.jgeoclaw.io.raster.GridEdits;
import org.jgeoclaw.io.raster.GridEntry;
import org.jgeoclaw.io.raster.NetcdfDtopo;
import org.jgeoclaw.io.raster.Site;
import org.jgeoclaw.io.text.DataFile;
import org.jgeoclaw.io.text.Problems;
import org.jgeoclaw.io.text.Setting;
import org.jgeoclaw.scenario.Input;
import org.jgeoclaw.terrain.Deformation;
import org.jgeoclaw.terrain.Longitudes;
import org.jgeoclaw.terrain.Raster;
import org.jgeoclaw.terrain.Seams;
import org.jgeoclaw.terrain.Topography;

/**
 * The contents of dtopo.data and of the files that it names.
 *
 * @param longestStep the setting dt_max_dtopo; absent if there is no deformation
 */
public record DtopoData(List<Deformation> deformations, Optional<Setting> longestStep, List<Input> inputs) {
    /** A displacement of fewer metres than this leaves no seam that matters. */
    private static final double SLIGHT_MOTION = 0.01;

    public static DtopoData read(
            Path path, Topography topography, Site site, FileLevels levels, List<String> warnings, Problems problems) {
        DataFile file = new DataFile(path);
        Setting count = file.next("mdtopofiles");
        count.require(
                count.atLeast(0) == 0 || topography.transect() == null,
                "be 0 with a test_topography, which GeoClaw does not move");
        List<GridEntry> entries = new ArrayList<>();
        List<Deformation> listed = new ArrayList<>();
        for (int n = 0; n < count.integer(); n++) {
            GridEntry entry = GridEntry.read(file, "dtopo");
            problems.attempt(() -> deformation(entry, site, warnings)).ifPresent(deformation -> {
                entries.add(entry);
                listed.add(deformation);
            });
        }
        warnOfSeam(entries, listed, site, warnings);
        List<Deformation> deformations = new ArrayList<>();
        List<Input> inputs = new ArrayList<>();
        for (int n = 0; n < listed.size(); n++) {
            Setting name = entries.get(n).name();
            List<Deformation> copies = copies(listed.get(n), listed, site, name, warnings);
            inputs.add(new Input(name.fileLabel(), Deformation.class, copies));
            for (Deformation copy : copies) {
                deformations.add(copy);
                levels.addDtopo(entries.get(n).type(), copy);
            }
            if (site.wraps() && site.mesh().domain().isPeriodic(Axis.X)) {
                deformations.addAll(beyondSeam(listed.get(n), copies, listed, topography, site.bounds()));
            }
        }
        if (deformations.isEmpty() && !file.hasNext()) {
            return new DtopoData(deformations, Optional.empty(), inputs);
        }
        Setting longestStep = file.next("dt_max_dtopo");
        return new DtopoData(
                deformations, deformations.isEmpty() ? Optional.empty() : Optional.of(longestStep), inputs);
    }

    /**
     * Warns of a strip that is left unmoved between two dtopo files. They are not joined as tiles of topography are,
     * since displacements add up and the two may be separate faults.
     */
    private static void warnOfSeam(
            List<GridEntry> entries, List<Deformation> listed, Site site, List<String> warnings) {
        if (listed.size() < 2) {
            return;
        }
        List<Raster> last = listed.stream()
                .map(deformation -> deformation.lastSnapshotBy(Double.POSITIVE_INFINITY))
                .toList();
        for (Seams.Piece joint : new Seams(last, rank -> false, site.wraps()).joints(site.bounds())) {
            Rectangle strip = joint.raster().bounds();
            if (Math.max(joint.raster().highest(strip), -joint.raster().lowest(strip)) > SLIGHT_MOTION) {
                warnings.add(entries.get(joint.first()).name().fileLabel() + " ends one spacing short of "
                        + entries.get(joint.second()).name().existingFile().getFileName()
                        + "; as in GeoClaw, neither moves"
                        + " the strip " + strip + " between them, so merge them if they are tiles of one deformation");
                return;
            }
        }
    }

    private static Deformation deformation(GridEntry entry, Site site, List<String> warnings) {
        GridEdits edits = entry.edited();
        if (edits.selects()) {
            throw entry.name()
                    .fault("is given crop_extent, coarsen, buffer or align, which GeoClaw too has only for topo files");
        }
        Deformation read =
                switch (entry.type().integer(1, 4)) {
                    case 4 -> NetcdfDtopo.read(entry, site, warnings);
                    case 1 -> DtopoFile.readPoints(entry.name().existingFile(), warnings);
                    default -> DtopoFile.readGrid(entry.name().existingFile());
                };
        return edits.changesAnything()
                ? read.map(snapshot -> snapshot.map(edits::elevation).shift(edits.xShift(), edits.yShift()))
                : read;
    }

    /**
     * Returns the copies of a deformation that the domain sees. It is not continued round the globe if a copy would
     * touch a listed deformation, since that may be the user's own copy, and displacements add up.
     */
    private static List<Deformation> copies(
            Deformation given, List<Deformation> listed, Site site, Setting name, List<String> warnings) {
        Rectangle area = given.lattice().bounds();
        List<Double> shifts = site.wraps() ? Longitudes.shifts(area, site.bounds()) : List.of();
        if (shifts.isEmpty() || shifts.stream().anyMatch(shift -> touchesAny(area.shift(shift, 0), listed))) {
            site.warnIfOutside(name, area, warnings);
            return List.of(given);
        }
        warnings.add(site.wrapped(name, area));
        List<Deformation> copies = new ArrayList<>(area.intersects(site.bounds()) ? List.of(given) : List.of());
        for (double shift : shifts) {
            copies.add(given.map(snapshot -> snapshot.shift(shift, 0)));
        }
        return copies;
    }

    /**
     * The further copies of a deformation that lie just beyond a periodic side. They move the points of topography
     * there, on which the cells at that side depend.
     */
    private static List<Deformation> beyondSeam(
            Deformation given,
            List<Deformation> copies,
            List<Deformation> listed,
            Topography topography,
            Rectangle domain) {
        double spacing = topography.layers().stream()
                .mapToDouble(layer -> layer.lattice().dx())
                .max()
                .orElse(0);
        List<Deformation> further = new ArrayList<>();
        for (double shift : new double[] {0, Longitudes.TURN, -Longitudes.TURN}) {
            Rectangle area = given.lattice().bounds().shift(shift, 0);
            if (area.intersects(domain.grow(spacing, 0))
                    && !touchesAny(area, copies)
                    && (shift == 0 || !touchesAny(area, listed))) {
                further.add(given.map(snapshot -> snapshot.shift(shift, 0)));
            }
        }
        return further;
    }

    private static boolean touchesAny(Rectangle area, List<Deformation> deformations) {
        return deformations.stream()
                .map(other -> other.lattice().bounds().intersect(area))
                .anyMatch(common -> common.width() >= 0 && common.height() > 0);
    }
}
