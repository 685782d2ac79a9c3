package org.jgeoclaw.io.leftover;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jgeoclaw.io.write.FrameStamps;
import org.jgeoclaw.io.write.GrowingFiles;
import org.jgeoclaw.io.write.OutputDirectory;
import org.jgeoclaw.io.write.OutputException;
import org.jgeoclaw.scenario.FgmaxGrid;
import org.jgeoclaw.scenario.Gauge;
import org.jgeoclaw.scenario.LineScenario;
import org.jgeoclaw.scenario.OutputPlan;
import org.jgeoclaw.scenario.Scenario;
import org.jgeoclaw.scenario.Setup;
import org.jgeoclaw.simulation.monitor.Checkpoint;
import org.jgeoclaw.simulation.monitor.Times;
import org.jgeoclaw.simulation.restart.FgmaxSettings;
import org.jgeoclaw.simulation.restart.FixedSettings;
import org.jgeoclaw.simulation.restart.LineSettings;
import org.jgeoclaw.snapshot.SnapshotException;

/** What a restart needs of an output directory, and does to it, so that the directory holds one run and not two. */
public record Resumption(Path directory, Setup setup, Checkpoint checkpoint) {
    private static final Pattern FRAME = Pattern.compile("fort\\.[qtab](\\d{4,9})");
    private static final Pattern GAUGE = Pattern.compile("gauge(\\d{5,9})\\.(txt|bin)");
    private static final Pattern FGMAX = Pattern.compile("fgmax(\\d{4,9})\\.txt");
    private static final Pattern CHECKPOINT = Pattern.compile("fort\\.chk(\\d{5,18}|a{5}|b{5})");
    private static final Pattern STEPS = Pattern.compile("Number of steps taken = +(\\d{1,18})");

    /** The files that sum up a whole run, and those that a killed run left half written. */
    private static final Pattern OUTDATED = Pattern.compile(
            "timing\\.txt|report\\.html|\\.(fort\\.|fgout\\d|fgmax|runup|total_zeta|gauge\\d)[\\w.]+\\.partial");

    /** Changes nothing, and throws a {@link SnapshotException} if the run cannot go on from the checkpoint here. */
    public void check(OutputPlan plan) {
        if (setup instanceof Scenario plane) {
            new FixedSettings(plane, plan).check(checkpoint);
        } else {
            new LineSettings((LineScenario) setup).check(checkpoint.state());
        }
        GrowingFiles.check(directory, checkpoint.state());
        FrameStamps.stranger(directory, checkpoint.state()).ifPresent(file -> {
            throw new SnapshotException(file + " is not the frame that this checkpoint's run wrote;"
                    + " restart into another directory, or from a checkpoint of the run that wrote it");
        });
        Set<Integer> gauges = gaugeNumbers();
        for (int number : gaugesWithFiles()) {
            if (gauges.contains(number) && !FixedSettings.hadGauge(checkpoint.state(), number)) {
                throw new SnapshotException(
                        "gauge " + number + " was left out by an earlier restart, and its file would"
                                + " have a gap; give the gauge a new number, or move its file away");
            }
        }
        if (setup instanceof Scenario plane) {
            new FgoutFrames(directory, plane, checkpoint).check();
        }
    }

    /**
     * Takes away what was written after the checkpoint, except for the rows of the files that go on growing.
     *
     * @return what the user should know of the results that the directory will hold
     */
    public List<String> rewind() {
        List<String> warnings = new ArrayList<>();
        // First, so that if this is interrupted, no checkpoint is left that counts on the frames which go next.
        setAsideLaterCheckpoints();
        OutputDirectory.list(directory, OUTDATED).forEach(OutputDirectory::delete);
        ExportRecord.clearDefault(directory);
        if (setup instanceof Scenario plane) {
            removeMaxima(plane, warnings);
        }
        for (Path file : OutputDirectory.list(directory, FRAME)) {
            if (number(FRAME, file) >= checkpoint.nextFrame()) {
                OutputDirectory.delete(file);
            }
        }
        rewindGauges(warnings);
        if (setup instanceof Scenario plane) {
            warnings.addAll(new FgoutFrames(directory, plane, checkpoint).rewind());
            warnings.addAll(new FgmaxSettings(plane).warnings(checkpoint));
        }
        return warnings;
    }

