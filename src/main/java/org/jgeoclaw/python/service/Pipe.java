package org.jgeoclaw.python.service;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;

/**
 * Serves a CPython process over standard input and output, until the input ends.
 *
 * <p>A message is a byte of 1, a count of words, the words, a count of arrays, and the arrays. Each word (UTF-8) and
 * array (doubles in the machine's byte order) follows its length. Counts and lengths are big-endian 32-bit integers.
 */
public final class Pipe {
    private static final int BLOCK = 1 << 13;

    private final DataInputStream in = new DataInputStream(new BufferedInputStream(System.in));
    private final DataOutputStream out =
            new DataOutputStream(new BufferedOutputStream(new FileOutputStream(FileDescriptor.out)));
    private final ByteBuffer block = ByteBuffer.allocate(BLOCK * Double.BYTES).order(ByteOrder.nativeOrder());

    private Pipe() {}

    public static void main(String[] arguments) throws IOException {
        Pipe pipe = new Pipe();
        while (pipe.in.read() == 1) {
            pipe.write(Service.call(pipe.readWords(), pipe.readArrays()));
        }
    }

    private String[] readWords() throws IOException {
        String[] words = new String[in.readInt()];
        for (int n = 0; n < words.length; n++) {
            words[n] = new String(in.readNBytes(in.readInt()), StandardCharsets.UTF_8);
        }
        return words;
    }

    private double[][] readArrays() throws IOException {
        double[][] arrays = new double[in.readInt()][];
        for (int n = 0; n < arrays.length; n++) {
            arrays[n] = new double[in.readInt()];
            for (int at = 0, count; at < arrays[n].length; at += count) {
                count = Math.min(BLOCK, arrays[n].length - at);
                in.readFully(block.array(), 0, count * Double.BYTES);
                block.asDoubleBuffer().get(arrays[n], at, count);
            }
        }
        return arrays;
    }

    private void write(Message message) throws IOException {
        out.write(1);
        out.writeInt(message.words().size());
        for (String word : message.words()) {
            byte[] bytes = word.getBytes(StandardCharsets.UTF_8);
            out.writeInt(bytes.length);
            out.write(bytes);
        }
        out.writeInt(message.arrays().size());
        for (double[] array : message.arrays()) {
            out.writeInt(array.length);
            for (int at = 0, count; at < array.length; at += count) {
                count = Math.min(BLOCK, array.length - at);
                block.asDoubleBuffer().put(array, at, count);
                out.write(block.array(), 0, count * Double.BYTES);
            }
        }
        out.flush();
    }
}
