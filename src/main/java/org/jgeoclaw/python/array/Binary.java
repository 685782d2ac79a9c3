package org.jgeoclaw.python.array;

/** numpy's functions of two numbers of the same type, named as in numpy. */
enum Binary {
    ADD,
    SUBTRACT,
    MULTIPLY,
    DIVIDE,
    FLOOR_DIVIDE,
    REMAINDER,
    FMOD,
    POWER,
    MAXIMUM,
    MINIMUM,
    FMAX,
    FMIN,
    ARCTAN2,
    HYPOT,
    COPYSIGN,
    HEAVISIDE,
    BITWISE_AND,
    BITWISE_OR,
    BITWISE_XOR,
    LEFT_SHIFT,
    RIGHT_SHIFT,
    LOGICAL_AND,
    LOGICAL_OR,
    LOGICAL_XOR,
    EQUAL,
    NOT_EQUAL,
    LESS,
    LESS_EQUAL,
    GREATER,
    GREATER_EQUAL;

    boolean isComparison() {
        return compareTo(EQUAL) >= 0;
    }

    boolean holds(double a, double b) {
        return switch (this) {
            case EQUAL -> a == b;
            case NOT_EQUAL -> a != b;
            case LESS -> a < b;
            case LESS_EQUAL -> a <= b;
            case GREATER -> a > b;
            case GREATER_EQUAL -> a >= b;
            default -> throw new IllegalArgumentException(name());
        };
    }

    double real(double a, double b, ElementType type) {
        return type.round(
                switch (this) {
                    case ADD -> a + b;
                    case SUBTRACT -> a - b;
                    case MULTIPLY -> a * b;
                    case DIVIDE -> a / b;
                    case FLOOR_DIVIDE -> floorDivide(a, b, type);
                    case REMAINDER -> remainder(a, b);
                    case FMOD -> a % b;
                    case POWER -> power(a, b);
                    case MAXIMUM -> Math.max(a, b);
                    case MINIMUM -> Math.min(a, b);
                    case FMAX -> Double.isNaN(a) || b > a ? b : a;
                    case FMIN -> Double.isNaN(a) || b < a ? b : a;
                    case ARCTAN2 -> Math.atan2(a, b);
                    case HYPOT -> Math.hypot(a, b);
                    case COPYSIGN -> Math.copySign(a, b);
                    case HEAVISIDE -> a == 0 ? b : Math.max(Math.signum(a), 0.0);
                    default -> throw new IllegalArgumentException(name());
                });
    }

    long integer(long a, long b, ElementType type) {
        boolean unsigned = type == ElementType.UINT64;
        return type.wrap(
                switch (this) {
                    case ADD -> a + b;
                    case SUBTRACT -> a - b;
                    case MULTIPLY -> a * b;
                    case FLOOR_DIVIDE -> b == 0 ? 0 : unsigned ? Long.divideUnsigned(a, b) : Math.floorDiv(a, b);
                    case REMAINDER -> b == 0 ? 0 : unsigned ? Long.remainderUnsigned(a, b) : Math.floorMod(a, b);
                    case FMOD -> b == 0 ? 0 : unsigned ? Long.remainderUnsigned(a, b) : a % b;
                    case POWER -> wholePower(a, b);
                    case MAXIMUM, FMAX -> type.compare(a, b) >= 0 ? a : b;
                    case MINIMUM, FMIN -> type.compare(a, b) <= 0 ? a : b;
                    case BITWISE_AND, LOGICAL_AND -> a & b;
                    case BITWISE_OR, LOGICAL_OR -> a | b;
                    case BITWISE_XOR, LOGICAL_XOR -> a ^ b;
                    case LEFT_SHIFT -> b < 0 || b > 63 ? 0 : a << b;
                    case RIGHT_SHIFT -> b < 0 || b > 63 ? (unsigned ? 0 : a >> 63) : unsigned ? a >>> b : a >> b;
                    default -> throw new IllegalArgumentException(name());
                });
    }

    /** The remainder of a division, which has the divisor's sign as in Python. */
    private static double remainder(double a, double b) {
        double rest = a % b;
        if (rest == 0) {
            return Math.copySign(0, b);
        }
        return (rest < 0) == (b < 0) ? rest : rest + b;
    }

    /** The quotient that goes with the exact remainder, so 1 // 0.1 is 9 although 1 / 0.1 rounds to 10. */
    private static double floorDivide(double a, double b, ElementType type) {
        if (b == 0) {
            return a / b;
        }
        double rest = a % b;
        double quotient = type.round(type.round(a - rest) / b);
        if (rest != 0 && (rest < 0) != (b < 0)) {
            quotient = type.round(quotient - 1);
        }
        if (quotient == 0) {
            return Math.copySign(0, a / b);
        }
        double floor = Math.floor(quotient);
        return quotient - floor > 0.5 ? floor + 1 : floor;
    }

    /** C's pow, which differs from Java's at a base of ±1. */
    private static double power(double a, double b) {
        if (b == 2) {
            return a * a;
        }
        return a == 1 || (a == -1 && Double.isInfinite(b)) ? 1 : Math.pow(a, b);
    }

    private static long wholePower(long base, long exponent) {
        long result = 1;
        for (long square = base, bits = exponent; bits != 0; bits >>>= 1, square *= square) {
            if ((bits & 1) != 0) {
                result *= square;
            }
        }
        return result;
    }
}
