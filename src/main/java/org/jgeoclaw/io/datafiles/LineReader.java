package org.jgeoclaw.io.datafiles;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jgeoclaw.grid.Line;
import org.jgeoclaw.grid.Mesh;
import org.jgeoclaw.grid.Rectangle;
import org.jgeoclaw.grid.Surface;
import org.jgeoclaw.io.datafiles.terrain.TopoData;
import org.jgeoclaw.io.raster.GridEntry;
import org.jgeoclaw.io.text.DataFile;
import org.jgeoclaw.io.text.Problems;
import org.jgeoclaw.io.text.Setting;
import org.jgeoclaw.model.Field;
import org.jgeoclaw.model.Model;
import org.jgeoclaw.model.Water;
import org.jgeoclaw.physics.dispersive.Dispersion;
import org.jgeoclaw.physics.forcing.Method;
import org.jgeoclaw.physics.hsgn.Hsgn;
import org.jgeoclaw.physics.mbhsgn.Mbhsgn;
import org.jgeoclaw.physics.sgn.Boussinesq;
import org.jgeoclaw.physics.sgn.ImplicitModel;
import org.jgeoclaw.physics.swe.ShallowWater;
import org.jgeoclaw.scenario.Application;
import org.jgeoclaw.scenario.Arrival;
import org.jgeoclaw.scenario.Auxiliary;
import org.jgeoclaw.scenario.Columns;
import org.jgeoclaw.scenario.Gauge;
import org.jgeoclaw.scenario.LineScenario;
import org.jgeoclaw.scenario.Monitoring;
import org.jgeoclaw.scenario.OutputPlan;
import org.jgeoclaw.scenario.Routines;
import org.jgeoclaw.scenario.Schedule;
import org.jgeoclaw.scenario.TimeStepping;
import org.jgeoclaw.terrain.LineFloor;
import org.jgeoclaw.terrain.Profile;

/** Reads the .data files of a one-dimensional application. */
final class LineReader {
    private static final double ARRIVAL_HEIGHT = 0.01;
    private static final List<Field> SHALLOW_WATER = List.of(Field.H, Field.HU);

    private final Path directory;
    private final ClawData claw;
    private final Problems problems;
    private final List<String> warnings = new ArrayList<>();

    LineReader(Path directory, ClawData claw, Problems problems) {
        this.problems = problems;
        this.directory = directory;
        this.claw = claw;
    }

    Application read(boolean hasBoundaryRoutine) {
        GeoclawData geoclaw = GeoclawData.read(directory.resolve("geoclaw.data"), claw, false, warnings, problems);
        Water water = geoclaw.water();
        Mesh mesh = claw.mesh(new Surface.Plane(), hasBoundaryRoutine);
        DataFile grid = new DataFile(directory.resolve("grid.data"));
        Line line = line(grid, mesh, geoclaw);
        Monitoring monitoring = new Monitoring(
                grid.next("monitor_fgmax").flag(),
                grid.next("monitor_runup").flag(),
                grid.next("monitor_total_zeta").flag(),
                2 * water.dryTolerance(),
                ARRIVAL_HEIGHT,
                Double.NEGATIVE_INFINITY,
                Arrival.LOCAL_ON_LAND);

        DataFile dtopo = new DataFile(directory.resolve("dtopo.data"));
        LineFiles.Motion motion = LineFiles.Motion.NONE;
        double longestWhileMoving = Double.POSITIVE_INFINITY;
        if (dtopo.next("mdtopofiles").integer(0, 1) == 1) {
            Path file = GridEntry.readPlain(dtopo, "dtopo");
            motion = LineFiles.readDeformation(file, line);
            longestWhileMoving = dtopo.next("dt_max_dtopo").positiveBound();
        }

        Physics physics = physics(water);
        List<Auxiliary> auxiliaries = new ArrayList<>(List.of(Auxiliary.BOTTOM, Auxiliary.CAPACITY));
        claw.auxiliaries.require(claw.auxiliaries.integer() >= 2, "be at least 2: the bottom and the capacity");
        IntStream.range(0, claw.auxiliaries.integer() - 2)
                .forEach(n -> auxiliaries.add(new Auxiliary(Auxiliary.Kind.OWN, n)));
        if (claw.encoding != OutputPlan.Encoding.ASCII) {
            warnings.add("claw.data: output_format has no effect: as in GeoClaw, one-dimensional frames are text");
        }
        LineScenario scenario = new LineScenario(
                mesh,
                line,
                new Method(
                        physics.model,
                        geoclaw.forcing(),
                        claw.scheme.fittedTo(physics.model.waves().count())),
                new LineFloor(line, topography(line), motion.times(), motion.lifts()),
                new TimeStepping(
                        claw.firstStep,
                        claw.adaptive,
                        claw.courant,
                        claw.courantWarning,
                        List.of(),
                        false,
                        claw.longestStep.positiveBound(),
                        longestWhileMoving,
                        List.of()),
                schedule(),
                gauges(mesh),
                new Columns(physics.columns, auxiliaries),
                Routines.NONE);
        OutputPlan output =
                new OutputPlan(OutputPlan.Encoding.ASCII, claw.auxiliaryFrames, List.of(), claw.verbosity, 0);
        return new Application(scenario, output, monitoring, List.of(), List.of(), warnings);
    }

