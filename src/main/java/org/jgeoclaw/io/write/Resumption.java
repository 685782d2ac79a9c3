package org.jgeoclaw.io.write;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jgeoclaw.scenario.Gauge;
import org.jgeoclaw.scenario.OutputPlan;
import org.jgeoclaw.scenario.Scenario;
import org.jgeoclaw.simulation.monitor.Checkpoint;
import org.jgeoclaw.simulation.restart.FixedSettings;

/** What a restart needs of an output directory, and does to it. */
public final class Resumption {
    private static final Pattern FRAME = Pattern.compile("(?:fort|fgout(\\d{4,9}))\\.[qtab](\\d{4,9})");

    private Resumption() {}

    /** Throws a {@link SnapshotException} if the run cannot go on from a checkpoint in this directory. */
    public static void check(Path directory, Scenario scenario, OutputPlan plan, Checkpoint checkpoint) {
        settings(scenario, plan).check(checkpoint.state());
        GrowingFiles.check(directory, checkpoint.state());
    }

    static FixedSettings settings(Scenario scenario, OutputPlan plan) {
        FixedSettings settings = new FixedSettings(scenario);
        for (int n = 0; n < plan.gauges().size(); n++) {
            Gauge gauge = scenario.gauges().get(n);
            OutputPlan.GaugeFile file = plan.gauges().get(n);
            settings.addOptional(
                    "the format of gauge " + gauge.number(), file.encoding().label());
            settings.addOptional(
                    "the columns of gauge " + gauge.number(),
                    "q " + fromOne(file.fields()) + " aux " + fromOne(file.auxiliaries()));
        }
        return settings;
    }

    private static List<Integer> fromOne(List<Integer> positions) {
        return positions.stream().map(position -> position + 1).toList();
    }

    /** Removes what was written after a checkpoint, and returns the names of the growing files that go on. */
    static Set<String> rewind(Path directory, Checkpoint checkpoint) {
        for (Path file : OutputDirectory.list(directory, FRAME)) {
            Matcher name = FRAME.matcher(String.valueOf(file.getFileName()));
            if (name.matches()
                    && Integer.parseInt(name.group(2))
                            >= (name.group(1) == null
                                    ? checkpoint.nextFrame()
                                    : checkpoint.nextFgoutFrame(Integer.parseInt(name.group(1))))) {
                OutputDirectory.delete(file);
            }
        }
        return GrowingFiles.cutBack(directory, checkpoint.state());
    }
}
