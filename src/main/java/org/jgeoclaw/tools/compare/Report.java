package org.jgeoclaw.tools.compare;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.jgeoclaw.io.results.Item;
import org.jgeoclaw.io.results.Kind;

/** Shows a comparison, as a table or as CSV. */
public final class Report {
    private static final List<String> HEADINGS =
            List.of("item", "field", "values", "largest", "rms", "scale", "allowed", "result", "");
    private static final int FIRST_NUMBER = 2;
    private static final int LAST_NUMBER = 6;

    /** Which findings a table has. */
    public enum Detail {
        FAILURES,
        /** For each item, its failures and remarks, and if nothing fails, the field that is nearest to failing. */
        ITEMS,
        ALL
    }

    private Report() {}

    public static void printTable(Comparison comparison, Detail detail, PrintWriter out) {
        Map<Item, List<Finding>> byItem = comparison.findings().stream()
                .collect(Collectors.groupingBy(Finding::item, TreeMap::new, Collectors.toList()));
        List<List<String>> rows = new ArrayList<>(List.of(HEADINGS));
        Kind kind = null;
        for (List<Finding> ofItem : byItem.values()) {
            for (Finding finding : shown(ofItem, detail)) {
                if (kind != null && kind != finding.item().kind()) {
                    rows.add(Collections.nCopies(HEADINGS.size(), ""));
                }
                kind = finding.item().kind();
                rows.add(cells(finding));
            }
        }
        if (kind != null) {
            align(rows, out);
        }
    }

    private static List<Finding> shown(List<Finding> findings, Detail detail) {
        Predicate<Finding> fails = finding -> finding.verdict().fails();
        if (detail != Detail.ITEMS) {
            return detail == Detail.ALL
                    ? findings
                    : findings.stream().filter(fails).toList();
        }
        Finding worst =
                Collections.max(findings, Comparator.comparing(Finding::verdict).thenComparingDouble(Finding::strain));
        return findings.stream()
                .filter(finding ->
                        fails.test(finding) || finding.verdict() == Verdict.NOT_JUDGED || finding.equals(worst))
                .toList();
    }

    private static List<String> cells(Finding finding) {
        List<String> cells = new ArrayList<>(List.of(finding.item().label(), finding.field()));
        Finding.Figures figures = finding.figures();
        String note = finding.note();
        if (figures == null) {
            cells.addAll(Collections.nCopies(LAST_NUMBER - FIRST_NUMBER + 1, ""));
        } else {
            cells.add(Long.toString(figures.values()));
            DoubleStream.of(figures.largest(), figures.rms(), figures.scale(), figures.allowed())
                    .forEach(value -> cells.add(Figure.brief(value)));
            note = note.isEmpty() && finding.verdict() != Verdict.AGREE ? "at " + figures.where() : note;
        }
        cells.addAll(List.of(finding.verdict().label(), note));
        return cells;
    }

    private static void align(List<List<String>> rows, PrintWriter out) {
        int[] widths = new int[HEADINGS.size()];
        for (List<String> row : rows) {
            Arrays.setAll(widths, n -> Math.max(widths[n], row.get(n).length()));
        }
        for (List<String> row : rows) {
            StringBuilder line = new StringBuilder();
            for (int n = 0; n < widths.length; n++) {
                String padding = " ".repeat(widths[n] - row.get(n).length());
                line.append(n >= FIRST_NUMBER && n <= LAST_NUMBER ? padding + row.get(n) : row.get(n) + padding);
                line.append("  ");
            }
            out.println(line.toString().stripTrailing());
        }
    }

    /** Returns every finding as CSV, with all the digits of its figures. */
    public static String csv(Comparison comparison) {
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setRecordSeparator('\n')
                .setHeader("kind,item,field,result,values,largest,rms,scale,excess,allowed,where,note".split(",", -1))
                .get();
        StringBuilder text = new StringBuilder();
        try (CSVPrinter csv = new CSVPrinter(text, format)) {
            for (Finding finding : comparison.findings()) {
                Item item = finding.item();
                String result = finding.verdict().name().toLowerCase(Locale.ROOT);
                List<Object> cells =
                        new ArrayList<>(List.of(item.kind().label(), item.label(), finding.field(), result));
                Finding.Figures f = finding.figures();
                cells.addAll(
                        f == null
                                ? Collections.nCopies(7, "")
                                : List.<Object>of(
                                        f.values(),
                                        f.largest(),
                                        f.rms(),
                                        f.scale(),
                                        f.excess(),
                                        f.allowed(),
                                        f.where()));
                cells.add(finding.note());
                csv.printRecord(cells);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }
}
