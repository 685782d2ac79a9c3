package org.jgeoclaw.python.runtime;

import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.jgeoclaw.python.runtime.patch.Patcher;
import org.python.core.PyException;
import org.python.core.PySystemState;
import org.python.core.imp;

/**
 * The step of the build that makes overlay.jar: Jython's patched classes, and every library module as an ordinary class,
 * which loads at once and which a class archive can hold.
 */
public final class Overlay {
    private Overlay() {}

    /** Takes the installation's lib folder. */
    public static void main(String[] arguments) throws IOException {
        Library library = new Library(Path.of(arguments[0]));
        Map<String, byte[]> classes = Patcher.classes();
        // Jython has one small class for each built-in method. Those classes and its assembler are in Java 5's format,
        // which a class archive cannot hold, so they are upgraded.
        entries(
                        library.jython(),
                        "org/python/(objectweb/asm/\\w+(\\$\\w+)?|.*(_exposer|_descriptor|PyExposer|exposed___new__))\\.class")
                .forEach((path, code) -> {
                    byte[] modern = Patcher.modernised(code);
                    if (modern != null) {
                        classes.put(path, modern);
                    }
                });
        addStandardModules(library, classes);
        Map<String, byte[]> earlier =
                Files.exists(library.overlay()) ? entries(library.overlay(), "compiled/.*") : Map.of();
        for (Path folder : library.sourceFolders()) {
            try (Stream<Path> files = Files.isDirectory(folder) ? Files.walk(folder) : Stream.empty()) {
                for (Path file :
                        files.filter(path -> path.toString().endsWith(".py")).toList()) {
                    byte[] source = Files.readAllBytes(file);
                    String name = Library.compiledName(
                            moduleName(folder.relativize(file).toString(), ".py"), source);
                    String entry = name.replace('.', '/') + "$py.class";
                    classes.put(entry, earlier.containsKey(entry) ? earlier.get(entry) : compile(name, source, file));
                }
            }
        }
        write(classes, library.overlay());
    }

    private static String moduleName(String path, String suffix) {
        return path.substring(0, path.length() - suffix.length())
                .replace("/__init__", "")
                .replace('/', '.');
    }

    private static void addStandardModules(Library library, Map<String, byte[]> classes) throws IOException {
        String wanted = "Lib/(?!.*\\btests?/|lib2to3/|ensurepip/|pydoc_data/).*\\$py\\.class";
        entries(library.jython(), wanted).forEach((path, code) -> {
            String module = moduleName(path.substring("Lib/".length()), "$py.class");
            classes.put(module.replace('.', '/') + "$py.class", code);
        });
    }

    private static Map<String, byte[]> entries(Path jar, String pattern) throws IOException {
        Map<String, byte[]> entries = new HashMap<>();
        Pattern wanted = Pattern.compile(pattern);
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                if (wanted.matcher(entry.getName()).matches()) {
                    entries.put(entry.getName(), zip.getInputStream(entry).readAllBytes());
                }
            }
        }
        return entries;
    }

    private static byte[] compile(String name, byte[] source, Path file) {
        PySystemState.initialize();
        try {
            return imp.compileSource(name, new ByteArrayInputStream(source), file.toString());
        } catch (PyException e) {
            e.normalize();
            throw new IllegalStateException(file + " is not Python 2.7: " + e.value, e);
        }
    }

    private static void write(Map<String, byte[]> classes, Path jar) throws IOException {
        Path partial = jar.resolveSibling("overlay.partial");
        try (ZipOutputStream zip = new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(partial)))) {
            zip.setLevel(Deflater.BEST_SPEED);
            for (Map.Entry<String, byte[]> entry : classes.entrySet()) {
                zip.putNextEntry(new ZipEntry(entry.getKey()));
                zip.write(entry.getValue());
            }
        }
        Files.move(partial, jar, StandardCopyOption.REPLACE_EXISTING);
    }
}
