package org.jgeoclaw.io.raster.geotiff;

import com.twelvemonkeys.io.enc.DecoderStream;
import com.twelvemonkeys.io.enc.PackBitsDecoder;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Map;
import java.util.zip.InflaterInputStream;
import org.jgeoclaw.io.raster.codec.Lzw;
import org.jgeoclaw.io.raster.codec.Zstandard;

/** A way in which the strips or tiles of a TIFF image are compressed. */
interface Compression {
    int NONE = 1;
    int PACK_BITS = 32773;

    /** Unpacks a block, and returns how many bytes were written. */
    int unpack(byte[] packed, byte[] into) throws IOException;

    /** The compression with a code, which must not be {@link #NONE}. */
    static Compression of(int code, TiffFile file) {
        return switch (code) {
            case 5 -> Lzw::unpack;
            case 8, 32946 -> (packed, into) -> drain(new InflaterInputStream(new ByteArrayInputStream(packed)), into);
            case PACK_BITS ->
                (packed, into) ->
                        drain(new DecoderStream(new ByteArrayInputStream(packed), new PackBitsDecoder()), into);
            case 50000 -> new Zstandard()::unpack;
            default ->
                throw file.fault("is compressed with "
                        + Map.of(7, "JPEG", 34887, "LERC", 34925, "LZMA", 50001, "WebP", 50002, "JPEG XL")
                                .getOrDefault(code, "TIFF's method " + code)
                        + ", which jgeoclaw does not read; convert it with gdal_translate -co COMPRESS=DEFLATE");
        };
    }

    private static int drain(InputStream unpacked, byte[] into) throws IOException {
        try (unpacked) {
            int count = unpacked.readNBytes(into, 0, into.length);
            unpacked.readNBytes(1); // A checksum is tested only when the end is reached.
            return count;
        }
    }
}
