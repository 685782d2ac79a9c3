package org.jgeoclaw.io.datafiles.terrain;

import java.nio.file.Path;
import java.util.List;
import org.jgeoclaw.grid.Mesh;
import org.jgeoclaw.io.raster.Site;
import org.jgeoclaw.io.raster.TopoFile;
import org.jgeoclaw.io.text.DataFile;
import org.jgeoclaw.io.text.Setting;
import org.jgeoclaw.model.Water;
import org.jgeoclaw.scenario.DryLand;
import org.jgeoclaw.scenario.InitialState;
import org.jgeoclaw.scenario.Perturbation;
import org.jgeoclaw.scenario.StillWater;
import org.jgeoclaw.terrain.Raster;

/** The contents of qinit.data and of the files that it names. */
public record QinitData(StillWater stillWater, InitialState state) {
    public static QinitData read(
            Path path,
            Site site,
            Water water,
            List<Mesh> meshes,
            double startTime,
            FileLevels levels,
            List<String> warnings) {
        DataFile file = new DataFile(path);
        Setting type = file.next("qinit_type");
        InitialState state = InitialState.AT_REST;
        if (type.integer(0, 4) != 0) {
            Setting name = file.next("qinit file");
            Perturbation.Kind kind = type.choice(0, 1, List.of(Perturbation.Kind.values()));
            if (kind == Perturbation.Kind.SURFACE && water.seaLevel() != 0) {
                warnings.add(type.warning("= 4 gives the surface itself: sea_level is not added to the file's values"));
            }
            Raster raster = TopoFile.readPoints(name.existingFile(), 1);
            site.warnIfOutside(name, raster.bounds(), warnings);
            if (levels.inForce()) {
                levels.addQinit(file.next("qinit levels", 2), raster.bounds(), startTime);
            }
            state = new Perturbation(kind, raster);
        }
        boolean followsFloor = file.next("variable_eta_init").flag();
        DryLand dryLand = file.next("num_force_dry").integer(0, 1) == 0 ? null : dryLand(file, site, meshes, warnings);
        return new QinitData(new StillWater(followsFloor, dryLand), state);
    }

    private static DryLand dryLand(DataFile file, Site site, List<Mesh> meshes, List<String> warnings) {
        Setting name = file.next("force_dry file");
        DryLand land = new DryLand(
                TopoFile.readMask(name.existingFile()),
                file.next("tend_force_dry").bound(0));
        site.warnIfOutside(name, land.mask().bounds(), warnings);
        if (meshes.stream().noneMatch(land::fits)) {
            warnings.add(name.warning("has a spacing that is no level's cell size, so as in GeoClaw it has no effect"));
        }
        return land;
    }
}
