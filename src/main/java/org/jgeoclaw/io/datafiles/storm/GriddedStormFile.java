package org.jgeoclaw.io.datafiles.storm;

import java.nio.file.Path;
import java.util.List;
import org.jgeoclaw.grid.Domain;
import org.jgeoclaw.grid.Rectangle;
import org.jgeoclaw.grid.Surface;
import org.jgeoclaw.physics.storm.Air;
import org.jgeoclaw.physics.storm.GriddedStorm;
import org.jgeoclaw.physics.storm.Storm;

/** Reads a gridded storm from its descriptor and the files that the descriptor names. */
public final class GriddedStormFile {
    /**
     * The run that the storm is for.
     *
     * @param reach the domain with its ghost cells
     * @param timing the run's times and ramps. Its scale is not used, since the descriptor has its own
     * @param blows whether the wind acts on the water
     * @param presses whether the pressure acts on the water
     * @param isLater whether surge.data is from a release after 5.14
     */
    public record Run(
            Domain domain,
            Rectangle reach,
            Storm.Timing timing,
            Air air,
            boolean blows,
            boolean presses,
            boolean isLater) {
        boolean isSphere() {
            return domain.surface() instanceof Surface.Sphere;
        }

        boolean uses(Quantity quantity) {
            return quantity == Quantity.PRESSURE ? presses : blows;
        }
    }

    private GriddedStormFile() {}

    public static GriddedStorm read(Path path, Run run, List<String> warnings) {
        Descriptor descriptor = Descriptor.read(path);
        boolean isOld = descriptor.isOld && !run.isLater();
        try (RecordFiles files =
                descriptor.isNetcdf ? new NetcdfWeather(descriptor, run) : new OwiPair(descriptor, isOld)) {
            Placement placement = Placement.of(descriptor, files, run, warnings);
            StreamedRecords records = new StreamedRecords(files, placement, descriptor, run);
            warnings.addAll(files.warnings());
            Storm.Timing timing = run.timing();
            return new GriddedStorm(
                    descriptor.isNetcdf ? "NetCDF" : "OWI",
                    placement.xNodes(),
                    placement.yNodes(),
                    records,
                    placement.window(),
                    descriptor.windScale,
                    descriptor.pressureScale,
                    new Storm.Timing(descriptor.timeScale, timing.start(), timing.rise(), timing.end(), timing.fall()),
                    run.air(),
                    isOld);
        }
    }
}
