package org.jgeoclaw.io.datafiles;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import org.jgeoclaw.grid.Line;
import org.jgeoclaw.grid.Surface;
import org.jgeoclaw.io.text.DataFile;
import org.jgeoclaw.io.text.Problems;
import org.jgeoclaw.io.text.Setting;
import org.jgeoclaw.model.Water;
import org.jgeoclaw.physics.forcing.Forcing;
import org.jspecify.annotations.Nullable;

/**
 * The contents of geoclaw.data.
 *
 * @param geometry what the coordinate means in one dimension
 */
record GeoclawData(Water water, Surface surface, Line.Geometry geometry, Forcing forcing) {
    private static final double DEEPER_THAN_ANY_SEA = 2e4;

    static GeoclawData read(Path path, ClawData claw, boolean mapped, List<String> warnings, Problems problems) {
        DataFile file = new DataFile(path);
        double gravity = problems.or(1.0, file.next("gravity"), Setting::positive);
        // These matter only to storms and to several layers.
        file.nextList("rho");
        file.next("rho_air");
        file.next("ambient_pressure");
        Setting radius = file.next("earth_radius");
        boolean line = claw.dimensions == 1;
        Setting coordinates = file.next("coordinate_system");
        int system = coordinates.require(coordinates.integer() != 0, "not be 0").integer(line ? -1 : 1, 2);
        boolean spherical = system == 2;
        int capacity = claw.capacity.integer();
        if (mapped && !spherical) {
            claw.capacity.require(
                    capacity == 0 || (capacity >= 2 && capacity <= claw.auxiliaries.integer()),
                    "be 0, or from 2 to num_aux");
        } else if (!line) {
            claw.capacity.require(
                    capacity == (spherical ? 2 : 0),
                    spherical ? "be 2, since coordinate_system is 2" : "be 0, since coordinate_system is 1");
        }
        claw.auxiliaries.require(
                line || !spherical || claw.auxiliaries.integer() >= 3, "be at least 3, since coordinate_system is 2");
        Forcing.SphereTerms sphereTerms = file.nextIfPresent("sphere_source")
                .map(terms -> terms.choice(0, 0, List.of(Forcing.SphereTerms.values())))
                .orElse(Forcing.SphereTerms.NONE); // there were none before 5.9.2

        double seaLevel = problems.or(0.0, file.next("sea_level"), Setting::real);
        Setting rotation = file.next("coriolis_forcing");
        Setting latitude = rotation.flag() && system == 1 ? file.next("theta_0") : null;
        Forcing.Coriolis coriolis = rotation.flag() && !line ? coriolis(latitude, warnings) : null;
        Forcing.Friction friction =
                file.next("friction_forcing").flag() ? readFriction(file, line, warnings, problems) : null;
        double dryTolerance = problems.or(0.0, file.next("dry_tolerance"), Setting::nonNegative);
        double speedLimit = file.hasNext()
                ? problems.or(1.0, file.next("speed_limit"), Setting::positiveBound)
                : Double.POSITIVE_INFINITY;

        if (line) {
            sphereTerms = spherical
                    ? sphereTerms
                    : system == 1 ? Forcing.SphereTerms.NONE : Forcing.SphereTerms.MASS_AND_MOMENTUM;
        }
        Forcing forcing = new Forcing(true, sphereTerms, friction, friction == null, coriolis);
        boolean anyTerms =
                friction != null || coriolis != null || (system != 1 && sphereTerms != Forcing.SphereTerms.NONE);
        int split = claw.sourceSplit.integer();
        if (anyTerms && (split == 0 || (split == 2 && !line))) {
            warnings.add(
                    claw.sourceSplit.warning(
                            split == 0
                                    ? "= 0 switches off friction, Coriolis and sphere_source, as in GeoClaw"
                                    : "= 2 keeps friction, Coriolis and sphere_source, which GeoClaw leaves out with this setting"));
        }
        return new GeoclawData(
                new Water(gravity, seaLevel, dryTolerance, speedLimit),
                spherical ? new Surface.Sphere(problems.or(1.0, radius, Setting::positive)) : new Surface.Plane(),
                spherical ? Line.Geometry.LATITUDE : system == 1 ? Line.Geometry.PLANAR : Line.Geometry.RADIAL,
                split == 0 ? Forcing.NONE : forcing);
    }

    private static Forcing.Coriolis coriolis(@Nullable Setting latitude, List<String> warnings) {
        if (latitude == null) {
            return new Forcing.Coriolis(0);
        }
        if (Math.abs(latitude.real()) > Math.PI / 2) {
            warnings.add(latitude.warning(String.format(
                    Locale.ROOT,
                    "is taken in radians, as in GeoClaw; if you mean degrees, write %.6f",
                    Math.toRadians(latitude.real()))));
        }
        return new Forcing.Coriolis(latitude.real());
    }

    private static Forcing.Friction readFriction(
            DataFile file, boolean line, List<String> warnings, Problems problems) {
        int bands = file.next("num_manning").integer(1, line ? 1 : 1000);
        Setting coefficients = file.next("manning_coefficient", bands);
        List<Double> values = coefficients.reals();
        problems.check(() -> coefficients.require(Collections.min(values) >= 0, "not be negative"));
        List<Double> breaks = bands > 1 || file.nextIsNamed("manning_break")
                ? file.next("manning_break", bands - 1).reals()
                : List.of();
        Setting deepest = file.next("friction_depth");
        if (line && deepest.bound(0) < DEEPER_THAN_ANY_SEA) {
            warnings.add(deepest.warning("has no effect in one dimension, as in GeoClaw"));
        }
        return new Forcing.Friction(values, breaks, deepest.bound(0));
    }
}
