package org.jgeoclaw.simulation.line;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.jgeoclaw.Equation;
import org.jgeoclaw.grid.Boundary;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A line accounts for all its water. */
class LineWaterTest {
    @ParameterizedTest
    @EnumSource(Equation.class)
    void whatLeavesThroughItsEndsIsAllThatChanges(Equation equation) {
        Channel channel = new Channel(equation);
        channel.ends = Boundary.OPEN;
        channel.stretch = 0.3;
        channel.start = Channel.lifted(x -> 0.01 * Math.exp(-(x - 15) * (x - 15) / 9));
        channel.end = 7;
        channel.run();
        assertTrue(channel.balance.outflow() > 0.01, channel.balance::toString);
        assertEquals(0, channel.balance.made(), 1e-12);
    }

    @Test
    void aSpringOnDryLandFlowsDownhill() {
        Channel channel = new Channel(Equation.SWE);
        channel.bottom = x -> 2 - x / 100;
        channel.source = (cells, dt) -> cells.setQ(0, 10, 0, cells.q(0, 10, 0) + 0.05 * dt);
        channel.end = 20;
        double[] depths = channel.last()[0];
        assertEquals(0.05 * 20 * 0.2, channel.balance.added(), 1e-12);
        assertTrue(depths[10] < 0.05 && depths[60] > 1e-3, () -> depths[10] + " and " + depths[60]);
    }
}
