package org.jgeoclaw.io.datafiles;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jgeoclaw.grid.Surface;
import org.jgeoclaw.io.text.DataFile;
import org.jgeoclaw.io.text.Setting;
import org.jgeoclaw.physics.forcing.Forcing;
import org.jgeoclaw.physics.forcing.FrictionRegions;
import org.jgeoclaw.physics.storm.Air;
import org.jgeoclaw.physics.storm.Atmosphere;
import org.jgeoclaw.physics.storm.DragLaw;
import org.jgeoclaw.physics.storm.Ground;
import org.jgeoclaw.scenario.Auxiliary;
import org.jgeoclaw.scenario.Input;

/** Adds what friction.data and surge.data ask for to the forcing of geoclaw.data. */
final class ForcingData {
    /** What a storm needs of geoclaw.data. */
    record Constants(Air air, double waterDensity, Ground ground) {}

    private ForcingData() {}

    static Forcing read(
            Path directory,
            ClawData claw,
            GeoclawData geoclaw,
            Turning turning,
            int levels,
            List<Auxiliary> auxiliaries,
            List<Input> inputs,
            List<String> warnings) {
        Optional<Setting> regionRequest = FrictionData.request(directory);
        Optional<SurgeData> surge = SurgeData.in(directory);
        Forcing forcing = geoclaw.forcing();
        AuxPlaces places = new AuxPlaces(auxiliaries);
        FrictionRegions regions = regionRequest.isEmpty()
                ? null
                : FrictionData.read(
                        regionRequest.get(),
                        forcing.friction(),
                        geoclaw.water().seaLevel(),
                        turning,
                        places,
                        inputs,
                        warnings);
        if (surge.isEmpty()) {
            return forcing.with(regions, null);
        }
        Constants constants = constants(directory.resolve("geoclaw.data"), geoclaw.surface());
        Atmosphere atmosphere = surge.get().read(constants, turning.domain(), claw.schedule, levels, places, warnings);
        int split = claw.sourceSplit.integer();
        if (atmosphere.drag() != DragLaw.NONE && split != 1) {
            warnings.add(claw.sourceSplit.warning(
                    split == 0
                            ? "= 0 switches off the wind's drag, as in GeoClaw"
                            : "= 2 keeps the wind's drag, which GeoClaw leaves out with this setting"));
        }
        return forcing.with(regions, split == 0 ? atmosphere.withoutDrag() : atmosphere);
    }

    /** GeoClaw's one-dimensional code has neither feature. */
    static void refuseInOneDimension(Path directory) {
        FrictionData.request(directory).ifPresent(request -> {
            throw request.fault("asks for friction regions, which need two dimensions");
        });
        SurgeData.in(directory).flatMap(SurgeData::request).ifPresent(request -> {
            throw request.fault("asks for storm surge, which needs two dimensions");
        });
    }

    /** A storm feels the Earth's rotation even where the water does not. */
    private static Constants constants(Path path, Surface surface) {
        DataFile file = new DataFile(path);
        file.next("gravity");
        double waterDensity = file.nextAtLeast("rho", 1).positive();
        Air air = new Air(
                file.next("rho_air").positive(), file.next("ambient_pressure").positive());
        Forcing.Coriolis coriolis =
                new Forcing.Coriolis(file.has("theta_0") ? file.find("theta_0").real() : 0);
        Ground ground =
                new Ground(surface, Math.toDegrees(coriolis.referenceLatitude()), y -> coriolis.parameter(surface, y));
        return new Constants(air, waterDensity, ground);
    }
}
