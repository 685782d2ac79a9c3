package org.jgeoclaw.tools.export;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.jgeoclaw.grid.Rectangle;
import org.jgeoclaw.io.datafiles.OutputFacts;
import org.jgeoclaw.io.results.FrameFile;
import org.jgeoclaw.io.results.Item;
import org.jgeoclaw.io.results.Kind;
import org.jgeoclaw.io.results.MaximaTable;
import org.jgeoclaw.io.results.Names;
import org.jgeoclaw.io.results.Results;
import org.jgeoclaw.io.results.TableFile;
import org.jgeoclaw.io.text.InputException;
import org.jgeoclaw.io.write.OutputFiles;
import org.jspecify.annotations.Nullable;

/**
 * Writes a run's results in formats that other programs read.
 *
 * @param level the level whose cells the frames are written on; 0 to choose one automatically
 * @param region the part of the frames to write; null for all
 * @param out receives a line for each file
 * @param err receives the warnings
 */
public record Export(
        Results results, Path target, int level, @Nullable Rectangle region, PrintWriter out, PrintWriter err) {
    /** What can be written. */
    public enum Part {
        FRAMES,
        FGOUT,
        FGMAX,
        GAUGES,
        VTK;

        /** The part that an exported file belongs to. */
        static Part of(String file) {
            if (!file.endsWith(".nc")) {
                return file.endsWith(".csv") ? GAUGES : VTK;
            }
            return file.startsWith("frames") ? FRAMES : file.startsWith("fgout") ? FGOUT : FGMAX;
        }
    }

    /** Whether the run has anything for a part. */
    public boolean has(Part part) {
        List<Item> frames = results.films().getOrDefault(-1, List.of());
        return switch (part) {
            case FRAMES -> !frames.isEmpty();
            case FGOUT -> results.films().keySet().stream().anyMatch(grid -> grid >= 0);
            case FGMAX -> !results.items(Kind.FGMAX).isEmpty();
            case GAUGES -> !results.items(Kind.GAUGES).isEmpty();
            case VTK -> !frames.isEmpty() && results.frame(frames.get(0)).dimensions() == 2;
        };
    }

    /** Exports the given parts, replacing everything that earlier exports wrote for those parts. */
    public void write(Set<Part> parts) {
        OutputFacts facts = OutputFacts.of(results.directory());
        try (Destination to = new Destination(target, results)) {
            results.films().forEach((grid, items) -> {
                if (parts.contains(grid < 0 ? Part.FRAMES : Part.FGOUT)) {
                    to.add(film(grid, items.stream().map(results::frame).toList(), facts));
                }
                if (grid < 0 && parts.contains(Part.VTK) && has(Part.VTK)) {
                    vtk(items, to);
                }
            });
            for (Item item : parts.contains(Part.FGMAX) ? results.items(Kind.FGMAX) : List.<Item>of()) {
                to.add(maxima(item, facts));
            }
            List<Item> gauges = results.items(Kind.GAUGES);
            if (parts.contains(Part.GAUGES) && !gauges.isEmpty()) {
                gauges.forEach(item -> to.add(gauge(item)));
                out.println(target.resolve("gaugeNNNNN.csv") + ": " + gauges.size() + " files");
            }
            to.removeEarlier(parts, out, err);
        }
    }

    private Path film(int grid, List<FrameFile> frames, OutputFacts facts) {
        Mosaic mosaic = grid < 0 ? new Mosaic(frames, level, region) : new Mosaic(frames, 0, null);
        List<String> columns = frames.get(0).columns();
        boolean derivesBottom =
                columns.containsAll(List.of(Names.DEPTH, Names.SURFACE)) && !columns.contains(Names.BOTTOM);
        List<String> names = new ArrayList<>(columns);
        names.addAll(grid < 0 ? List.of(Names.LEVEL) : List.of());
        int laid = names.size();
        names.addAll(derivesBottom ? List.of(Names.BOTTOM) : List.of());
        Path file = target.resolve(grid < 0 ? "frames.nc" : String.format(Locale.ROOT, "fgout%04d.nc", grid));
        CfFile.write(
                file,
                mosaic.places(frames.get(0).dimensions(), facts),
                new CfFile.Layers(
                        new Quantity("time", "simulated time", "s", true),
                        frames.stream()
                                .mapToDouble(frame -> frame.time().value())
                                .toArray()),
                names.stream().map(name -> Quantity.of(name, true)).toList(),
                Map.of(),
                netcdf -> {
                    for (int n = 0; n < frames.size(); n++) {
                        if (!frames.get(n).columns().equals(columns)
                                || !frames.get(n).extent().equals(frames.get(0).extent())) {
                            throw new InputException(
                                    frames.get(n).values(), "is not from the same run as the first frame");
                        }
                        double[][] values = mosaic.lay(frames.get(n));
                        for (int column = 0; column < laid; column++) {
                            netcdf.put(names.get(column), n, values[column]);
                        }
                        if (derivesBottom) {
                            double[] bottom = values[columns.indexOf(Names.SURFACE)];
                            Arrays.setAll(bottom, k -> bottom[k] - values[columns.indexOf(Names.DEPTH)][k]);
                            netcdf.put(Names.BOTTOM, n, bottom);
                        }
                    }
                });
        out.println(
                file + ": " + frames.size() + " times" + (grid < 0 ? ", on the cells of level " + mosaic.level() : ""));
        return file;
    }

    private void vtk(List<Item> items, Destination to) {
        Map<String, Double> times = new LinkedHashMap<>();
        for (Item item : items) {
            FrameFile frame = results.frame(item);
            String name = String.format(Locale.ROOT, "frame%04d.vtu", item.number());
            VtkFrame.write(frame, target.resolve(name));
            to.add(target.resolve(name));
            times.put(name, frame.time().value());
        }
        VtkFrame.writeCollection(times, target.resolve("frames.pvd"));
        to.add(target.resolve("frames.pvd"));
        out.println(target.resolve("frames.pvd") + ": " + times.size() + " frames for ParaView");
    }

    private Path maxima(Item item, OutputFacts facts) {
        MaximaTable table = new MaximaTable(results.table(item).read());
        Places.Layout layout = Places.of(table, facts);
        Map<String, double[]> columns = new LinkedHashMap<>(table.columns());
        columns.keySet().removeAll(List.of(Names.X, Names.Y));
        columns.putIfAbsent(Names.SURFACE, table.surface(facts.dryTolerance()));
        Path file = target.resolve(
                item.file().isEmpty() ? String.format(Locale.ROOT, "fgmax%04d.nc", item.number()) : "fgmax.nc");
        CfFile.write(
                file,
                layout.places(),
                null,
                columns.keySet().stream().map(Quantity::ofMaximum).toList(),
                Map.of(),
                netcdf -> columns.forEach(
                        (name, values) -> netcdf.put(Quantity.ofMaximum(name).name(), 0, layout.arrange(values))));
        out.println(file + ": " + layout.indices().length + " points");
        return file;
    }

    private Path gauge(Item item) {
        TableFile table = results.table(item);
        Path file = target.resolve(String.format(Locale.ROOT, "gauge%05d.csv", item.number()));
        OutputFiles.replace(file, bytes -> {
            CSVPrinter csv = new CSVPrinter(new OutputStreamWriter(bytes, UTF_8), CSVFormat.RFC4180);
            csv.printRecord(table.columns());
            try (TableFile.Rows rows = table.open()) {
                while (rows.next()) {
                    csv.print((int) rows.row().value(0));
                    for (int column = 1; column < table.columns().size(); column++) {
                        csv.print(rows.row().value(column));
                    }
                    csv.println();
                }
            }
            csv.flush();
        });
        return file;
    }
}
