package org.jgeoclaw.tools.report;

import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.zip.DeflaterOutputStream;
import org.jgeoclaw.grid.Rectangle;

/**
 * Values on patches, in two bytes each. report.js has the inverse of the codes.
 *
 * @param patches for each: its level, west, south, east and north, and its columns and rows
 * @param data the codes of all, row by row from the south, deflated and in base64
 */
record Picture(double time, List<double[]> patches, String data) {
    static final short NOTHING = Short.MIN_VALUE;

    private static final int LAND = 16_384;

    /** The codes go with asinh, so that they keep three digits of anything from a micrometre to a month. */
    private static final double UNIT = 1e-5;

    private static final double CODES_PER_FACTOR_E = 600;

    static short water(double value) {
        double size = Math.abs(value) / UNIT;
        double code = Math.min(LAND - 1, Math.rint(CODES_PER_FACTOR_E * Math.log(size + Math.sqrt(size * size + 1))));
        return Double.isFinite(value) ? (short) Math.copySign(code, value) : NOTHING;
    }

    /** Land needs fewer digits, and packs better without them. */
    static short land(double height) {
        return (short) (LAND + (water(height > 0 ? height : 0) & ~63));
    }

    /** Gathers the patches of one. */
    static final class Builder {
        private final List<double[]> patches = new ArrayList<>();
        private final ByteArrayOutputStream packed = new ByteArrayOutputStream();
        private final DataOutputStream codes =
                new DataOutputStream(new BufferedOutputStream(new DeflaterOutputStream(packed)));

        void add(int level, Rectangle area, int columns, short[] values) {
            patches.add(new double[] {
                level,
                area.west(),
                area.south(),
                area.east(),
                area.north(),
                columns,
                Math.floorDiv(values.length, columns)
            });
            try {
                for (short value : values) {
                    codes.writeShort(value);
                }
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }

        Picture build(double time) {
            try {
                codes.close();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            return new Picture(time, patches, Base64.getEncoder().encodeToString(packed.toByteArray()));
        }
    }
}
