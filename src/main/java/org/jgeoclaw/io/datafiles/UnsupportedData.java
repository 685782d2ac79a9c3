package org.jgeoclaw.io.datafiles;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jgeoclaw.io.text.DataFile;
import org.jgeoclaw.io.text.Setting;

/** Refuses the features that have .data files of their own and that we lack. A file that is absent asks for nothing. */
final class UnsupportedData {
    /** A setting that switches a feature on unless it has the value {@code off}. */
    private record Switch(String file, String name, String off, String feature) {}

    private static final List<Switch> SWITCHES =
            List.of(new Switch("multilayer.data", "num_layers", "1", "multilayer flow"));

    private UnsupportedData() {}

    static void refuse(Path directory) {
        for (Switch option : SWITCHES) {
            Path path = directory.resolve(option.file);
            if (Files.exists(path)) {
                Setting setting = new DataFile(path).find(option.name);
                if (option.off.equals("F") ? setting.flag() : setting.integer() != Integer.parseInt(option.off)) {
                    throw setting.unsupported(option.feature);
                }
            }
        }
    }
}
