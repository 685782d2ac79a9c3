package org.jgeoclaw.io.datafiles;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jgeoclaw.io.text.DataFile;
import org.jgeoclaw.io.text.Setting;
import org.jgeoclaw.scenario.OutputPlan;

/** Refuses the output that releases before 5.9 had and later ones dropped. Only those write fixed_grids.data. */
final class RetiredOutput {
    private RetiredOutput() {}

    static void refuse(Path directory, ClawData claw, List<String> warnings) {
        Path path = directory.resolve("fixed_grids.data");
        if (!Files.exists(path)) {
            return;
        }
        Setting count = new DataFile(path).next("nfixedgrids");
        boolean hasSuccessor = Files.exists(directory.resolve("fgout_grids.data"));
        if (count.integer() != 0) {
            if (!hasSuccessor || !new DataFile(directory.resolve("geoclaw.data")).has("sphere_source")) {
                throw count.fault(
                        "asks for the fixed-grid output of Clawpack 5.8 and earlier, which jgeoclaw does not write; use fgout or fgmax grids");
            }
            warnings.add(count.warning("has no effect: the file is left from an earlier release than the others"));
        }
        if (!hasSuccessor && claw.encoding == OutputPlan.Encoding.BINARY32) {
            throw claw.outputFormat.fault("= 2 means NetCDF frames before Clawpack 5.9, which jgeoclaw does not write");
        }
    }
}
