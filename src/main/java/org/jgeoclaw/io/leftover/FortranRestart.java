package org.jgeoclaw.io.leftover;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jgeoclaw.io.results.Item;
import org.jgeoclaw.io.results.Kind;
import org.jgeoclaw.io.results.Results;
import org.jgeoclaw.io.results.Rounded;
import org.jgeoclaw.io.text.InputException;
import org.jgeoclaw.io.write.GrowingFiles;
import org.jgeoclaw.physics.swe.ShallowWater;
import org.jgeoclaw.scenario.FgoutGrid;
import org.jgeoclaw.scenario.OutputPlan;
import org.jgeoclaw.scenario.Scenario;
import org.jgeoclaw.scenario.Schedule;
import org.jgeoclaw.scenario.Setup;
import org.jgeoclaw.scenario.TimeStepping;
import org.jgeoclaw.simulation.monitor.Checkpoint;
import org.jgeoclaw.simulation.monitor.FgoutProgress;
import org.jgeoclaw.simulation.restart.FixedSettings;
import org.jgeoclaw.simulation.restart.SavedForcing;
import org.jgeoclaw.snapshot.Snapshot;
import org.jgeoclaw.snapshot.SnapshotException;

/**
 * Turns a checkpoint of Fortran GeoClaw into the one that jgeoclaw would have written at that step. What the file does
 * not say of the output so far is found in the output directory.
 */
public final class FortranRestart {
    private final FortranCheckpoint saved;
    private final Scenario scenario;
    private final Path directory;
    private final List<String> warnings = new ArrayList<>();

    private FortranRestart(FortranCheckpoint saved, Scenario scenario, Path directory) {
        this.saved = saved;
        this.scenario = scenario;
        this.directory = directory;
    }

    /** Whether a file begins as a Fortran checkpoint of any release does. */
    public static boolean recognises(Path file) throws IOException {
        return FortranCheckpoint.isOne(file);
    }

    /** Changes nothing, and throws a {@link SnapshotException} if the file is damaged or does not fit the setup. */
    public static Checkpoint read(Path file, Setup setup, OutputPlan plan, Path directory) throws IOException {
        try (FileChannel channel = FileChannel.open(file)) {
            FortranCheckpoint saved = new FortranCheckpoint(channel);
            if (!(setup instanceof Scenario scenario)) {
                throw new SnapshotException("is a checkpoint of two dimensions, and this application has one");
            }
            if (!(setup.model() instanceof ShallowWater)
                    || setup.columns().fields().size() != setup.model().fields().size()) {
                throw new SnapshotException("is a checkpoint of Fortran GeoClaw, from which only the shallow water"
                        + " equations of one layer with num_eqn = 3 can go on, and this run has "
                        + setup.model().name() + " with num_eqn = "
                        + setup.columns().fields().size());
            }
            return new FortranRestart(saved, scenario, directory).convert(plan);
        }
    }

    private Checkpoint convert(OutputPlan plan) throws IOException {
        Optional<Results> results =
                Files.isDirectory(directory.toAbsolutePath()) ? Optional.of(new Results(directory)) : Optional.empty();
        Snapshot snapshot = begin(results);
        FortranLevels levels = new FortranLevels(saved, scenario);
        levels.copyTo(snapshot);
        copySteps(snapshot);
        levels.compareBottom(snapshot, copyFloor(snapshot)).ifPresent(warnings::add);
        SavedForcing.saveAir(scenario.method().forcing(), snapshot);
        new FixedSettings(scenario, plan).save(snapshot);
        new FortranMaxima(saved, scenario).copyTo(snapshot, warnings::add);
        new FortranGauges(saved, scenario, plan, directory).copyTo(snapshot, warnings::add);
        countFgoutFrames(results, snapshot);
        Checkpoint checkpoint = Checkpoint.of(snapshot);
        for (String name : List.of("timing.csv", "fort.track")) {
            Path file = directory.resolve(name);
            long length = Files.exists(file)
                    ? KeptRows.ofText(file, 0, saved.time, !checkpoint.owesFrame())
                            .length()
                    : 0;
            if (length > 0) {
                GrowingFiles.note(file, length, snapshot);
            }
        }
        if (!scenario.method().sponge().isEmpty()) {
            warnings.add("a Fortran checkpoint does not say where lakes rest, so sponge layers draw all water towards"
                    + " sea level");
        }
        return new Checkpoint(checkpoint.step(), checkpoint.time(), snapshot, warnings);
    }

