package org.jgeoclaw.tools.ensemble;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jgeoclaw.io.datafiles.OutputFacts;
import org.jgeoclaw.io.results.MaximaTable;
import org.jgeoclaw.io.results.Names;
import org.jgeoclaw.io.text.InputException;
import org.jgeoclaw.tools.export.CfFile;
import org.jgeoclaw.tools.export.Places;
import org.jgeoclaw.tools.export.Quantity;

/** The extremes over the members, and the annual rates of exceeding some thresholds, on one fgmax grid. */
final class HazardMap {
    private final MaximaTable first;
    private final Places.Layout layout;
    private final Plan plan;
    private final Set<Member> counted = new HashSet<>();
    private final double[] depth;
    private final double[] surface;
    private final double[] arrival;
    private final double[] members;

    /** At each point, the total rate of the finished members that have no value at that point. */
    private final double[] unseenRate;

    private final double[][] depthRates;
    private final double[][] surfaceRates;

    HazardMap(MaximaTable first, OutputFacts facts, Plan plan) {
        this.first = first;
        this.layout = Places.of(first, facts);
        this.plan = plan;
        int points = layout.indices().length;
        depth = new double[points];
        Arrays.fill(depth, Double.NaN);
        surface = depth.clone();
        arrival = depth.clone();
        members = new double[points];
        unseenRate = new double[points];
        depthRates = new double[plan.thresholds().size()][points];
        surfaceRates = new double[plan.thresholds().size()][points];
    }

    private static double rate(Member member) {
        return Objects.requireNonNullElse(member.rate(), 0.0);
    }

    void add(Member member, MaximaTable maxima, OutputFacts facts) {
        if (!Arrays.equals(first.column(Names.X), maxima.column(Names.X))
                || !Arrays.equals(first.column(Names.Y), maxima.column(Names.Y))) {
            throw new InputException("member " + member.name()
                    + " has other fgmax points than those before it, so they cannot be gathered");
        }
        counted.add(member);
        double[] h = maxima.column(Names.DEPTH);
        double[] eta = maxima.surface(facts.dryTolerance());
        double[] time = maxima.column("arrival");
        for (int n = 0; n < h.length; n++) {
            depth[n] = Double.isNaN(depth[n]) || h[n] > depth[n] ? h[n] : depth[n];
            surface[n] = Double.isNaN(surface[n]) || eta[n] > surface[n] ? eta[n] : surface[n];
            arrival[n] = Double.isNaN(arrival[n]) || time[n] < arrival[n] ? time[n] : arrival[n];
            members[n] += Double.isNaN(h[n]) ? 0 : 1;
            unseenRate[n] += Double.isNaN(h[n]) ? rate(member) : 0;
            for (int layer = 0; layer < depthRates.length; layer++) {
                depthRates[layer][n] += h[n] > plan.thresholds().get(layer) ? rate(member) : 0;
                surfaceRates[layer][n] += eta[n] > plan.thresholds().get(layer) ? rate(member) : 0;
            }
        }
    }

    Path write(Path directory, int grid) {
        List<Member> missing = plan.members().stream()
                .filter(member -> !counted.contains(member))
                .toList();
        double missingRate = missing.stream().mapToDouble(HazardMap::rate).sum();
        Map<Quantity, double[][]> variables = new LinkedHashMap<>();
        variables.put(new Quantity("h_max", "greatest water depth of any member", "m", false), new double[][] {depth});
        variables.put(
                new Quantity("eta_max", "greatest elevation of the water's surface of any member", "m", false),
                new double[][] {surface});
        variables.put(
                new Quantity("arrival_min", "earliest arrival time of any member", "s", false),
                new double[][] {arrival});
        variables.put(new Quantity("members", "members that have a result here", "1", false), new double[][] {members});
        boolean hasRates = plan.members().get(0).rate() != null;
        if (hasRates) {
            variables.put(
                    new Quantity("h_rate", "rate at which the depth exceeds the threshold", "year-1", true),
                    known(depthRates));
            variables.put(
                    new Quantity("eta_rate", "rate at which the surface exceeds the threshold", "year-1", true),
                    known(surfaceRates));
            variables.put(
                    new Quantity(
                            "unknown_rate",
                            "rate of the members with no result here, by which the others may be too low",
                            "year-1",
                            false),
                    new double[][] {
                        Arrays.stream(unseenRate)
                                .map(rate -> rate + missingRate)
                                .toArray()
                    });
        }
        Path file = directory.resolve(
                String.format(Locale.ROOT, "fgmax%04d%s.nc", grid, missing.isEmpty() ? "" : "_incomplete"));
        CfFile.write(
                file,
                layout.places(),
                hasRates
                        ? new CfFile.Layers(
                                new Quantity("threshold", "threshold", "m", true),
                                plan.thresholds().stream()
                                        .mapToDouble(Double::doubleValue)
                                        .toArray())
                        : null,
                List.copyOf(variables.keySet()),
                missing.isEmpty()
                        ? Map.of()
                        : Map.of(
                                "missing_members",
                                missing.stream().map(Member::name).collect(Collectors.joining(" "))),
                netcdf -> variables.forEach((quantity, layers) -> {
                    for (int layer = 0; layer < layers.length; layer++) {
                        netcdf.put(quantity.name(), layer, layout.arrange(layers[layer]));
                    }
                }));
        return file;
    }

    /** Marks the rates as missing, rather than zero, wherever no member has a result. */
    private double[][] known(double[][] rates) {
        for (double[] layer : rates) {
            Arrays.setAll(layer, n -> members[n] > 0 ? layer[n] : Double.NaN);
        }
        return rates;
    }
}
