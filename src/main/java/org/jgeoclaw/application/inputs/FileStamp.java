package org.jgeoclaw.application.inputs;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.time.Instant;

/** Tells whether a file has changed, without reading it. */
public final class FileStamp {
    private FileStamp() {}

    /** The file's size and modification time, or an empty string if the file cannot be found. */
    public static String of(Path file) {
        try {
            BasicFileAttributes facts = Files.readAttributes(file, BasicFileAttributes.class);
            Instant written = facts.lastModifiedTime().toInstant();
            return facts.size() + " " + written.getEpochSecond() + " " + written.getNano();
        } catch (IOException e) {
            return "";
        }
    }
}
