package org.jgeoclaw.io.raster;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Runs a script of src/test/resources/rasters. The test is skipped if Python lacks a module that the script needs. */
final class Gis {
    private static final String PYTHON = "/usr/bin/python3";

    private Gis() {}

    static void run(Path directory, String script, String... arguments) throws IOException, InterruptedException {
        assume(Files.isExecutable(Path.of(PYTHON)), "there is no " + PYTHON);
        List<String> command = new ArrayList<>(List.of(
                PYTHON,
                "-B",
                Path.of("src/test/resources/rasters", script).toAbsolutePath().toString()));
        command.addAll(List.of(arguments));
        Process process = new ProcessBuilder(command)
                .directory(directory.toFile())
                .redirectErrorStream(true)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        int status = process.waitFor();
        assume(!output.contains("ModuleNotFoundError"), PYTHON + " lacks GDAL, xarray, netCDF4 or h5py");
        assertEquals(0, status, output);
    }

    private static void assume(boolean condition, String otherwise) {
        if (!condition) {
            System.out.println("SKIPPED: " + otherwise);
        }
        assumeTrue(condition, otherwise);
    }
}
