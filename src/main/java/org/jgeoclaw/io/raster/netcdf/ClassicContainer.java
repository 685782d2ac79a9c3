package org.jgeoclaw.io.raster.netcdf;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * A file in one of NetCDF's three classic formats, CDF-1, CDF-2 and CDF-5, which differ only in their types and in the
 * widths of their header's numbers. No Java library reads the last of them.
 */
final class ClassicContainer implements Container {
    /** NetCDF's data types, in the order of their codes, which start at 1. */
    private enum Kind {
        BYTE(1),
        CHAR(1),
        SHORT(2),
        INT(4),
        FLOAT(4),
        DOUBLE(8),
        UBYTE(1),
        USHORT(2),
        UINT(4),
        INT64(8),
        UINT64(8);

        final int bytes;

        Kind(int bytes) {
            this.bytes = bytes;
        }

        Variable.Type type() {
            return this == CHAR
                    ? Variable.Type.OTHER
                    : new Variable.Type(this != FLOAT && this != DOUBLE, Byte.SIZE * bytes, name().startsWith("U"));
        }

        double next(ByteBuffer buffer) {
            return switch (this) {
                case BYTE, CHAR, UBYTE -> buffer.get();
                case SHORT, USHORT -> buffer.getShort();
                case INT, UINT -> buffer.getInt();
                case INT64, UINT64 -> (double) buffer.getLong();
                case FLOAT -> buffer.getFloat();
                case DOUBLE -> buffer.getDouble();
            };
        }

        Number box(double value) {
            return switch (this) {
                case FLOAT -> Float.valueOf((float) value);
                case DOUBLE -> Double.valueOf(value);
                default -> Long.valueOf((long) value);
            };
        }
    }

    /**
     * Where and how a variable is stored.
     *
     * @param inRecords whether its first dimension is the unlimited one, along which the variables are interleaved
     */
    private record Stored(Variable variable, Kind kind, long start, boolean inRecords) {
        /** The bytes of the whole variable, or of one record. */
        long bytes() {
            return variable.shape().stream()
                    .skip(inRecords ? 1 : 0)
                    .mapToLong(Integer::longValue)
                    .reduce(kind.bytes, Math::multiplyExact);
        }
    }

    private final FileChannel file;
    private final DataInputStream header;
    private final List<Stored> stored = new ArrayList<>();
    private int version;
    private long recordBytes;

    ClassicContainer(Path path) throws IOException {
        file = FileChannel.open(path);
        header = new DataInputStream(new BufferedInputStream(Channels.newInputStream(file)));
        try {
            readHeader();
        } catch (IOException | RuntimeException e) {
            file.close();
            throw e;
        }
    }

    private void readHeader() throws IOException {
        version = header.readInt() & 0xFF;
        int records = count();
        List<String> names = new ArrayList<>();
        List<Integer> lengths = new ArrayList<>();
        for (int n = listLength(); n > 0; n--) {
            names.add(name());
            lengths.add(count());
        }
        attributes();
        for (int n = listLength(); n > 0; n--) {
            String name = name();
            List<Integer> axes = new ArrayList<>();
            for (int rank = count(); rank > 0; rank--) {
                axes.add(count());
            }
            Map<String, Object> attributes = attributes();
            Kind kind = kind();
            header.skipNBytes(version == 5 ? Long.BYTES : Integer.BYTES); // the size, which large variables overflow
            long start = version == 1 ? Integer.toUnsignedLong(header.readInt()) : header.readLong();
            List<Integer> shape = axes.stream()
                    .map(lengths::get)
                    .map(length -> length == 0 ? records : length)
                    .toList();
            Variable variable =
                    new Variable(name, axes.stream().map(names::get).toList(), shape, kind.type(), attributes);
            stored.add(new Stored(variable, kind, start, !axes.isEmpty() && lengths.get(axes.get(0)) == 0));
        }
        List<Stored> interleaved = stored.stream().filter(Stored::inRecords).toList();
        for (Stored part : interleaved) {
            recordBytes += part.bytes() + (interleaved.size() == 1 ? 0 : padding(part.bytes()));
        }
        for (Stored part : stored) {
            long earlier = part.inRecords ? Math.multiplyExact(recordBytes, records - 1) : 0;
            if (part.start + earlier + part.bytes() > file.size() && !(part.inRecords && records == 0)) {
                throw new EOFException("it is shorter than its header says");
            }
        }
    }

