package org.jgeoclaw.python.service;

import java.io.UncheckedIOException;
import java.util.List;
import org.jgeoclaw.io.text.InputException;
import org.jgeoclaw.io.write.OutputException;

/** The heavy work of the clawpack package. Jython calls this directly, and CPython through {@link Pipe}. */
public final class Service {
    private Service() {}

    /**
     * Answers a request. The reply's first word is empty on success. Otherwise it names the Python exception to raise,
     * and the exception's message follows.
     */
    public static Message call(String[] words, double[][] arrays) {
        Message request = new Message(List.of(words), List.of(arrays));
        try {
            return switch (request.word(0)) {
                case "topo-header" -> Grids.topoHeader(request);
                case "topo" -> Grids.topo(request);
                case "dtopo" -> Grids.dtopo(request);
                case "write" -> Grids.write(request);
                case "netcdf-describe" -> NetcdfFiles.describe(request);
                case "netcdf-read" -> NetcdfFiles.read(request);
                case "netcdf-write" -> NetcdfFiles.write(request);
                case "netcdf-weather" -> NetcdfFiles.describeWeather(request);
                case "table" -> Tables.parse(request);
                case "uplift" -> Rupture.uplift(request);
                case "flood" -> Flood.spread(request);
                case "download" -> Download.fetch(request);
                default -> throw new IllegalStateException("no operation is called " + request.word(0));
            };
        } catch (InputException | IllegalArgumentException e) {
            return failure("ValueError", e);
        } catch (OutputException | UncheckedIOException e) {
            return failure("IOError", e);
        } catch (OutOfMemoryError e) {
            return failure("MemoryError", e);
        }
    }

    private static Message failure(String kind, Throwable cause) {
        return new Message(List.of(kind, String.valueOf(cause.getMessage())), List.of());
    }
}
