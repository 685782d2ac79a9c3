package org.jgeoclaw.io.datafiles;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jgeoclaw.grid.Boundary;
import org.jgeoclaw.grid.Domain;
import org.jgeoclaw.grid.Rectangle;
import org.jgeoclaw.grid.Side;
import org.jgeoclaw.grid.Surface;
import org.jgeoclaw.io.datafiles.storm.GriddedStormFile;
import org.jgeoclaw.io.text.DataFile;
import org.jgeoclaw.io.text.InputException;
import org.jgeoclaw.io.text.Setting;
import org.jgeoclaw.physics.storm.Atmosphere;
import org.jgeoclaw.physics.storm.DragLaw;
import org.jgeoclaw.physics.storm.GriddedStorm;
import org.jgeoclaw.physics.storm.Storm;
import org.jgeoclaw.physics.storm.StormRefinement;
import org.jgeoclaw.physics.storm.Track;
import org.jgeoclaw.physics.storm.WeatherSource;
import org.jgeoclaw.physics.storm.WindModel;
import org.jgeoclaw.scenario.Schedule;
import org.jspecify.annotations.Nullable;

/** Reads surge.data. Settings are found by name, since releases from 5.7.1 on differ in which they have. */
final class SurgeData {
    private static final Set<String> NAMES = Set.of(
            "wind_forcing",
            "drag_law",
            "pressure_forcing",
            "rotation_override",
            "wind_index",
            "pressure_index",
            "display_landfall_time",
            "storm_time_scale",
            "t_ramp_on",
            "t_ramp_off",
            "wind_refine",
            "r_refine",
            "storm_specification_type",
            "storm_family",
            "storm_subtype",
            "storm_file");

    /** The development version's names for the values of storm_specification_type, from -1 on. */
    private static final List<String> SUBTYPES = List.of(
            "gridded",
            "none",
            "holland80",
            "holland2010",
            "cle",
            "slosh",
            "rankine",
            "modified_rankine",
            "demaria",
            "holland2008",
            "willoughby");

    private final DataFile file;
    private final Setting wind;
    private final Setting pressure;
    private final Setting kind;
    private final @Nullable WindModel model;
    private final boolean isGridded;

    private SurgeData(Path path) {
        file = new DataFile(path);
        wind = file.find("wind_forcing");
        pressure = file.find("pressure_forcing");
        boolean named = file.has("storm_subtype");
        kind = file.find(named ? "storm_subtype" : "storm_specification_type");
        int number = named ? numberOfSubtype() : kind.integer();
        isGridded = (named ? number : kind.integer(-1, WindModel.values().length)) < 0;
        model = number <= 0 ? null : List.of(WindModel.values()).get(number - 1);
    }

    /** A directory's surge.data, if it has one that asks for wind, pressure or a storm. */
    static Optional<SurgeData> in(Path directory) {
        Path path = directory.resolve("surge.data");
        return Files.exists(path)
                ? Optional.of(new SurgeData(path)).filter(data -> data.request().isPresent())
                : Optional.empty();
    }

    /** The first setting that asks for anything. */
    Optional<Setting> request() {
        return Stream.of(wind, pressure)
                .filter(Setting::flag)
                .findFirst()
                .or(() -> Optional.of(kind).filter(unused -> hasStorm()));
    }

    private boolean hasStorm() {
        return model != null || isGridded;
    }

    private int numberOfSubtype() {
        int number = SUBTYPES.indexOf(kind.words().get(0).toLowerCase(Locale.ROOT)) - 1;
        kind.require(number >= -1, "be one of " + String.join(", ", SUBTYPES));
        String expected = number < 0 ? "gridded" : number == 0 ? "none" : "parametric";
        Setting family = file.find("storm_family");
        family.require(
                family.words().get(0).equalsIgnoreCase(expected), "be '" + expected + "' for this storm_subtype");
        return number;
    }

    Atmosphere read(
            ForcingData.Constants constants,
            Domain domain,
            Rectangle reach,
            Schedule schedule,
            int levels,
            AuxPlaces places,
            List<String> warnings) {
        for (Setting line : file.all()) {
            if (!NAMES.contains(line.name().toLowerCase(Locale.ROOT))) {
                throw new InputException(line.file(), line.line(), "no release has this setting in surge.data");
            }
        }
        Setting windIndex = file.find("wind_index");
        Setting pressureIndex = file.find("pressure_index");
        // Reserve the aux fields that force the water first. The storm's other field is only output, and is kept if
        // there is room.
        int windField = wind.flag() ? places.take(windIndex, 2) : Atmosphere.ABSENT;
        int pressureField = pressure.flag() ? places.take(pressureIndex, 1) : Atmosphere.ABSENT;
        if (hasStorm() && !wind.flag() && places.hasRoom(windIndex, 2)) {
            windField = places.take(windIndex, 2);
        }
        if (hasStorm() && !pressure.flag() && places.hasRoom(pressureIndex, 1)) {
            pressureField = places.take(pressureIndex, 1);
        }
        if (!hasStorm()) {
            warnings.add(kind.warning("names no storm, so there is no wind or pressure unless a routine sets them"));
        }
        if (hasStorm()
                && pressure.flag()
                && Side.ALL.stream().anyMatch(side -> domain.boundary(side) == Boundary.WALL)) {
            warnings.add(pressure.warning("moves water through a wall that the storm comes near, as in GeoClaw"));
        }
        WeatherSource source = model != null
                ? readStorm(model, constants, domain, schedule, warnings)
                : isGridded ? readGrids(constants, domain, reach, schedule, warnings) : null;
        return new Atmosphere(
                constants.air(),
                constants.waterDensity(),
                windField,
                pressureField,
                wind.flag() ? readDrag(warnings) : DragLaw.NONE,
                wind.flag(),
                pressure.flag(),
                source,
                source == null || levels == 1 ? StormRefinement.NONE : readRefinement(levels, warnings));
    }

