package org.jgeoclaw.input;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jgeoclaw.grid.Mesh;
import org.jgeoclaw.grid.Rectangle;
import org.jgeoclaw.model.Water;
import org.jgeoclaw.scenario.DryLand;
import org.jgeoclaw.scenario.InitialState;
import org.jgeoclaw.scenario.Perturbation;
import org.jgeoclaw.scenario.StillWater;
import org.jgeoclaw.terrain.Deformation;
import org.jgeoclaw.terrain.Raster;
import org.jgeoclaw.terrain.Topography;

/** Reads topo.data, dtopo.data and qinit.data, and the files that they name. */
final class TerrainData {
    /** The share of the domain that may lack topography, as in GeoClaw. */
    private static final double MOST_UNCOVERED = 1e-2;

    private static final double ROUNDING = 1e-12;

    private final Path directory;
    private final Mesh mesh;
    /** If so, the mesh does not say where the domain is in the files' coordinates. */
    private final boolean mapped;

    private final List<String> warnings;

    /** {@code longestStep} is absent if there is no deformation. */
    record Motion(List<Deformation> deformations, Optional<Setting> longestStep) {}

    record Start(StillWater stillWater, InitialState state) {}

    TerrainData(Path directory, Mesh mesh, boolean mapped, List<String> warnings) {
        this.mapped = mapped;
        this.directory = directory;
        this.mesh = mesh;
        this.warnings = warnings;
    }

    Topography topography() {
        DataFile file = new DataFile(directory.resolve("topo.data"));
        double substitute = file.next("topo_missing").real();
        Setting test = file.next("test_topography");
        if (test.integer() != 0) {
            throw test.unsupported("a built-in test topography");
        }
        Setting count = file.next("ntopofiles");
        int files = count.atLeast(1);
        boolean asListed = file.next("override_order").flag();
        List<Raster> rasters = new ArrayList<>();
        for (int n = 0; n < files; n++) {
            Setting name = file.next("topo file");
            Setting type = file.next("topo_type");
            if (Math.abs(type.integer()) == 4) {
                throw type.unsupported("NetCDF topography");
            }
            type.require(type.integer(-3, 3) != 0, "be 1, 2, 3 or the negative of one");
            double sign = Math.signum((double) type.integer());
            rasters.add(
                    Math.abs(type.integer()) == 1
                            ? TopoFile.readPoints(name.existingFile(), sign)
                            : TopoFile.readGrid(name.existingFile(), sign, substitute, warnings));
            warnIfOutside(name, rasters.get(n).bounds());
        }
        file.requireEnd(count);
        Topography topography = asListed ? Topography.lastFirst(rasters) : Topography.finestFirst(rasters);
        if (!mapped) {
            checkCover(topography, count);
        }
        return topography;
    }

    private void checkCover(Topography topography, Setting count) {
        Rectangle domain = mesh.domain().bounds();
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
        double i = Math.ceil((gap.west() - mesh.x(0)) / mesh.dx());
        double j = Math.ceil((gap.south() - mesh.y(0)) / mesh.dy());
        return gap.contains(mesh.x(i + 1), mesh.y(j + 1));
    }

    Motion motion(double startTime) {
        DataFile file = new DataFile(directory.resolve("dtopo.data"));
        Setting count = file.next("mdtopofiles");
        List<Deformation> deformations = new ArrayList<>();
        for (int n = 0; n < count.atLeast(0); n++) {
            Setting name = file.next("dtopo file");
            Deformation deformation = file.next("dtopo_type").integer(1, 3) == 1
                    ? DtopoFile.readPoints(name.existingFile())
                    : DtopoFile.readGrid(name.existingFile());
            warnIfOutside(name, deformation.lattice().bounds());
            if (deformation.hasMovedBy(startTime)) {
                warnings.add(
                        name.warning(
                                "has already moved the floor at t0. As in GeoClaw, levels from 3 on may be filled to"
                                        + " sea level after that motion, and then have NO TSUNAMI from it; give it a time after t0"));
            }
            deformations.add(deformation);
        }
        if (deformations.isEmpty() && !file.hasNext()) {
            return new Motion(deformations, Optional.empty());
        }
        Setting longestStep = file.next("dt_max_dtopo");
        return new Motion(deformations, deformations.isEmpty() ? Optional.empty() : Optional.of(longestStep));
    }

    Start start(Water water, List<Mesh> meshes) {
        DataFile file = new DataFile(directory.resolve("qinit.data"));
        Setting type = file.next("qinit_type");
        Setting name = type.integer(0, 4) == 0 ? null : file.next("qinit file");
        boolean followsFloor = file.next("variable_eta_init").flag();
        DryLand dryLand = file.next("num_force_dry").integer(0, 1) == 0 ? null : dryLand(file, meshes);
        StillWater stillWater = new StillWater(followsFloor, dryLand);
        if (name == null) {
            return new Start(stillWater, InitialState.AT_REST);
        }
        Perturbation.Kind kind = type.choice(0, 1, List.of(Perturbation.Kind.values()));
        if (kind == Perturbation.Kind.SURFACE && water.seaLevel() != 0) {
            warnings.add(type.warning("= 4 gives the surface itself: sea_level is not added to the file's values"));
        }
        Raster raster = TopoFile.readPoints(name.existingFile(), 1);
        warnIfOutside(name, raster.bounds());
        return new Start(stillWater, new Perturbation(kind, raster));
    }

    private DryLand dryLand(DataFile file, List<Mesh> meshes) {
        Setting name = file.next("force_dry file");
        DryLand land = new DryLand(
                TopoFile.readMask(name.existingFile()),
                file.next("tend_force_dry").bound(0));
        warnIfOutside(name, land.mask().bounds());
        if (meshes.stream().noneMatch(land::fits)) {
            warnings.add(name.warning("has a spacing that is no level's cell size, so as in GeoClaw it has no effect"));
        }
        return land;
    }

    private void warnIfOutside(Setting name, Rectangle bounds) {
        Rectangle domain = mesh.domain().bounds();
        if (!mapped && !bounds.intersects(domain)) {
            warnings.add(name.warning(
                    "covers " + bounds + ", which is outside the domain " + domain + ", and has no effect"));
        }
    }
}
