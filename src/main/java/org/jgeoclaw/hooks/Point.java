package org.jgeoclaw.hooks;

/** A position in the plane, in metres. */
public record Point(double x, double y) {}
