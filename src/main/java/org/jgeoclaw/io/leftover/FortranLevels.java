package org.jgeoclaw.io.leftover;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import org.jgeoclaw.grid.Box;
import org.jgeoclaw.grid.CellSet;
import org.jgeoclaw.grid.Mesh;
import org.jgeoclaw.grid.Ratio;
import org.jgeoclaw.grid.Rectangle;
import org.jgeoclaw.grid.Surface;
import org.jgeoclaw.io.leftover.FortranCheckpoint.Grid;
import org.jgeoclaw.scenario.Auxiliary;
import org.jgeoclaw.scenario.Scenario;
import org.jgeoclaw.snapshot.Snapshot;
import org.jgeoclaw.snapshot.SnapshotException;
import org.jgeoclaw.terrain.Deformation;
import org.jgeoclaw.terrain.Raster;
import org.jgeoclaw.terrain.SeaFloor;

/** Checks the patches of a Fortran checkpoint against a scenario, and gives them the names of our own checkpoints. */
record FortranLevels(FortranCheckpoint saved, Scenario scenario) {
    /** The share of a cell by which two roundings of one edge may differ. */
    private static final double ROUNDING = 1e-6;

    /** In metres. Two bottoms that differ by less are the same. */
    private static final double SAME_BOTTOM = 1e-3;

    /** Levels beyond the last that the scenario allows are left out. */
    void copyTo(Snapshot snapshot) throws IOException {
        List<Mesh> meshes = scenario.refinement().meshes(scenario.mesh());
        checkDomain();
        checkCount("num_eqn", scenario.columns().fields().size(), this::roomForState);
        checkCount("num_aux", scenario.columns().auxiliaries().size(), grid -> saved.room(grid.aux()));
        checkSphere();
        for (Mesh mesh : meshes.subList(0, Math.min(meshes.size(), saved.levels.size()))) {
            List<Grid> grids = saved.levels.get(mesh.level() - 1);
            checkPlaces(mesh, grids);
            Snapshot level = snapshot.part("level " + mesh.level());
            level.put("time", saved.time);
            level.put("patches", grids.size());
            for (int n = 0; n < grids.size(); n++) {
                copy(grids.get(n), mesh, level.part("patch " + n));
            }
        }
    }

    static SnapshotException misfit(String setting, String evidence) {
        return new SnapshotException("a restart cannot change " + setting + ": this Fortran checkpoint " + evidence);
    }

    private CellSet cellsOf(int level) {
        return CellSet.of(saved.levels.get(level - 1).stream().map(Grid::cells).toList());
    }

    private void checkDomain() {
        Mesh mesh = scenario.mesh();
        List<Grid> grids = saved.levels.get(0);
        int columns = grids.stream().mapToInt(grid -> grid.cells().i1()).max().orElse(0);
        int rows = grids.stream().mapToInt(grid -> grid.cells().j1()).max().orElse(0);
        if (columns != mesh.cells().width() || rows != mesh.cells().height()) {
            throw misfit("num_cells", "has " + columns + " by " + rows);
        }
        for (Grid grid : grids) {
            if (!isInPlace(grid, mesh)) {
                double west = grid.outline().west() - grid.cells().i0() * saved.dx[0];
                double south = grid.outline().south() - grid.cells().j0() * saved.dy[0];
                throw misfit(
                        "lower or upper",
                        String.format(
                                Locale.ROOT,
                                "has x from %.8g to %.8g and y from %.8g to %.8g",
                                west,
                                west + columns * saved.dx[0],
                                south,
                                south + rows * saved.dy[0]));
            }
        }
    }

    private static boolean isInPlace(Grid grid, Mesh mesh) {
        Rectangle is = grid.outline();
        Rectangle should = mesh.bounds(grid.cells());
        double slack = ROUNDING * Math.max(mesh.dx(), mesh.dy())
                + 1e-13 * Math.max(Math.abs(should.west()), Math.abs(should.south()));
        return should.grow(slack, slack).contains(is) && is.grow(slack, slack).contains(should);
    }

    private Box extent(Grid grid) {
        return grid.cells().grow(scenario.refinement().ghostWidth());
    }

