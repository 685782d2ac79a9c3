package org.jgeoclaw.io.datafiles;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jgeoclaw.amr.LevelLimits;
import org.jgeoclaw.amr.Refinement;
import org.jgeoclaw.io.datafiles.terrain.DtopoData;
import org.jgeoclaw.io.datafiles.terrain.FileLevels;
import org.jgeoclaw.io.datafiles.terrain.QinitData;
import org.jgeoclaw.io.datafiles.terrain.TopoData;
import org.jgeoclaw.io.raster.Site;
import org.jgeoclaw.io.raster.TopoStore;
import org.jgeoclaw.io.text.Problems;
import org.jgeoclaw.model.Water;
import org.jgeoclaw.scenario.InitialState;
import org.jgeoclaw.scenario.Input;
import org.jgeoclaw.scenario.StillWater;
import org.jgeoclaw.terrain.Topography;

/**
 * The contents of topo.data, dtopo.data and qinit.data.
 *
 * @param descriptions a line for each raster of topography
 * @param inputs every file that they name
 * @param refinement the refinement of amr.data, with the levels that these files give in Clawpack 5.7
 */
record TerrainData(
        Topography topography,
        DtopoData motion,
        QinitData start,
        Refinement refinement,
        List<String> descriptions,
        List<Input> inputs) {
    /**
     * Reads the three files, and returns empty if one of them cannot be read at all. qinit.data is skipped if the
     * application has its own layout for it.
     */
    static Optional<TerrainData> read(
            Path directory,
            Site site,
            Water water,
            AmrData amr,
            double startTime,
            List<String> warnings,
            Problems problems,
            TopoStore store,
            boolean ownsQinitData) {
        Refinement refinement = amr.refinement();
        LevelLimits limits = amr.limits();
        FileLevels levels = new FileLevels(limits != null, warnings);
        Optional<QinitData> start = ownsQinitData
                ? Optional.of(new QinitData(StillWater.AT_SEA_LEVEL, InitialState.AT_REST, List.of()))
                : problems.attempt(() ->
                        QinitData.read(directory.resolve("qinit.data"), site, water, startTime, levels, warnings));
        TopoData files = new TopoData(site, levels, warnings, problems, store);
        Optional<Topography> topography = problems.attempt(() -> files.read(directory.resolve("topo.data")));
        Optional<DtopoData> motion = problems.attempt(() -> DtopoData.read(
                directory.resolve("dtopo.data"),
                topography.orElse(new Topography(List.of())),
                site,
                levels,
                warnings,
                problems));
        if (start.isEmpty() || topography.isEmpty() || motion.isEmpty()) {
            return Optional.empty();
        }
        List<Input> inputs = new ArrayList<>(files.inputs());
        inputs.addAll(motion.get().inputs());
        inputs.addAll(start.get().inputs());
        return Optional.of(new TerrainData(
                topography.get(),
                motion.get(),
                start.get(),
                limits == null || !amr.flagsFlow() ? refinement : refinement.within(levels.addTo(limits)),
                files.descriptions(),
                inputs));
    }
}
