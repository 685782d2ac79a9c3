package org.jgeoclaw.python.array;

/** What an array holds. Integers and booleans are stored as longs and reals as doubles, narrowed to the type's range. */
enum ElementType {
    BOOL(1),
    INT8(1),
    INT16(2),
    INT32(4),
    INT64(8),
    UINT8(1),
    UINT16(2),
    UINT32(4),
    UINT64(8),
    FLOAT32(4),
    FLOAT64(8),
    OBJECT(8);

    final int bytes;

    ElementType(int bytes) {
        this.bytes = bytes;
    }

    boolean isReal() {
        return this == FLOAT64 || this == FLOAT32;
    }

    Object allocate(int size) {
        return this == OBJECT ? new Object[size] : isReal() ? new double[size] : new long[size];
    }

    long wrap(long value) {
        return switch (this) {
            case BOOL -> value != 0 ? 1 : 0;
            case INT8 -> (byte) value;
            case INT16 -> (short) value;
            case INT32 -> (int) value;
            case UINT8 -> value & 0xffL;
            case UINT16 -> value & 0xffffL;
            case UINT32 -> value & 0xffffffffL;
            default -> value;
        };
    }

    double round(double value) {
        return this == FLOAT32 ? (float) value : value;
    }

    /**
     * Converts a real to this integer type. C leaves the result undefined out of range, so this gives what numpy does
     * on x86, where Java would saturate.
     */
    long truncate(double value) {
        return switch (this) {
            case BOOL -> value != 0 ? 1 : 0;
            case UINT64 -> value >= 0x1p63 ? (long) (value - 0x1p63) ^ Long.MIN_VALUE : INT64.truncate(value);
            case INT64, UINT32 -> wrap(Math.abs(value) < 0x1p63 ? (long) value : Long.MIN_VALUE);
            default -> wrap(Math.abs(value) < 0x1p31 ? (int) value : Integer.MIN_VALUE);
        };
    }

    /** One of this integer type's values as a real of another type, rounded once. */
    double toReal(long value, ElementType real) {
        if (this == UINT64 && value < 0) {
            return 2 * INT64.toReal((value >>> 1) | (value & 1), real);
        }
        return real == FLOAT32 ? (double) (float) value : (double) value;
    }

    int compare(long a, long b) {
        return this == UINT64 ? Long.compareUnsigned(a, b) : Long.compare(a, b);
    }
}
