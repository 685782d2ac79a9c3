package org.jgeoclaw.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jgeoclaw.RichExample;

/** Damages the files of an application in seeded ways, and says which end in anything but a result or a refusal. */
public final class DamagedInputs {
    private static final List<String> WORDS = List.of(
            "0",
            "-1",
            "1e308",
            "-1e308",
            "1e-320",
            "NaN",
            "inf",
            "2147483647",
            "2147483648",
            "99999999",
            "46341",
            "999999999*1",
            "'",
            "T",
            "#",
            "=:",
            ",",
            "\n",
            "x",
            "");

    private DamagedInputs() {}

    static byte[] damage(byte[] whole, Random random) {
        int at = random.nextInt(whole.length);
        byte[] bytes = whole.clone();
        String text = new String(whole, ISO_8859_1);
        switch (random.nextInt(6)) {
            case 0 -> bytes = Arrays.copyOf(whole, at);
            case 1 -> bytes[at] ^= (byte) (1 << random.nextInt(8));
            case 2 ->
                Arrays.fill(bytes, at, Math.min(bytes.length, at + 1 + random.nextInt(16)), (byte) -random.nextInt(2));
            case 3 -> {
                List<String> lines = new ArrayList<>(List.of(text.split("\n", -1)));
                String line = lines.remove(random.nextInt(lines.size()));
                lines.addAll(random.nextInt(lines.size() + 1), Collections.nCopies(random.nextInt(3), line));
                bytes = String.join("\n", lines).getBytes(ISO_8859_1);
            }
            default -> {
                Matcher number = Pattern.compile("[-\\d][\\d.e]*").matcher(text);
                if (number.find(at) || number.find(0)) {
                    bytes = (text.substring(0, number.start())
                                    + WORDS.get(random.nextInt(WORDS.size()))
                                    + text.substring(number.end()))
                            .getBytes(ISO_8859_1);
                }
            }
        }
        return bytes;
    }

    /** Takes an empty directory, a count and a seed. What passes the check is run for two steps, unless its steps are what is damaged. */
    public static void main(String[] args) throws IOException {
        Path directory = RichExample.in(Path.of(args[0]))
                .set("claw.data", "steps_max", "2")
                .directory();
        List<Path> files = RichExample.files(directory);
        int[] byStatus = new int[4];
        long longest = 0;
        for (int n = 0; n < Integer.parseInt(args[1]); n++) {
            Path file = files.get(n % files.size());
            byte[] whole = Files.readAllBytes(file);
            Files.write(file, damage(whole, new Random(new SplittableRandom(Long.parseLong(args[2]) + n).nextLong())));
            long start = System.nanoTime();
            Invocation ending = Invocation.of("check", directory);
            if (ending.status() == 0
                    && !List.of("claw.data", "amr.data")
                            .contains(file.getFileName().toString())) {
                ending = Invocation.of("run", directory, "--kernels=scalar", "--threads=1");
            }
            longest = Math.max(longest, System.nanoTime() - start);
            long errors = ending.err()
                    .lines()
                    .filter(line -> line.startsWith("error: "))
                    .count();
            if (errors != (ending.status() == 0 ? 0 : 1) || ending.err().contains("\tat ")) {
                System.out.println("FAULT " + n + " in " + file.getFileName() + ": " + ending.err());
            }
            byStatus[ending.status()]++;
            Files.write(file, whole);
        }
        System.out.printf(
                Locale.ROOT,
                "%d results, %d refusals, %d failed runs; the longest took %.1f s%n",
                byStatus[0],
                byStatus[2],
                byStatus[3],
                longest / 1e9);
    }
}
