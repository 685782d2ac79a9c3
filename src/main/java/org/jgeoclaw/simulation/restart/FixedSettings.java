package org.jgeoclaw.simulation.restart;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jgeoclaw.grid.Axis;
import org.jgeoclaw.grid.Box;
import org.jgeoclaw.grid.Domain;
import org.jgeoclaw.grid.Mesh;
import org.jgeoclaw.grid.Ratio;
import org.jgeoclaw.grid.Rectangle;
import org.jgeoclaw.grid.Shapes;
import org.jgeoclaw.grid.Surface;
import org.jgeoclaw.model.Model;
import org.jgeoclaw.scenario.FgmaxGrid;
import org.jgeoclaw.scenario.Gauge;
import org.jgeoclaw.scenario.OutputPlan;
import org.jgeoclaw.scenario.Perturbation;
import org.jgeoclaw.scenario.Scenario;
import org.jgeoclaw.simulation.monitor.Checkpoint;
import org.jgeoclaw.snapshot.Fingerprint;
import org.jgeoclaw.snapshot.Snapshot;
import org.jgeoclaw.snapshot.SnapshotException;
import org.jgeoclaw.terrain.Deformation;
import org.jgeoclaw.terrain.Transect;

/** The settings that a checkpoint's cells and files depend on, which a restart cannot change. They have setrun's names. */
public final class FixedSettings {
    private static final String INITIAL_STATE = "initial state";
    private static final String NONE = "none";

    private final Map<String, String> settings = new LinkedHashMap<>();

    /** Those that only some runs or checkpoints have. A restart may add them or leave them out, but not change them. */
    private final Map<String, String> optional = new LinkedHashMap<>();

    private final FgmaxSettings fgmax;

    /** What the qinit file held when the run began. Empty if a checkpoint of the first release has left that unknown. */
    private String initialState;

    public FixedSettings(Scenario scenario, OutputPlan plan) {
        Domain domain = scenario.mesh().domain();
        Rectangle bounds = domain.bounds();
        Box cells = scenario.mesh().cells();
        Model model = scenario.model();
        settings.put("the model", model.name());
        settings.put("lower", text(bounds.west(), bounds.south()));
        settings.put("upper", text(bounds.east(), bounds.north()));
        settings.put("num_cells", cells.width() + " " + cells.height());
        settings.put("num_ghost", String.valueOf(scenario.refinement().ghostWidth()));
        settings.put("num_aux", String.valueOf(scenario.columns().auxiliaries().size()));
        optional.put("num_eqn", String.valueOf(scenario.columns().fields().size()));
        settings.put("periodicity", domain.isPeriodic(Axis.X) + " " + domain.isPeriodic(Axis.Y));
        settings.put("coordinate_system", domain.surface() instanceof Surface.Sphere ? "2" : "1");
        settings.put("earth_radius", domain.surface() instanceof Surface.Sphere sphere ? text(sphere.radius()) : "");
        settings.put("the mapping", mapping(scenario.mesh()));
        settings.put("sea_level", text(model.water().seaLevel()));
        Fingerprint topography = new Fingerprint();
        scenario.topography().layers().forEach(layer -> layer.addTo(topography));
        Transect transect = scenario.topography().transect();
        for (int i = 0; transect != null && i < cells.width(); i++) {
            topography.add((float) transect.at(scenario.mesh().x(i + 0.5)));
        }
        settings.put("topofiles", topography.text());
        Fingerprint motion = new Fingerprint();
        for (Deformation deformation : scenario.deformations()) {
            motion.add(deformation.start(), deformation.interval());
            deformation.snapshots().forEach(snapshot -> snapshot.addTo(motion));
        }
        settings.put("dtopofiles", motion.text());
        addModel(model, settings);
        for (int level = 1; level < scenario.refinement().levels(); level++) {
            Ratio ratio = scenario.refinement().below(level);
            optional.put("the refinement ratios of level " + (level + 1), ratio.x() + " " + ratio.y());
        }
        for (int n = 0; n < scenario.gauges().size(); n++) {
            add(scenario.gauges().get(n), plan.gauges().get(n));
        }
        scenario.fixedGrids().fgmax().forEach(this::add);
        fgmax = new FgmaxSettings(scenario);
        initialState = scenario.initialState() instanceof Perturbation qinit ? describe(qinit) : NONE;
    }

    static void addModel(Model model, Map<String, String> settings) {
        model.fix(new Model.FixedSettings() {
            @Override
            public void put(String name, String text) {
                settings.put(name, text);
            }

            @Override
            public void put(String name, double... values) {
                settings.put(name, text(values));
            }
        });
    }

