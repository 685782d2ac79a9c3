package org.jgeoclaw.tools.ensemble;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One scenario of an ensemble.
 *
 * @param rate how often it happens in a year; null if that is not given
 * @param settings the other cells of its row that are not empty, by their columns
 */
record Member(String name, @Nullable Double rate, Map<String, String> settings) {}
