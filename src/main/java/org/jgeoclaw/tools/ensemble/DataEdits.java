package org.jgeoclaw.tools.ensemble;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jgeoclaw.io.text.InputException;
import org.jgeoclaw.io.text.InputFiles;
import org.jgeoclaw.io.text.OptionsFile;

/** Writes the cells of a member's row into the texts of its .data files. */
final class DataEdits {
    private static final Pattern PLAIN_VALUES = Pattern.compile("[\\w.+*\\- ,]+");

    private DataEdits() {}

    /**
     * Returns the member's .data files by name. {@code options} has the model's settings by name, with an empty value
     * for each that is not chosen.
     */
    static Map<String, String> apply(Member member, Map<String, String> texts, Map<String, String> options) {
        Map<String, String> files = new TreeMap<>(texts);
        Map<String, String> own = new LinkedHashMap<>(options);
        Map<String, String> columns = new HashMap<>();
        member.settings().forEach((column, cell) -> {
            String option = column.toLowerCase(Locale.ROOT);
            String setting = column;
            if (own.containsKey(column)
                    || (own.containsKey(option) && places(files, column, "").isEmpty())) {
                own.put(option, values(option, cell));
                setting = option;
            } else if (column.equals("dtopo")) {
                String type = member.settings().getOrDefault("dtopo_type", "3");
                files.put("dtopo.data", source(files.getOrDefault("dtopo.data", ""), cell, type));
            } else if (!column.contains(".")
                    && !(column.equals("dtopo_type") && member.settings().containsKey("dtopo"))) {
                setting = set(files, column, cell);
            }
            String other = columns.put(setting, column);
            if (other != null) {
                throw new InputException("the columns " + other + " and " + column + " name the same setting");
            }
        });
        files.put(
                OptionsFile.NAME,
                own.entrySet().stream()
                        .filter(option -> !option.getValue().isEmpty())
                        .map(option -> option.getValue() + " =: " + option.getKey() + "\n")
                        .collect(Collectors.joining()));
        return files;
    }

    /**
     * Formats a cell for a .data file. Numbers, flags and lists of them stay unquoted; anything else is one quoted
     * string.
     */
    private static String values(String column, String cell) {
        String bare = cell.replaceFirst("^\\[(.*)]$", "$1");
        return PLAIN_VALUES.matcher(bare).matches() && !column.contains("file")
                ? bare.replaceAll(" *, *", " ")
                : InputFiles.quoted(cell);
    }

    private static String source(String old, String file, String type) {
        Matcher step = line("dt_max_dtopo", "").matcher(old);
        return "1 =: mdtopofiles\n\n" + InputFiles.quoted(file) + "\n" + values("", type) + " # dtopo_type\n\n"
                + (step.find() ? step.group() : "1e99 =: dt_max_dtopo") + "\n";
    }

    private static Pattern line(String name, String flags) {
        return Pattern.compile("(?m" + flags + ")^[^#\\r\\n]*=:\\h*(" + name + ")(?!\\S).*$");
    }

    private record Place(String file, MatchResult line) {}

    private static List<Place> places(Map<String, String> files, String name, String flags) {
        Pattern line = line(name, flags);
        return files.entrySet().stream()
                .flatMap(file -> line.matcher(file.getValue()).results().map(found -> new Place(file.getKey(), found)))
                .toList();
    }

    /**
     * Sets the line that a column names, and returns that line's own name. Case matters only where it tells two lines
     * apart.
     */
    private static String set(Map<String, String> files, String column, String cell) {
        List<Place> exact = places(files, column, "");
        List<Place> places = exact.isEmpty() ? places(files, column, "i") : exact;
        if (places.isEmpty()) {
            throw new InputException("the column " + column + " names no line of the .data files; name it as setrun.py"
                    + " does, as in geo_data.sea_level, or call it remarks if it is no setting");
        }
        if (places.size() > 1) {
            throw new InputException("the column " + column + " names lines of "
                    + places.stream().map(Place::file).collect(Collectors.joining(" and "))
                    + "; name it as setrun.py does, as in geo_data.sea_level");
        }
        MatchResult line = places.get(0).line;
        String name = line.group(1);
        files.computeIfPresent(
                places.get(0).file,
                (file, text) -> text.substring(0, line.start()) + values(name, cell) + " =: " + name
                        + text.substring(line.end()));
        return name;
    }
}
