package org.jgeoclaw.numerics.wave.simd;

import java.util.Optional;

/**
 * Loads the Vector API.
 *
 * <p>With {@code --add-modules jdk.incubator.vector} the JVM prints a warning that no option silences. So the module is
 * loaded on demand, by the JDK's own internal method for that, which the jar's manifest exports to us.
 */
public final class VectorModule {
    private static final String NAME = "jdk.incubator.vector";

    private VectorModule() {}

    /** Loads the module if need be. Returns why it cannot be used, or nothing if it can. */
    public static synchronized Optional<String> load() {
        if (ModuleLayer.boot().findModule(NAME).isPresent()) {
            return Optional.empty();
        }
        try {
            Class.forName("jdk.internal.module.Modules")
                    .getMethod("loadModule", String.class)
                    .invoke(null, NAME);
            return Optional.empty();
        } catch (ReflectiveOperationException e) {
            return Optional.of("this JVM did not load " + NAME + "; start it with --add-modules " + NAME);
        }
    }
}
