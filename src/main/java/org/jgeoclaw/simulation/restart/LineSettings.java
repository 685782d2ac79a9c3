package org.jgeoclaw.simulation.restart;

import java.util.LinkedHashMap;
import java.util.Map;
import org.jgeoclaw.grid.Axis;
import org.jgeoclaw.grid.Line;
import org.jgeoclaw.grid.Rectangle;
import org.jgeoclaw.model.Model;
import org.jgeoclaw.scenario.Gauge;
import org.jgeoclaw.scenario.LineScenario;
import org.jgeoclaw.snapshot.Fingerprint;
import org.jgeoclaw.snapshot.Snapshot;
import org.jgeoclaw.snapshot.SnapshotException;

/** As {@link FixedSettings}, in one dimension. */
public final class LineSettings {
    /** Only the checkpoints of one dimension have this entry. It is the version of their names. */
    private static final String VERSION_NAME = "line version";

    private static final int VERSION = 1;

    private final Map<String, String> settings = new LinkedHashMap<>();

    /** A restart may add gauges or leave them out, but not move them. */
    private final Map<String, String> gauges = new LinkedHashMap<>();

    public LineSettings(LineScenario scenario) {
        Line line = scenario.line();
        Model model = scenario.model();
        Rectangle bounds = scenario.mesh().domain().bounds();
        settings.put("the model", model.name());
        settings.put("lower", FixedSettings.text(bounds.west()));
        settings.put("upper", FixedSettings.text(bounds.east()));
        settings.put("num_cells", String.valueOf(line.cells()));
        Fingerprint edges = new Fingerprint();
        for (int k = Line.GHOSTS; k <= line.end(); k++) {
            edges.add(line.edge(k));
        }
        settings.put("the cells' edges", edges.text());
        settings.put("num_eqn", String.valueOf(scenario.columns().fields().size()));
        settings.put("num_aux", String.valueOf(scenario.columns().auxiliaries().size()));
        settings.put("periodicity", String.valueOf(scenario.mesh().domain().isPeriodic(Axis.X)));
        settings.put("coordinate_system", line.geometry().name());
        settings.put("earth_radius", line.metresPerUnit() == 1 ? "" : FixedSettings.text(line.radius()));
        settings.put("sea_level", FixedSettings.text(model.water().seaLevel()));
        double[] bottom = new double[line.length()];
        scenario.floor().elevations(Double.NEGATIVE_INFINITY, bottom);
        settings.put("topofiles", new Fingerprint().add(bottom).text());
        Fingerprint motion = new Fingerprint();
        for (double time : scenario.floor().times()) {
            scenario.floor().elevations(time, bottom);
            motion.add(time).add(bottom);
        }
        settings.put("dtopofiles", motion.text());
        FixedSettings.addModel(model, settings);
        for (Gauge gauge : scenario.gauges()) {
            gauges.put(FixedSettings.placeOfGauge(gauge.number()), FixedSettings.text(gauge.x()));
        }
    }

    /** Whether a snapshot is of one dimension. */
    public static boolean areIn(Snapshot snapshot) {
        return snapshot.has(VERSION_NAME);
    }

    public void save(Snapshot snapshot) {
        snapshot.put(VERSION_NAME, VERSION);
        settings.forEach(snapshot.part("settings")::put);
        gauges.forEach(snapshot.part("settings")::put);
    }

    /** Throws a {@link SnapshotException} at the first setting that a snapshot has otherwise. */
    public void check(Snapshot snapshot) {
        if (!areIn(snapshot)) {
            throw new SnapshotException("is a checkpoint of two dimensions, and this application has one");
        }
        if (snapshot.number(VERSION_NAME) != VERSION) {
            throw new SnapshotException("has version " + (long) snapshot.number(VERSION_NAME)
                    + " of the format for one dimension, which needs a later jgeoclaw");
        }
        Snapshot part = snapshot.part("settings");
        settings.forEach((name, value) -> FixedSettings.require(name, part.text(name), value));
        gauges.forEach((name, value) -> FixedSettings.require(name, part.has(name) ? part.text(name) : value, value));
    }
}
