package org.jgeoclaw.application.make;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;

/** A program that has finished, with what it printed. */
record Subprocess(int status, String out, String err) {
    /** Runs a program in a Makefile's directory and environment. */
    static Subprocess run(List<String> command, Workplace workplace) throws IOException {
        return finish(prepare(command, workplace));
    }

    static ProcessBuilder prepare(List<String> command, Workplace workplace) {
        ProcessBuilder builder =
                new ProcessBuilder(command).directory(workplace.directory().toFile());
        Map<String, String> environment = builder.environment();
        environment.keySet().retainAll(workplace.environment().keySet());
        workplace.environment().forEach((name, value) -> {
            // Set only the values that differ. An untouched value keeps its bytes, whatever their encoding.
            if (!value.equals(environment.get(name))) {
                environment.put(name, value);
            }
        });
        return builder;
    }

    static Subprocess finish(ProcessBuilder builder) throws IOException {
        Process process = builder.start();
        process.getOutputStream().close();
        FutureTask<byte[]> errors = new FutureTask<>(process.getErrorStream()::readAllBytes);
        new Thread(errors, "errors of " + builder.command().get(0)).start();
        String out = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        try {
            return new Subprocess(process.waitFor(), out, new String(errors.get(), StandardCharsets.UTF_8));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IOException("interrupted", e);
        } catch (ExecutionException e) {
            throw new IOException(e.getCause());
        }
    }
}
