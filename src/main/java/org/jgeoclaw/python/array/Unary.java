package org.jgeoclaw.python.array;

/** numpy's functions of one number, named as in numpy. */
enum Unary {
    NEGATIVE,
    POSITIVE,
    ABSOLUTE,
    FABS,
    SIGN,
    SQUARE,
    RECIPROCAL,
    INVERT,
    FLOOR,
    CEIL,
    TRUNC,
    RINT,
    SQRT,
    CBRT,
    EXP,
    EXP2,
    EXPM1,
    LOG,
    LOG2,
    LOG10,
    LOG1P,
    SIN,
    COS,
    TAN,
    ARCSIN,
    ARCCOS,
    ARCTAN,
    SINH,
    COSH,
    TANH,
    ARCSINH,
    ARCCOSH,
    ARCTANH,
    DEG2RAD,
    RAD2DEG,
    ISNAN,
    ISINF,
    ISFINITE,
    SIGNBIT,
    LOGICAL_NOT;

    private static final double LN2 = 0.6931471805599453;

    /** Beyond this, x² + 1 rounds to x². */
    private static final double LARGE = 0x1p28;

    boolean isTest() {
        return compareTo(ISNAN) >= 0;
    }

    boolean test(double x) {
        return switch (this) {
            case ISNAN -> Double.isNaN(x);
            case ISINF -> Double.isInfinite(x);
            case ISFINITE -> Double.isFinite(x);
            case SIGNBIT -> Double.doubleToRawLongBits(x) < 0;
            case LOGICAL_NOT -> x == 0;
            default -> throw new IllegalArgumentException(name());
        };
    }

    double real(double x, ElementType type) {
        return type.round(
                switch (this) {
                    case NEGATIVE -> -x;
                    case POSITIVE -> x;
                    case ABSOLUTE, FABS -> Math.abs(x);
                    case SIGN -> Math.signum(x) + 0.0;
                    case SQUARE -> x * x;
                    case RECIPROCAL -> 1 / x;
                    case FLOOR -> Math.floor(x);
                    case CEIL -> Math.ceil(x);
                    case TRUNC -> x < 0 ? Math.ceil(x) : Math.floor(x);
                    case RINT -> Math.rint(x);
                    case SQRT -> Math.sqrt(x);
                    case CBRT -> Math.cbrt(x);
                    case EXP -> Math.exp(x);
                    case EXP2 -> Math.pow(2, x);
                    case EXPM1 -> Math.expm1(x);
                    case LOG -> Math.log(x);
                    case LOG2 -> log2(x);
                    case LOG10 -> Math.log10(x);
                    case LOG1P -> Math.log1p(x);
                    case SIN -> Math.sin(x);
                    case COS -> Math.cos(x);
                    case TAN -> Math.tan(x);
                    case ARCSIN -> Math.asin(x);
                    case ARCCOS -> Math.acos(x);
                    case ARCTAN -> Math.atan(x);
                    case SINH -> Math.sinh(x);
                    case COSH -> Math.cosh(x);
                    case TANH -> Math.tanh(x);
                    case ARCSINH -> Math.copySign(arcsinh(Math.abs(x)), x);
                    case ARCCOSH -> arccosh(x);
                    case ARCTANH -> Math.copySign(0.5 * Math.log1p(2 * Math.abs(x) / (1 - Math.abs(x))), x);
                    case DEG2RAD -> x * type.round(type.round(Math.PI) / 180);
                    case RAD2DEG -> x * type.round(180 / type.round(Math.PI));
                    default -> throw new IllegalArgumentException(name());
                });
    }

    long integer(long x, ElementType type) {
        return type.wrap(
                switch (this) {
                    case NEGATIVE -> -x;
                    case POSITIVE -> x;
                    case ABSOLUTE -> type.compare(x, 0) < 0 ? -x : x;
                    case SIGN -> type.compare(x, 0);
                    case SQUARE -> x * x;
                    case RECIPROCAL -> type.truncate(1.0 / x);
                    case INVERT -> type == ElementType.BOOL ? 1 - x : ~x;
                    default -> throw new IllegalArgumentException(name());
                });
    }

    /** Exact at powers of two, which log(x) / log(2) is not. */
    private static double log2(double x) {
        if (x > 0 && x < Double.MIN_NORMAL) {
            return log2(x * 0x1p64) - 64;
        }
        int exponent = Math.getExponent(x * Math.sqrt(0.5)) + 1;
        return exponent + Math.log(Math.scalb(x, -exponent)) / LN2;
    }

    private static double arcsinh(double x) {
        return x > LARGE ? Math.log(x) + LN2 : Math.log1p(x + x * x / (1 + Math.sqrt(1 + x * x)));
    }

    private static double arccosh(double x) {
        if (x < 1) {
            return Double.NaN;
        }
        return x > LARGE ? Math.log(x) + LN2 : Math.log1p(x - 1 + Math.sqrt((x - 1) * (x + 1)));
    }
}
