package org.jgeoclaw.amr;

import org.jgeoclaw.grid.RuledRectangle;

/**
 * Bounds on the level of the cells that meet a shape during an interval of time. Where regions overlap, the greatest
 * of each bound holds.
 */
public record Region(int minLevel, int maxLevel, double start, double end, RuledRectangle shape) {}
