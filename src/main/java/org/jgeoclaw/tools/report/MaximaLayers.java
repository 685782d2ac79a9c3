package org.jgeoclaw.tools.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jgeoclaw.grid.Rectangle;
import org.jgeoclaw.io.datafiles.OutputFacts;
import org.jgeoclaw.io.results.Item;
import org.jgeoclaw.io.results.Kind;
import org.jgeoclaw.io.results.MaximaTable;
import org.jgeoclaw.io.results.Names;
import org.jgeoclaw.io.results.Results;
import org.jgeoclaw.terrain.Lattice;

/** Makes layers of the greatest heights and the arrival times on fgmax grids. */
final class MaximaLayers {
    private static final int MOST_CELLS = 600_000;
    private static final int MOST_POINTS = 10_000;

    /** Points that form no lattice are sorted into square bins, this many along the longer side of their bounds. */
    private static final int BINS = 150;

    private MaximaLayers() {}

    static List<Layer> of(Results results, OutputFacts facts, TimeOrigin origin, List<String> notes) {
        List<Item> items = results.items(Kind.FGMAX);
        List<Layer> layers = new ArrayList<>();
        for (Item item : items) {
            MaximaTable table = new MaximaTable(results.table(item).read());
            double[] heights = Arrays.stream(table.surface(facts.dryTolerance()))
                    .map(eta -> eta - facts.seaLevel())
                    .toArray();
            double[] arrivals = origin.until(table.column("arrival"));
            if (!table.columns().containsKey(Names.Y)) {
                double[] x = table.column(Names.X);
                double[] reached = Arrays.stream(arrivals)
                        .map(time -> time > -1e9 ? time : Double.NaN)
                        .toArray();
                layers.add(line(
                        "Maximum height",
                        "height",
                        x,
                        Arrays.stream(table.column(Names.SURFACE))
                                .map(eta -> eta > -1e9 ? eta : Double.NaN)
                                .toArray()));
                layers.add(line("Arrival time", "arrival", x, reached));
                continue;
            }
            Lattice lattice = lattice(table, MOST_CELLS / items.size());
            if (!table.lattice().equals(Optional.of(lattice))) {
                notes.add(
                        "Each square of " + item.label() + " shows the highest and the earliest of the points in it.");
            }
            int[] places = table.placesOn(lattice);
            layers.add(map("Maximum height, " + item.label(), "height", lattice, places, heights, 1));
            layers.add(map("Arrival time, " + item.label(), "arrival", lattice, places, arrivals, -1));
        }
        return layers;
    }

    private static Lattice lattice(MaximaTable table, int most) {
        Optional<Lattice> own = table.lattice();
        if (own.isPresent()) {
            Lattice all = own.get();
            double stride = Math.ceil(Math.sqrt((double) all.size() / most));
            return Lattice.spanning(
                    all.bounds(),
                    (int) Math.ceil((all.columns() - 1) / stride) + 1,
                    (int) Math.ceil((all.rows() - 1) / stride) + 1);
        }
        Rectangle bounds = table.bounds();
        double side = Math.max(1e-6, Math.max(bounds.width(), bounds.height()) / Math.min(BINS, Math.sqrt(most)));
        return Lattice.fromCorner(
                bounds.west(),
                bounds.south(),
                (int) (bounds.width() / side) + 2,
                (int) (bounds.height() / side) + 2,
                side,
                side);
    }

    private static Layer line(String name, String kind, double[] x, double[] values) {
        return new Layer(
                name, kind, List.of(), List.of(new Layer.Profile(0, List.of(Curve.of(name, x, values, MOST_POINTS)))));
    }

    /**
     * Draws values on a lattice. Where points share a place, {@code sign} is 1 to keep the greatest and -1 the least.
     */
    private static Layer map(String name, String kind, Lattice lattice, int[] places, double[] values, int sign) {
        short[] codes = new short[lattice.size()];
        Arrays.fill(codes, Picture.NOTHING);
        for (int n = 0; n < places.length; n++) {
            short code = Picture.water(values[n]);
            if (code != Picture.NOTHING
                    && (codes[places[n]] == Picture.NOTHING || sign * code > sign * codes[places[n]])) {
                codes[places[n]] = code;
            }
        }
        Picture.Builder picture = new Picture.Builder();
        picture.add(0, lattice.bounds().grow(lattice.dx() / 2, lattice.dy() / 2), lattice.columns(), codes);
        return new Layer(name, kind, List.of(picture.build(0)), List.of());
    }
}
