package org.jgeoclaw.io.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.GZIPOutputStream;
import org.jgeoclaw.Example;
import org.jgeoclaw.RichExample;
import org.jgeoclaw.cli.Invocation;
import org.jgeoclaw.cli.Main;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Every text file of an application, as other people and programs save it. */
class TextVariantsTest {
    private static final Pattern DECIMAL = Pattern.compile("(?<![\\w.])(\\d+)\\.(\\d+)(?![\\d.])");

    @TempDir
    static Path home;

    private static String expected;

    enum Saving {
        CRLF(text -> text.replace("\n", "\r\n").getBytes(UTF_8)),
        CR(text -> text.replace("\n", "\r").getBytes(UTF_8)),
        BOM(text -> ("\ufeff" + text).getBytes(UTF_8)),
        UTF16(text -> ("\ufeff" + text.replace("\n", "\r\n")).getBytes(UTF_16LE)),
        UTF16_UNMARKED(text -> text.getBytes(UTF_16BE)),
        LATIN1(text -> (text + "# Concepción, 36°S\n")
                .replaceAll("(?<=\\d) ", "\u00a0")
                .getBytes(ISO_8859_1)),
        TABS(text -> text.replaceAll("(?<=\\d) +", "\t").getBytes(UTF_8)),
        NO_BREAK_SPACES(text -> text.replaceAll("(?<=\\d) ", "\u00a0").getBytes(UTF_8)),
        COMMAS(text -> text.replaceAll("(?<=\\.\\d{1,3}) (?=[-\\d])", ",").getBytes(UTF_8)),
        SEMICOLONS(text -> text.replaceAll("(?<=\\d) (?=[-\\d])", ";").getBytes(UTF_8)),
        BLANK_LINES(text -> ("\n" + text.replace("\n", "  \n\n")).getBytes(UTF_8)),
        NO_FINAL_NEWLINE(text -> text.strip().getBytes(UTF_8)),
        END_MARK(text -> (text + "\u001a").getBytes(UTF_8)),
        D_EXPONENTS(text ->
                text.replaceAll("(?<= -?\\d{1,5}\\.\\d{1,2})(?=\\s)", "D+00").getBytes(UTF_8)),
        TYPESET_MINUS(text -> text.replaceAll("(?<=\\s)-(?=\\d)", "\u2212").getBytes(UTF_8)),
        CAPITALS(text -> Pattern.compile("=: \\w+|ncols|xllcorner|cellsize")
                .matcher(text)
                .replaceAll(name -> name.group().toUpperCase(Locale.ROOT))
                .getBytes(UTF_8)),
        GZIP(TextVariantsTest::gzip);

        @SuppressWarnings("ImmutableEnumChecker")
        final Function<String, byte[]> save;

        Saving(Function<String, byte[]> save) {
            this.save = save;
        }
    }

    private static byte[] gzip(String text) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(bytes)) {
            out.write(text.getBytes(UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    private static List<Path> textFiles(Path directory) throws IOException {
        RichExample.in(directory);
        return RichExample.files(directory).stream()
                .filter(file -> !RichExample.BINARY.contains(file.getFileName().toString()))
                .toList();
    }

    private static String results(Path directory) throws IOException {
        Invocation.of("run", directory, "--kernels=scalar", "--threads=1").succeeds();
        StringBuilder all = new StringBuilder();
        for (String name : List.of(
                "fort.q0001", "gauge32412.txt", "fgmax0001.txt", "fgmax0002.txt", "fgout0001.q0002", "fort.track")) {
            all.append(Files.readString(directory.resolve("_output").resolve(name)));
        }
        return all.toString();
    }

    @BeforeAll
    static void runPlain() throws IOException {
        expected = results(RichExample.in(home.resolve("plain")).directory());
    }

    @ParameterizedTest
    @EnumSource
    void theResultsAreTheSame(Saving saving) throws IOException {
        Path directory = home.resolve(saving.name());
        for (Path file : textFiles(directory)) {
            Files.write(file, saving.save.apply(Files.readString(file)));
        }
        assertEquals(expected, results(directory));
    }

    /** The JVM's locale is shared by all tests, so a process of its own tries that; see {@link SafeRunIT}. */
    @Test
    void aPathMayBeLongAndHaveSpaces() throws IOException {
        Example example = RichExample.in(home.resolve("long"));
        String folder = ("a b".repeat(40) + "/").repeat(3);
        Files.move(
                example.directory().resolve("shelf.xyz"),
                Files.createDirectories(example.directory().resolve(folder)).resolve("shelf.xyz"));
        example.replace("topo.data", "shelf.xyz", folder + "shelf.xyz");
        assertEquals(expected, results(example.directory()));
    }

    @Test
    void noDecimalCommaIsEverRead() throws IOException {
        Path directory = home.resolve("commas");
        int tried = 0;
        for (Path file : textFiles(directory)) {
            String text = Files.readString(file).replaceAll("(?m)^#.*", "");
            List<String> spoilt = new ArrayList<>();
            for (Matcher number = DECIMAL.matcher(text); number.find(); ) {
                spoilt.add(text.substring(0, number.end(1)) + "," + text.substring(number.start(2)));
            }
            if (!spoilt.isEmpty()) {
                spoilt.add(DECIMAL.matcher(text).replaceAll("$1,$2"));
            }
            for (String variant : spoilt) {
                Files.writeString(file, variant);
                Invocation check = Invocation.of("check", directory);
                assertEquals(Main.BAD_INPUT, check.status(), file + "\n" + variant);
                assertTrue(check.err().contains(file.getFileName() + ", line"), check.err());
                tried++;
            }
            Files.writeString(file, text);
        }
        assertTrue(tried > 150, "tried " + tried);
    }
}
