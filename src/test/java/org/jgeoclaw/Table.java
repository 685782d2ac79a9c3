package org.jgeoclaw;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Reads the rows of numbers in an output file. */
public final class Table {
    private Table() {}

    /** Those with a given length, which leaves out headers. */
    public static List<double[]> read(Path file, int columns) throws IOException {
        return Files.readAllLines(file).stream()
                .map(line -> line.strip().split(" +", -1))
                .filter(words -> words.length == columns && words[0].matches("-?\\d.*"))
                .map(words -> Stream.of(words).mapToDouble(Double::parseDouble).toArray())
                .toList();
    }
}
