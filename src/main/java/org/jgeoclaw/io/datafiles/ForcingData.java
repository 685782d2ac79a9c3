package org.jgeoclaw.io.datafiles;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jgeoclaw.grid.Rectangle;
import org.jgeoclaw.grid.Surface;
import org.jgeoclaw.io.datafiles.adjoint.AdjointData;
import org.jgeoclaw.io.raster.Site;
import org.jgeoclaw.io.text.DataFile;
import org.jgeoclaw.io.text.Setting;
import org.jgeoclaw.model.Model;
import org.jgeoclaw.physics.adjoint.AdjointFlagging;
import org.jgeoclaw.physics.forcing.Forcing;
import org.jgeoclaw.physics.forcing.FrictionRegions;
import org.jgeoclaw.physics.storm.Air;
import org.jgeoclaw.physics.storm.Atmosphere;
import org.jgeoclaw.physics.storm.DragLaw;
import org.jgeoclaw.physics.storm.Ground;
import org.jgeoclaw.scenario.Input;

/** Adds what friction.data, surge.data and adjoint.data ask for to the forcing of geoclaw.data. */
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
            AuxPlaces places,
            List<Input> inputs,
            List<String> warnings) {
        Optional<Setting> regionRequest = FrictionData.request(directory);
        Optional<SurgeData> surge = SurgeData.in(directory);
        Forcing forcing = geoclaw.forcing();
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
        Rectangle bounds = turning.domain().bounds();
        Rectangle reach = bounds.grow(
                claw.ghostWidth * bounds.width() / claw.cells.real(0),
                claw.ghostWidth * bounds.height() / claw.cells.real(1));
        Atmosphere atmosphere =
                surge.get().read(constants, turning.domain(), reach, claw.schedule, levels, places, warnings);
        int split = claw.sourceSplit.integer();
        if (atmosphere.drag() != DragLaw.NONE && split != 1) {
            warnings.add(claw.sourceSplit.warning(
                    split == 0
                            ? "= 0 switches off the wind's drag, as in GeoClaw"
                            : "= 2 keeps the wind's drag, which GeoClaw leaves out with this setting"));
        }
        return forcing.with(regions, split == 0 ? atmosphere.withoutDrag() : atmosphere);
    }

    /** Reads the flagging that adjoint.data asks for. Returns empty if it asks for none, or if flag2refine is off. */
    static Optional<AdjointFlagging> readAdjoint(
            Path directory,
            ClawData claw,
            AmrData amr,
            Site site,
            Model model,
            AuxPlaces places,
            List<String> warnings) {
        return AdjointData.in(directory).flatMap(data -> {
            Setting request = data.request();
            if (!amr.flagsFlow()) {
                warnings.add(request.warning("has no effect, since flag2refine is False"));
                return Optional.empty();
            }
            if (site.mapped()) {
                throw request.unsupported("adjoint flagging on a mapped grid");
            }
            if (model.layout().layers() > 1) {
                throw request.unsupported("adjoint flagging of several layers");
            }
            if (amr.limits() != null) {
                throw request.unsupported("adjoint flagging with the .data files of Clawpack 5.7 or earlier");
            }
            return Optional.of(data.read(
                    amr.adjointTolerance(),
                    site.mesh(),
                    claw.schedule,
                    model.water(),
                    index -> places.take(index, 1),
                    warnings));
        });
    }

    /**
     * Refuses adjoint flagging, friction regions and storms, which GeoClaw's one-dimensional code does not have either.
     */
    static void refuseInOneDimension(Path directory) {
        AdjointData.in(directory).ifPresent(data -> {
            throw data.request().fault("asks for adjoint flagging, which needs two dimensions");
        });
        FrictionData.request(directory).ifPresent(request -> {
            throw request.fault("asks for friction regions, which need two dimensions");
        });
        SurgeData.in(directory).flatMap(SurgeData::request).ifPresent(request -> {
            throw request.fault("asks for storm surge, which needs two dimensions");
        });
    }

    /**
     * Reads the constants for a storm. The storm feels the Earth's rotation even if coriolis_forcing is off for the
     * water.
     */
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
