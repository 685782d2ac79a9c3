package org.jgeoclaw.tools.regression;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.jgeoclaw.io.text.InputException;
import org.jgeoclaw.io.text.Numbers;

/** A file of {@code name = value} lines, with comments on lines that start with #. */
final class Settings {
    private final Path file;
    private final Map<String, Line> lines = new LinkedHashMap<>();

    private record Line(int number, String value) {}

    /** A file that does not exist sets nothing. */
    Settings(Path file) {
        this.file = file;
        List<String> text = read(file).lines().map(String::strip).toList();
        for (int n = 0; n < text.size(); n++) {
            if (text.get(n).isEmpty() || text.get(n).startsWith("#")) {
                continue;
            }
            String[] parts = text.get(n).split("\\s*=\\s*", 2);
            if (parts.length < 2) {
                throw new InputException(file, n + 1L, "is not of the form 'name = value'");
            }
            if (lines.put(parts[0], new Line(n + 1, parts[1])) != null) {
                throw new InputException(file, n + 1L, parts[0] + " is set twice");
            }
        }
    }

    private static String read(Path file) {
        try {
            String text = Files.exists(file) ? new String(Files.readAllBytes(file), StandardCharsets.UTF_8) : "";
            if (text.indexOf(0) >= 0) {
                throw new InputException(file, "must be saved as UTF-8");
            }
            return text.replace("\uFEFF", "");
        } catch (IOException e) {
            throw InputException.unreadable(file, e);
        }
    }

    void requireOnly(List<String> names) {
        for (String name : lines.keySet()) {
            if (!names.contains(name)) {
                throw fault(name, "is none of " + String.join(", ", names));
            }
        }
    }

    String text(String name, String usual) {
        Line line = lines.get(name);
        return line == null ? usual : line.value;
    }

    List<String> words(String name) {
        return Stream.of(text(name, "").split("\\s+", -1))
                .filter(word -> !word.isEmpty())
                .toList();
    }

    String choice(String name, String usual, List<String> choices) {
        String value = text(name, usual).toLowerCase(Locale.ROOT);
        if (!choices.contains(value)) {
            throw fault(name, "must be " + String.join(" or ", choices));
        }
        return value;
    }

    double size(String name, double usual) {
        double value = lines.containsKey(name) ? Numbers.parse(text(name, "")).orElse(Double.NaN) : usual;
        if (!Double.isFinite(value) || value < 0) {
            throw fault(name, "must be a number from 0 on");
        }
        return value;
    }

    InputException fault(String name, String cause) {
        Line line = lines.get(name);
        return line == null
                ? new InputException(file, name + " " + cause)
                : new InputException(file, line.number, name + " " + cause);
    }
}
