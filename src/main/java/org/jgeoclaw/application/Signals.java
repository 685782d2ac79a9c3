package org.jgeoclaw.application;

import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Turns SIGINT and SIGTERM into a request to stop, until it is closed. A second one ends the process at once.
 *
 * <p>sun.misc.Signal is kept in the JDK for this use, but naming it draws a warning that nothing silences.
 */
final class Signals implements AutoCloseable {
    private static final Map<String, Integer> NUMBERS = Map.of("INT", 2, "TERM", 15);

    /** The shell's exit status for a process killed by a signal is this number plus the signal's number. */
    private static final int KILLED = 128;

    /**
     * A signal that repeats within this time does not count as a second one. A wrapper such as timeout forwards a
     * signal that the whole process group has already received.
     */
    private static final long ECHO_NANOS = 500_000_000;

    private final Map<String, Object> earlier = new HashMap<>();
    private volatile @Nullable String received;
    private long receivedAt;

    /** Installs the handlers if {@code listening} is true. Otherwise signals keep their usual effect. */
    Signals(boolean listening) {
        for (String name : listening ? NUMBERS.keySet() : Set.<String>of()) {
            try {
                Object handler = Proxy.newProxyInstance(
                        getClass().getClassLoader(),
                        new Class<?>[] {Class.forName("sun.misc.SignalHandler")},
                        (proxy, method, arguments) -> receive(name));
                earlier.put(name, handle(name, handler));
            } catch (ReflectiveOperationException e) {
                // This JVM keeps the signal to itself, as with -Xrs.
            }
        }
    }

    private static Object handle(String name, Object handler) throws ReflectiveOperationException {
        Class<?> signal = Class.forName("sun.misc.Signal");
        Method handle = signal.getMethod("handle", signal, Class.forName("sun.misc.SignalHandler"));
        return handle.invoke(null, signal.getConstructor(String.class).newInstance(name), handler);
    }

    private synchronized String receive(String name) {
        if (received == null) {
            received = name;
            receivedAt = System.nanoTime();
        } else if (System.nanoTime() - receivedAt > ECHO_NANOS) {
            Runtime.getRuntime().halt(status());
        }
        return name;
    }

    boolean askToStop() {
        return received != null;
    }

    String name() {
        return "SIG" + received;
    }

    int status() {
        return KILLED + Objects.requireNonNull(NUMBERS.get(Objects.requireNonNull(received)));
    }

    @Override
    public void close() {
        earlier.forEach((name, handler) -> {
            try {
                handle(name, handler);
            } catch (ReflectiveOperationException e) {
                throw new LinkageError("a signal that was taken cannot be given back", e);
            }
        });
    }
}
