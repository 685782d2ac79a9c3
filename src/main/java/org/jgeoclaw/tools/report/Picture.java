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
 * Values on patches, each encoded in two bytes. report.js decodes them.
 *
 * @param patches for each patch: its level, its west, south, east and north edges, and its columns and rows
 * @param data the codes of all the patches, row by row from the south, deflated and in base64
 */
record Picture(double time, List<double[]> patches, String data) {
    static final short NOTHING = Short.MIN_VALUE;

    private static final int LAND = 16_384;

    /**
     * A code is proportional to asinh(value / UNIT), so it keeps three digits of anything from a micrometre to a month.
     */
    private static final double UNIT = 1e-5;

    private static final double CODES_PER_FACTOR_E = 600;

    static short water(double value) {
        double size = Math.abs(value) / UNIT;
        double code = Math.min(LAND - 1, Math.rint(CODES_PER_FACTOR_E * Math.log(size + Math.sqrt(size * size + 1))));
        return Double.isFinite(value) ? (short) Math.copySign(code, value) : NOTHING;
    }

    /** Encodes the height of land. Land needs fewer digits, and compresses better without them. */
    static short land(double height) {
        return (short) (LAND + (water(height > 0 ? height : 0) & ~63));
    }

    /** Collects the patches of one picture. */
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
