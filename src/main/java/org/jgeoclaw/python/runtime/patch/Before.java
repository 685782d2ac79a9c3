package org.jgeoclaw.python.runtime.patch;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a static method as a patch, which {@link Patcher} makes one of Jython's methods call before its own code. The
 * patch takes the receiver, if any, and the same arguments. Jython's code is skipped if the patch returns anything but
 * null, or returns true for a void method. A patch that returns a number therefore replaces the method.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
@interface Before {
    Class<?> type();

    /** The class to patch, if it is a hidden one that implements the type. */
    String implementation() default "";

    String method();

    /**
     * If true, Jython's code always runs, with the patch's result in place of its last argument, which must be an
     * object.
     */
    boolean replacesLastArgument() default false;
}
