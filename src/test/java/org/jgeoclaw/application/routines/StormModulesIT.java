package org.jgeoclaw.application.routines;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import org.jgeoclaw.Example;
import org.jgeoclaw.RichExample;
import org.jgeoclaw.Terminal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The modules of storms, under the names of GeoClaw 5.14 and under those of later releases. */
class StormModulesIT {
    @Test
    void bothNamesGiveTheSameStormAndSayWhetherItHasAnEye(@TempDir Path home) throws IOException, InterruptedException {
        Terminal.assumeProgram("gfortran");
        Terminal terminal = new Terminal(home);
        new Example(home.resolve("calm")).write("b4step2.f90", """
                subroutine b4step2(mbc, mx, my, meqn, q, x, y, dx, dy, t, dt, maux, aux, actual)
                    use gridded_met_forcing_module
                    use parametric_met_forcing_module, only: rotation
                    use met_forcing_module
                    use storm_module, only: old_location => storm_location
                    real(8) :: t
                    print '(a, 4l2, f4.1)', 'sees', storm_location_available, wind_forcing, rotation(0d0, -1d0), &
                        all(storm_location(t) == old_location(t)), storm_time_scale
                end
                """);
        String said = terminal.succeed(home, "jgeoclaw run calm");
        assertTrue(said.contains("sees F F F T 1.0"), said);
        RichExample.in(home.resolve("storm"));
        said = terminal.succeed(home, "cp calm/b4step2.f90 storm; jgeoclaw run storm");
        assertTrue(said.contains("sees T T F T 1.0"), said);
    }
}
