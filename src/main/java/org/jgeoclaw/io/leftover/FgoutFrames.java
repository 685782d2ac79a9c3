package org.jgeoclaw.io.leftover;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jgeoclaw.grid.Box;
import org.jgeoclaw.io.results.FrameFile;
import org.jgeoclaw.io.results.Item;
import org.jgeoclaw.io.results.Kind;
import org.jgeoclaw.io.results.Results;
import org.jgeoclaw.io.results.Rounded;
import org.jgeoclaw.io.text.InputException;
import org.jgeoclaw.io.write.OutputDirectory;
import org.jgeoclaw.scenario.FgoutGrid;
import org.jgeoclaw.scenario.Scenario;
import org.jgeoclaw.simulation.monitor.Checkpoint;
import org.jgeoclaw.simulation.monitor.FgoutProgress;
import org.jgeoclaw.simulation.monitor.Times;
import org.jgeoclaw.snapshot.SnapshotException;
import org.jspecify.annotations.Nullable;

/**
 * The fgout frames that a restart finds in its directory. Frames up to the checkpoint stay, and the new frames must be
 * consistent with them.
 */
final class FgoutFrames {
    private final Checkpoint checkpoint;
    private final Map<Integer, FgoutGrid> grids = new TreeMap<>();

    /** By grid, the last frame that stays. */
    private final Map<Integer, Item> lastKept = new TreeMap<>();

    /** The files of the frames that come after the checkpoint. */
    private final List<Path> later = new ArrayList<>();

    private final @Nullable Results results;

    FgoutFrames(Path directory, Scenario scenario, Checkpoint checkpoint) {
        this.checkpoint = checkpoint;
        scenario.fixedGrids().fgout().forEach(grid -> grids.put(grid.number(), grid));
        Results found = Files.isDirectory(directory.toAbsolutePath()) ? new Results(directory) : null;
        results = found;
        if (found != null) {
            for (Item frame : found.items().descendingSet()) {
                if (frame.kind() == Kind.FGOUT && !lastKept.containsKey(frame.grid())) {
                    if (stays(frame)) {
                        lastKept.put(frame.grid(), frame);
                    } else {
                        later.addAll(found.files(frame));
                    }
                }
            }
        }
    }

    /**
     * Whether a frame stays. The checkpoint has no record of a grid that was added after it, or that an earlier restart
     * left out, so such a grid's frames are judged by their times.
     */
    private boolean stays(Item frame) {
        return progress(frame.grid())
                .map(saved -> frame.number() <= saved.lastNumber())
                .orElseGet(() -> read(frame).filter(file -> isPast(file.time())).isPresent());
    }

    private boolean isPast(Rounded time) {
        return time.value() + time.rounding() < checkpoint.time() - FgoutGrid.sameTimeAround(checkpoint.time());
    }

    private Optional<FgoutProgress> progress(int grid) {
        return FgoutProgress.in(checkpoint.state(), grid);
    }

    /** Reads a frame's headers. Returns empty for a frame that a killed run left unfinished. */
    private Optional<FrameFile> read(Item frame) {
        try {
            return Optional.ofNullable(results).map(found -> found.frame(frame));
        } catch (InputException e) {
            return Optional.empty();
        }
    }

    /** Throws a {@link SnapshotException} if a grid's new frames would be inconsistent with the frames that stay. */
    void check() {
        lastKept.forEach((number, frame) -> {
            FgoutGrid grid = grids.get(number);
            if (grid == null) {
                return;
            }
            String remedy = "; give the grid a new fgno, or move its frames away";
            FgoutProgress saved = progress(number)
                    .orElseThrow(() -> new SnapshotException("fgout grid " + number
                            + " was left out by an earlier restart, and its frames would have a gap" + remedy));
            read(frame).flatMap(file -> change(file, saved, grid)).ifPresent(setting -> {
                throw new SnapshotException("a restart cannot change " + setting + " of fgout grid " + number
                        + ", whose earlier frames are in the output directory" + remedy);
            });
        });
    }

    /** Names a setting in which a grid now differs from one of its earlier frames, if there is one. */
    private static Optional<String> change(FrameFile frame, FgoutProgress saved, FgoutGrid grid) {
        FrameFile.Layer layer = frame.levels().get(0);
        Box points = layer.patches().get(0).box();
        if (points.width() != grid.columns() || points.height() != grid.rows()) {
            return Optional.of("nx or ny");
        }
        if (!holds(layer.west(), grid.bounds().west())
                || !holds(layer.south(), grid.bounds().south())
                || !holds(layer.dx(), grid.dx())
                || !holds(layer.dy(), grid.dy())) {
            return Optional.of("the corners");
        }
        if (frame.columns().size() != grid.variables().size()
                || !(saved.variables().isEmpty() || saved.variables().equals(grid.variables()))) {
            return Optional.of("q_out_vars");
        }
        return frame.encoding().name().equals(grid.encoding().name()) ? Optional.empty() : Optional.of("output_format");
    }

    private static boolean holds(Rounded written, double value) {
        return written.matches(new Rounded(value, 0), 0);
    }

    /** Removes the frames that come after the checkpoint, and returns warnings about those that stay. */
    List<String> rewind() {
        later.forEach(OutputDirectory::delete);
        List<String> warnings = new ArrayList<>();
        for (FgoutGrid grid : grids.values()) {
            if (!lastKept.containsKey(grid.number())) {
                // No frame is in the way, so the numbers follow the grid's list, as Clawpack's tools expect.
                progress(grid.number())
                        .map(saved -> new FgoutProgress(0, saved.lastTime(), saved.variables()))
                        .ifPresent(unnumbered -> unnumbered.save(checkpoint.state(), grid.number()));
            }
        }
        for (int number : lastKept.keySet()) {
            progress(number).flatMap(saved -> warning(number, saved)).ifPresent(warnings::add);
        }
        return warnings;
    }

    private Optional<String> warning(int number, FgoutProgress saved) {
        FgoutGrid grid = grids.get(number);
        String now = Times.text(checkpoint.time());
        if (grid == null) {
            return Optional.of(
                    "this restart has no fgout grid " + number + ", so its frames end at the checkpoint, t = " + now);
        }
        int past = saved.timesPast(grid, checkpoint.time());
        int last = Math.max(past, saved.lastNumber());
        int toCome = grid.times().size() - past;
        return past == saved.lastNumber() || toCome == 0
                ? Optional.empty()
                : Optional.of("fgout grid " + number + " lists other times before the checkpoint at t = " + now
                        + " than it has frames for. Its frames up to number " + saved.lastNumber()
                        + " stay, and the new ones are numbered from " + (last + 1) + " to " + (last + toCome));
    }
}
