package org.jgeoclaw.io.datafiles.terrain;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jgeoclaw.io.raster.Site;
import org.jgeoclaw.io.raster.TopoFile;
import org.jgeoclaw.io.text.DataFile;
import org.jgeoclaw.io.text.Setting;
import org.jgeoclaw.model.Water;
import org.jgeoclaw.scenario.DryLand;
import org.jgeoclaw.scenario.InitialState;
import org.jgeoclaw.scenario.Input;
import org.jgeoclaw.scenario.Perturbation;
import org.jgeoclaw.scenario.StillWater;
import org.jgeoclaw.terrain.Longitudes;
import org.jgeoclaw.terrain.Raster;

/** The contents of qinit.data and of the files that it names. */
public record QinitData(StillWater stillWater, InitialState state, List<Input> inputs) {
    public static QinitData read(
            Path path, Site site, Water water, double startTime, FileLevels levels, List<String> warnings) {
        DataFile file = new DataFile(path);
        Setting type = file.next("qinit_type");
        List<Input> inputs = new ArrayList<>();
        InitialState state = InitialState.AT_REST;
        if (type.integer(0, 4) != 0) {
            Setting name = file.next("qinit file");
            Perturbation.Kind kind = type.choice(0, 1, List.of(Perturbation.Kind.values()));
            if (kind == Perturbation.Kind.SURFACE && water.seaLevel() != 0) {
                warnings.add(type.warning("= 4 gives the surface itself: sea_level is not added to the file's values"));
            }
            Raster raster = place(TopoFile.readPoints(name.existingFile(), 1), name, site, warnings);
            if (levels.inForce()) {
                levels.addQinit(file.next("qinit levels", 2), raster.bounds(), startTime);
            }
            state = new Perturbation(kind, raster);
            inputs.add(new Input(name.fileLabel(), Perturbation.class, List.of(state)));
        }
        if (levels.inForce() && !file.hasNext()) { // the file ends here before Clawpack 5.7
            return new QinitData(new StillWater(false, null), state, inputs);
        }
        boolean followsFloor = file.next("variable_eta_init").flag();
        DryLand dryLand = file.next("num_force_dry").integer(0, 1) == 0 ? null : dryLand(file, site, inputs, warnings);
        return new QinitData(new StillWater(followsFloor, dryLand), state, inputs);
    }

    private static DryLand dryLand(DataFile file, Site site, List<Input> inputs, List<String> warnings) {
        Setting name = file.next("force_dry file");
        DryLand land = new DryLand(
                place(TopoFile.readMask(name.existingFile()), name, site, warnings),
                file.next("tend_force_dry").bound(0));
        inputs.add(new Input(name.fileLabel(), DryLand.class, List.of(land)));
        return land;
    }

    /** A raster in another convention of longitude is moved into the domain, but only as a whole. */
    private static Raster place(Raster given, Setting name, Site site, List<String> warnings) {
        double turn = site.wraps() ? Longitudes.turnInto(given.bounds(), site.bounds()) : 0;
        Raster placed = given;
        if (turn != 0) {
            warnings.add(site.wrapped(name, given.bounds()));
            placed = given.shift(turn, 0);
        }
        site.warnIfOutside(name, placed.bounds(), warnings);
        return placed;
    }
}
