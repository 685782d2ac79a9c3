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
import org.jgeoclaw.scenario.Scenario;
import org.jgeoclaw.simulation.monitor.Maxima;
import org.jgeoclaw.snapshot.Fingerprint;
import org.jgeoclaw.snapshot.Snapshot;
import org.jgeoclaw.snapshot.SnapshotException;
import org.jgeoclaw.terrain.Deformation;
import org.jgeoclaw.terrain.Transect;

/** The settings that a checkpoint's cells depend on, so that a restart cannot change them. They have setrun's names. */
public final class FixedSettings {
    private final Map<String, String> settings = new LinkedHashMap<>();

    /** Those that only some runs have. A restart may add them or leave them out, but not change them. */
    private final Map<String, String> optional = new LinkedHashMap<>();

    private final int levels;
    private final List<FgmaxGrid> fgmax;

    public FixedSettings(Scenario scenario) {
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
        for (int level = 1; level < scenario.refinement().levels(); level++) {
            Ratio ratio = scenario.refinement().below(level);
            optional.put("the refinement ratios of level " + (level + 1), ratio.x() + " " + ratio.y());
        }
        for (Gauge gauge : scenario.gauges()) {
            optional.put(
                    "the place of gauge " + gauge.number(),
                    text(gauge.x(), gauge.y()) + (gauge.drifts() ? " drifting" : ""));
        }
        scenario.fixedGrids().fgmax().forEach(this::add);
        levels = scenario.refinement().levels();
        fgmax = scenario.fixedGrids().fgmax();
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
    private static String text(double... values) {
        return Arrays.stream(values)
                .mapToObj(value -> Double.isFinite(value)
                        ? new BigDecimal(value, new MathContext(15))
                                .stripTrailingZeros()
                                .toPlainString()
                        : String.valueOf(value))
                .collect(Collectors.joining(" "));
    }

    /** Adds a setting that a restart may add or leave out. */
    public void addOptional(String name, String value) {
        optional.put(name, value);
    }

    public void save(Snapshot snapshot) {
        Snapshot part = snapshot.part("settings");
        settings.forEach(part::put);
        optional.forEach(part::put);
    }

    /** Throws a {@link SnapshotException} at the first setting that a snapshot has otherwise. */
    public void check(Snapshot snapshot) {
        Snapshot part = snapshot.part("settings");
        settings.forEach((name, value) -> require(name, part.text(name), value));
        optional.forEach((name, value) -> require(name, part.has(name) ? part.text(name) : value, value));
        for (FgmaxGrid grid : fgmax) {
            if (Maxima.finestSaved(snapshot, grid) > levels) {
                throw new SnapshotException("a restart cannot lower amr_levels_max below a level that fgmax grid "
                        + grid.number() + " has values from");
            }
        }
    }

    private static void require(String name, String saved, String now) {
        if (!saved.equals(now)) {
            throw new SnapshotException(
                    "a restart cannot change " + name + ", which was '" + saved + "' and is now '" + now + "'");
        }
    }
}