    /**
     * Decides the numbers of the frames. With output_t0, GeoClaw writes the state of the checkpoint under the number of
     * the frame before it. That is done here too, unless it would overwrite that frame.
     */
    private Snapshot begin(Optional<Results> results) {
        Schedule schedule = scenario.schedule();
        Optional<Rounded> before = results.flatMap(found -> found.items(Kind.FRAMES).stream()
                .filter(frame -> frame.number() == saved.nextFrame - 1)
                .findFirst()
                .flatMap(frame -> timeOf(found, frame)));
        long place = placeInSchedule();
        if (before.isPresent()) {
            Rounded time = before.get();
            boolean isWritten = time.matches(new Rounded(saved.time, 0), slack());
            if (!isWritten && time.value() > saved.time) {
                throw new SnapshotException(
                        "frame " + (saved.nextFrame - 1) + " in " + directory + " is from after this"
                                + " checkpoint, and so is another run's; restart into another directory");
            }
            // GeoClaw writes a checkpoint of checkpt_style 2 or 3 before the frame of the same time.
            return Checkpoint.begin(saved.step, saved.nextFrame, place > 0 && !isWritten);
        }
        if (place > 0 && place == saved.nextFrame) {
            warnings.add("as in GeoClaw, the frames go on from the checkpoint's count, and so are numbered one lower"
                    + " than their places among the output times. Either those times have changed, or the checkpoint"
                    + " was written just before frame " + place);
        }
        boolean repeats = schedule.frameAtStart() && saved.nextFrame > 0;
        return Checkpoint.begin(saved.step, saved.nextFrame - (repeats ? 1 : 0), repeats);
    }

    private double slack() {
        return 1e-12
                * Math.max(Math.abs(saved.time), Math.abs(scenario.schedule().start()));
    }

    /** The number that the schedule gives to a frame at the checkpoint, or 0 if it has none then. */
    private long placeInSchedule() {
        Schedule schedule = scenario.schedule();
        if (schedule.stepsPerFrame() > 0) {
            return saved.step % schedule.stepsPerFrame() == 0 ? saved.step / schedule.stepsPerFrame() : 0;
        }
        for (int n = 0; n < schedule.frameTimes().size(); n++) {
            if (Math.abs(schedule.frameTimes().get(n) - saved.time) <= slack()) {
                return n + 1L;
            }
        }
        return 0;
    }

    /** Empty for a frame that a killed run left unfinished. */
    private static Optional<Rounded> timeOf(Results results, Item frame) {
        try {
            return Optional.of(results.frame(frame).time());
        } catch (InputException e) {
            return Optional.empty();
        }
    }

    private void copySteps(Snapshot snapshot) {
        int levels = saved.levelsAllowed;
        int[] counts = new int[levels + 1];
        System.arraycopy(saved.stepsSinceRegridding, 0, counts, 1, saved.levels.size());
        snapshot.put("steps since regridding", counts);
        snapshot.put("greatest Courant number", saved.greatestCourant);
        snapshot.part("timings").put("cell updates", Arrays.copyOf(saved.cellUpdates, levels));
        int[] ratios = new int[levels + 1];
        System.arraycopy(saved.timeRatios, 0, ratios, 2, levels - 1);
        TimeStepping rules = scenario.stepping();
        Snapshot steps = snapshot.part("steps");
        steps.put("lengths", 0, saved.nextSteps[0]);
        steps.put("ratios", ratios);
        steps.put("first", rules.first());
        // Only adaptive ratios make a fixed step shorter than dt_initial for good.
        steps.put("fixed", rules.adaptiveRatios() ? Math.min(rules.first(), saved.nextSteps[0]) : rules.first());
    }

    /** A floor that had not settled is brought to its place by the next step. Returns whether patches are behind it. */
    private boolean copyFloor(Snapshot snapshot) {
        boolean settled = scenario.deformations().isEmpty()
                || (saved.settledSteps > 0
                        && scenario.deformations().stream().allMatch(motion -> motion.end() <= saved.time));
        snapshot.put("settled steps", settled ? saved.settledSteps : 0);
        snapshot.part("floor").put("time", settled ? saved.time : Double.NEGATIVE_INFINITY);
        snapshot.part("floor").put("settled", settled ? 1 : 0);
        return !settled;
    }

    /** Every time up to the checkpoint's is past, and the frames of those times stay. */
    private void countFgoutFrames(Optional<Results> results, Snapshot snapshot) {
        Map<Integer, Integer> lastNumbers = new HashMap<>();
        double latest = saved.time + FgoutGrid.sameTimeAround(saved.time);
        results.ifPresent(found -> {
            for (Item frame : found.items().descendingSet()) {
                if (frame.kind() == Kind.FGOUT
                        && !lastNumbers.containsKey(frame.grid())
                        && timeOf(found, frame)
                                .filter(time -> time.value() - time.rounding() <= latest)
                                .isPresent()) {
                    lastNumbers.put(frame.grid(), frame.number());
                }
            }
        });
        scenario.fixedGrids().fgout().forEach(grid -> lastNumbers.putIfAbsent(grid.number(), 0));
        lastNumbers.forEach((grid, last) -> new FgoutProgress(last, saved.time, List.of()).save(snapshot, grid));
    }
}
