package org.jgeoclaw.tools.ensemble;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.jgeoclaw.io.text.InputException;
import org.jgeoclaw.io.text.InputFiles;
import org.jgeoclaw.io.text.Numbers;

/** Reads the CSV file that has a row for each member. */
final class ScenarioTable {
    /** A member's name must be a valid folder name on any system, and must not look like a formula to a spreadsheet. */
    private static final Pattern NAME = Pattern.compile("[A-Za-z0-9][\\w.-]{0,99}");

    private static final Pattern COLUMN = Pattern.compile("[A-Za-z]\\w*(\\.[A-Za-z]\\w*)*");

    /** The titles of columns that hold only remarks for people. */
    private static final Pattern REMARKS =
            Pattern.compile("(?is)(remarks?|notes?|comments?|descriptions?)([ _]?\\d+)?|#.*");

    /** The names that spreadsheets and people give to a row of sums. */
    private static final Pattern TOTAL = Pattern.compile("(?i)((grand|sub)[ _-]?)?(totals?|sums?):?");

    /** How closely a total must match the sum of its column. A total may be shown with fewer digits than its terms. */
    private static final double SUM_TOLERANCE = 5e-3;

    /** Stands for the title of a column of remarks. */
    private static final String IGNORED = "#";

    private ScenarioTable() {}

    /** Reads the members. {@code notes} receives a remark on each column or row that is left out or looks doubtful. */
    static List<Member> read(Path file, Consumer<String> notes) {
        // Drop the "sep=" line with which Excel may name the delimiter. The row of titles shows the delimiter anyway.
        String text = InputFiles.text(file).replaceFirst("\\A\"?sep=.\"?(?=\\R)", "");
        String title = text.lines()
                .filter(line -> !line.isBlank() && !line.startsWith("#"))
                .findFirst()
                .orElse("");
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(title.contains(";") ? ';' : title.contains("\t") ? '\t' : ',')
                .setCommentMarker('#')
                .setIgnoreSurroundingSpaces(true)
                .setTrim(true)
                .get();
        List<String> columns = new ArrayList<>();
        Map<String, Member> members = new LinkedHashMap<>();
        try (CSVParser rows = CSVParser.parse(text, format)) {
            for (CSVRecord row : rows) {
                long line = rows.getCurrentLineNumber();
                List<String> cells = row.stream()
                        .map(cell -> cell.replaceAll("^\\h+|\\h+$", ""))
                        .toList();
                if (cells.stream().allMatch(String::isEmpty)) {
                    continue;
                }
                if (columns.isEmpty()) {
                    columns.addAll(columns(file, line, cells, notes));
                    continue;
                }
                if (isTotal(file, line, columns, cells, List.copyOf(members.values()), notes)) {
                    continue;
                }
                Member member = member(file, line, columns, cells, members.size() + 1);
                if (members.put(member.name().toLowerCase(Locale.ROOT), member) != null) {
                    throw new InputException(file, line, "the name " + member.name() + " is used twice");
                }
            }
        } catch (IOException | UncheckedIOException e) {
            throw new InputException(file, "is not CSV: " + e.getMessage());
        }
        if (members.isEmpty()) {
            throw new InputException(file, "has no scenarios under its row of names");
        }
        return List.copyOf(members.values());
    }

    private static List<String> columns(Path file, long line, List<String> cells, Consumer<String> notes) {
        List<String> columns = new ArrayList<>();
        for (String cell : cells) {
            if (REMARKS.matcher(cell).matches()) {
                notes.accept(file + ": the column " + cell + " is taken for remarks, and sets nothing");
                columns.add(IGNORED);
                continue;
            }
            String column = cell.matches("(?i)name|rate|dtopo(_type)?")
                    ? cell.toLowerCase(Locale.ROOT)
                    : cell.replace(' ', '_');
            if (!column.isEmpty() && (!COLUMN.matcher(column).matches() || columns.contains(column))) {
                throw new InputException(
                        file,
                        line,
                        "the first row must name each column after a setting, and only once, which '"
                                + cell.replaceAll("\\p{Cntrl}", " ")
                                + "' does not; call a column remarks if it is no setting");
            }
            columns.add(column);
        }
        return columns;
    }