    private DragLaw readDrag(List<String> warnings) {
        Setting law = file.find("drag_law");
        DragLaw drag = law.choice(0, 0, List.of(DragLaw.values()));
        if (drag == DragLaw.POWELL && isGridded) {
            warnings.add(law.warning("= 2 uses Powell's left sector everywhere, since a gridded storm has no eye"));
        } else if (drag == DragLaw.POWELL) {
            law.require(model != null, "not be 2 without a storm, whose motion Powell's sectors follow");
            warnings.add(law.warning("= 2 has Powell's right sector on the left of the track, as in GeoClaw"));
        }
        return drag;
    }

    private Storm readStorm(
            WindModel chosen,
            ForcingData.Constants constants,
            Domain domain,
            Schedule schedule,
            List<String> warnings) {
        Storm.Spin spin = file.has("rotation_override")
                ? file.find("rotation_override").choice(0, 0, List.of(Storm.Spin.values()))
                : Storm.Spin.BY_HEMISPHERE;
        if (spin == Storm.Spin.BY_HEMISPHERE
                && !(domain.surface() instanceof Surface.Sphere)
                && domain.bounds().south() < 0) {
            warnings.add(kind.warning("gives a wind that turns clockwise wherever y < 0, as in GeoClaw;"
                    + " rotation_override gives it one sense"));
        }
        if (chosen == WindModel.HOLLAND_2008 || chosen == WindModel.HOLLAND_2010) {
            warnings.add(kind.warning("asks for " + chosen.label() + ", whose formula for B is given Pa in place of"
                    + " hPa, as in GeoClaw; B is then 1 for nearly every storm"));
        }
        Storm.Timing timing = readTiming(schedule);
        Setting name = file.find("storm_file");
        name.require(!name.words().get(0).equals("None"), "name the storm's track");
        StormFile fixes = new StormFile(name.existingFile());
        double end = schedule.end() / timing.scale();
        Track track = fixes.track(schedule.start() / timing.scale(), end, chosen, constants.air(), constants.ground());
        if (Double.isFinite(end) && end > fixes.lastTime()) {
            warnings.add(name.warning("ends before the run does; the storm then keeps its last strength and velocity"));
        }
        return new Storm(track, chosen, spin, timing, constants.air(), constants.ground());
    }

    private Storm.Timing readTiming(Schedule schedule) {
        return new Storm.Timing(
                file.has("storm_time_scale") ? file.find("storm_time_scale").positive() : 1,
                schedule.start(),
                file.has("t_ramp_on") ? file.find("t_ramp_on").nonNegative() : 0,
                schedule.end(),
                file.has("t_ramp_off") ? file.find("t_ramp_off").nonNegative() : 0);
    }

    private GriddedStorm readGrids(
            ForcingData.Constants constants, Domain domain, Rectangle reach, Schedule schedule, List<String> warnings) {
        Storm.Timing timing = readTiming(schedule);
        if (timing.scale() != 1) {
            warnings.add(file.find("storm_time_scale")
                    .warning("has no effect on a gridded storm, as in GeoClaw; set that of the Storm which writes"
                            + " storm_file"));
        }
        if (file.has("rotation_override") && file.find("rotation_override").integer() != 0) {
            warnings.add(file.find("rotation_override").warning("has no effect on a gridded storm"));
        }
        Setting name = file.find("storm_file");
        name.require(!name.words().get(0).equals("None"), "name the file that describes the gridded storm");
        GriddedStormFile.Run run = new GriddedStormFile.Run(
                domain, reach, timing, constants.air(), wind.flag(), pressure.flag(), file.has("storm_subtype"));
        return GriddedStormFile.read(name.existingFile(), run, warnings);
    }

    /**
     * Reads the thresholds of refinement. They act only in releases up to 5.13.0, which are recognised by the blank
     * line that they need after them.
     */
    private StormRefinement readRefinement(int levels, List<String> warnings) {
        Setting radii = file.findList("R_refine");
        if (isGridded && thresholds(radii, levels).stream().anyMatch(radius -> radius > 0)) {
            warnings.add(radii.warning("has no effect, since a gridded storm has no eye; set it to None"));
        }
        return new StormRefinement(
                wind.flag() ? thresholds(file.findList("wind_refine"), levels) : List.of(),
                isGridded ? List.of() : thresholds(radii, levels),
                !file.has("storm_subtype") && kind.line() > radii.line() + 1);
    }

    private static List<Double> thresholds(Setting list, int levels) {
        List<String> words = list.words();
        if (words.equals(List.of("None")) || (words.size() == 1 && list.isFlag(0) && !list.flag())) {
            return List.of();
        }
        return IntStream.range(0, words.size())
                .mapToObj(list::bound)
                .limit(levels)
                .toList();
    }
}
