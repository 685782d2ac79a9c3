package org.jgeoclaw.io.raster.geotiff;

import com.twelvemonkeys.imageio.metadata.CompoundDirectory;
import com.twelvemonkeys.imageio.metadata.tiff.TIFFReader;
import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import javax.imageio.stream.FileImageInputStream;
import javax.imageio.stream.ImageInputStream;
import org.jgeoclaw.io.text.InputException;

/** An open TIFF file. */
final class TiffFile implements AutoCloseable {
    private static final int INTEL = 0x4949;
    private static final int MOTOROLA = 0x4D4D;
    private static final int GZIP = 0x1F8B;

    private final Path path;
    private final ImageInputStream stream;

    interface Reading<T> {
        T get() throws IOException;
    }

    TiffFile(Path path) {
        this.path = path;
        try {
            stream = new FileImageInputStream(path.toFile());
        } catch (IOException e) {
            throw InputException.unreadable(path, e);
        }
    }

    ByteOrder order() throws IOException {
        byte[] start = bytes(0, 2);
        int mark = (Byte.toUnsignedInt(start[0]) << Byte.SIZE) | Byte.toUnsignedInt(start[1]);
        if (mark != INTEL && mark != MOTOROLA) {
            throw fault(mark == GZIP ? "is gzipped, which a GeoTIFF file may not be; unpack it" : "is not a TIFF file");
        }
        return mark == INTEL ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN;
    }

    /** Returns the file's images. The first is the grid, and any others are its masks and overviews. */
    List<Tags> images() throws IOException {
        stream.setByteOrder(order());
        stream.seek(0);
        CompoundDirectory images = (CompoundDirectory) new TIFFReader().read(stream);
        return IntStream.range(0, images.directoryCount())
                .mapToObj(n -> new Tags(images.getDirectory(n)))
                .toList();
    }

    long length() throws IOException {
        return stream.length();
    }

    byte[] bytes(long position, int count) throws IOException {
        byte[] bytes = new byte[count];
        stream.seek(position);
        stream.readFully(bytes);
        return bytes;
    }

    InputException fault(String cause) {
        return new InputException(path, cause);
    }

    /**
     * Runs some reading, and reports any failure as a fault of the file, since a damaged file can make it fail in any
     * way.
     */
    <T> T guard(Reading<T> reading) {
        try {
            return reading.get();
        } catch (InputException e) {
            throw e;
        } catch (IOException | RuntimeException | OutOfMemoryError | StackOverflowError e) {
            String detail =
                    Objects.requireNonNullElse(e.getMessage(), e.getClass().getSimpleName());
            throw fault("is cut short, damaged, or stored in a way that jgeoclaw cannot read ("
                    + detail.replaceAll("[\\s\\p{Cntrl}]+", " ") + ")");
        }
    }

    @Override
    public void close() {
        try {
            stream.close();
        } catch (IOException e) {
            throw InputException.unreadable(path, e);
        }
    }
}
