package org.jgeoclaw.application.routines;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jgeoclaw.amr.Region;
import org.jgeoclaw.grid.Block;
import org.jgeoclaw.grid.Box;
import org.jgeoclaw.grid.Line;
import org.jgeoclaw.grid.Mesh;
import org.jgeoclaw.grid.Rectangle;
import org.jgeoclaw.grid.RuledRectangle;
import org.jgeoclaw.hooks.Cells;
import org.jgeoclaw.physics.layers.TwoLayers;
import org.jgeoclaw.scenario.Application;
import org.jgeoclaw.scenario.DryLand;
import org.jgeoclaw.scenario.LineScenario;
import org.jgeoclaw.scenario.Perturbation;
import org.jgeoclaw.scenario.Scenario;
import org.jgeoclaw.scenario.Setup;
import org.jgeoclaw.scenario.StillWater;
import org.jgeoclaw.terrain.Deformation;
import org.jgeoclaw.terrain.Lattice;
import org.jgeoclaw.terrain.Raster;
import org.jgeoclaw.terrain.Transect;
import org.jspecify.annotations.Nullable;

/**
 * The values of the variables in the stand-ins for GeoClaw's modules.
 *
 * @param start the time at which this run starts, which on a restart is the checkpoint's
 * @param withDtopoValues whether the routines read the contents of dtopo files, which are otherwise not copied
 */
record FortranSettings(Application application, Path dataDirectory, double start, boolean withDtopoValues) {
    /**
     * Returns the values of a setting. Its name is either one that this class knows, or a .data file's name followed by
     * a space and the setting's name in that file.
     */
    double[] values(String name) {
        Setup setup = application.setup();
        DoubleStream values =
                switch (name) {
                    case "end time" -> DoubleStream.of(setup.schedule().end());
                    case "start time" -> DoubleStream.of(start);
                    case "sphere terms" ->
                        LibraryData.has(dataDirectory.resolve("geoclaw.data"), "sphere_source")
                                ? labelled("geoclaw.data", "sphere_source")
                                : DoubleStream.of(0);
                    case "speed limit" -> DoubleStream.of(setup.model().water().speedLimit());
                    case "storm", "storm course", "wind_refine", "R_refine", "friction_index" -> storm().values(name);
                    case "cell edges" -> {
                        Line line = ((LineScenario) setup).line();
                        yield IntStream.rangeClosed(0, line.length()).mapToDouble(line::edge);
                    }
                    default ->
                        name.contains(".data ")
                                ? labelled(name.substring(0, name.indexOf(' ')), name.substring(name.indexOf(' ') + 1))
                                : inThePlane(name);
                };
        return values.toArray();
    }

    FortranStorm storm() {
        return new FortranStorm(scenario());
    }

    private Scenario scenario() {
        return (Scenario) application.setup();
    }

    private DoubleStream inThePlane(String name) {
        Scenario scenario = scenario();
        List<Mesh> meshes = scenario.refinement().meshes(scenario.mesh());
        List<Deformation> deformations = scenario.deformations();
        return switch (name) {
            case "level dx" -> meshes.stream().mapToDouble(Mesh::dx);
            case "level dy" -> meshes.stream().mapToDouble(Mesh::dy);
            case "regions" -> scenario.refinement().regions().stream().flatMapToDouble(FortranSettings::region);
            case "topo lattices" ->
                scenario.topography().layers().stream().flatMapToDouble(layer -> lattice(layer.lattice()));
            case "test topography" -> transect(scenario.topography().transect());
            case "dtopo lattices" -> deformations.stream().flatMapToDouble(d -> lattice(d.lattice()));
            case "dtopo times" ->
                deformations.stream()
                        .flatMapToDouble(d -> DoubleStream.of(
                                d.start(), d.end(), d.interval(), d.snapshots().size()));
            case "dtopo values" ->
                deformations.stream()
                        .filter(d -> withDtopoValues)
                        .flatMap(d -> d.snapshots().stream())
                        .flatMapToDouble(FortranSettings::points);
            case "qinit lattice" ->
                lattice(((Perturbation) scenario.initialState()).raster().lattice());
            case "dry land lattice" -> lattice(dryLand().mask().lattice());
            case "dry land until" -> DoubleStream.of(dryLand().until());
            case "dry land values" -> points(dryLand().mask());
            case "layers" -> DoubleStream.of(scenario.model().layout().layers());
            case "richardson_tolerance" -> DoubleStream.of(((TwoLayers) scenario.model()).shearTolerance());
            case "layer surfaces" ->
                Files.exists(dataDirectory.resolve("multilayer.data"))
                        ? labelled("multilayer.data", "eta")
                        : DoubleStream.of(0);
            default -> throw new IllegalArgumentException(name);
        };
    }

    /** GeoClaw's test_topography number for a transect, followed by the transect's settings. */
    private static DoubleStream transect(@Nullable Transect transect) {
        if (transect instanceof Transect.Step step) {
            return DoubleStream.of(1, step.place(), step.west(), step.east());
        }
        return transect instanceof Transect.Shelf s
                ? DoubleStream.of(2, s.basinEnd(), s.shelfStart(), s.beachStart(), s.basin(), s.shelf(), s.beachSlope())
                : DoubleStream.of(0);
    }

    private DryLand dryLand() {
        return Objects.requireNonNull(scenario().stillWater().dryLand());
    }

    private DoubleStream labelled(String file, String name) {
        return LibraryData.numbers(dataDirectory.resolve(file), name).stream().mapToDouble(Double::doubleValue);
    }

    /**
     * The values of one rectangular region. The regions of regions.data come first in the list, and the Fortran reads
     * only those.
     */
    private static DoubleStream region(Region region) {
        RuledRectangle.Rule first = region.shape().rules().get(0);
        double east = region.shape().rules().get(1).station();
        return DoubleStream.of(
                region.minLevel(),
                region.maxLevel(),
                region.start(),
                region.end(),
                first.station(),
                east,
                first.lower(),
                first.upper());
    }

    private static DoubleStream lattice(Lattice lattice) {
        Rectangle r = lattice.bounds();
        return DoubleStream.of(
                r.west(),
                r.east(),
                r.south(),
                r.north(),
                lattice.dx(),
                lattice.dy(),
                lattice.columns(),
                lattice.rows());
    }

    private static DoubleStream points(Raster raster) {
        int columns = raster.lattice().columns();
        return IntStream.range(0, raster.lattice().size()).mapToDouble(k -> raster.value(k % columns, k / columns));
    }

    /** What the library's set_eta_init gives: sea level, moved with the floor. */
    double[] movedSurface(Cells cells, double time) {
        Scenario scenario = scenario();
        Mesh mesh = scenario.refinement().meshes(scenario.mesh()).get(cells.level() - 1);
        Box box = new Box(0, 0, cells.columns(), cells.rows())
                .shift((int) Math.rint((cells.west() - mesh.x(0)) / mesh.dx()), (int)
                        Math.rint((cells.south() - mesh.y(0)) / mesh.dy()));
        Block block = new Block(box.grow(cells.ghosts()), 1, 0);
        double[] surface = block.state()[0];
        Arrays.fill(surface, scenario.model().water().seaLevel());
        for (Deformation deformation : scenario.deformations()) {
            StillWater.displace(surface, block, mesh, box, deformation, time);
        }
        return surface;
    }
}
