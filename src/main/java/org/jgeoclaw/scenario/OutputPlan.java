package org.jgeoclaw.scenario;

import java.util.List;
import java.util.Locale;

/**
 * What the user's tools expect in the output files.
 *
 * @param gauges one for each of the scenario's gauges
 * @param stepLevels steps of levels up to this one are logged
 * @param regridLevels regriddings of levels up to this one are logged
 */
public record OutputPlan(
        Encoding encoding, AuxiliaryFrames auxiliaryFrames, List<GaugeFile> gauges, int stepLevels, int regridLevels) {
    /** How numbers are stored. */
    public enum Encoding {
        ASCII,
        BINARY32,
        BINARY64;

        /** The name that Clawpack's readers look for. */
        public String label() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** Which frames come with their auxiliary fields. */
    public enum AuxiliaryFrames {
        NONE,
        AT_START,
        ALL
    }

    /** A Fortran edit descriptor for real numbers, such as e15.7. */
    public record NumberFormat(Style style, int width, int decimals) {
        /** How 12.5 is written. */
        public enum Style {
            /** 0.125E+02 */
            EXPONENT,
            /** 0.125D+02 */
            DOUBLE_EXPONENT,
            /** 1.250E+01 */
            SCIENTIFIC,
            /** 12.500 */
            FIXED
        }
    }

    /**
     * The layout of a gauge's file: the fields, then the surface, then the aux fields. Both lists hold indices into the
     * scenario's columns.
     */
    public record GaugeFile(Encoding encoding, NumberFormat format, List<Integer> fields, List<Integer> auxiliaries) {
        public GaugeFile {
            fields = List.copyOf(fields);
            auxiliaries = List.copyOf(auxiliaries);
        }
    }

    public OutputPlan {
        gauges = List.copyOf(gauges);
    }
}
