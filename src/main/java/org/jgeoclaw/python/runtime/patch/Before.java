package org.jgeoclaw.python.runtime.patch;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a static method that {@link Patcher} makes a method of Jython's call first. It takes the receiver, if any, and the
 * same arguments. If it returns anything but null, or true in the place of a void method, Jython's code is skipped.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
@interface Before {
    Class<?> type();

    String method();
}