    /** They belong to a course that the run no longer takes, but may have cost days, and still work elsewhere. */
    private void setAsideLaterCheckpoints() {
        for (Path file : OutputDirectory.list(directory, CHECKPOINT)) {
            String suffix = String.valueOf(file.getFileName()).substring("fort.chk".length());
            Path times = file.resolveSibling("fort.tck" + suffix);
            long step = Character.isDigit(suffix.charAt(0)) ? Long.parseLong(suffix) : stepIn(times);
            if (step > checkpoint.step() && !isRestartFile(file) && isCheckpoint(file)) {
                OutputDirectory.setAside(file);
                OutputDirectory.delete(times);
            }
        }
    }

    private static boolean isCheckpoint(Path file) {
        try {
            return OutputDirectory.beginsWith(file, "jgeoclaw checkpoint")
                    || (Files.isRegularFile(file) && FortranRestart.recognises(file));
        } catch (IOException e) {
            throw new OutputException(file, e);
        }
    }

    private boolean isRestartFile(Path file) {
        Path named = setup.schedule().checkpointing().restartFile();
        try {
            return named != null && Files.isSameFile(file, directory.resolve(named));
        } catch (IOException e) {
            throw new OutputException(file, e);
        }
    }

    /** The step that a fort.tck file names, or 0. */
    private static long stepIn(Path file) {
        try {
            Matcher steps =
                    STEPS.matcher(Files.exists(file) ? Files.readString(file, StandardCharsets.ISO_8859_1) : "");
            return steps.find() ? Long.parseLong(steps.group(1)) : 0;
        } catch (IOException e) {
            throw new OutputException(file, e);
        }
    }

    /** The checkpoint holds the maxima of the grids that go on. If the run broke off, their files would pass for its. */
    private void removeMaxima(Scenario scenario, List<String> warnings) {
        Set<Integer> grids =
                scenario.fixedGrids().fgmax().stream().map(FgmaxGrid::number).collect(Collectors.toSet());
        for (Path file : OutputDirectory.list(directory, FGMAX)) {
            int number = number(FGMAX, file);
            if (grids.contains(number)) {
                OutputDirectory.delete(file);
            } else {
                warnings.add("this restart has no fgmax grid " + number + ". Its maxima are not those of the whole run,"
                        + " so its file is now " + OutputDirectory.setAside(file));
            }
        }
    }

    private void rewindGauges(List<String> warnings) {
        GrowingFiles.list(directory, checkpoint.state(), false).forEach(OutputDirectory::delete);
        Set<Integer> gauges = gaugeNumbers();
        List<Integer> dropped = gaugesWithFiles().stream()
                .filter(number -> !gauges.contains(number) && FixedSettings.hadGauge(checkpoint.state(), number))
                .toList();
        if (!dropped.isEmpty()) {
            warnings.add("this restart has no gauge " + dropped.get(0)
                    + (dropped.size() == 1
                            ? ", so its file ends"
                            : " and lacks " + (dropped.size() - 1) + " more, so their files end")
                    + " at the checkpoint, t = " + Times.text(checkpoint.time()));
        }
    }

    private Set<Integer> gaugeNumbers() {
        return setup.gauges().stream().map(Gauge::number).collect(Collectors.toSet());
    }

    /** The gauges whose files were there at the checkpoint, and still are. */
    private List<Integer> gaugesWithFiles() {
        return GrowingFiles.list(directory, checkpoint.state(), true).stream()
                .map(file -> number(GAUGE, file))
                .filter(number -> number >= 0)
                .distinct()
                .toList();
    }

    /** The number in a file's name, or -1 if the name is not of that kind. */
    private static int number(Pattern kind, Path file) {
        Matcher name = kind.matcher(String.valueOf(file.getFileName()));
        return name.matches() ? Integer.parseInt(name.group(1)) : -1;
    }
}
