package org.jgeoclaw.tools.ensemble;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.jgeoclaw.io.text.InputException;
import org.jgeoclaw.io.text.InputFiles;
import org.jgeoclaw.io.text.Numbers;

/** Reads the CSV file that has a row for each member. */
final class ScenarioTable {
    /** It names a folder on any system, and no spreadsheet takes it for a formula. */
    private static final Pattern NAME = Pattern.compile("[A-Za-z0-9][\\w.-]{0,99}");

    private static final Pattern COLUMN = Pattern.compile("[A-Za-z]\\w*(\\.[A-Za-z]\\w*)*");

    private ScenarioTable() {}

    static List<Member> read(Path file) {
        String text = InputFiles.text(file);
        String title = text.strip().lines().findFirst().orElse("");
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
                    columns.addAll(columns(file, line, cells));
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

    private static List<String> columns(Path file, long line, List<String> cells) {
        List<String> columns = new ArrayList<>();
        for (String cell : cells) {
            String column = cell.matches("(?i)name|rate|dtopo") ? cell.toLowerCase(Locale.ROOT) : cell;
            if (!column.isEmpty() && (!COLUMN.matcher(column).matches() || columns.contains(column))) {
                throw new InputException(
                        file, line, "column " + (columns.size() + 1) + " must be named after a setting, and only once");
            }
            columns.add(column);
        }
        return columns;
    }

    private static Member member(Path file, long line, List<String> columns, List<String> cells, int number) {
        Map<String, String> settings = new TreeMap<>();
        for (int n = 0; n < Math.max(cells.size(), columns.size()); n++) {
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
