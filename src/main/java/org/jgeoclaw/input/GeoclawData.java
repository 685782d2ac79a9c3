package org.jgeoclaw.input;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import org.jgeoclaw.grid.Surface;
import org.jgeoclaw.model.Water;
import org.jgeoclaw.model.scheme.Forcing;

/** The contents of geoclaw.data. */
record GeoclawData(Water water, Surface surface, Forcing forcing) {
    static GeoclawData read(Path path, ClawData claw, boolean mapped, List<String> warnings) {
        DataFile file = new DataFile(path);
        double gravity = file.next("gravity").positive();
        // These matter only to storms and to several layers.
        file.nextList("rho");
        file.next("rho_air");
        file.next("ambient_pressure");
        Setting radius = file.next("earth_radius");
        boolean spherical = file.next("coordinate_system").integer(1, 2) == 2;
        int capacity = claw.capacity.integer();
        if (mapped && !spherical) {
            claw.capacity.require(
                    capacity == 0 || (capacity >= 2 && capacity <= claw.auxiliaries.integer()),
                    "be 0, or from 2 to num_aux");
        } else {
            claw.capacity.require(
                    capacity == (spherical ? 2 : 0),
                    spherical ? "be 2, since coordinate_system is 2" : "be 0, since coordinate_system is 1");
        }
        claw.auxiliaries.require(
                !spherical || claw.auxiliaries.integer() >= 3, "be at least 3, since coordinate_system is 2");
        Forcing.SphereTerms sphereTerms =
                file.next("sphere_source").choice(0, 0, List.of(Forcing.SphereTerms.values()));
        double seaLevel = file.next("sea_level").real();
        Forcing.Coriolis coriolis =
                file.next("coriolis_forcing").flag() ? readCoriolis(file, spherical, warnings) : null;
        Forcing.Friction friction = file.next("friction_forcing").flag() ? readFriction(file) : null;
        double dryTolerance = file.next("dry_tolerance").nonNegative();
        double speedLimit = file.hasNext() ? file.next("speed_limit").positiveBound() : Double.POSITIVE_INFINITY;

        Forcing forcing = new Forcing(true, sphereTerms, friction, friction == null, coriolis);
        boolean anyTerms =
                friction != null || coriolis != null || (spherical && sphereTerms != Forcing.SphereTerms.NONE);
        int split = claw.sourceSplit.integer();
        if (anyTerms && split != 1) {
            warnings.add(
                    claw.sourceSplit.warning(
                            split == 0
                                    ? "= 0 switches off friction, Coriolis and sphere_source, as in GeoClaw"
                                    : "= 2 keeps friction, Coriolis and sphere_source, which GeoClaw leaves out with this setting"));
        }
        return new GeoclawData(
                new Water(gravity, seaLevel, dryTolerance, speedLimit),
                spherical ? new Surface.Sphere(radius.positive()) : new Surface.Plane(),
                split == 0 ? Forcing.NONE : forcing);
    }

    private static Forcing.Coriolis readCoriolis(DataFile file, boolean spherical, List<String> warnings) {
        if (spherical) {
            return new Forcing.Coriolis(0);
        }
        Setting latitude = file.next("theta_0");
        if (Math.abs(latitude.real()) > Math.PI / 2) {
            warnings.add(latitude.warning(String.format(
                    Locale.ROOT,
                    "is taken in radians, as in GeoClaw; if you mean degrees, write %.6f",
                    Math.toRadians(latitude.real()))));
        }
        return new Forcing.Coriolis(latitude.real());
    }

    private static Forcing.Friction readFriction(DataFile file) {
        int bands = file.next("num_manning").integer(1, 1000);
        Setting coefficients = file.next("manning_coefficient", bands);
        coefficients.require(Collections.min(coefficients.reals()) >= 0, "not be negative");
        List<Double> breaks = bands > 1 || file.nextIsNamed("manning_break")
                ? file.next("manning_break", bands - 1).reals()
                : List.of();
        return new Forcing.Friction(
                coefficients.reals(), breaks, file.next("friction_depth").bound(0));
    }
}
