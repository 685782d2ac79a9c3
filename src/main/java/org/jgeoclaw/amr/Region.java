package org.jgeoclaw.amr;

import org.jgeoclaw.grid.RuledRectangle;

/**
 * A refinement region: bounds on the level of the cells that overlap a shape during an interval of time. Where regions
 * overlap, the greatest minimum and the greatest maximum apply.
 */
public record Region(int minLevel, int maxLevel, double start, double end, RuledRectangle shape) {}
