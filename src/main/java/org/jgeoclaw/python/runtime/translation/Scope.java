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

    /** Tells the innermost class from all others, for {@code super()}; empty outside classes. */
    final String classKey;

    /** The first parameter, or empty. */
    final String self;

    final Set<String> nonlocals = new HashSet<>();

    /** Names that are bound only through their cells, so that Jython would not take them for locals. */
    final Set<String> hiddenLocals = new LinkedHashSet<>();

    Scope(Kind kind, String classKey, String self) {
        this.kind = kind;
        this.classKey = classKey;
        this.self = self;
    }
}
