package org.jgeoclaw.application.script;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Set;
import org.jgeoclaw.io.text.InputException;

/** The stand-in for a home folder that cannot be written. */
final class PrivateFolder {
    private PrivateFolder() {}

    /**
     * Returns a temporary folder that only the user can write. It is the same each time, unless someone else has taken
     * its name, which would be unsafe because code is loaded from it.
     */
    static Path temporary() {
        String user = System.getProperty("user.name");
        Path folder = Path.of(System.getProperty("java.io.tmpdir"), "jgeoclaw-" + user);
        Set<PosixFilePermission> ownerOnly = PosixFilePermissions.fromString("rwx------");
        try {
            if (!Files.exists(folder, LinkOption.NOFOLLOW_LINKS)) {
                Files.createDirectories(folder, PosixFilePermissions.asFileAttribute(ownerOnly));
            }
            PosixFileAttributes found =
                    Files.readAttributes(folder, PosixFileAttributes.class, LinkOption.NOFOLLOW_LINKS);
            boolean ours = found.isDirectory()
                    && found.permissions().equals(ownerOnly)
                    && found.owner().getName().equals(user);
            return ours ? folder : Files.createTempDirectory("jgeoclaw-");
        } catch (IOException e) {
            throw new InputException(folder, "cannot be written, nor can the home folder; set HOME to one that can");
        }
    }
}
