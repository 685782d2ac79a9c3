package org.jgeoclaw.tools.ensemble;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One scenario of an ensemble.
 *
 * @param rate its annual rate of occurrence; null if that is not given
 * @param settings the other non-empty cells of its row, by column name
 */
record Member(String name, @Nullable Double rate, Map<String, String> settings) {}