    private Line line(DataFile grid, Mesh mesh, GeoclawData geoclaw) {
        Setting type = grid.next("grid_type");
        if (type.integer(0, 2) == 1) {
            throw type.fault(
                    "= 1 asks for a mapping, which GeoClaw does not have either; write the edges to a file, as type 2");
        }
        int cells = mesh.cells().width();
        double[] edges = type.integer() == 0
                ? IntStream.rangeClosed(0, cells).mapToDouble(mesh::x).toArray()
                : LineFiles.readEdges(grid.next("fname_celledges").existingFile(), cells);
        Line.Geometry geometry = geoclaw.geometry();
        claw.capacity.require(
                claw.capacity.integer() == 2
                        || (claw.capacity.integer() == 0 && type.integer() == 0 && geometry != Line.Geometry.LATITUDE),
                "be 2, since that aux field holds the cells' widths");
        if (geometry == Line.Geometry.RADIAL && edges[0] < 0) {
            throw type.fault("gives cells at a negative radius, where coordinate_system is -1");
        }
        if (geometry == Line.Geometry.LATITUDE && (edges[0] < -90 || edges[cells] > 90)) {
            throw type.fault("gives cells beyond a pole, where coordinate_system is 2");
        }
        return new Line(geometry, geoclaw.surface() instanceof Surface.Sphere sphere ? sphere.radius() : 0, edges);
    }

    private Profile topography(Line line) {
        DataFile file = new DataFile(directory.resolve("topo.data"));
        file.next("topo_missing");
        Setting test = file.next("test_topography");
        test.require(test.integer() == 0, "be 0 in one dimension");
        file.next("ntopofiles").integer(1, 1);
        TopoData.readOrder(file);
        return LineFiles.readTopography(GridEntry.readPlain(file, "topo"), line);
    }

    private record Physics(Model model, List<Field> columns) {}

