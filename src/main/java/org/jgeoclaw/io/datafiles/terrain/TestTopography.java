package org.jgeoclaw.io.datafiles.terrain;

import java.util.List;
import org.jgeoclaw.io.text.DataFile;
import org.jgeoclaw.io.text.Setting;
import org.jgeoclaw.terrain.Transect;

/** Reads the settings of GeoClaw's built-in topographies. */
final class TestTopography {
    /** GeoClaw reads these numbers from so many columns, and takes one with no point to have eight decimals. */
    private static final int COLUMNS = 16;

    private final DataFile file;
    private final List<String> warnings;

    private TestTopography(DataFile file, List<String> warnings) {
        this.file = file;
        this.warnings = warnings;
    }

    static Transect read(Setting kind, DataFile file, List<String> warnings) {
        if (kind.integer(0, 3) == 3) {
            throw kind.fault(
                    "= 3 has no formula in GeoClaw, whose bottom is then undefined; 2 is the shelf with these settings");
        }
        TestTopography in = new TestTopography(file, warnings);
        return kind.integer() == 1
                ? new Transect.Step(in.number("topo_location"), in.number("topo_left"), in.number("topo_right"))
                : new Transect.Shelf(
                        in.number("x0"),
                        in.number("x1"),
                        in.number("x2"),
                        in.number("basin_depth"),
                        in.number("shelf_depth"),
                        in.number("beach_slope"));
    }

    private double number(String name) {
        Setting setting = file.next(name);
        String word = setting.words().get(0);
        boolean losesExponent = word.length() > COLUMNS && !word.matches("[-+.\\d]*");
        if (setting.real() != 0 && (!word.contains(".") || losesExponent)) {
            warnings.add(setting.warning("is taken as written, " + word
                    + "; GeoClaw misreads a number that has no point or is longer than 16 characters"));
        }
        return setting.real();
    }
}
