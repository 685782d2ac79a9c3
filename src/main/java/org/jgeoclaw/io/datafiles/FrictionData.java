package org.jgeoclaw.io.datafiles;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jgeoclaw.grid.Rectangle;
import org.jgeoclaw.io.text.DataFile;
import org.jgeoclaw.io.text.Setting;
import org.jgeoclaw.physics.forcing.Forcing;
import org.jgeoclaw.physics.forcing.FrictionRegions;
import org.jgeoclaw.scenario.Input;
import org.jspecify.annotations.Nullable;

/** Reads friction.data, which is the same in every release. */
final class FrictionData {
    /** Heights, in metres, beyond any on Earth. */
    private static final double HIGHEST = 9e3;

    private static final double LOWEST = -11e3;

    private FrictionData() {}

    /** Returns the setting variable_friction, if friction.data exists and that setting is on. */
    static Optional<Setting> request(Path directory) {
        Path path = directory.resolve("friction.data");
        return Files.exists(path)
                ? Optional.of(new DataFile(path).find("variable_friction")).filter(Setting::flag)
                : Optional.empty();
    }

    /** Reads the regions. {@code uniform} is the friction of geoclaw.data, or null if friction is off. */
    static FrictionRegions read(
            Setting request,
            Forcing.@Nullable Friction uniform,
            double seaLevel,
            Turning turning,
            AuxPlaces places,
            List<Input> inputs,
            List<String> warnings) {
        DataFile file = new DataFile(request.file());
        file.find(request.name());
        int field = places.take(file.next("friction_index"), 1);
        List<FrictionRegions.Region> regions = new ArrayList<>();
        int count = file.next("num_friction_regions").atLeast(0);
        for (int n = 0; n < count; n++) {
            FrictionRegions.Region given = readRegion(file, warnings);
            String name = "friction.data: friction region " + (n + 1);
            List<FrictionRegions.Region> copies = new ArrayList<>();
            for (double shift : turning.ofRegion(name, given.area())) {
                copies.add(new FrictionRegions.Region(
                        given.area().shift(shift, 0), given.heights(), given.coefficients()));
            }
            inputs.add(new Input(name, FrictionRegions.Region.class, copies));
            regions.addAll(copies);
        }
        Setting files = file.next("num_friction_files");
        if (files.atLeast(0) > 0) {
            throw files.fault("asks for friction from files, which neither GeoClaw nor jgeoclaw has; use regions");
        }
        file.requireEnd(files);
        if (uniform != null && !covers(regions, turning.domain().bounds())) {
            warnings.add(request.warning("has regions that do not cover the domain at all depths; elsewhere"
                    + " manning_coefficient applies, where GeoClaw's friction is undefined"));
        }
        Forcing.Friction elsewhere = uniform != null ? uniform : new Forcing.Friction(List.of(0.0), List.of(), 0);
        return new FrictionRegions(field, regions, seaLevel, elsewhere);
    }

    private static FrictionRegions.Region readRegion(DataFile file, List<String> warnings) {
        Setting lower = file.next("lower", 2);
        Setting upper = file.next("upper", 2);
        Rectangle area = new Rectangle(lower.bound(0), upper.bound(0), lower.bound(1), upper.bound(1));
        upper.require(!area.isEmpty(), "be north-east of lower");
        Setting depths = file.nextList("depths");
        List<Double> heights = new ArrayList<>();
        for (int n = 0; n < depths.words().size(); n++) {
            depths.require(n == 0 || depths.bound(n) <= depths.bound(n - 1), "fall, from the highest to the lowest");
            heights.add(depths.bound(n));
        }
        depths.require(heights.size() >= 2, "have two values or more");
        int bands = heights.size() - 1;
        Setting coefficients = file.nextList("manning_coefficients");
        List<Double> values = coefficients.reals();
        coefficients.require(values.size() >= bands, "have a value for each of the " + bands + " bands of depths");
        coefficients.require(Collections.min(values) >= 0, "not be negative");
        if (values.size() > bands) {
            warnings.add(coefficients.warning("has more values than there are bands of depths; the last are not used"));
        }
        return new FrictionRegions.Region(area, heights, values.subList(0, bands));
    }

    private static boolean covers(List<FrictionRegions.Region> regions, Rectangle domain) {
        List<Rectangle> open = List.of(domain);
        for (FrictionRegions.Region region : regions) {
            if (Collections.max(region.heights()) >= HIGHEST && Collections.min(region.heights()) <= LOWEST) {
                open = open.stream()
                        .flatMap(part -> part.intersects(region.area())
                                ? part.around(part.intersect(region.area())).stream()
                                : Stream.of(part))
                        .toList();
            }
        }
        return open.isEmpty();
    }
}
