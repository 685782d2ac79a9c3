package org.jgeoclaw.python.service;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assumptions.abort;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the Python tests of the installed clawpack package on both Pythons, with a web server on the loopback. */
class ClawpackPackageIT {
    private static final Path INSTALLATION = Path.of("target/jgeoclaw").toAbsolutePath();
    private static final String TESTS =
            Path.of("clawdata/tests/package/run.py").toAbsolutePath().toString();

    @TempDir
    Path directory;

    @Test
    void onJython() throws IOException, InterruptedException {
        passes(Map.of(), INSTALLATION.resolve("bin/jgeoclaw").toString(), "python", "--python", "jython", TESTS);
    }

    /** Started by hand, so that the package must find the jars itself. */
    @Test
    void onCPython() throws IOException, InterruptedException {
        for (String python : List.of("python3", "/usr/bin/python3")) {
            if (hasNumpy(python)) {
                String library = INSTALLATION.resolve("lib/python").toString();
                passes(
                        Map.of("PYTHONPATH", library, "JAVA_HOME", System.getProperty("java.home")),
                        python,
                        "-B",
                        TESTS);
                return;
            }
        }
        abort("no python3 has numpy");
    }

    private static boolean hasNumpy(String python) throws InterruptedException {
        try {
            return new ProcessBuilder(python, "-c", "import numpy").start().waitFor() == 0;
        } catch (IOException absent) {
            return false;
        }
    }

    private void passes(Map<String, String> variables, String... command) throws IOException, InterruptedException {
        HttpServer server =
                HttpServer.create(new InetSocketAddress(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), 0), 0);
        server.createContext("/", this::serve);
        server.start();
        try {
            Path log = directory.resolve("log");
            ProcessBuilder builder = new ProcessBuilder(command).directory(directory.toFile());
            Map<String, String> environment = builder.environment();
            environment.putAll(variables);
            environment.put("no_proxy", "127.0.0.1");
            environment.put(
                    "TEST_SITE_URL", "http://127.0.0.1:" + server.getAddress().getPort());
            environment.put("TEST_SITE_DIRECTORY", directory.toString());
            environment.put("TEST_SHARED", Path.of("../shared").toAbsolutePath().toString());
            int status = builder.redirectErrorStream(true)
                    .redirectOutput(log.toFile())
                    .start()
                    .waitFor();
            assertEquals(0, status, Files.readString(log));
            System.out.print(Files.readString(log)); // which counts the skipped tests
        } finally {
            server.stop(0);
        }
    }

    /** Serves NAME, redirects /moved/NAME to it, and breaks off /cut/NAME half way. */
    private void serve(HttpExchange exchange) throws IOException {
        try (exchange) {
            Path asked = Path.of(exchange.getRequestURI().getPath());
            Path file = directory.resolve(asked.getFileName());
            if (asked.startsWith("/moved")) {
                exchange.getResponseHeaders().add("Location", "/" + asked.getFileName());
                exchange.sendResponseHeaders(302, -1);
            } else if (Files.exists(file)) {
                byte[] bytes = Files.readAllBytes(file);
                exchange.sendResponseHeaders(200, bytes.length);
                exchange.getResponseBody().write(bytes, 0, asked.startsWith("/cut") ? bytes.length / 2 : bytes.length);
                exchange.getResponseBody().flush();
            } else {
                exchange.sendResponseHeaders(404, -1);
            }
        }
    }
}
