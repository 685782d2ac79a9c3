package org.jgeoclaw.io.write;

import org.jgeoclaw.grid.Box;
import org.jgeoclaw.scenario.OutputPlan;

/** The text that describes a frame and its patches, which ordinary and fgout frames share. */
final class FrameHeaders {
    static final OutputPlan.NumberFormat VALUE = Bytes.exponentFormat(26, 16);
    static final OutputPlan.NumberFormat TIME = Bytes.exponentFormat(18, 8);

    private FrameHeaders() {}

    /** Adds the first half of a patch's header: its number, level and size. */
    static void patch(Bytes bytes, int number, int level, Box cells) {
        count(bytes, number, "grid_number");
        count(bytes, level, "AMR_level");
        count(bytes, cells.width(), "mx");
        count(bytes, cells.height(), "my");
    }

    /** Adds the second half of a patch's header: its corner and cell size. */
    static void place(Bytes bytes, double west, double south, double dx, double dy) {
        bytes.real(west, VALUE).text("    xlow\n");
        bytes.real(south, VALUE).text("    ylow\n");
        bytes.real(dx, VALUE).text("    dx\n");
        bytes.real(dy, VALUE).text("    dy\n\n");
    }

    /** The contents of a frame's t file. */
    static Bytes summary(
            double time,
            OutputPlan.NumberFormat timeFormat,
            int columns,
            int patches,
            int auxiliaries,
            int ghostWidth,
            OutputPlan.Encoding encoding) {
        Bytes bytes = new Bytes(300).real(time, timeFormat).text("    time\n");
        count(bytes, columns, "meqn");
        count(bytes, patches, "ngrids");
        count(bytes, auxiliaries, "naux");
        count(bytes, 2, "ndim");
        count(bytes, ghostWidth, "nghost");
        String label = encoding.label();
        return bytes.text("  " + label + " ".repeat(21 - label.length()) + "format\n\n\n");
    }

    private static void count(Bytes bytes, int value, String name) {
        bytes.integer(value, 6).text("                 " + name + "\n");
    }
}
