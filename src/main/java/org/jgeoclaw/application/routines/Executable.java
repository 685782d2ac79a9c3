package org.jgeoclaw.application.routines;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.jgeoclaw.application.script.Installation;
import org.jgeoclaw.io.text.InputException;
import org.jgeoclaw.io.write.OutputFiles;

/**
 * The xgeoclaw that "make .exe" leaves: one file that works wherever it is moved. It is a shell script which starts this
 * installation, followed by a zip archive of the application's compiled routines.
 */
public final class Executable {
    /**
     * The format's version. Change it when the archive's layout changes, or the messages between jgeoclaw and the
     * compiled Fortran do.
     */
    private static final String FORMAT = "1";

    /** The start of the script. share/make/common.mk recognises our executables by the second line. */
    private static final String START = "#!/bin/sh\n: made by jgeoclaw\n";

    private static final String CONTENTS = "contents.properties";
    private static final String FORTRAN = "fortran";
    private static final String CLASSES = "classes/";

    private Executable() {}

    public static boolean isOurs(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            return new String(in.readNBytes(START.length()), StandardCharsets.ISO_8859_1).equals(START);
        } catch (IOException e) {
            return false;
        }
    }

    public static void write(Path file, UserCode code) {
        String script = START + "exec " + Shell.quote(Installation.root().resolve("bin/xgeoclaw"))
                + " --routines \"$0\" \"$@\"\n";
        Properties contents = new Properties();
        contents.setProperty("format", FORMAT);
        contents.setProperty("files", String.join("/", code.files()));
        contents.setProperty("fortranUnits", String.join("/", code.fortranUnits()));
        contents.setProperty("fortranDimensions", String.valueOf(code.fortranDimensions()));
        contents.setProperty("readsDtopoValues", String.valueOf(code.readsDtopoValues()));
        OutputFiles.replaceProgram(file, out -> {
            out.write(script.getBytes(StandardCharsets.UTF_8));
            ZipOutputStream zip = new ZipOutputStream(out);
            zip.putNextEntry(new ZipEntry(CONTENTS));
            contents.store(zip, null);
            zip.putNextEntry(new ZipEntry(FORTRAN));
            zip.write(code.fortran());
            for (Map.Entry<String, byte[]> type : code.java().classes().entrySet()) {
                zip.putNextEntry(new ZipEntry(CLASSES + type.getKey()));
                zip.write(type.getValue());
            }
            zip.finish();
        });
    }

    static UserCode read(Path file) {
        if (!isOurs(file)) {
            throw new InputException(file, "is neither a source file nor an executable that jgeoclaw made");
        }
        Map<String, byte[]> entries = new TreeMap<>();
        Properties contents = new Properties();
        try (ZipFile zip = new ZipFile(file.toFile())) {
            for (ZipEntry entry : zip.stream().toList()) {
                entries.put(entry.getName(), zip.getInputStream(entry).readAllBytes());
            }
            contents.load(new ByteArrayInputStream(entries.getOrDefault(CONTENTS, new byte[0])));
        } catch (IOException e) {
            throw new InputException(file, "is damaged (" + e.getMessage() + "); run 'make new'");
        }
        if (!FORMAT.equals(contents.getProperty("format"))) {
            throw new InputException(file, "was made by another release of jgeoclaw; run 'make new'");
        }
        Map<String, byte[]> classes = new TreeMap<>();
        entries.forEach((name, bytes) -> {
            if (name.startsWith(CLASSES)) {
                classes.put(name.substring(CLASSES.length()), bytes);
            }
        });
        return new UserCode(
                names(contents, "files"),
                new JavaCode(classes),
                entries.getOrDefault(FORTRAN, new byte[0]),
                Set.copyOf(names(contents, "fortranUnits")),
                Integer.parseInt(contents.getProperty("fortranDimensions", "0")),
                Boolean.parseBoolean(contents.getProperty("readsDtopoValues")));
    }

    private static List<String> names(Properties contents, String key) {
        return Stream.of(contents.getProperty(key, "").split("/", -1))
                .filter(name -> !name.isEmpty())
                .toList();
    }
}
