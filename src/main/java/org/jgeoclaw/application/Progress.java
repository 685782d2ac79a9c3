package org.jgeoclaw.application;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jgeoclaw.scenario.Schedule;
import org.jgeoclaw.simulation.monitor.Times;

/** Tells how a run is going: on a terminal by a bar that is redrawn, and in a log by plain lines. */
final class Progress implements AutoCloseable {
    private static final long REDRAW_NANOS = 100_000_000;
    private static final int BAR = 20;

    /** A longer line would wrap on a terminal of the usual width, and could not be drawn over. */
    private static final int WIDTH = 79;

    /** The pace changes as levels come and go, so the time left is estimated from roughly this many recent seconds. */
    private static final double MEMORY_SECONDS = 20;

    private final Console console;
    private final Schedule schedule;
    private final LongSupplier clock;
    private final Map<Integer, Long> cells = new TreeMap<>();
    private Runnable afterFirstStep = () -> {};
    private final List<String> warnings = new ArrayList<>();
    private long steps;
    private long drawnAt;
    private double drawnShare = Double.NaN;
    private double recentShare;
    private double recentSeconds;
    private int drawnWidth;

    /** {@code clock} counts nanoseconds. */
    Progress(Console console, Schedule schedule, LongSupplier clock) {
        this.console = console;
        this.schedule = schedule;
        this.clock = clock;
    }

    /** Prints a line of detail to a log. On a terminal the progress bar takes the place of such lines. */
    void detail(Supplier<String> line) {
        if (!console.isTerminal()) {
            say(line.get());
        }
    }

    void say(String line) {
        close();
        console.out().println(line);
        console.out().flush();
    }

    void warn(String warning) {
        close();
        Summary.warn(console.err(), warning);
        warnings.add(warning);
    }

    /** The warnings that have been given so far. */
    List<String> warnings() {
        return List.copyOf(warnings);
    }

    /** Notes a level's new cell count, and forgets the finer levels, which are rebuilt next. */
    void regridded(int level, long count) {
        cells.keySet().removeIf(other -> other > level);
        cells.put(level, count);
    }

    /** Sets an action to run once level 1 has taken its first step. */
    void afterFirstStep(Runnable action) {
        afterFirstStep = action;
    }

    void stepped(int level, double time) {
        if (level == 1 && ++steps == 1) {
            afterFirstStep.run();
        }
        long now = clock.getAsLong();
        // Only steps of the finest level move the bar, since coarser levels run ahead of it in time.
        if (!console.isTerminal() || cells.containsKey(level + 1) || (drawnWidth > 0 && now - drawnAt < REDRAW_NANOS)) {
            return;
        }
        double share = Math.min(
                1,
                Double.isFinite(schedule.end())
                        ? (time - schedule.start()) / (schedule.end() - schedule.start())
                        : (double) steps / (double) schedule.maxSteps());
        if (share >= drawnShare) {
            double seconds = (double) (now - drawnAt) / 1e9;
            double kept = Math.exp(-seconds / MEMORY_SECONDS);
            recentShare = kept * recentShare + (share - drawnShare);
            recentSeconds = kept * recentSeconds + seconds;
        }
        drawnAt = now;
        drawnShare = share;
        draw(share, time);
    }

    private void draw(double share, double time) {
        int done = (int) (BAR * share);
        String line = String.format(
                Locale.ROOT,
                "[%s%s] %2d %%  t = %s  %s left  cells %s",
                "#".repeat(done),
                "-".repeat(BAR - done),
                (int) (100 * share),
                Times.areDistant(schedule.start(), schedule.end())
                        ? Times.text(time)
                        : String.format(Locale.ROOT, "%.5g", time),
                recentShare > 0 ? duration((1 - share) * recentSeconds / recentShare) : "?",
                cells.values().stream().map(Progress::brief).collect(Collectors.joining(" ")));
        line = line.length() > WIDTH ? line.replaceFirst("\\[.*?] ", "") : line;
        line = line.substring(0, Math.min(WIDTH, line.length()));
        console.out().print("\r" + line + " ".repeat(Math.max(0, drawnWidth - line.length())));
        console.out().flush();
        drawnWidth = line.length();
    }

    private static String duration(double seconds) {
        return seconds < 100
                ? Math.round(seconds) + " s"
                : seconds < 6000
                        ? Math.round(seconds / 60) + " min"
                        : String.format(Locale.ROOT, "%.3g h", seconds / 3600);
    }

    private static String brief(long count) {
        return count < 10_000
                ? Long.toString(count)
                : count < 10_000_000 ? count / 1000 + "k" : count / 1_000_000 + "M";
    }

    /** Wipes the bar. The next step draws it again. */
    @Override
    public void close() {
        if (drawnWidth > 0) {
            console.out().print("\r" + " ".repeat(drawnWidth) + "\r");
            console.out().flush();
            drawnWidth = 0;
        }
    }
}
