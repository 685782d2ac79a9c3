package org.jgeoclaw.io.text;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** The values on one line of a .data file, with the file and line for messages about them. */
public record Setting(Path file, long line, String name, List<String> words) {
    public InputException fault(String cause) {
        return new InputException(file, line, name + " " + cause);
    }

    /** Returns the refusal of a feature that GeoClaw has and jgeoclaw lacks. */
    public InputException unsupported(String what) {
        return fault("= " + String.join(" ", words) + " asks for " + what + ", which jgeoclaw does not support yet");
    }

    public String warning(String text) {
        return file.getFileName() + ", line " + line + ": " + name + " " + text;
    }

    /** The start of a message about the file that this setting names. */
    public String fileLabel() {
        String path = words.get(0);
        return warning(path.substring(path.lastIndexOf('/') + 1));
    }

    /** Returns this setting if a condition holds, and otherwise throws a fault that states the requirement. */
    public Setting require(boolean condition, String requirement) {
        if (!condition) {
            throw fault("must " + requirement + ", but is " + TextFile.quote(String.join(" ", words)));
        }
        return this;
    }

    /** A number that may be infinite. */
    public double bound(int index) {
        double value = Numbers.parse(words.get(index)).orElse(Double.NaN);
        if (Double.isNaN(value)) {
            throw fault("must be a number, but is " + TextFile.quote(words.get(index)));
        }
        return value;
    }

    public double real(int index) {
        double value = bound(index);
        require(Double.isFinite(value), "be finite");
        return value;
    }

    public double real() {
        return real(0);
    }

    public double positive() {
        return require(real() > 0, "be positive").real();
    }

    /** A limit, which may be infinite. */
    public double positiveBound() {
        return require(bound(0) > 0, "be positive").bound(0);
    }

    public double nonNegative() {
        return require(real() >= 0, "not be negative").real();
    }

    public List<Double> reals() {
        List<Double> values = new ArrayList<>();
        for (int n = 0; n < words.size(); n++) {
            values.add(real(n));
        }
        return values;
    }

    public int integer(int index, int least, int most) {
        double value = bound(index);
        require(value == Math.rint(value), "be a whole number");
        require(
                value >= least,
                most == Integer.MAX_VALUE ? "be at least " + least : "be from " + least + " to " + most);
        require(value <= most, "be from " + least + " to " + most);
        return (int) value;
    }

    public int integer(int least, int most) {
        return integer(0, least, most);
    }

    public int atLeast(int least) {
        return integer(0, least, Integer.MAX_VALUE);
    }

    public int integer() {
        return atLeast(-Integer.MAX_VALUE);
    }

    /** Returns the choice that a code stands for, where the codes are numbered from {@code first}. */
    public <T> T choice(int index, int first, List<T> choices) {
        return choices.get(integer(index, first, first + choices.size() - 1) - first);
    }

    public boolean isFlag(int index) {
        return words.get(index).matches("(?i)t|f|true|false|\\.(t|f|true|false)\\.");
    }

    public boolean flag(int index) {
        return switch (words.get(index).toLowerCase(Locale.ROOT)) {
            case "t", "true", ".true.", ".t." -> true;
            case "f", "false", ".false.", ".f." -> false;
            default -> throw fault("must be T or F, but is " + TextFile.quote(words.get(index)));
        };
    }

    public boolean flag() {
        return flag(0);
    }

    /** The file that this setting names, which must exist. A relative path starts from the .data file's directory. */
    public Path existingFile() {
        try {
            Path path = file.resolveSibling(words.get(0));
            if (!Files.isRegularFile(path)) {
                throw Files.exists(path)
                        ? fault("names " + path + ", which is not a file")
                        : new MissingFileException(this, path);
            }
            return path;
        } catch (InvalidPathException e) {
            throw fault("is not a possible path: " + e.getReason());
        }
    }
}
