package org.jgeoclaw.io.datafiles.adjoint;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.ToIntFunction;
import org.jgeoclaw.grid.Mesh;
import org.jgeoclaw.grid.Rectangle;
import org.jgeoclaw.io.results.BinaryFrame;
import org.jgeoclaw.io.text.DataFile;
import org.jgeoclaw.io.text.InputException;
import org.jgeoclaw.io.text.Limits;
import org.jgeoclaw.io.text.Setting;
import org.jgeoclaw.model.Water;
import org.jgeoclaw.parallel.Memory;
import org.jgeoclaw.physics.adjoint.AdjointFlagging;
import org.jgeoclaw.physics.adjoint.AdjointPatch;
import org.jgeoclaw.scenario.Schedule;

/** The contents of adjoint.data, with the frames of the backward run that it lists. */
public final class AdjointData {
    /** The headers of frames give times to eight digits. */
    private static final double ROUNDING = 1e-7;

    private final DataFile file;
    private final Setting request;

    private AdjointData(DataFile file, Setting request) {
        this.file = file;
        this.request = request;
    }

    /** Opens a directory's adjoint.data, if it exists and asks for adjoint flagging. */
    public static Optional<AdjointData> in(Path directory) {
        Path path = directory.resolve("adjoint.data");
        if (!Files.exists(path)) {
            return Optional.empty();
        }
        DataFile file = new DataFile(path);
        Setting request = file.find("use_adjoint");
        return request.flag() ? Optional.of(new AdjointData(file, request)) : Optional.empty();
    }

    /** The line use_adjoint, which asks for adjoint flagging. */
    public Setting request() {
        return request;
    }

    /**
     * Reads the rest of the file, and the frames.
     *
     * @param place reserves the aux field that a setting names, and returns its position among a patch's own fields
     */
    public AdjointFlagging read(
            Setting tolerance,
            Mesh mesh,
            Schedule schedule,
            Water water,
            ToIntFunction<Setting> place,
            List<String> warnings) {
        Setting folder = file.next("adjoint_outdir");
        double from = file.next("t1").bound(0);
        Setting until = file.next("t2");
        until.require(until.bound(0) >= from, "not be before t1");
        int field = place.applyAsInt(file.next("innerprod_index"));
        tolerance.nonNegative();
        Setting count = file.next("numadjoints");
        if (count.atLeast(0) == 0) {
            throw count.fault("is 0: adjoint_outdir, '" + folder.words().get(0) + "', had no binary frames up to t2."
                    + " Make the backward run first, with output_format 'binary', and then run setrun.py again");
        }
        List<AdjointFlagging.Frame> frames = readFrames(count, mesh.domain().bounds(), warnings);
        AdjointFlagging flagging =
                new AdjointFlagging(frames, from, until.bound(0), tolerance.real(), water.dryTolerance(), field);
        reviewTimes(flagging, schedule, until, count, warnings);
        if (water.seaLevel() != 0) {
            warnings.add(request.warning("measures the surface from 0 and not from sea_level, as in GeoClaw, so still"
                    + " water counts as a wave of height " + water.seaLevel()));
        }
        return flagging;
    }

    private List<AdjointFlagging.Frame> readFrames(Setting count, Rectangle domain, List<String> warnings) {
        List<Path> paths = new ArrayList<>();
        double bytes = 0;
        for (int n = 1; n <= count.integer(); n++) {
            Path path = file.next("adjoint file " + n).existingFile();
            paths.add(path);
            bytes += (double) path.toFile().length();
        }
        file.requireEnd(count);
        Limits.requireMemory(bytes, need -> count.fault("lists frames that are too large: holding them " + need));
        List<AdjointFlagging.Frame> frames = new ArrayList<>();
        boolean covered = true;
        try {
            for (Path path : paths) {
                AdjointFlagging.Frame frame = readFrame(path);
                Rectangle bounds = bounds(frame);
                if (!bounds.intersects(domain)) {
                    throw new InputException(path, "covers " + bounds + ", which is outside the domain " + domain);
                }
                covered &= bounds.grow(1e-6 * bounds.width(), 1e-6 * bounds.height())
                        .contains(domain);
                frames.add(frame);
            }
        } catch (OutOfMemoryError e) {
            frames.clear();
            throw count.fault("lists frames that are too large to hold: " + Memory.shortage());
        }
        if (!covered) {
            warnings.add(count.warning("lists frames that cover only " + bounds(frames.get(0))
                    + ", so no wave is refined in the rest of the domain"));
        }
        frames.sort(Comparator.comparingDouble(AdjointFlagging.Frame::lead));
        return frames;
    }

    private static AdjointFlagging.Frame readFrame(Path path) {
        BinaryFrame frame = BinaryFrame.read(path);
        if (frame.columns() != AdjointPatch.COLUMNS || frame.ghosts() == 0) {
            throw new InputException(
                    path,
                    "has " + frame.columns() + " values in a cell and " + frame.ghosts() + " rows of ghost cells, but a"
                            + " frame of a backward run has " + AdjointPatch.COLUMNS + " values, and has ghost cells");
        }
        List<AdjointPatch> patches = new ArrayList<>();
        for (BinaryFrame.Part part : frame.patches()) {
            patches.add(new AdjointPatch(
                    part.west(),
                    part.south(),
                    part.dx(),
                    part.dy(),
                    part.width(),
                    part.height(),
                    frame.ghosts(),
                    part.values()));
        }
        return new AdjointFlagging.Frame(frame.time(), patches);
    }

    private static Rectangle bounds(AdjointFlagging.Frame frame) {
        return frame.patches().stream()
                .map(AdjointPatch::bounds)
                .reduce((a, b) -> new Rectangle(
                        Math.min(a.west(), b.west()),
                        Math.max(a.east(), b.east()),
                        Math.min(a.south(), b.south()),
                        Math.max(a.north(), b.north())))
                .orElseThrow();
    }

    /** Warns if the frames' times would leave unrefined some waves that will reach the target. */
    private static void reviewTimes(
            AdjointFlagging flagging, Schedule schedule, Setting until, Setting count, List<String> warnings) {
        List<AdjointFlagging.Frame> frames = flagging.frames();
        double gap = 0;
        for (int n = 1; n < frames.size(); n++) {
            gap = Math.max(gap, frames.get(n).lead() - frames.get(n - 1).lead());
        }
        double longest = frames.get(frames.size() - 1).lead();
        double needed = Math.min(flagging.until(), Math.max(flagging.from(), schedule.end())) - schedule.start();
        if (flagging.until() < schedule.start() + frames.get(0).lead()) {
            warnings.add(until.warning("is before any wave of this run can arrive, so no wave is refined"));
        } else if (flagging.until() - flagging.from() < gap - ROUNDING * longest) {
            warnings.add(until.warning(String.format(
                    Locale.ROOT,
                    "is less than the %.6g s between the backward run's frames after t1. As in GeoClaw, no wave is"
                            + " refined whenever that interval falls between two frames; widen it, or write more frames",
                    gap)));
        }
        if (Double.isFinite(needed) && (longest + gap < needed || longest < flagging.from() - schedule.start())) {
            warnings.add(count.warning(String.format(
                    Locale.ROOT,
                    "lists frames that go back only %.6g s, where this run needs %.6g s, so a wave is not refined while"
                            + " it is further than that from the target",
                    longest,
                    needed)));
        }
    }
}
