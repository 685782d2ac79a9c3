package org.jgeoclaw.simulation.monitor;

import java.util.List;
import org.jgeoclaw.amr.Level;

/** The whole solution at one time, ghost cells included. It is valid only during the call that passes it. */
public record Frame(int number, double time, List<Level> levels) {}
