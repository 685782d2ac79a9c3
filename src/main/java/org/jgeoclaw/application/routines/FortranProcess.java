package org.jgeoclaw.application.routines;

import java.io.BufferedReader;
import java.io.EOFException;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.TimeUnit;
import org.jgeoclaw.simulation.callback.HookFailure;

/**
 * The program that serves an application's Fortran routines.
 *
 * <p>It is a process of its own so that a STOP, a run-time error or a stray write to memory ends only it, and so that
 * it has its own working directory and module variables. share/fortran/channel.f90 is the other end.
 */
final class FortranProcess implements AutoCloseable {
    private static final int DONE = 0;
    private static final int HEADER_BYTES = 2 * Double.BYTES;
    private static final int REMEMBERED_LINES = 3;
    private static final int FIRST_SIGNAL_STATUS = 129;
    private static final long PATIENCE_SECONDS = 10;

    /** Answers a question that the Fortran asks during a call. */
    @FunctionalInterface
    interface Answers {
        double[] answer(int question, double[] values);
    }

    private final Process process;
    private final Thread relay;
    private final Deque<String> lastLines = new ArrayDeque<>();
    private ByteBuffer buffer = ByteBuffer.allocate(0);

    /** Starts the program. What it prints goes to {@code out}. */
    FortranProcess(byte[] program, Path directory, PrintWriter out) throws IOException {
        try (Scratch scratch = new Scratch()) {
            Path file = Files.write(scratch.path().resolve("routines"), program);
            if (!file.toFile().setExecutable(true)) {
                throw new IOException(file + " cannot be made executable");
            }
            ProcessBuilder builder = new ProcessBuilder(file.toString())
                    .directory(directory.toAbsolutePath().toFile());
            builder.environment().put("GFORTRAN_UNBUFFERED_PRECONNECTED", "y");
            process = builder.start();
        }
        relay = new Thread(() -> relay(out), "fortran-output");
        relay.setDaemon(true);
        relay.start();
    }

    private void relay(PrintWriter out) {
        try (BufferedReader lines = process.errorReader(StandardCharsets.UTF_8)) {
            for (String line = lines.readLine(); line != null; line = lines.readLine()) {
                out.println(line);
                out.flush();
                remember(line.strip());
            }
        } catch (IOException e) {
            remember("its output could not be read: " + e.getMessage());
        }
    }

    private synchronized void remember(String line) {
        if (!line.isEmpty() && !line.startsWith("Note: The following floating-point")) {
            lastLines.addLast(line);
            if (lastLines.size() > REMEMBERED_LINES) {
                lastLines.removeFirst();
            }
        }
    }

    /**
     * Sends a request and returns the reply.
     *
     * @throws HookFailure if the program ends instead
     */
    double[] call(int routine, double[] request, Answers answers) {
        try {
            send(routine, request);
            while (true) {
                double[] header = read(2);
                double[] values = read((int) header[1]);
                if (header[0] == DONE) {
                    return values;
                }
                send(DONE, answers.answer((int) header[0], values));
            }
        } catch (IOException e) {
            throw ended();
        }
    }

    private void send(int code, double[] values) throws IOException {
        int bytes = HEADER_BYTES + values.length * Double.BYTES;
        room(bytes).asDoubleBuffer().put(code).put(values.length).put(values);
        process.getOutputStream().write(buffer.array(), 0, bytes);
        process.getOutputStream().flush();
    }

    private double[] read(int count) throws IOException {
        int bytes = count * Double.BYTES;
        if (process.getInputStream().readNBytes(room(bytes).array(), 0, bytes) < bytes) {
            throw new EOFException();
        }
        double[] values = new double[count];
        buffer.asDoubleBuffer().get(values);
        return values;
    }

    private ByteBuffer room(int bytes) {
        if (buffer.capacity() < bytes) {
            buffer = ByteBuffer.allocate(bytes).order(ByteOrder.nativeOrder());
        }
        return buffer;
    }

    private HookFailure ended() {
        close();
        int status = process.onExit().join().exitValue();
        String how = status >= FIRST_SIGNAL_STATUS && status < FIRST_SIGNAL_STATUS + 31
                ? "crashed with signal " + (status - FIRST_SIGNAL_STATUS + 1)
                        + " (FFLAGS='-g -fcheck=all' may show where)"
                : "stopped the program";
        synchronized (this) {
            return new HookFailure(
                    how + (lastLines.isEmpty() ? "" : ", after printing: " + String.join(" / ", lastLines)));
        }
    }

    /** Lets the program end by itself, so that the files which it has open are completed. */
    @Override
    public void close() {
        try {
            process.getOutputStream().close();
        } catch (IOException e) {
            // It has ended already.
        }
        try {
            if (process.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS)) {
                relay.join(TimeUnit.SECONDS.toMillis(PATIENCE_SECONDS));
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        process.destroyForcibly();
    }
}
