package org.jgeoclaw.application.routines;

import java.util.Objects;
import java.util.stream.DoubleStream;
import org.jgeoclaw.grid.Box;
import org.jgeoclaw.grid.Mesh;
import org.jgeoclaw.grid.Patch;
import org.jgeoclaw.hooks.Cells;
import org.jgeoclaw.hooks.Point;
import org.jgeoclaw.physics.forcing.Forcing;
import org.jgeoclaw.physics.forcing.FrictionRegions;
import org.jgeoclaw.physics.storm.Atmosphere;
import org.jgeoclaw.physics.storm.Eye;
import org.jgeoclaw.physics.storm.Storm;
import org.jgeoclaw.physics.storm.StormRefinement;
import org.jgeoclaw.physics.storm.Weather;
import org.jgeoclaw.physics.storm.WeatherMap;
import org.jgeoclaw.physics.storm.WeatherSource;
import org.jgeoclaw.scenario.Auxiliary;
import org.jgeoclaw.scenario.Scenario;
import org.jspecify.annotations.Nullable;

/** Answers the questions that the stand-ins for storm_module and friction_module ask. */
record FortranStorm(Scenario scenario) {
    /** The value that GeoClaw gives the position and heading of a storm when there is none. */
    private static final double NOWHERE = 1e33f;

    /** The storm_specification_type of a gridded storm. */
    private static final int GRIDDED = -1;

    private Forcing forcing() {
        return scenario.method().forcing();
    }

    DoubleStream values(String name) {
        Atmosphere atmosphere = forcing().atmosphere();
        FrictionRegions regions = forcing().regions();
        StormRefinement refinement =
                atmosphere != null && atmosphere.refinement().inForce()
                        ? atmosphere.refinement()
                        : StormRefinement.NONE;
        return switch (name) {
            case "friction_index" -> DoubleStream.of(regions == null ? 0 : auxIndex(regions.field()));
            case "storm course" -> course(forcing().weather());
            case "wind_refine" -> refinement.windSpeeds().stream().mapToDouble(Double::doubleValue);
            case "R_refine" -> refinement.radii().stream().mapToDouble(Double::doubleValue);
            default -> atmosphere == null ? DoubleStream.of(0, 0, 0, 0, 0) : switches(atmosphere);
        };
    }

    /** The storm's time scale, the durations of its ramps on and off, and its rotation_override. */
    private static DoubleStream course(@Nullable WeatherSource source) {
        Storm.Timing timing = source == null ? Storm.Timing.PLAIN : source.timing();
        int spin =
                switch (source instanceof Storm storm ? storm.spin() : Storm.Spin.BY_HEMISPHERE) {
                    case BY_HEMISPHERE -> 0;
                    case ANTICLOCKWISE -> 1;
                    case CLOCKWISE -> 2;
                };
        return DoubleStream.of(timing.scale(), timing.rise(), timing.fall(), spin);
    }

    private DoubleStream switches(Atmosphere atmosphere) {
        Storm storm = atmosphere.storm();
        return DoubleStream.of(
                storm != null ? storm.model().number() : atmosphere.source() != null ? GRIDDED : 0,
                atmosphere.blows() ? 1 : 0,
                atmosphere.presses() ? 1 : 0,
                auxIndex(atmosphere.windField()),
                auxIndex(atmosphere.pressureField()));
    }

    /** The index of one of a patch's own fields in GeoClaw's aux array, counted from 1, or 0 if the field is absent. */
    private int auxIndex(int ownField) {
        return scenario.columns().auxiliaries().indexOf(new Auxiliary(Auxiliary.Kind.OWN, ownField)) + 1;
    }

    /** The wind and the pressure, cell after cell. */
    double[] weather(Cells cells, double time) {
        WeatherMap map = Objects.requireNonNull(forcing().weather()).at(time);
        DoubleStream.Builder values = DoubleStream.builder();
        new FortranArrays(cells).forEachCell((i, j, k) -> {
            Point centre = cells.centre(i, j);
            Weather weather = map.at(centre.x(), centre.y());
            values.add(weather.u()).add(weather.v()).add(weather.pressure());
        });
        return values.build().toArray();
    }

    double[] eye(double time) {
        Storm storm = forcing().storm();
        if (storm == null) {
            return new double[] {NOWHERE, NOWHERE, NOWHERE};
        }
        Eye eye = storm.eye(time);
        return new double[] {eye.fix().x(), eye.fix().y(), eye.heading()};
    }

    double[] drag(double speed, double angle) {
        Atmosphere atmosphere = forcing().atmosphere();
        return new double[] {atmosphere == null ? 0 : atmosphere.drag().coefficient(speed, angle)};
    }

    double[] friction(Cells cells, double[] bottom) {
        FrictionRegions regions = Objects.requireNonNull(forcing().regions());
        Mesh mesh = scenario.refinement().meshes(scenario.mesh()).get(cells.level() - 1);
        int west = (int) Math.rint((cells.west() - mesh.x(0)) / mesh.dx());
        int south = (int) Math.rint((cells.south() - mesh.y(0)) / mesh.dy());
        Box box = new Box(0, 0, cells.columns(), cells.rows()).shift(west, south);
        Patch patch = new Patch(mesh, box, cells.ghosts(), 0, 1, regions.field() + 1);
        System.arraycopy(bottom, 0, patch.bottom(), 0, bottom.length);
        regions.describe(patch);
        return patch.own()[regions.field()];
    }
}
