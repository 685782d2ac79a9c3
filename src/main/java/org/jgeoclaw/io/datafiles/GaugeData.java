package org.jgeoclaw.io.datafiles;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jgeoclaw.io.text.DataFile;
import org.jgeoclaw.io.text.Numbers;
import org.jgeoclaw.io.text.Setting;
import org.jgeoclaw.io.text.TextFile;
import org.jgeoclaw.scenario.Gauge;
import org.jgeoclaw.scenario.OutputPlan;

/** The contents of gauges.data. */
record GaugeData(List<Gauge> gauges, List<OutputPlan.GaugeFile> files) {
    /** A gauge is given by its number, x, y, t1 and t2. */
    private static final int VALUES = 5;

    private static final Pattern DESCRIPTOR = Pattern.compile("(es|e|d|f)(\\d\\d?)\\.(\\d\\d?)");

    static GaugeData read(Path path, int fields, int auxiliaries, List<String> warnings) {
        DataFile file = new DataFile(path);
        int count = file.next("ngauges").atLeast(0);
        if (count == 0) {
            return new GaugeData(List.of(), List.of());
        }
        List<Setting> places = new ArrayList<>();
        List<Setting> overlong = new ArrayList<>();
        Set<Integer> numbers = new HashSet<>();
        for (int n = 0; n < count; n++) {
            Setting place = nextPlace(file, overlong);
            if (!numbers.add(place.atLeast(0))) {
                throw place.fault(place.integer() + " is listed twice");
            }
            places.add(place);
        }
        if (!overlong.isEmpty()) {
            Setting first = overlong.get(0);
            String others = overlong.size() > 1 ? ", as have " + (overlong.size() - 1) + " more" : "";
            warnings.add(first.warning(first.integer() + " has values after number, x, y, t1 and t2" + others
                    + "; as in GeoClaw, they are ignored, so it records from t = " + first.bound(3) + " to "
                    + first.bound(4)));
        }
        Setting encodings = file.next("file_format", count);
        Setting formats = file.next("display_format", count);
        Setting intervals = file.next("min_time_increment", count);
        // Before Clawpack 5.7 there is no gtype, and the flags of the fields come next.
        boolean allFixed = file.peek()
                .filter(line -> !line.words().isEmpty() && line.isFlag(0))
                .isPresent();
        Setting kinds = allFixed ? null : file.next("gtype", count);
        List<List<Integer>> chosenFields = selections(file, "q_out_fields", count, fields);
        List<List<Integer>> chosenAuxiliaries = selections(file, "aux_out_fields", count, auxiliaries);

        List<OutputPlan.Encoding> codes = encodingsByCode(path);
        List<Gauge> gauges = new ArrayList<>();
        List<OutputPlan.GaugeFile> files = new ArrayList<>();
        for (int n = 0; n < count; n++) {
            Setting place = places.get(n);
            boolean drifts = kinds != null && kinds.integer(n, 1, 2) == 2;
            if (drifts && intervals.real(n) > 0) {
                warnings.add(intervals.warning("holds back the Lagrangian gauge " + place.integer()
                        + ", which, as in GeoClaw, moves only in the steps that it records"));
            }
            gauges.add(new Gauge(
                    place.integer(),
                    place.real(1),
                    place.real(2),
                    place.bound(3),
                    place.bound(4),
                    intervals.real(n),
                    drifts));
            files.add(new OutputPlan.GaugeFile(
                    encodings.choice(n, 1, codes),
                    format(formats, formats.words().get(n)),
                    chosenFields.get(n),
                    chosenAuxiliaries.get(n)));
        }
        return new GaugeData(gauges, files);
    }

    /** Reads a gauge's five values. The gauge is added to {@code overlong} if its line has more. */
    private static Setting nextPlace(DataFile file, List<Setting> overlong) {
        List<String> words = file.peek().map(Setting::words).orElse(List.of());
        if (words.size() <= VALUES || !Numbers.isNumber(words.get(VALUES))) {
            return file.next("gauge", VALUES);
        }
        Setting place = file.nextAtLeast("gauge", VALUES);
        overlong.add(place);
        return place;
    }

    /**
     * Returns the encodings in the order of their codes. The two binary formats swapped codes in 5.13.1, and only the
     * comment that setrun writes in the file shows which order it uses.
     */
    private static List<OutputPlan.Encoding> encodingsByCode(Path path) {
        try (TextFile text = TextFile.open(path)) {
            return Pattern.compile("2 *= *binary(64|\\))").matcher(text.rest()).find()
                    ? List.of(OutputPlan.Encoding.ASCII, OutputPlan.Encoding.BINARY64, OutputPlan.Encoding.BINARY32)
                    : List.of(OutputPlan.Encoding.values());
        }
    }

    private static List<List<Integer>> selections(DataFile file, String name, int gauges, int width) {
        List<List<Integer>> selections = new ArrayList<>();
        for (int n = 0; n < gauges; n++) {
            Setting flags = file.nextAtLeast(name, width);
            selections.add(IntStream.range(0, width).filter(flags::flag).boxed().toList());
        }
        return selections;
    }

    private static OutputPlan.NumberFormat format(Setting formats, String word) {
        Matcher match = DESCRIPTOR.matcher(word.toLowerCase(Locale.ROOT));
        if (!match.matches()) {
            throw formats.fault(TextFile.quote(word) + " is not supported; use e, es, d or f, as in e15.7");
        }
        OutputPlan.NumberFormat.Style style =
                switch (match.group(1)) {
                    case "e" -> OutputPlan.NumberFormat.Style.EXPONENT;
                    case "d" -> OutputPlan.NumberFormat.Style.DOUBLE_EXPONENT;
                    case "es" -> OutputPlan.NumberFormat.Style.SCIENTIFIC;
                    default -> OutputPlan.NumberFormat.Style.FIXED;
                };
        int decimals = Integer.parseInt(match.group(3));
        if (decimals == 0) {
            throw formats.fault(TextFile.quote(word) + " must have at least one decimal");
        }
        return new OutputPlan.NumberFormat(style, Integer.parseInt(match.group(2)), decimals);
    }
}
