package org.jgeoclaw.io.datafiles;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import org.jgeoclaw.amr.Region;
import org.jgeoclaw.grid.Axis;
import org.jgeoclaw.grid.Rectangle;
import org.jgeoclaw.grid.RuledRectangle;
import org.jgeoclaw.io.text.DataFile;
import org.jgeoclaw.io.text.Problems;
import org.jgeoclaw.io.text.Setting;
import org.jgeoclaw.io.text.TextFile;
import org.jgeoclaw.scenario.Input;

/** Reads regions.data, the files laid out as flagregions.data is, and their ruled rectangles. */
final class RegionData {
    private final Turning turning;
    private final List<Input> inputs;

    /** Each region that is read is added to {@code inputs}. */
    RegionData(Turning turning, List<Input> inputs) {
        this.turning = turning;
        this.inputs = inputs;
    }

    List<Region> readRectangles(Path path, Problems problems) {
        DataFile file = new DataFile(path);
        Setting count = file.next("num_regions");
        List<Region> regions = new ArrayList<>();
        for (int n = 0; n < count.atLeast(0); n++) {
            Setting line = file.next("region", 8);
            String name = line.warning(Integer.toString(n + 1));
            problems.check(() -> {
                int least = line.integer(0, 0, Integer.MAX_VALUE);
                int most = line.integer(1, 0, Integer.MAX_VALUE);
                line.require(least <= most, "have a minlevel no greater than its maxlevel");
                regions.addAll(place(name, new Region(least, most, line.bound(2), line.bound(3), rectangle(line, 4))));
            });
        }
        file.requireEnd(count);
        return regions;
    }

    List<Region> readFlagRegions(Path path) {
        List<Region> regions = new ArrayList<>();
        readNamed(path, (name, given) -> regions.addAll(place(name, given)));
        return regions;
    }

    /** Reads only the shapes from a file of flag regions whose levels and times are not used. */
    List<RuledRectangle> readShapes(Path path) {
        List<RuledRectangle> shapes = new ArrayList<>();
        readNamed(path, (name, given) -> {
            List<RuledRectangle> copies = copies(name, given.shape());
            inputs.add(new Input(name, RuledRectangle.class, copies));
            shapes.addAll(copies);
        });
        return shapes;
    }

    private static void readNamed(Path path, BiConsumer<String, Region> action) {
        DataFile file = new DataFile(path);
        Setting count = file.next("num_flagregions");
        for (int n = 0; n < count.atLeast(0); n++) {
            Setting title = file.nextAtLeast("name", 1);
            String name = new Setting(path, title.line(), "region", title.words())
                    .warning(TextFile.quote(String.join(" ", title.words())));
            int least = file.next("minlevel").atLeast(0);
            int most = file.next("maxlevel").atLeast(least);
            double start = file.next("t1").bound(0);
            double end = file.next("t2").bound(0);
            RuledRectangle shape = file.next("spatial_region_type").integer(1, 2) == 1
                    ? rectangle(file.next("spatial_region", 4), 0)
                    : readRuled(file.next("spatial_region_file").existingFile());
            action.accept(name, new Region(least, most, start, end, shape));
        }
        file.requireEnd(count);
    }

    /**
     * Returns a copy of a region for each shift of longitude that brings it into the domain, and lists it as an input.
     */
    private List<Region> place(String name, Region given) {
        List<Region> copies = new ArrayList<>();
        for (RuledRectangle shape : copies(name, given.shape())) {
            copies.add(new Region(given.minLevel(), given.maxLevel(), given.start(), given.end(), shape));
        }
        inputs.add(new Input(name, Region.class, copies));
        return copies;
    }

    private List<RuledRectangle> copies(String name, RuledRectangle given) {
        return turning.ofRegion(name, given.bounds()).stream()
                .map(shift -> shift == 0 ? given : given.shift(shift))
                .toList();
    }

    private static RuledRectangle rectangle(Setting line, int first) {
        Rectangle r =
                new Rectangle(line.bound(first), line.bound(first + 1), line.bound(first + 2), line.bound(first + 3));
        if (r.west() > r.east() || r.south() > r.north()) {
            throw line.fault("must have x1 <= x2 and y1 <= y2, but is " + r);
        }
        return RuledRectangle.of(r);
    }

    private static RuledRectangle readRuled(Path path) {
        DataFile file = new DataFile(path);
        Axis axis = file.next("ixy").choice(0, 1, List.of(Axis.X, Axis.Y));
        boolean sloped = file.next("method").integer(0, 1) == 1;
        boolean evenlySpaced = file.next("ds").real() > 0;
        Setting count = file.next("nrules");
        List<RuledRectangle.Rule> rules = new ArrayList<>();
        for (int n = 0; n < count.atLeast(2); n++) {
            Setting line = file.next("rule", 3);
            line.require(n == 0 || line.real(0) >= rules.get(n - 1).station(), "not come before the previous one");
            rules.add(new RuledRectangle.Rule(line.real(0), line.real(1), line.real(2)));
        }
        file.requireEnd(count);
        return new RuledRectangle(axis, sloped, evenlySpaced, rules);
    }
}
