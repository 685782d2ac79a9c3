package org.jgeoclaw.application.make;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jgeoclaw.Example;
import org.jgeoclaw.Terminal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Builds an executable through an application's own Makefile. */
class LinkerIT {
    @Test
    void theFlagsOfTheFileTheGoalAndTheCommandLineAllReachTheCompiler(@TempDir Path home)
            throws IOException, InterruptedException {
        Terminal.assumeProgram("make");
        Terminal.assumeProgram("gfortran");
        Path directory = home.resolve("application");
        Files.createDirectories(directory.resolve("routines"));
        new Example(directory)
                .write("routines/setprob.f90", "subroutine setprob\nprint '(a, 3i2)', WORDS, OWN, GOAL, GIVEN\nend\n")
                .write("other.mk", """
                        VPATH = routines
                        SOURCES = setprob.f90 $(CLAW)/geoclaw/src/2d/shallow/allowflag.f90
                        MORE = -DGIVEN=0
                        FFLAGS = -DWORDS="'it sees'" $(MORE)
                        include $(CLAW)/clawutil/src/Makefile.common
                        setprob.o: FFLAGS += -DOWN=1
                        debug: PPFLAGS = -DGOAL=2
                        debug: .exe
                        """);
        String said = new Terminal(home).succeed(directory, """
                eval "$(jgeoclaw env)"
                make -j2 -f other.mk debug MORE='-g -DGIVEN=3'
                ./xgeoclaw
                make -q -f other.mk .exe
                touch -t 209901010000 routines/setprob.f90
                make -q -f other.mk .exe || echo is out of date
                """);
        assertTrue(said.contains("it sees 1 2 3") && said.endsWith("is out of date\n"), said);
    }
}
