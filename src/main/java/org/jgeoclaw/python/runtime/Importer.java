package org.jgeoclaw.python.runtime;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.ZipFile;
import org.jgeoclaw.python.runtime.patch.Dialect;
import org.jgeoclaw.python.runtime.text.Text;
import org.jspecify.annotations.Nullable;
import org.python.core.JavaImporter;
import org.python.core.Py;
import org.python.core.PyCode;
import org.python.core.PyFrame;
import org.python.core.PyList;
import org.python.core.PyModule;
import org.python.core.PyObject;
import org.python.core.PyRunnable;
import org.python.core.PyString;
import org.python.core.PySystemState;
import org.python.core.imp;

/** Finds and loads every module that is written in Python: ours, the standard library's and the user's. */
final class Importer {
    private final Library library;
    private final ZipFile jython;
    private final String standardFolder;

    /**
     * A module that has been found.
     *
     * @param file null for a package that is only a folder
     * @param folders where its submodules are, if it is a package
     */
    record Found(String name, @Nullable Path file, List<Path> folders) {}

    Importer(Library library) throws IOException {
        this.library = library;
        jython = new ZipFile(library.jython().toFile());
        standardFolder = library.jython() + "/Lib";
    }

    void install(PySystemState sys, String scriptFolder) {
        sys.path = new PyList();
        sys.path.append(Text.of(scriptFolder));
        for (String entry : System.getenv().getOrDefault("PYTHONPATH", "").split(":", -1)) {
            if (!entry.isEmpty()) {
                sys.path.append(Text.of(entry));
            }
        }
        sys.path.append(Text.of(standardFolder));
        sys.path.append(Text.of(JavaImporter.JAVA_IMPORT_PATH_ENTRY));
        sys.path_hooks = new PyList(new PyObject[] {new JavaImporter()});
        PyModule finder = new PyModule("finder");
        Primitive.define(finder, "find_module", given -> {
            Found found = find(given[0].toString(), given.length > 1 ? given[1] : Py.None);
            if (found == null) {
                return Py.None;
            }
            PyModule loader = new PyModule("loader");
            Primitive.define(loader, "load_module", unused -> load(found));
            return loader;
        });
        sys.meta_path.append(finder);
    }

    boolean isLibrary(String file) {
        return file.startsWith(library.folder() + "/");
    }

    /** Whether the file is of Python's standard library, in Jython's form or in ours. */
    boolean isStandard(String file) {
        return file.startsWith(standardFolder) || file.startsWith(library.folder() + "/jython/_python3/library/");
    }

    boolean hasPython3Form(String module) {
        return inFolder(library.python3Modules(), module, module.replace('.', '/')) != null;
    }

    /**
     * Finds a module, or returns null. {@code path} is the search path of the module's package, or None at the top
     * level.
     */
    @Nullable
    Found find(String name, PyObject path) {
        String last = name.substring(name.lastIndexOf('.') + 1);
        boolean forLibrary = isImportedByLibrary();
        if (path.equals(Py.None)) {
            // Our own modules come first, since the real Clawpack or numpy may be on the path but cannot run here.
            for (Path folder : library.sourceFolders()) {
                Found own = inFolder(folder, name, last);
                if (own != null) {
                    return own;
                }
            }
            Found standard = forLibrary ? standard(name) : null;
            if (standard != null || PySystemState.getBuiltin(name) != null) {
                return standard;
            }
        }
        List<Path> plainFolders = new ArrayList<>();
        for (PyObject entry : (path.equals(Py.None) ? Py.getSystemState().path : path).asIterable()) {
            Path folder = entry instanceof PyString text ? folder(text) : null;
            if (folder != null) {
                Found found = folder.startsWith(standardFolder) ? standard(name) : inFolder(folder, name, last);
                if (found != null) {
                    return found;
                }
                if (Files.isDirectory(folder.resolve(last)) && !isLibrary(folder + "/")) {
                    plainFolders.add(folder.resolve(last));
                }
            }
        }
        // The user's folder "java" must not hide Java's packages from a library.
        boolean isPackage = !plainFolders.isEmpty() && Dialect.mainIsPython3() && !forLibrary;
        return isPackage ? new Found(name, null, plainFolders) : null;
    }

    /**
     * Whether a library module is doing the import. _python3.imports does not count, since it imports on the script's
     * behalf.
     */
    private boolean isImportedByLibrary() {
        PyFrame frame = Py.getFrame();
        String file = frame == null ? library.jython().toString() : frame.f_code.co_filename;
        return isLibrary(file) && !file.endsWith("/_python3/imports.py");
    }

    private static @Nullable Path folder(PyString entry) {
        try {
            return Path.of(Py.getSystemState().getCurrentWorkingDir()).resolve(Text.decoded(entry));
        } catch (InvalidPathException e) {
            return null;
        }
    }

    private static @Nullable Found inFolder(Path folder, String name, String stem) {
        Path initialiser = folder.resolve(stem).resolve("__init__.py");
        if (Files.isRegularFile(initialiser)) {
            return new Found(name, initialiser, List.of(folder.resolve(stem)));
        }
        Path file = folder.resolve(stem + ".py");
        return Files.isRegularFile(file) ? new Found(name, file, List.of()) : null;
    }

    private @Nullable Found standard(String name) {
        String stem = "Lib/" + name.replace('.', '/');
        if (jython.getEntry(stem + "/__init__.py") != null) {
            Path folder = library.jython().resolve(stem);
            return new Found(name, folder.resolve("__init__.py"), List.of(folder));
        }
        return jython.getEntry(stem + ".py") == null
                ? null
                : new Found(name, library.jython().resolve(stem + ".py"), List.of());
    }

    private PyObject load(Found found) {
        Path file = found.file();
        PyCode code = file == null ? null : code(found.name(), file);
        PyModule module = imp.addModule(found.name());
        if (!found.folders().isEmpty()) {
            PyList path = new PyList();
            found.folders().forEach(folder -> path.append(Text.of(folder.toString())));
            module.__setattr__("__path__", path);
        }
        return code == null ? module : run(found.name(), code, String.valueOf(file));
    }

    static PyObject run(String name, PyCode code, String file) {
        imp.addModule(name).__setattr__("__file__", Text.of(file));
        imp.createFromCode(name, code);
        // Look the module up again, since it may have replaced itself in sys.modules.
        return Py.getSystemState().modules.__finditem__(name.intern());
    }

    PyCode code(String name, Path file) {
        String path = file.toString();
        if (!isLibrary(path)) {
            return Sources.module(Sources.read(file), path);
        }
        boolean standard = file.startsWith(standardFolder);
        try {
            Class<?> compiled =
                    Class.forName((standard ? name : Library.compiledName(name, Sources.read(file))) + "$py");
            return ((PyRunnable) compiled.getConstructor(String.class).newInstance(path)).getMain();
        } catch (ClassNotFoundException e) {
            return Sources.python2(standard ? standardSource(file) : Sources.read(file), path);
        } catch (ReflectiveOperationException e) {
            throw Py.JavaError(e);
        }
    }

    private byte[] standardSource(Path file) {
        try {
            return jython.getInputStream(
                            jython.getEntry(library.jython().relativize(file).toString()))
                    .readAllBytes();
        } catch (IOException e) {
            throw Py.IOError(e);
        }
    }
}
