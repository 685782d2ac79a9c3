package org.jgeoclaw.python.runtime;

import java.nio.file.Path;
import java.util.List;
import java.util.zip.CRC32;

/** The Python in an installation's lib folder. This class does not load Jython. */
public record Library(Path folder) {
    /** Our own modules, which are plain Python 2.7. */
    public List<Path> sourceFolders() {
        return List.of(folder.resolve("python"), folder.resolve("jython"));
    }

    /** The folder of modules that translated code imports in place of Python 2's. */
    public Path python3Modules() {
        return folder.resolve("jython/_python3/library");
    }

    /** Jython as released, with its standard library under Lib. */
    public Path jython() {
        return folder.resolve("interpreter/jython.jar");
    }

    /** What {@link Overlay} makes. It comes before Jython on the class path. */
    public Path overlay() {
        return folder.resolve("interpreter/overlay.jar");
    }

    /**
     * The class name of a precompiled module. It includes the source's checksum, so that an edited source is not
     * mistaken for the compiled one.
     */
    static String compiledName(String module, byte[] source) {
        CRC32 checksum = new CRC32();
        checksum.update(source);
        return "compiled." + module.replace('.', '_') + "_" + Long.toHexString(checksum.getValue());
    }
}
