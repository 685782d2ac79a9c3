package org.jgeoclaw.io.raster.netcdf;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.jgeoclaw.io.text.InputException;
import org.jspecify.annotations.Nullable;

/** An open NetCDF file of any kind that we can read. Every failure is an {@link InputException}. */
final class NetcdfInput implements AutoCloseable {
    private static final String HDF5_SIGNATURE = "\u0089HDF";

    /** HDF5 may have its signature after a block of this many bytes, or twice as many, and so on. */
    private static final int FIRST_USER_BLOCK = 512;

    private final Path path;
    private final boolean hdf5;
    private @Nullable Container container;
    private boolean usesJhdf;

    private interface Reading<T> {
        T from(Container container) throws IOException;
    }

    NetcdfInput(Path path) {
        this.path = path;
        try (FileChannel bytes = FileChannel.open(path)) {
            hdf5 = isHdf5(bytes);
        } catch (IOException e) {
            throw InputException.unreadable(path, e);
        }
    }

    private boolean isHdf5(FileChannel bytes) throws IOException {
        String signature = signature(bytes, 0);
        if (signature.equals("CDF\1") || signature.equals("CDF\2") || signature.equals("CDF\5")) {
            return false;
        }
        for (long at = 0; at < bytes.size(); at = Math.max(FIRST_USER_BLOCK, 2 * at)) {
            if (signature(bytes, at).equals(HDF5_SIGNATURE)) {
                return true;
            }
        }
        throw fault(
                signature.startsWith("\u001f\u008b")
                        ? "is gzipped, which a NetCDF file may not be; unpack it"
                        : "is not a NetCDF file");
    }

    private static String signature(FileChannel bytes, long position) throws IOException {
        byte[] signature = new byte[4];
        bytes.read(ByteBuffer.wrap(signature), position);
        return new String(signature, StandardCharsets.ISO_8859_1);
    }

    InputException fault(String cause) {
        return new InputException(path, cause);
    }

    List<Variable> variables() {
        return attempt(Container::variables);
    }

    /** As {@link Container#read}. */
    double[] read(Variable variable, int[] origin, int[] shape) {
        return attempt(open -> open.read(variable, origin, shape));
    }

    /**
     * Runs some reading, and tries again with jHDF if NetCDF-Java fails. NetCDF-Java may fail on a newer layout when it
     * opens the file, or only when it comes to the values.
     */
    private <T> T attempt(Reading<T> reading) {
        try {
            if (container == null) {
                container = open();
            }
            return reading.from(container);
        } catch (IOException | RuntimeException | AssertionError | OutOfMemoryError | StackOverflowError e) {
            if (!hdf5 || usesJhdf) {
                throw fault(
                        "is cut short, damaged, or stored in a way that jgeoclaw cannot read (" + innermost(e) + ")");
            }
            close();
            usesJhdf = true;
            return attempt(reading);
        }
    }

    private Container open() throws IOException {
        if (!hdf5) {
            return new ClassicContainer(path);
        }
        if (!usesJhdf) {
            try (HdfContainer survey = new HdfContainer(path)) {
                usesJhdf = survey.isBeyondNetcdfJava();
            }
        }
        return usesJhdf ? new HdfContainer(path) : new CdmContainer(path);
    }

    private static String innermost(Throwable failure) {
        Throwable cause = failure.getCause();
        if (cause != null) {
            return innermost(cause);
        }
        String message = failure.getMessage();
        return message == null
                ? failure.getClass().getSimpleName()
                : message.replaceAll("[\\s\\p{Cntrl}]+", " ").strip();
    }

    @Override
    public void close() {
        try {
            if (container != null) {
                container.close();
            }
        } catch (IOException e) {
            throw InputException.unreadable(path, e);
        } finally {
            container = null;
        }
    }
}
