package org.jgeoclaw.tools.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jgeoclaw.grid.Box;
import org.jgeoclaw.grid.Rectangle;
import org.jgeoclaw.io.datafiles.OutputFacts;
import org.jgeoclaw.io.results.FrameFile;
import org.jgeoclaw.io.results.Item;
import org.jgeoclaw.io.results.Names;
import org.jgeoclaw.io.results.Results;

/** Makes layers of the frames of the solution and of fgout grids, thinned out as far as the page's size demands. */
final class Films {
    /**
     * The most cells on a page. At under three characters each, they take 13 MB even if they do not compress at all.
     */
    private static final double MOST_CELLS = 5e6;

    private static final int MOST_PATCHES = 30_000;
    private static final int MOST_FRAMES = 300;
    private static final int MOST_POINTS = 300_000;

    private final OutputFacts facts;
    private final TimeOrigin origin;
    private final List<String> notes;

    private Films(OutputFacts facts, TimeOrigin origin, List<String> notes) {
        this.origin = origin;
        this.facts = facts;
        this.notes = notes;
    }

    static List<Layer> of(Results results, OutputFacts facts, TimeOrigin origin, List<String> notes) {
        Films films = new Films(facts, origin, notes);
        Map<Integer, List<Item>> all = results.films();
        List<Layer> layers = new ArrayList<>();
        all.forEach((grid, items) -> {
            String name = grid < 0 ? "Surface" : "Surface on fgout grid " + grid;
            List<FrameFile> frames =
                    some(items, MOST_FRAMES).stream().map(results::frame).toList();
            if (frames.get(0).columns().containsAll(List.of(Names.DEPTH, Names.SURFACE))) {
                layers.add(films.layer(name, frames, items.size(), 1.0 / all.size()));
            } else {
                notes.add("fgout grid " + grid + " is not shown, since it is not known to hold both h and eta.");
            }
        });
        return layers;
    }

    /** Picks at most {@code most} evenly spread elements, including the first and the last. */
    private static <T> List<T> some(List<T> all, int most) {
        return all.size() <= most
                ? all
                : IntStream.range(0, most)
                        .mapToObj(n -> all.get((int) ((long) n * (all.size() - 1) / (most - 1))))
                        .toList();
    }

    private static Stream<FrameFile.Piece> patches(List<FrameFile> frames) {
        return frames.stream().flatMap(frame -> frame.levels().stream()).flatMap(level -> level.patches().stream());
    }

    private Layer layer(String name, List<FrameFile> read, int written, double share) {
        List<FrameFile> frames = some(read, (int) Math.max(
                2, read.size() * share * MOST_PATCHES / (double) patches(read).count()));
        if (frames.size() < written) {
            notes.add(name + " shows " + frames.size() + " of the " + written + " frames.");
        }
        if (frames.get(0).dimensions() == 1) {
            int points = MOST_POINTS / 2 / frames.size();
            return new Layer(
                    name,
                    "surface",
                    List.of(),
                    frames.stream().map(frame -> profile(frame, points)).toList());
        }
        double cells =
                (double) patches(frames).mapToLong(patch -> patch.box().area()).sum();
        int stride = (int) Math.ceil(Math.sqrt(cells / (share * MOST_CELLS)));
        if (stride > 1) {
            notes.add(name + " shows one cell in " + stride + " each way.");
        }
        return new Layer(
                name,
                "surface",
                frames.parallelStream().map(frame -> picture(frame, stride)).toList(),
                List.of());
    }

    private Layer.Profile profile(FrameFile frame, int points) {
        FrameFile.Layer level = frame.levels().get(0);
        double[][] values = frame.read(level, level.patches().get(0));
        double[] depth = values[frame.columns().indexOf(Names.DEPTH)];
        double[] surface = values[frame.columns().indexOf(Names.SURFACE)];
        double[] x = IntStream.range(0, depth.length)
                .mapToDouble(i -> facts.x(level, i))
                .toArray();
        double[] bottom = new double[x.length];
        Arrays.setAll(bottom, i -> surface[i] - depth[i]);
        Arrays.setAll(surface, i -> depth[i] > facts.dryTolerance() ? surface[i] : Double.NaN);
        return new Layer.Profile(
                origin.until(frame.time().value()),
                List.of(Curve.of("Surface", x, surface, points), Curve.of("Bottom", x, bottom, points)));
    }

    private Picture picture(FrameFile frame, int stride) {
        Picture.Builder picture = new Picture.Builder();
        for (FrameFile.Layer level : frame.levels()) {
            for (FrameFile.Piece patch : level.patches()) {
                double[][] values = frame.read(level, patch);
                double[] depth = values[frame.columns().indexOf(Names.DEPTH)];
                double[] surface = values[frame.columns().indexOf(Names.SURFACE)];
                Box box = patch.box();
                int columns = (box.width() - 1) / stride + 1;
                int rows = (box.height() - 1) / stride + 1;
                short[] codes = new short[columns * rows];
                for (int n = 0; n < codes.length; n++) {
                    int k = ((int) ((Math.floorDiv(n, columns) + 0.5) * box.height() / rows)) * box.width()
                            + (int) ((n % columns + 0.5) * box.width() / columns);
                    double height = surface[k] - facts.seaLevel();
                    codes[n] = depth[k] <= facts.dryTolerance() ? Picture.land(height) : Picture.water(height);
                }
                Rectangle centres = new Rectangle(
                        level.x(box.i0()), level.x(box.i1() - 1), level.y(box.j0()), level.y(box.j1() - 1));
                picture.add(
                        level.number(),
                        centres.grow(level.dx().value() / 2, level.dy().value() / 2),
                        columns,
                        codes);
            }
        }
        return picture.build(origin.until(frame.time().value()));
    }
}
