package org.jgeoclaw.input;

import java.nio.file.Path;
import java.util.List;
import org.jgeoclaw.amr.Refinement;
import org.jgeoclaw.model.LevelLimits;
import org.jgeoclaw.model.Water;
import org.jgeoclaw.terrain.Topography;

/**
 * The contents of topo.data, dtopo.data and qinit.data.
 *
 * @param refinement that of amr.data, with the levels that these files give in Clawpack 5.7
 */
record TerrainData(Topography topography, DtopoData motion, QinitData start, Refinement refinement) {
    static TerrainData read(
            Path directory, Site site, Water water, AmrData amr, double startTime, List<String> warnings) {
        Refinement refinement = amr.refinement();
        LevelLimits limits = amr.limits();
        FileLevels levels = new FileLevels(limits != null, warnings);
        QinitData start = QinitData.read(
                directory.resolve("qinit.data"),
                site,
                water,
                refinement.meshes(site.mesh()),
                startTime,
                levels,
                warnings);
        Topography topography = new TopoData(site, levels, warnings).read(directory.resolve("topo.data"));
        DtopoData motion =
                DtopoData.read(directory.resolve("dtopo.data"), topography, site, startTime, levels, warnings);
        return new TerrainData(
                topography,
                motion,
                start,
                limits == null || !amr.flagsFlow() ? refinement : refinement.within(levels.addTo(limits)));
    }
}
