package org.jgeoclaw.python.runtime.patch;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;
import org.python.core.Py;
import org.python.core.PyArray;
import org.python.core.PyNewWrapper;
import org.python.core.PyObject;
import org.python.core.PyString;
import org.python.core.PyTuple;
import org.python.core.PyType;
import org.python.modules._codecs;

/**
 * Makes the native byte order little-endian, as on the machines that users run CPython on, instead of the JVM's
 * big-endian. The modules {@code array} and {@code codecs} are changed here, {@code sys.byteorder} by {@link Patcher},
 * and {@code struct} by our own module of that name.
 */
public final class ByteOrderPatches {
    private static final int UNKNOWN_ORDER = 0;
    private static final int LITTLE_ENDIAN = -1;
    private static final String MARK = "\uFEFF";

    private ByteOrderPatches() {}

    @Before(type = PyArray.class, method = "tostring")
    public static String toBytes(PyArray array) {
        ByteArrayOutputStream bigEndian = new ByteArrayOutputStream();
        try {
            array.toStream(bigEndian);
        } catch (IOException e) {
            throw Py.IOError(e);
        }
        return new String(swapped(bigEndian.toByteArray(), array.getItemsize()), StandardCharsets.ISO_8859_1);
    }

    @Before(type = PyArray.class, method = "fromBytes", replacesLastArgument = true)
    public static ByteBuffer fromBytes(PyArray array, int start, ByteBuffer littleEndian) {
        byte[] bytes = new byte[littleEndian.remaining()];
        littleEndian.get(bytes);
        return ByteBuffer.wrap(swapped(bytes, array.getItemsize()));
    }

    private static byte[] swapped(byte[] bytes, int width) {
        for (int start = 0; width > 1 && start + width <= bytes.length; start += width) {
            for (int low = start, high = start + width - 1; low < high; low++, high--) {
                byte kept = bytes[low];
                bytes[low] = bytes[high];
                bytes[high] = kept;
            }
        }
        return bytes;
    }

    /** Python 3's type codes q and Q are of eight bytes, as l and L already are. */
    @Before(type = PyArray.class, method = "array_new")
    public static @Nullable PyObject longLong(
            PyNewWrapper wrapper, boolean init, PyType type, PyObject[] arguments, String[] keywords) {
        if (arguments.length > 0 && arguments[0] instanceof PyString code) {
            arguments[0] = switch (code.getString()) {
                case "q" -> new PyString("l");
                case "Q" -> new PyString("L");
                default -> code;
            };
        }
        return null;
    }

    @Before(type = _codecs.class, method = "encode_UTF16")
    public static @Nullable String encodeUtf16(String text, String errors, int order) {
        return order == UNKNOWN_ORDER ? _codecs.encode_UTF16(MARK + text, errors, LITTLE_ENDIAN) : null;
    }

    @Before(type = _codecs.class, method = "utf_16_decode")
    public static @Nullable PyTuple decodeUtf16(String data, String errors, boolean last) {
        boolean marked = data.startsWith("\u00ff\u00fe") || data.startsWith("\u00fe\u00ff");
        return marked ? null : _codecs.utf_16_le_decode(data, errors, last);
    }

    @Before(type = _codecs.class, method = "utf_32_encode")
    public static PyTuple encodeUtf32(String text, String errors) {
        return new PyTuple(_codecs.utf_32_le_encode(MARK + text, errors).pyget(0), Py.newInteger(text.length()));
    }

    @Before(type = _codecs.class, method = "utf_32_decode")
    public static @Nullable PyTuple decodeUtf32(String data, String errors, boolean last) {
        boolean marked = data.startsWith("\u00ff\u00fe\0\0") || data.startsWith("\0\0\u00fe\u00ff");
        return marked ? null : _codecs.utf_32_le_decode(data, errors, last);
    }
}
