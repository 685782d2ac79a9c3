package org.jgeoclaw.cli;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jgeoclaw.io.results.Kind;
import org.jgeoclaw.io.text.InputException;
import org.jgeoclaw.io.text.Numbers;
import org.jgeoclaw.tools.compare.Criteria;
import org.jgeoclaw.tools.compare.Tolerance;
import picocli.CommandLine.Option;

/** The options that say what a comparison covers, and how close it must be. */
final class CriteriaOptions {
    private static final String KINDS = "gauges, frames, aux, fgmax, fgout and series";

    @Option(
            names = "--rtol",
            paramLabel = "[KIND=]R",
            split = ",",
            description = "The share of a field's scale by which it may differ. For h and eta the scale is the range of"
                    + " the water's surface. Default: 1e-6.")
    private List<String> relative = new ArrayList<>();

    @Option(
            names = "--atol",
            paramLabel = "[KIND=]A",
            split = ",",
            description = "What it may differ by besides, in its own units. Default: 1e-6.")
    private List<String> absolute = new ArrayList<>();

    @Option(
            names = "--norm",
            paramLabel = "max|rms",
            description = "Which size of the differences must be within tolerance. Default: max.")
    private Criteria.Norm norm = Criteria.Norm.MAX;

    @Option(
            names = "--exact",
            description = "Nothing may differ, not even a last digit, a time step or a refined cell.")
    private boolean exact;

    @Option(names = "--same-refinement", description = "The same cells must be refined.")
    private boolean sameRefinement;

    @Option(names = "--only", paramLabel = "KIND", split = ",", description = "Some of " + KINDS + ".")
    private List<String> only = new ArrayList<>();

    @Option(
            names = "--fields",
            paramLabel = "NAME",
            split = ",",
            description = "Only these columns, such as h, hu, hv, eta, aux1 or arrival.")
    private Set<String> fields = new TreeSet<>();

    boolean isGiven() {
        return exact
                || sameRefinement
                || norm != Criteria.Norm.MAX
                || Stream.of(relative, absolute, only, fields).anyMatch(given -> !given.isEmpty());
    }

    /** Builds the criteria from the options. The arguments are the defaults for whatever the options do not set. */
    Criteria criteria(Tolerance usual, boolean usuallySameRefinement) {
        if (exact && !(relative.isEmpty() && absolute.isEmpty())) {
            throw new InputException("--exact allows no difference, so --rtol and --atol cannot go with it");
        }
        Map<Kind, Tolerance> tolerances = new EnumMap<>(Kind.class);
        for (Kind kind : Kind.values()) {
            tolerances.put(
                    kind,
                    new Tolerance(
                            value("--rtol", relative, kind, usual.relative()),
                            value("--atol", absolute, kind, usual.absolute())));
        }
        return new Criteria(tolerances, namedKinds(), fields, norm, exact, sameRefinement || usuallySameRefinement);
    }

    private Set<Kind> namedKinds() {
        Set<Kind> kinds = EnumSet.noneOf(Kind.class);
        only.forEach(name -> kinds.add(kind("--only", name)));
        return kinds;
    }

    /**
     * Finds the tolerance for one kind of result. A value given for that kind overrules a general one, in either order.
     */
    private static double value(String option, List<String> settings, Kind kind, double usual) {
        double general = usual;
        Double particular = null;
        for (String setting : settings) {
            int sign = setting.indexOf('=');
            double value = Numbers.parse(setting.substring(sign + 1)).orElse(Double.NaN);
            if (!Double.isFinite(value) || value < 0) {
                throw new InputException(option + " must be a number from 0 on, but is '" + setting + "'");
            }
            if (sign < 0) {
                general = value;
            } else if (kind(option, setting.substring(0, sign)) == kind) {
                particular = value;
            }
        }
        if (settings.stream().filter(setting -> !setting.contains("=")).count() > 1) {
            throw new InputException(option + " has more than one value for all kinds; is there a decimal comma?");
        }
        return particular != null ? particular : general;
    }

    private static Kind kind(String option, String name) {
        return Stream.of(Kind.values())
                .filter(kind -> kind.label().equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() -> new InputException(option + " names '" + name + "', which is none of " + KINDS));
    }
}
