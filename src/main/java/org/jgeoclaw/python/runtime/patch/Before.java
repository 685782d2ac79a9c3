package org.jgeoclaw.python.runtime.patch;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a static method that {@link Patcher} makes a method of Jython's call first. It takes the receiver, if any, and the
 * same arguments. If it returns anything but null, or true in the place of a void method, Jython's code is skipped.
 * So one that returns a number replaces the method.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
@interface Before {
    Class<?> type();

    /** The class to patch, if it is a hidden one that implements the type. */
    String implementation() default "";

    String method();

    /** Whether Jython's code always runs, with the result in the place of its last argument, which is an object. */
    boolean replacesLastArgument() default false;
}
