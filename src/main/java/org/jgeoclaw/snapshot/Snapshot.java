package org.jgeoclaw.snapshot;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Named numbers and texts from which a run can go on. Arrays are held, not copied.
 *
 * <p>The names are part of the checkpoint format: one that has been released keeps its meaning.
 */
public final class Snapshot {
    private final Map<String, double[]> numbers;
    private final Map<String, String> texts;
    private final String prefix;

    public Snapshot() {
        this(new LinkedHashMap<>(), new LinkedHashMap<>(), "");
    }

    private Snapshot(Map<String, double[]> numbers, Map<String, String> texts, String prefix) {
        this.numbers = numbers;
        this.texts = texts;
        this.prefix = prefix;
    }

    /** A view whose names do not clash with those of other parts. */
    public Snapshot part(String name) {
        return new Snapshot(numbers, texts, prefix + name + "/");
    }

    public void put(String name, double... values) {
        numbers.put(prefix + name, values);
    }

    public void put(String name, int[] values) {
        put(name, Arrays.stream(values).asDoubleStream().toArray());
    }

    public void put(String name, String text) {
        texts.put(prefix + name, text);
    }

    public boolean has(String name) {
        return numbers.containsKey(prefix + name) || texts.containsKey(prefix + name);
    }

    public double[] numbers(String name) {
        return present(name, numbers.get(prefix + name));
    }

    public double number(String name) {
        return numbers(name)[0];
    }

    public int[] integers(String name) {
        return Arrays.stream(numbers(name)).mapToInt(value -> (int) value).toArray();
    }

    public String text(String name) {
        return present(name, texts.get(prefix + name));
    }

    /** Fills an array and forgets the entry, so that a restart does not hold its large arrays twice. */
    public void moveInto(String name, double[] target) {
        double[] values = present(name, numbers.remove(prefix + name));
        if (values.length != target.length) {
            throw new SnapshotException(
                    "has " + values.length + " values of " + prefix + name + " where this run has " + target.length);
        }
        System.arraycopy(values, 0, target, 0, values.length);
    }

    private <T> T present(String name, @Nullable T value) {
        if (value == null) {
            throw new SnapshotException("lacks " + prefix + name);
        }
        return value;
    }

    Map<String, double[]> allNumbers() {
        return numbers;
    }

    Map<String, String> allTexts() {
        return texts;
    }
}
