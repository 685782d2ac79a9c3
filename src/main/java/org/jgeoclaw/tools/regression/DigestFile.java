package org.jgeoclaw.tools.regression;

import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVPrinter;
import org.apache.commons.csv.CSVRecord;
import org.jgeoclaw.io.results.Item;
import org.jgeoclaw.io.results.Kind;
import org.jgeoclaw.io.results.Rounded;
import org.jgeoclaw.io.text.InputException;

/** Keeps digests as CSV, with a row for each field of each level of each frame. */
final class DigestFile {
    static final String NAME = "frames.csv";

    private static final List<String> COLUMNS = Stream.concat(
                    Stream.of("kind", "grid", "frame", "time", "time_rounding"),
                    Stream.concat(Stream.of("level", "field", "cells", "scale", "rounding"), Moments.NAMES.stream()))
            .toList();
    private static final CSVFormat FORMAT = CSVFormat.DEFAULT
            .builder()
            .setRecordSeparator('\n')
            .setHeader(COLUMNS.toArray(String[]::new))
            .get();

    private DigestFile() {}

    static void write(Path file, List<Digest> digests) throws IOException {
        try (CSVPrinter csv = FORMAT.print(file, StandardCharsets.UTF_8)) {
            for (Digest digest : digests) {
                Item item = digest.item();
                for (Digest.Entry entry : digest.entries()) {
                    List<Object> row = new ArrayList<>(List.of(item.kind().label(), item.grid(), item.number()));
                    Collections.addAll(
                            row, digest.time().value(), bound(digest.time().rounding()));
                    Collections.addAll(row, entry.level(), entry.field(), entry.cells());
                    Collections.addAll(row, bound(entry.scale()), bound(entry.rounding()));
                    row.addAll(entry.statistics());
                    csv.printRecord(row);
                }
            }
        }
    }

    /** Rounds a size up to three digits, which is enough as long as it never becomes smaller. */
    private static Object bound(double size) {
        return Double.isFinite(size) ? BigDecimal.valueOf(size).round(new MathContext(3, RoundingMode.UP)) : size;
    }

    static Map<Item, Digest> read(Path file) {
        Map<Item, Digest> digests = new TreeMap<>();
        long line = 1;
        try (CSVParser csv = CSVFormat.DEFAULT.parse(new StringReader(Files.readString(file)))) {
            for (CSVRecord record : csv) {
                line = csv.getCurrentLineNumber();
                if (record.size() != COLUMNS.size()
                        || (record.getRecordNumber() == 1 && !record.toList().equals(COLUMNS))) {
                    throw new InputException(file, line, "must have the columns " + String.join(", ", COLUMNS));
                }
                if (record.getRecordNumber() > 1) {
                    add(name -> record.get(COLUMNS.indexOf(name)), digests);
                }
            }
        } catch (IllegalArgumentException | UncheckedIOException e) {
            throw new InputException(file, line, "is damaged (" + e.getMessage() + ")");
        } catch (IOException e) {
            throw InputException.unreadable(file, e);
        }
        return digests;
    }

    private static void add(UnaryOperator<String> cell, Map<Item, Digest> digests) {
        Kind kind = Kind.valueOf(cell.apply("kind").toUpperCase(Locale.ROOT));
        Item item = new Item(kind, Integer.parseInt(cell.apply("grid")), Integer.parseInt(cell.apply("frame")));
        Rounded time = new Rounded(Double.parseDouble(cell.apply("time")), size(cell.apply("time_rounding")));
        digests.computeIfAbsent(item, unused -> new Digest(item, time, new ArrayList<>()))
                .entries()
                .add(new Digest.Entry(
                        Integer.parseInt(cell.apply("level")),
                        cell.apply("field"),
                        Long.parseLong(cell.apply("cells")),
                        size(cell.apply("scale")),
                        size(cell.apply("rounding")),
                        Moments.NAMES.stream().map(cell).map(Double::valueOf).toList()));
    }

    private static double size(String text) {
        double size = Double.parseDouble(text);
        if (!Double.isFinite(size) || size < 0) {
            throw new IllegalArgumentException(text + " is not a size");
        }
        return size;
    }
}
