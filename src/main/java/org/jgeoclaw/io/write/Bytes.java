package org.jgeoclaw.io.write;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import org.jgeoclaw.scenario.OutputPlan;
import org.jgeoclaw.scenario.OutputPlan.NumberFormat;

/** The contents of a file as they are put together: text as Fortran formats it, or little-endian numbers. */
final class Bytes {
    /** Smaller values are written as zero, as GeoClaw writes them, so that an exponent has two digits. */
    private static final double NEGLIGIBLE = 1e-90;

    private static final double LOG10_OF_2 = 0.30102999566398120;

    private byte[] bytes;
    private int size;

    Bytes(int capacity) {
        bytes = new byte[capacity];
    }

    /** Fortran's Ew.d. */
    static NumberFormat exponentFormat(int width, int decimals) {
        return new NumberFormat(NumberFormat.Style.EXPONENT, width, decimals);
    }

    int size() {
        return size;
    }

    void writeTo(OutputStream out) throws IOException {
        out.write(bytes, 0, size);
    }

    /** Makes room at the end and returns where it starts. */
    private int extend(int count) {
        if (size + count > bytes.length) {
            bytes = Arrays.copyOf(bytes, Math.max(size + count, 2 * bytes.length));
        }
        size += count;
        return size - count;
    }

    Bytes text(String ascii) {
        int at = extend(ascii.length());
        for (int n = 0; n < ascii.length(); n++) {
            bytes[at + n] = (byte) ascii.charAt(n);
        }
        return this;
    }

    /**
     * Adds text at the right of a field. Text that is too wide gets the room that it needs, where Fortran would print
     * stars.
     */
    Bytes right(String ascii, int width) {
        return text(" ".repeat(Math.max(ascii.length() < width ? 0 : 1, width - ascii.length())))
                .text(ascii);
    }

    Bytes integer(long value, int width) {
        return right(Long.toString(value), width);
    }

    /** Adds a number in the given encoding. {@code format} applies only to text. */
    Bytes number(double value, OutputPlan.Encoding encoding, NumberFormat format) {
        double kept = Math.abs(value) < NEGLIGIBLE ? 0 : value;
        return switch (encoding) {
            case ASCII -> real(kept, format);
            case BINARY32 -> littleEndian(Float.floatToRawIntBits((float) kept), Float.BYTES);
            case BINARY64 -> littleEndian(Double.doubleToRawLongBits(kept), Double.BYTES);
        };
    }

    private Bytes littleEndian(long bits, int count) {
        int at = extend(count);
        for (int n = 0; n < count; n++) {
            bytes[at + n] = (byte) (bits >>> (8 * n));
        }
        return this;
    }

    Bytes real(double value, NumberFormat format) {
        double size = Math.abs(value);
        boolean usual = format.style() == NumberFormat.Style.EXPONENT
                && format.decimals() <= Decimal.MOST_DIGITS
                && format.width() >= format.decimals() + 8
                && (size == 0 || (size > 1e-98 && size < 1e98));
        if (!usual) {
            return right(spell(value, format), format.width());
        }
        long limit = 1;
        for (int n = 0; n < format.decimals(); n++) {
            limit *= 10;
        }
        int exponent = 0;
        long digits = 0;
        if (size > 0) {
            exponent = (int) Math.floor(Math.getExponent(size) * LOG10_OF_2) + 1; // right, or one too small
            digits = Decimal.scaled(size, format.decimals() - exponent);
            while (digits >= limit) {
                digits = Decimal.scaled(size, format.decimals() - ++exponent);
            }
        }
        put(value < 0, digits, exponent, format);
        return this;
    }

    /** Fills a field from the right. */
    private void put(boolean negative, long digits, int exponent, NumberFormat format) {
        int start = extend(format.width());
        int at = size;
        bytes[--at] = (byte) ('0' + Math.abs(exponent) % 10);
        bytes[--at] = (byte) ('0' + Math.abs(exponent) / 10);
        bytes[--at] = (byte) (exponent < 0 ? '-' : '+');
        bytes[--at] = 'E';
        long rest = digits;
        for (int n = 0; n < format.decimals(); n++, rest /= 10) {
            bytes[--at] = (byte) ('0' + rest % 10);
        }
        bytes[--at] = '.';
        bytes[--at] = '0';
        bytes[--at] = (byte) (negative ? '-' : ' ');
        Arrays.fill(bytes, start, at, (byte) ' ');
    }

    /**
     * Formats a number in any style, but slowly. Unlike Fortran it keeps the letter of a three-digit exponent, since
     * Python cannot read the number without it.
     */
    static String spell(double value, NumberFormat format) {
        if (!Double.isFinite(value)) {
            return Double.toString(value);
        }
        BigDecimal exact = new BigDecimal(value);
        if (format.style() == NumberFormat.Style.FIXED) {
            return exact.setScale(format.decimals(), RoundingMode.HALF_EVEN).toPlainString();
        }
        int leading = format.style() == NumberFormat.Style.SCIENTIFIC ? 1 : 0;
        BigDecimal rounded = exact.round(new MathContext(format.decimals() + leading, RoundingMode.HALF_EVEN));
        int exponent = value == 0 ? 0 : rounded.precision() - rounded.scale() - leading;
        return rounded.scaleByPowerOfTen(-exponent)
                        .setScale(format.decimals(), RoundingMode.UNNECESSARY)
                        .toPlainString()
                + (format.style() == NumberFormat.Style.DOUBLE_EXPONENT ? "D" : "E")
                + (exponent < 0 ? "-" : "+")
                + (Math.abs(exponent) < 10 ? "0" : "")
                + Math.abs(exponent);
    }

    /** A number with zeros in front up to a number of digits, as in file names. */
    static String padded(long number, int digits) {
        String plain = Long.toString(number);
        return "0".repeat(Math.max(0, digits - plain.length())) + plain;
    }
}