    /** GeoClaw swaps a patch's two states, and only the one that was made first is sure to have a neighbour. */
    private long roomForState(Grid grid) {
        long other = saved.room(grid.oldState());
        return Math.min(saved.room(grid.state()), other > 0 ? other : Long.MAX_VALUE);
    }

    /** The file does not hold the counts of fields, but the arrays of level 1 lie end to end, and so show them. */
    private void checkCount(String name, int count, ToLongFunction<Grid> room) {
        double found = saved.levels.get(0).stream()
                .mapToDouble(grid ->
                        (double) room.applyAsLong(grid) / (double) extent(grid).area())
                .min()
                .orElse(0);
        if (found != Math.rint(found)) {
            throw misfit("num_ghost", "has patches of another size than " + name + " and num_ghost give");
        }
        if (found != count) {
            throw misfit(name, "has " + (long) found + ", and the application has " + count);
        }
    }

    private void checkSphere() throws IOException {
        Mesh mesh = scenario.mesh();
        List<Auxiliary> auxiliaries = scenario.columns().auxiliaries();
        int position = auxiliaries.indexOf(Auxiliary.CAPACITY);
        if (position >= 0 && mesh.surface() instanceof Surface.Sphere) {
            Grid grid = saved.levels.get(0).get(0);
            Box cells = grid.cells();
            double found = aux(grid)[index(extent(grid), cells.i0(), cells.j0()) * auxiliaries.size() + position];
            double capacity = mesh.surface().areaScale(mesh.y(cells.j0()), mesh.y(cells.j0() + 1.0));
            if (!(Math.abs(found - capacity) <= 1e-5 * capacity)) {
                throw misfit("coordinate_system or earth_radius", "has cells of other areas");
            }
        }
    }

    private void checkPlaces(Mesh mesh, List<Grid> grids) {
        int level = mesh.level();
        double finerInX = saved.dx[Math.max(0, level - 2)] / saved.dx[level - 1];
        double finerInY = saved.dy[Math.max(0, level - 2)] / saved.dy[level - 1];
        Ratio ratio = level == 1 ? new Ratio(1, 1) : scenario.refinement().below(level - 1);
        if (Math.round(finerInX) != ratio.x() || Math.round(finerInY) != ratio.y()) {
            throw misfit(
                    "the refinement ratios of level " + level,
                    "has " + Math.round(finerInX) + " in x and " + Math.round(finerInY) + " in y");
        }
        String what = "the place of a patch of level " + level;
        CellSet coarser = level == 1 ? CellSet.of(mesh.cells()) : cellsOf(level - 1);
        long area = 0;
        for (Grid grid : grids) {
            Box under = grid.cells().coarsen(ratio);
            FortranCheckpoint.require(
                    mesh.cells().contains(grid.cells())
                            && isInPlace(grid, mesh)
                            && under.refine(ratio).equals(grid.cells())
                            && coarser.contains(under),
                    what);
            area += grid.cells().area();
        }
        FortranCheckpoint.require(
                area == cellsOf(level).size()
                        && (level > 1 || area == mesh.cells().area()),
                what);
    }

    private double[] aux(Grid grid) throws IOException {
        return saved.values(
                grid.aux(),
                extent(grid).area() * scenario.columns().auxiliaries().size());
    }

    private void copy(Grid grid, Mesh mesh, Snapshot patch) throws IOException {
        Box cells = grid.cells();
        Box extent = extent(grid);
        Rectangle outline = grid.outline();
        patch.put("cells", new int[] {cells.i0(), cells.j0(), cells.i1(), cells.j1()});
        patch.put("outline", outline.west(), outline.east(), outline.south(), outline.north());
        patch.put("rows", IntStream.range(extent.j0(), extent.j1()).toArray());
        int fields = scenario.columns().fields().size();
        double[] state = saved.values(grid.state(), extent.area() * fields);
        for (int field = 0; field < fields; field++) {
            patch.put("state " + field, component(state, field, grid, mesh, true));
        }
        List<Auxiliary> auxiliaries = scenario.columns().auxiliaries();
        double[] aux = aux(grid);
        patch.put("medium 0", component(aux, 0, grid, mesh, true));
        for (int n = 1; n < auxiliaries.size(); n++) {
            if (auxiliaries.get(n).kind() == Auxiliary.Kind.OWN) {
                patch.put("own " + auxiliaries.get(n).component(), component(aux, n, grid, mesh, false));
            }
        }
    }