    private Physics physics(Water water) {
        Path path = directory.resolve("bouss.data");
        Physics physics = new Physics(new ShallowWater(water, true), SHALLOW_WATER);
        if (Files.exists(path)) {
            DataFile file = new DataFile(path);
            Setting equations = file.next("bouss_equations");
            int code = equations.integer(-3, 2);
            double shallow = file.next("bouss_min_depth").real();
            claw.sourceSplit.require(
                    code == 0 || claw.sourceSplit.integer() != 0, "not be 0: dispersion comes from the source step");
            if (code > 0) {
                Boussinesq implicit = new Boussinesq(
                        code == 1 ? Boussinesq.Kind.MADSEN_SORENSEN : Boussinesq.Kind.SERRE_GREEN_NAGHDI,
                        shallow,
                        Boussinesq.LINE_ALPHA);
                physics = new Physics(new ImplicitModel(new ShallowWater(water, true), implicit), SHALLOW_WATER);
            } else if (code < 0) {
                Model model = hyperbolic(file, equations, water, shallow);
                physics = new Physics(
                        model,
                        model.fields().stream()
                                .filter(field -> field != Field.HV)
                                .toList());
            } else if (claw.equations.integer() == Mbhsgn.FIELDS.size() - 1) {
                physics = new Physics(physics.model, List.of(Field.H, Field.HU, Field.HW, Field.HP));
            }
        }
        claw.equations.require(
                claw.equations.integer() == physics.columns.size(),
                "be " + physics.columns.size() + " for these equations in one dimension");
        return physics;
    }

    private static Model hyperbolic(DataFile file, Setting equations, Water water, double shallow) {
        if (equations.integer() == -3) {
            throw equations.unsupported("the Duran-Richard model");
        }
        // In one dimension the authors' code is dispersive only where the depth exceeds bouss_min_depth, not where the
        // two are equal.
        Dispersion dispersion = Dispersion.deeperThan(Math.nextUp(shallow), ModelData.readAlpha(file));
        double gamma = file.next("bouss_EDC_gamma").positive();
        return equations.integer() == -2 ? new Hsgn(water, dispersion) : new Mbhsgn(water, dispersion, gamma);
    }

    /**
     * Returns the schedule as one-dimensional GeoClaw follows it. It finds frame times by repeated addition, and treats
     * a listed t0 as frame 1, which it writes one step later.
     */
    private Schedule schedule() {
        Schedule plain = claw.schedule;
        List<Double> times = new ArrayList<>(plain.frameTimes());
        if (claw.outputStyle == 1) {
            double interval = (plain.end() - plain.start()) / times.size();
            for (int n = 0; n < times.size(); n++) {
                times.set(n, (n == 0 ? plain.start() : times.get(n - 1)) + interval);
            }
        } else if (claw.outputStyle == 2 && plain.frameAtStart()) {
            times.add(0, plain.start());
        }
        return new Schedule(
                plain.start(),
                plain.end(),
                plain.frameAtStart() && claw.outputStyle != 2,
                times,
                plain.stepsPerFrame(),
                plain.maxSteps(),
                plain.checkpointing());
    }

    private List<Gauge> gauges(Mesh mesh) {
        DataFile file = new DataFile(directory.resolve("gauges.data"));
        int count = file.next("ngauges").atLeast(0);
        List<Gauge> gauges = new ArrayList<>();
        Set<Integer> numbers = new HashSet<>();
        Rectangle bounds = mesh.domain().bounds();
        boolean thinned = false;
        for (int n = 0; n < count; n++) {
            Setting place = file.next("gauge", 4);
            if (!numbers.add(place.atLeast(0))) {
                throw place.fault(place.integer() + " is listed twice");
            }
            place.require(
                    bounds.contains(place.real(1), bounds.south()),
                    "lie between lower and upper, in the computational coordinate");
            thinned |= place.bound(2) > claw.schedule.start() || place.bound(3) < Math.min(claw.schedule.end(), 1e9);
            gauges.add(new Gauge(
                    place.integer(), place.real(1), 0, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, 0));
        }
        if (count > 0 && file.hasNext()) {
            thinned |= file.next("file_format", count).reals().stream().anyMatch(code -> code != 1);
            file.next("display_format", count);
            thinned |= file.next("min_time_increment", count).reals().stream().anyMatch(interval -> interval > 0);
        }
        if (thinned) {
            warnings.add(
                    "gauges.data: as in GeoClaw, one-dimensional gauges write every step as text, whatever their times and formats say");
        }
        return gauges;
    }
}
