package org.jgeoclaw.io.text;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Reads single settings, by the name after {@code =:}, from any .data file. */
public final class LabelledData {
    private LabelledData() {}

    /** The numbers of a setting, where T is 1, F is 0, and None is no number at all. */
    public static List<Double> numbers(Path file, String name) {
        Setting setting = new DataFile(file).findList(name);
        List<Double> numbers = new ArrayList<>();
        for (int n = 0; n < setting.words().size() && !setting.words().equals(List.of("None")); n++) {
            numbers.add(setting.isFlag(n) ? (setting.flag(n) ? 1 : 0) : setting.bound(n));
        }
        return numbers;
    }

    public static double number(Path file, String name) {
        Setting setting = new DataFile(file).find(name);
        return setting.isFlag(0) ? (setting.flag() ? 1 : 0) : setting.bound(0);
    }

    public static boolean has(Path file, String name) {
        return new DataFile(file).has(name);
    }

    public static String text(Path file, String name) {
        return new DataFile(file).find(name).words().get(0);
    }
}
