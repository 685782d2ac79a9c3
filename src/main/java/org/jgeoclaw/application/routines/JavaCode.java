package org.jgeoclaw.application.routines;

import java.io.File;
import java.io.IOException;
import java.io.Writer;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Modifier;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import org.jgeoclaw.hooks.Hooks;
import org.jgeoclaw.hooks.Problem;
import org.jgeoclaw.io.text.InputException;
import org.jgeoclaw.scenario.Routines;
import org.jgeoclaw.simulation.callback.HookFailure;

/** An application's own Java, compiled: class files by their binary names. */
record JavaCode(Map<String, byte[]> classes) {
    static final JavaCode NONE = new JavaCode(Map.of());

    /**
     * Compiles the files against the public API.
     *
     * @throws InputException at the first error, or if none of the classes is a hook
     */
    static JavaCode compile(List<Path> files) {
        JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
        if (compiler == null) {
            throw new InputException(
                    files.get(0),
                    "needs a Java compiler, which this Java lacks; install a JDK, or set JAVA_HOME to one");
        }
        DiagnosticCollector<JavaFileObject> diagnostics = new DiagnosticCollector<>();
        try (Scratch scratch = new Scratch();
                StandardJavaFileManager manager =
                        compiler.getStandardFileManager(diagnostics, Locale.ROOT, StandardCharsets.UTF_8)) {
            List<String> options = List.of(
                    "-g", "-proc:none", "-implicit:none", "-d", scratch.path().toString(), "-cp", ownClassPath());
            compiler.getTask(
                            Writer.nullWriter(),
                            manager,
                            diagnostics,
                            options,
                            null,
                            manager.getJavaFileObjectsFromPaths(files))
                    .call();
            for (Diagnostic<? extends JavaFileObject> problem : diagnostics.getDiagnostics()) {
                if (problem.getKind() == Diagnostic.Kind.ERROR) {
                    Path file = problem.getSource() == null ? files.get(0) : manager.asPath(problem.getSource());
                    throw new InputException(
                            file,
                            Math.max(1, problem.getLineNumber()),
                            problem.getMessage(Locale.ROOT).replaceAll("\\s*\n\\s*", "; "));
                }
            }
            JavaCode code = new JavaCode(classesIn(scratch.path()));
            if (code.hookClasses().isEmpty() && code.mappingClass().isEmpty()) {
                throw new InputException(
                        files.get(0),
                        "no class here implements an interface of org.jgeoclaw.hooks.Hooks, so it would have no effect");
            }
            return code;
        } catch (IOException | URISyntaxException e) {
            throw new InputException(files.get(0), "cannot be compiled: " + e.getMessage());
        }
    }

    private static String ownClassPath() throws URISyntaxException {
        return Path.of(Hooks.class
                        .getProtectionDomain()
                        .getCodeSource()
                        .getLocation()
                        .toURI())
                .toString();
    }

    private static Map<String, byte[]> classesIn(Path directory) throws IOException {
        Map<String, byte[]> classes = new TreeMap<>();
        try (Stream<Path> files = Files.walk(directory)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                String name = directory
                        .relativize(file)
                        .toString()
                        .replaceFirst("\\.class$", "")
                        .replace(File.separatorChar, '.');
                classes.put(name, Files.readAllBytes(file));
            }
        }
        return classes;
    }

    /** The class for each kind of hook, loaded anew, so that its static fields are those of one run. */
    Map<Routines.Kind, Class<?>> hookClasses() {
        Loader loader = new Loader(classes);
        Map<Routines.Kind, Class<?>> found = new EnumMap<>(Routines.Kind.class);
        for (Routines.Kind kind : Routines.Kind.values()) {
            implementation(kind.type(), loader).ifPresent(type -> found.put(kind, type));
        }
        return found;
    }

    /**
     * The class that implements the mapping. It is loaded apart from the other hooks, since it may be called while they
     * run.
     */
    Optional<Class<?>> mappingClass() {
        return implementation(Hooks.Mapping.class, new Loader(classes));
    }

    private Optional<Class<?>> implementation(Class<?> hook, Loader loader) {
        Class<?> found = null;
        for (String name : classes.keySet()) {
            Class<?> type = loader.load(name);
            boolean usable =
                    !Modifier.isAbstract(type.getModifiers()) && !type.isAnonymousClass() && !type.isLocalClass();
            if (usable && hook.isAssignableFrom(type)) {
                if (found != null) {
                    throw new InputException("both " + found.getName() + " and " + name + " implement Hooks."
                            + hook.getSimpleName() + "; only one class may");
                }
                found = type;
            }
        }
        return Optional.ofNullable(found);
    }

    /** Makes one object of each hook class. */
    Map<Routines.Kind, Object> instantiate(Problem problem) {
        Map<Class<?>, Object> objects = new HashMap<>();
        Map<Routines.Kind, Object> hooks = new EnumMap<>(Routines.Kind.class);
        hookClasses()
                .forEach((kind, type) ->
                        hooks.put(kind, objects.computeIfAbsent(type, unused -> construct(type, problem))));
        return hooks;
    }

    static Object construct(Class<?> type, Problem problem) {
        boolean takesProblem = Arrays.stream(type.getDeclaredConstructors())
                .anyMatch(
                        constructor -> List.of(constructor.getParameterTypes()).equals(List.of(Problem.class)));
        try {
            Constructor<?> constructor =
                    takesProblem ? type.getDeclaredConstructor(Problem.class) : type.getDeclaredConstructor();
            constructor.setAccessible(true);
            return takesProblem ? constructor.newInstance(problem) : constructor.newInstance();
        } catch (InvocationTargetException | ExceptionInInitializerError e) {
            Throwable cause = Objects.requireNonNullElse(e.getCause(), e);
            throw cause instanceof InputException input
                    ? input
                    : new InputException("making a " + type.getName() + " " + HookFailure.describe(cause));
        } catch (ReflectiveOperationException e) {
            throw new InputException(type.getName() + " needs a constructor that takes a Problem or nothing");
        }
    }

    private static final class Loader extends ClassLoader {
        private final Map<String, byte[]> classes;

        Loader(Map<String, byte[]> classes) {
            super(HookFailure.LOADER, Hooks.class.getClassLoader());
            this.classes = classes;
        }

        Class<?> load(String name) {
            try {
                return loadClass(name);
            } catch (ClassNotFoundException | LinkageError e) {
                throw new InputException(
                        "the class " + name + " cannot be loaded (" + e.getMessage() + "); run 'make new'");
            }
        }

        @Override
        protected Class<?> findClass(String name) throws ClassNotFoundException {
            byte[] bytes = classes.get(name);
            if (bytes == null) {
                throw new ClassNotFoundException(name);
            }
            return defineClass(name, bytes, 0, bytes.length);
        }
    }
}