    private int count() throws IOException {
        long count = version == 5 ? header.readLong() : header.readInt();
        if (count < 0 || count > Integer.MAX_VALUE) {
            throw new IOException("its header has the count " + count);
        }
        return (int) count;
    }

    /** Reads a list's length. The tag before it says what the list holds, which its position already shows. */
    private int listLength() throws IOException {
        header.skipNBytes(Integer.BYTES);
        return count();
    }

    private Kind kind() throws IOException {
        int code = header.readInt();
        if (code < 1 || code > Kind.values().length) {
            throw new IOException("its header has the unknown type " + code);
        }
        return Kind.values()[code - 1];
    }

    private static int padding(long bytes) {
        return (int) (-bytes & 3);
    }

    private byte[] padded(int length) throws IOException {
        byte[] bytes = header.readNBytes(length);
        if (bytes.length < length) {
            throw new EOFException("it ends within its header");
        }
        header.skipNBytes(padding(length));
        return bytes;
    }

    private String name() throws IOException {
        return new String(padded(count()), StandardCharsets.UTF_8);
    }

    private Map<String, Object> attributes() throws IOException {
        Map<String, Object> attributes = new HashMap<>();
        for (int n = listLength(); n > 0; n--) {
            String name = name();
            Kind kind = kind();
            byte[] bytes = padded(Math.multiplyExact(count(), kind.bytes));
            List<Number> numbers = new ArrayList<>();
            for (ByteBuffer buffer = ByteBuffer.wrap(bytes); kind != Kind.CHAR && buffer.hasRemaining(); ) {
                numbers.add(kind.box(kind.next(buffer)));
            }
            attributes.put(name, kind == Kind.CHAR ? new String(bytes, StandardCharsets.UTF_8) : numbers);
        }
        return attributes;
    }

    @Override
    public List<Variable> variables() {
        return stored.stream().map(Stored::variable).toList();
    }

    @Override
    public double[] read(Variable variable, int[] origin, int[] shape) throws IOException {
        Stored source = stored.get(variables().indexOf(variable));
        int rank = shape.length;
        long[] strides = new long[rank];
        for (int n = rank - 1; n >= 0; n--) {
            Objects.checkFromIndexSize(origin[n], shape[n], variable.shape().get(n));
            strides[n] = n == 0 && source.inRecords
                    ? recordBytes
                    : n == rank - 1
                            ? source.kind.bytes
                            : strides[n + 1] * variable.shape().get(n + 1);
        }
        double[] values = new double[Arrays.stream(shape).reduce(1, Math::multiplyExact)];
        int run = strides[rank - 1] == source.kind.bytes ? shape[rank - 1] : 1;
        ByteBuffer buffer = ByteBuffer.allocate(run * source.kind.bytes);
        for (int first = 0; first < values.length; first += run) {
            long position = source.start;
            for (int n = rank - 1, rest = first; n >= 0; rest /= shape[n--]) {
                position += strides[n] * (origin[n] + rest % shape[n]);
            }
            for (buffer.clear(); buffer.hasRemaining(); ) {
                if (file.read(buffer, position + buffer.position()) < 0) {
                    throw new EOFException("it is shorter than its header says");
                }
            }
            buffer.flip();
            for (int k = 0; k < run; k++) {
                values[first + k] = source.kind.next(buffer);
            }
        }
        return values;
    }

    @Override
    public void close() throws IOException {
        file.close();
    }
}
