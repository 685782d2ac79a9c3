package org.jgeoclaw.io.text;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * jgeoclaw.data, which holds what GeoClaw's own files have no place for. Its settings are named as the command line's
 * options are, in any order, and all may be absent.
 */
public final class OptionsFile {
    public static final String NAME = "jgeoclaw.data";
    private static final int VERSION = 1;

    private final Map<String, Setting> unread = new LinkedHashMap<>();
    private final List<String> known = new ArrayList<>();

    /** Reads a directory's jgeoclaw.data, if it has one. */
    public OptionsFile(Path directory) {
        Path path = directory.resolve(NAME);
        if (Files.exists(path)) {
            for (Setting setting : new DataFile(path).all()) {
                if (setting.name().isEmpty() || setting.words().size() != 1) {
                    throw new InputException(path, setting.line(), "a line must be one value, then '=:' and its name");
                }
                if (unread.put(setting.name().toLowerCase(Locale.ROOT), setting) != null) {
                    throw setting.fault("is set twice");
                }
            }
        }
        take("version")
                .ifPresent(version ->
                        version.require(version.integer() == VERSION, "be " + VERSION + " for this release"));
    }

    private Optional<Setting> take(String name) {
        known.add(name);
        return Optional.ofNullable(unread.remove(name));
    }

    public @Nullable Double positive(String name) {
        return take(name).map(Setting::positive).orElse(null);
    }

    public @Nullable Boolean flag(String name) {
        return take(name).map(Setting::flag).orElse(null);
    }

    public <T extends Enum<T>> @Nullable T choice(String name, Class<T> type) {
        List<T> choices = List.of(type.getEnumConstants());
        List<String> names = choices.stream()
                .map(choice -> choice.name().toLowerCase(Locale.ROOT))
                .toList();
        return take(name)
                .map(setting -> {
                    int found = names.indexOf(setting.words().get(0).toLowerCase(Locale.ROOT));
                    setting.require(found >= 0, "be one of " + String.join(", ", names));
                    return choices.get(found);
                })
                .orElse(null);
    }

    /** Refuses any setting in the file that has not been read, since its name is unknown. */
    public void requireNoMore() {
        for (Setting setting : unread.values()) {
            throw setting.fault("is not a setting; there are " + String.join(", ", known));
        }
    }
}
