package org.jgeoclaw.application.script;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jgeoclaw.io.text.InputException;

/** Where this copy of jgeoclaw is, and the folders that it keeps for its user. */
public final class Installation {
    private Installation() {}

    /**
     * The folder that holds bin, lib and share. If the classes are not in a jar, it is the last build's folder beside
     * them.
     */
    public static Path root() {
        try {
            Path code = Path.of(Installation.class
                    .getProtectionDomain()
                    .getCodeSource()
                    .getLocation()
                    .toURI());
            return (Files.isDirectory(code) ? code.resolveSibling("jgeoclaw") : code.resolve("../..")).normalize();
        } catch (URISyntaxException e) {
            throw new IllegalStateException(e);
        }
    }

    public static Path lib() {
        return root().resolve("lib");
    }

    /** Our jar, whose manifest names its libraries. */
    public static Path jar() {
        return lib().resolve("jgeoclaw.jar");
    }

    /** The executable of the running JVM. */
    public static Path java() {
        return Path.of(System.getProperty("java.home"), "bin", "java");
    }

    /** The folder that is used when $CLAW is unset. It is created, with geoclaw/scratch in it for downloads. */
    public static Path defaultClaw() {
        for (Path folder : userFolders("XDG_DATA_HOME", ".local/share")) {
            if (canWriteIn(folder.resolve("claw/geoclaw/scratch"))) {
                return folder.resolve("claw");
            }
        }
        Path temporary = PrivateFolder.temporary().resolve("claw");
        if (!canWriteIn(temporary.resolve("geoclaw/scratch"))) {
            throw new InputException(temporary, "cannot be written; set CLAW to a folder that can");
        }
        return temporary;
    }

    /** A folder for files that can be made again if they are lost. */
    static Path cache() {
        return userFolders("XDG_CACHE_HOME", ".cache").stream()
                .filter(Installation::canWriteIn)
                .findFirst()
                .orElseGet(PrivateFolder::temporary);
    }

    private static List<Path> userFolders(String variable, String underHome) {
        List<Path> folders = new ArrayList<>();
        folders.add(Path.of(System.getenv().getOrDefault(variable, ""), "jgeoclaw"));
        folders.add(
                Path.of(System.getenv().getOrDefault("HOME", System.getProperty("user.home")), underHome, "jgeoclaw"));
        folders.removeIf(folder -> !folder.isAbsolute());
        return folders;
    }

    private static boolean canWriteIn(Path folder) {
        try {
            return Files.isWritable(Files.isDirectory(folder) ? folder : Files.createDirectories(folder));
        } catch (IOException e) {
            return false;
        }
    }
}
