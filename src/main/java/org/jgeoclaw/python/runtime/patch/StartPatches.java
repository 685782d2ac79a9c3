package org.jgeoclaw.python.runtime.patch;

import jnr.posix.POSIX;
import org.jspecify.annotations.Nullable;
import org.python.core.PyObject;
import org.python.core.PyString;
import org.python.core.PyUnicode;
import org.python.core.codecs;
import org.python.modules.posix.PosixModule;

/**
 * Delays loading the C library and the registry of codecs until they are really needed, since they take a third of a
 * short script's time.
 */
public final class StartPatches {
    private StartPatches() {}

    @Before(type = POSIX.class, implementation = "jnr.posix.LazyPOSIX", method = "isNative")
    public static boolean isNative(POSIX posix) {
        return true;
    }

    @Before(type = PosixModule.class, method = "getpid")
    public static int processId() {
        return (int) ProcessHandle.current().pid();
    }

    @Before(type = codecs.class, method = "getDefaultEncoding")
    public static String defaultEncoding() {
        return "utf-8";
    }

    @Before(type = codecs.class, method = "encode")
    public static @Nullable String encode(PyString text, @Nullable String encoding, String errors) {
        return text instanceof PyUnicode && isUtf8(encoding)
                ? codecs.PyUnicode_EncodeUTF8(text.getString(), errors)
                : null;
    }

    @Before(type = codecs.class, method = "decode")
    public static @Nullable PyObject decode(PyString data, @Nullable String encoding, String errors) {
        return !(data instanceof PyUnicode) && isUtf8(encoding)
                ? new PyUnicode(codecs.PyUnicode_DecodeUTF8(data.getString(), errors))
                : null;
    }

    private static boolean isUtf8(@Nullable String encoding) {
        return encoding == null || encoding.equals("utf-8");
    }
}
