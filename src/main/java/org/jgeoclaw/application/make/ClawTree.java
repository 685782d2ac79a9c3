package org.jgeoclaw.application.make;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.UUID;
import org.jgeoclaw.application.routines.Shell;
import org.jgeoclaw.application.script.Installation;
import org.jgeoclaw.io.text.InputException;
import org.jgeoclaw.io.write.OutputException;
import org.jgeoclaw.io.write.OutputFiles;

/**
 * A directory for $CLAW to name. It is the user's own Clawpack, if there is one, through symbolic links, except that
 * the makefiles which applications include are ours. Nothing in the user's Clawpack is changed.
 */
public final class ClawTree {
    static final String COMMON = "clawutil/src/Makefile.common";

    /** Each of Clawpack's makefiles that is replaced, and the file in share/make that replaces it. */
    static final Map<String, String> STAND_INS = Map.of(
            COMMON,
            "common.mk",
            "geoclaw/src/2d/shallow/Makefile.geoclaw",
            "library.mk",
            "geoclaw/src/2d/shallow/multilayer/Makefile.multilayer",
            "library.mk",
            "geoclaw/src/2d/bouss/Makefile.bouss",
            "library.mk",
            "geoclaw/src/1d_classic/shallow/Makefile.geoclaw_1d_classic",
            "library.mk",
            "geoclaw/src/1d_classic/bouss/Makefile.geoclaw_1d_classic_bouss",
            "library.mk");

    /** The path, within a tree, of the link to the Clawpack directory that the tree mirrors. */
    private static final String ORIGINAL = "jgeoclaw/clawpack";

    private ClawTree() {}

    /** The directory that $CLAW names, or our default directory if $CLAW is unset. */
    public static Path current() {
        String claw = System.getenv().getOrDefault("CLAW", "");
        return claw.isEmpty()
                ? Installation.defaultClaw()
                : Path.of(claw).toAbsolutePath().normalize();
    }

    /** Makes or refreshes the tree that mirrors the current $CLAW, and returns its path. */
    public static Path prepare() {
        Path trees = Installation.defaultClaw().resolveSibling("trees");
        try {
            Path claw = current();
            Path original = Files.isSymbolicLink(claw.resolve(ORIGINAL))
                    ? Files.readSymbolicLink(claw.resolve(ORIGINAL))
                    : claw;
            if (!Files.isDirectory(original)) {
                throw new InputException(original, "is not a directory, but CLAW names it; correct or unset CLAW");
            }
            String identity = Installation.root() + "\n" + original;
            Path tree = trees.resolve(UUID.nameUUIDFromBytes(identity.getBytes(StandardCharsets.UTF_8))
                    .toString()
                    .substring(0, 8));
            if (!tree.toString().matches("[\\p{L}\\p{N}_./+@-]+")) {
                throw new InputException(
                        tree,
                        "make cannot work with such a path; set XDG_DATA_HOME to one without spaces or punctuation");
            }
            Path launcher = Installation.root().resolve("bin/jgeoclaw");
            script(tree.resolve("jgeoclaw/bin/jgeoclaw"), Shell.quote(launcher));
            script(tree.resolve("jgeoclaw/shims/python"), Shell.quote(launcher) + " python");
            script(tree.resolve("jgeoclaw/shims/python3"), Shell.quote(launcher) + " python");
            link(tree.resolve(ORIGINAL), original);
            for (Map.Entry<String, String> file : STAND_INS.entrySet()) {
                link(
                        tree.resolve(file.getKey()),
                        Installation.root().resolve("share/make").resolve(file.getValue()));
            }
            mirror(original, tree);
            return tree;
        } catch (IOException e) {
            throw new OutputException(trees, e);
        }
    }

    /**
     * Makes a tree in a new folder, for make to read a Makefile with, and returns it. Its makefiles are the {@link
     * StandIns}. The folder mirrors the original's parent, so that $(CLAW)/.. leads where it did.
     */
    static Path forReading(Path original, Path folder) throws IOException {
        Path tree = folder.resolve("jgeoclaw-claw");
        for (String name : STAND_INS.keySet()) {
            Files.createDirectories(tree.resolve(name).resolveSibling(""));
            Files.writeString(tree.resolve(name), StandIns.text(name));
        }
        if (Files.isDirectory(original)) {
            mirror(original, tree);
            if (Files.isReadable(original.resolve(".."))) {
                mirror(original.resolve(".."), folder);
            }
        }
        return tree;
    }

    private static void script(Path file, String command) throws IOException {
        Files.createDirectories(file.resolveSibling(""));
        byte[] text = ("#!/bin/sh\nexec " + command + " \"$@\"\n").getBytes(StandardCharsets.UTF_8);
        if (!Files.exists(file) || !Arrays.equals(Files.readAllBytes(file), text)) {
            OutputFiles.replaceProgram(file, out -> out.write(text));
        }
    }

    private static void link(Path link, Path target) throws IOException {
        Files.createDirectories(link.resolveSibling(""));
        try {
            Files.createSymbolicLink(link, target);
        } catch (FileAlreadyExistsException e) {
            // A tree's name is derived from what its links point to, so the existing link is already right.
        }
    }

    /** Links into the tree every entry of the original that it lacks, descending into the tree's real directories. */
    private static void mirror(Path original, Path tree) throws IOException {
        try (DirectoryStream<Path> entries = Files.newDirectoryStream(original)) {
            for (Path entry : entries) {
                Path twin = tree.resolve(entry.getFileName());
                if (Files.isDirectory(twin, LinkOption.NOFOLLOW_LINKS) && Files.isDirectory(entry)) {
                    mirror(entry, twin);
                } else {
                    link(twin, entry);
                }
            }
        }
    }
}
