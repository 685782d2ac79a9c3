package org.jgeoclaw.python.runtime.translation;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Set;

/** What is known of the module, class or function that is being translated. */
final class Scope {
    enum Kind {
        MODULE,
        CLASS,
        FUNCTION,
        LAMBDA
    }

    final Kind kind;

    /** A key that identifies the innermost class, for {@code super()}; empty outside classes. */
    final String classKey;

    /** The name of the function's first parameter, or empty if it has none. */
    final String self;

    final Set<String> nonlocals = new HashSet<>();

    /**
     * Names that are assigned only through their closure cells. They must be declared, or Jython would not take them
     * for locals.
     */
    final Set<String> hiddenLocals = new LinkedHashSet<>();

    Scope(Kind kind, String classKey, String self) {
        this.kind = kind;
        this.classKey = classKey;
        this.self = self;
    }
}
