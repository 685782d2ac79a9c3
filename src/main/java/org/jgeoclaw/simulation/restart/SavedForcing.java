package org.jgeoclaw.simulation.restart;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.jgeoclaw.amr.Level;
import org.jgeoclaw.grid.Rectangle;
import org.jgeoclaw.physics.forcing.Forcing;
import org.jgeoclaw.physics.forcing.FrictionRegions;
import org.jgeoclaw.physics.storm.Atmosphere;
import org.jgeoclaw.snapshot.Snapshot;

/**
 * Lets a restart change the friction regions and the storm. Their fields are saved with the patches, since hooks may have
 * changed them, and are set up anew only if they were made for other settings.
 */
public final class SavedForcing {
    private static final String REGIONS = "friction regions";
    private static final String AIR = "air";

    private SavedForcing() {}

    public static void save(Forcing forcing, Snapshot snapshot) {
        FrictionRegions regions = forcing.regions();
        if (regions != null) {
            snapshot.put(REGIONS, settings(regions));
        }
        saveAir(forcing, snapshot);
    }

    /** Says that the saved fields of wind and pressure are those of a forcing. */
    public static void saveAir(Forcing forcing, Snapshot snapshot) {
        Atmosphere atmosphere = forcing.atmosphere();
        if (atmosphere != null) {
            snapshot.put(AIR, settings(atmosphere));
        }
    }

    /** Follows the restoring of the levels. */
    public static void restore(Forcing forcing, Snapshot snapshot, List<Level> levels) {
        FrictionRegions regions = forcing.regions();
        if (regions != null && !holds(snapshot, REGIONS, settings(regions))) {
            levels.forEach(level -> level.patches().forEach(regions::describe));
        }
        Atmosphere atmosphere = forcing.atmosphere();
        if (atmosphere != null && !holds(snapshot, AIR, settings(atmosphere))) {
            levels.forEach(level -> level.patches().forEach(atmosphere::calm));
        }
    }

    private static boolean holds(Snapshot snapshot, String name, double[] settings) {
        return snapshot.has(name) && Arrays.equals(snapshot.numbers(name), settings);
    }

    /** Another storm needs no mention, since it sets the fields before each step. */
    private static double[] settings(Atmosphere atmosphere) {
        return new double[] {
            atmosphere.windField(),
            atmosphere.pressureField(),
            atmosphere.air().pressure(),
            atmosphere.source() == null ? 0 : 1
        };
    }

    private static double[] settings(FrictionRegions regions) {
        DoubleStream.Builder values = DoubleStream.builder().add(regions.field());
        regions.elsewhere().coefficients().forEach(values::add);
        regions.elsewhere().breaks().forEach(values::add);
        for (FrictionRegions.Region region : regions.regions()) {
            Rectangle area = region.area();
            values.add(area.west()).add(area.east()).add(area.south()).add(area.north());
            region.heights().forEach(values::add);
            region.coefficients().forEach(values::add);
        }
        return values.build().toArray();
    }
}