    private static int index(Box extent, int i, int j) {
        return (j - extent.j0()) * extent.width() + i - extent.i0();
    }

    /**
     * One of the components that alternate in an array. A ghost cell that was never set takes the nearest cell's value.
     *
     * @param needed whether every other cell must have a value, or else gets zero
     */
    private double[] component(double[] all, int position, Grid grid, Mesh mesh, boolean needed) {
        Box cells = grid.cells();
        Box extent = extent(grid);
        double[] values = new double[(int) extent.area()];
        int stride = all.length / values.length;
        for (int j = extent.j0(), k = 0; j < extent.j1(); j++) {
            for (int i = extent.i0(); i < extent.i1(); i++, k++) {
                double value = all[k * stride + position];
                if (!isSet(value)) {
                    int column = Math.max(cells.i0(), Math.min(cells.i1() - 1, i));
                    int row = Math.max(cells.j0(), Math.min(cells.j1() - 1, j));
                    value = all[index(extent, column, row) * stride + position];
                    if (needed && !isSet(value)) {
                        throw new SnapshotException(String.format(
                                Locale.ROOT,
                                "holds the value %s on level %d at x = %.8g, y = %.8g, so it is damaged or its run had"
                                        + " broken down; restart from an earlier checkpoint",
                                value,
                                mesh.level(),
                                mesh.x(column + 0.5),
                                mesh.y(row + 0.5)));
                    }
                }
                values[k] = isSet(value) ? value : 0;
            }
        }
        return values;
    }

    private static boolean isSet(double value) {
        return Math.abs(value) < FortranCheckpoint.UNSET;
    }

    /**
     * A warning if level 1 does not have the bottom that the scenario's files give. It is no refusal, since the
     * application's own routines may have set that bottom.
     *
     * @param floorMoves whether the patches may be behind the floor
     */
    Optional<String> compareBottom(Snapshot snapshot, boolean floorMoves) {
        Mesh mesh = scenario.mesh();
        SeaFloor floor = new SeaFloor(scenario.topography(), scenario.deformations());
        floor.moveTo(saved.time);
        double greatest = SAME_BOTTOM + (floorMoves ? 2 * greatestLift() : 0);
        String place = "";
        List<Grid> grids = saved.levels.get(0);
        for (int n = 0; n < grids.size(); n++) {
            Box cells = grids.get(n).cells();
            Box extent = extent(grids.get(n));
            double[] bottom = snapshot.part("level 1").part("patch " + n).numbers("medium 0");
            double[] means = new double[(int) cells.area()];
            floor.cellMeans(mesh, cells, means);
            for (int j = cells.j0(), k = 0; j < cells.j1(); j++) {
                for (int i = cells.i0(); i < cells.i1(); i++, k++) {
                    double difference = Math.abs(bottom[index(extent, i, j)] - means[k]);
                    if (difference > greatest) {
                        greatest = difference;
                        place = String.format(
                                Locale.ROOT,
                                "%.3g m at x = %.8g, y = %.8g",
                                greatest,
                                mesh.x(i + 0.5),
                                mesh.y(j + 0.5));
                    }
                }
            }
        }
        return place.isEmpty()
                ? Optional.empty()
                : Optional.of("the checkpoint's bottom differs from that of the topo and dtopo files, by up to " + place
                        + ". Unless the application's routines set the bottom, these are not the files of the run that"
                        + " wrote it, and new patches will not fit the old ones");
    }

    private double greatestLift() {
        double sum = 0;
        for (Deformation deformation : scenario.deformations()) {
            double greatest = 0;
            for (Raster lift : deformation.snapshots()) {
                for (int row = 0; row < lift.lattice().rows(); row++) {
                    for (int column = 0; column < lift.lattice().columns(); column++) {
                        greatest = Math.max(greatest, Math.abs(lift.value(column, row)));
                    }
                }
            }
            sum += greatest;
        }
        return sum;
    }
}