    private static String describe(Perturbation qinit) {
        Fingerprint values = new Fingerprint();
        qinit.raster().addTo(values);
        return qinit.kind() + " " + values.text();
    }

    private void add(Gauge gauge, OutputPlan.GaugeFile file) {
        optional.put(placeOfGauge(gauge.number()), text(gauge.x(), gauge.y()) + (gauge.drifts() ? " drifting" : ""));
        optional.put("the format of gauge " + gauge.number(), file.encoding().label());
        optional.put(
                "the columns of gauge " + gauge.number(),
                "q " + fromOne(file.fields()) + " aux " + fromOne(file.auxiliaries()));
    }

    static String placeOfGauge(int number) {
        return "the place of gauge " + number;
    }

    private static List<Integer> fromOne(List<Integer> positions) {
        return positions.stream().map(position -> position + 1).toList();
    }

    /** Notes that the run of a snapshot had a gauge, of which nothing else is known. */
    public static void noteGauge(Snapshot snapshot, int number) {
        snapshot.part("settings").put(placeOfGauge(number), "unknown");
    }

    /** Whether the run that wrote a snapshot had a gauge. */
    public static boolean hadGauge(Snapshot snapshot, int number) {
        return snapshot.part("settings").has(placeOfGauge(number));
    }

    private void add(FgmaxGrid grid) {
        Fingerprint points = new Fingerprint();
        for (int point = 0; point < grid.points().count(); point++) {
            points.add(grid.points().x(point), grid.points().y(point));
        }
        String name = " of fgmax grid " + grid.number();
        optional.put("the points" + name, points.text());
        optional.put("num_fgmax_val" + name, String.valueOf(grid.quantities()));
        optional.put("min_level_check" + name, String.valueOf(grid.coarsestLevel()));
    }

    /** In single precision, since the last bits of a mapping can differ between machines. */
    private static String mapping(Mesh mesh) {
        Shapes shapes = mesh.shapes(mesh.cells());
        if (shapes == null) {
            return "none";
        }
        Fingerprint centres = new Fingerprint();
        for (int cell = 0; cell < mesh.cells().area(); cell++) {
            centres.add(
                    (float) shapes.centre(cell).x(), (float) shapes.centre(cell).y());
        }
        return centres.text();
    }

    /** With digits that, unlike those of {@link Double#toString}, are the same on every JVM. */
    static String text(double... values) {
        return Arrays.stream(values)
                .mapToObj(value -> Double.isFinite(value)
                        ? new BigDecimal(value, new MathContext(15))
                                .stripTrailingZeros()
                                .toPlainString()
                        : String.valueOf(value))
                .collect(Collectors.joining(" "));
    }

    /** Takes over what a run that goes on from a snapshot does not decide itself. */
    public void inherit(Snapshot snapshot) {
        initialState = snapshot.has(INITIAL_STATE) ? snapshot.text(INITIAL_STATE) : "";
    }

    public void save(Snapshot snapshot) {
        Snapshot part = snapshot.part("settings");
        settings.forEach(part::put);
        optional.forEach(part::put);
        fgmax.save(snapshot);
        if (!initialState.isEmpty()) {
            snapshot.put(INITIAL_STATE, initialState);
        }
    }

    /** Throws a {@link SnapshotException} at the first setting that a checkpoint has otherwise. */
    public void check(Checkpoint checkpoint) {
        Snapshot snapshot = checkpoint.state();
        if (LineSettings.areIn(snapshot)) {
            throw new SnapshotException("is a checkpoint of one dimension, and this application has two");
        }
        Snapshot part = snapshot.part("settings");
        settings.forEach((name, value) -> require(name, part.text(name), value));
        optional.forEach((name, value) -> require(name, part.has(name) ? part.text(name) : value, value));
        if (!initialState.equals(NONE)
                && snapshot.has(INITIAL_STATE)
                && !initialState.equals(snapshot.text(INITIAL_STATE))) {
            throw new SnapshotException(
                    "a restart cannot add or change a qinit file, which acts only at the start of a run;"
                            + " run from the start, or set qinit_type to 0");
        }
        fgmax.check(checkpoint);
    }

    static void require(String name, String saved, String now) {
        if (!saved.equals(now)) {
            throw new SnapshotException(
                    "a restart cannot change " + name + ", which was '" + saved + "' and is now '" + now + "'");
        }
    }
}