    /**
     * Whether a row holds the sums of the rows above it, as a spreadsheet's last row often does. Running it as a member
     * would count every rate twice.
     *
     * @throws InputException if the row is called a total, but is neither their sum nor a likely scenario
     */
    private static boolean isTotal(
            Path file,
            long line,
            List<String> columns,
            List<String> cells,
            List<Member> above,
            Consumer<String> notes) {
        Map<String, String> row = new HashMap<>();
        for (int n = 0; n < Math.min(columns.size(), cells.size()); n++) {
            if (!cells.get(n).isEmpty() && !columns.get(n).equals(IGNORED)) {
                row.put(columns.get(n), cells.get(n));
            }
        }
        boolean isCalledSo =
                cells.stream().filter(cell -> !cell.isEmpty()).limit(1).anyMatch(TOTAL.asMatchPredicate())
                        || TOTAL.matcher(row.getOrDefault("name", "")).matches();
        row.values().removeIf(TOTAL.asMatchPredicate());
        boolean hasName = row.remove("name") != null;
        if (above.isEmpty() || (!isCalledSo && !row.containsKey("rate"))) {
            return false;
        }
        String place = file + ", line " + line + ": ";
        boolean addsUp = row.entrySet().stream().allMatch(cell -> isSum(cell.getKey(), cell.getValue(), above));
        if (addsUp && (isCalledSo || (columns.contains("name") && !hasName))) {
            notes.accept(place + "this row is taken for a total, and is no member");
            return true;
        }
        boolean outweighs =
                Numbers.parse(row.getOrDefault("rate", "")).orElse(-1) >= (1 - SUM_TOLERANCE) * sum("rate", above);
        if (isCalledSo && (outweighs || row.keySet().equals(Set.of("rate")))) {
            throw new InputException(place + "this row looks like a total, but is not the sum of the rows above it;"
                    + " remove it, or give it another name if it is a scenario");
        }
        if (isCalledSo || (addsUp && above.size() > 1)) {
            notes.accept(place + "this row looks like a total, but runs as a member; remove it if it is a total");
        }
        return false;
    }

    private static double sum(String column, List<Member> members) {
        return members.stream()
                .mapToDouble(member -> column.equals("rate")
                        ? Objects.requireNonNullElse(member.rate(), 0.0)
                        : Numbers.parse(member.settings().getOrDefault(column, "0"))
                                .orElse(Double.NaN))
                .sum();
    }

    private static boolean isSum(String column, String cell, List<Member> members) {
        double sum = sum(column, members);
        return Math.abs(Numbers.parse(cell).orElse(Double.NaN) - sum) <= SUM_TOLERANCE * Math.abs(sum);
    }

    private static Member member(Path file, long line, List<String> columns, List<String> cells, int number) {
        Map<String, String> settings = new TreeMap<>();
        for (int n = 0; n < Math.max(cells.size(), columns.size()); n++) {
            if (n < columns.size() && columns.get(n).equals(IGNORED)) {
                continue;
            }
            if (n >= cells.size()
                    || (!cells.get(n).isEmpty()
                            && (n >= columns.size() || columns.get(n).isEmpty()))) {
                throw new InputException(file, line, "the row's cells are not those that the first row names");
            }
            if (cells.get(n).matches("(?s).*\\p{Cntrl}.*|[-+]?\\d+,\\d+([eE][-+]?\\d+)?")) {
                throw new InputException(file, line, columns.get(n) + " has a line break, or a decimal comma");
            }
            if (!cells.get(n).isEmpty()) {
                settings.put(columns.get(n), cells.get(n));
            }
        }
        String name = columns.contains("name")
                ? Objects.requireNonNullElse(settings.remove("name"), "")
                : String.format(Locale.ROOT, "%04d", number);
        if (!NAME.matcher(name).matches()) {
            throw new InputException(
                    file, line, "a name must be a letter or a digit, and then only those, '.', '-' and '_'");
        }
        Double rate = null;
        if (columns.contains("rate")) {
            rate = Numbers.parse(Objects.requireNonNullElse(settings.remove("rate"), ""))
                    .orElse(-1);
            if (!(rate >= 0 && Double.isFinite(rate))) {
                throw new InputException(file, line, "rate must be a number from 0 on");
            }
        }
        settings.computeIfPresent(
                "dtopo",
                (column, path) ->
                        file.toAbsolutePath().resolveSibling(path).normalize().toString());
        return new Member(name, rate, settings);
    }
}
