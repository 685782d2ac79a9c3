package org.jgeoclaw.application.make;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.jgeoclaw.application.routines.Recipe;
import org.jgeoclaw.io.text.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MakefileTest {
    @TempDir
    Path directory;

    private Makefile read(String text) throws IOException {
        return new Makefile(
                Files.writeString(directory.resolve("Makefile"), text), Map.of("CLAW", "/claw", "FFLAGS", "-O3"));
    }

    @Test
    void aSpaceInTheHomeOrTheApplicationSplitsNoPath() throws IOException {
        Path application = Files.createDirectory(directory.resolve("my application"));
        Path own = Files.writeString(application.resolve("qinit.f90"), "");
        Path file = Files.writeString(application.resolve("Makefile"), """
                include $(CLAW)/geoclaw/src/2d/shallow/Makefile.geoclaw
                SOURCES = $(wildcard $(CURDIR)/*.f90) $(abspath $(PWD)/qinit.f90) $(CLAW)/riemann/src/rpn2_geoclaw.f
                """);
        Makefile makefile = new Makefile(file, Map.of("CLAW", "/home/a user/claw"));
        assertEquals(
                List.of(own),
                Recipe.of(file, makefile::value, new ArrayList<>()).sources());
    }

    @Test
    void anApplicationsListsAndRecipesAreRead() throws IOException {
        Files.writeString(directory.resolve("local.mk"), "MODULES += b.f90\n");
        Files.writeString(directory.resolve("b.f90"), "");
        Makefile makefile = read("""
                CLAWMAKE = $(CLAW)/clawutil/src/Makefile.common
                FFLAGS ?= -g # not this
                include $(CLAW)/geoclaw/src/2d/shallow/Makefile.geoclaw
                MODULES = \\

                include local.mk
                SOURCES = \\
                  ./qinit.f90 ${GEOLIB}/src2.f90 \\
                #  ./old.f90 \\
                  ./continues_the_comment.f90
                ifeq ($(FFLAGS),-O3)
                  ifdef NOTHING
                    SOURCES += no.f
                  else ifneq "a" "b"
                    SOURCES += $(wildcard *.f90)
                  endif
                else
                  SOURCES += no.f
                endif
                include $(CLAWMAKE)
                topo:
                \t$(CLAW_PYTHON) maketopo.py
                \tSOURCES=no.f
                """);
        assertEquals("-O3", makefile.value("FFLAGS"));
        assertEquals(List.of("b.f90"), Makefile.words(makefile.value("MODULES")));
        assertEquals(
                List.of("./qinit.f90", "/claw/geoclaw/src/2d/shallow/src2.f90", "b.f90"),
                Makefile.words(makefile.value("SOURCES")));
        assertEquals(" maketopo.py", makefile.recipe("topo").get(0));
    }

    @Test
    void whatIsNotUnderstoodMattersOnlyIfItIsUsed() throws IOException {
        Makefile makefile = read("A := $(patsubst %.o,%.f,x.o)\nB = b\nSOURCES = $(A)\nLOOP = $(LOOP)\n");
        assertEquals("b", makefile.value("B"));
        assertTrue(assertThrows(InputException.class, () -> makefile.value("SOURCES"))
                .getMessage()
                .contains("line 1: $(patsubst"));
        assertThrows(InputException.class, () -> makefile.value("LOOP"));
    }

    @Property(tries = 40, seed = "3")
    void assignmentsAndConditionalsMeanWhatTheyDoToMake(@ForAll long seed) throws IOException, InterruptedException {
        Random random = new Random(seed);
        StringBuilder text = new StringBuilder();
        for (int n = 0; n < 12; n++) {
            // A variable refers only to earlier ones, so that none is defined by itself.
            int name = random.nextInt(4);
            String value = name > 0 && random.nextBoolean() ? "$(V" + random.nextInt(name) + ")" : "w" + n;
            String line = "V" + name + List.of(" = ", ":=", " ?= ", " += ").get(random.nextInt(4)) + value + "\n";
            String test = List.of("ifdef V1", "ifeq ($(strip $(V0)),)", "ifneq ($(findstring w1,$(V2)),w1)")
                    .get(random.nextInt(3));
            text.append(random.nextInt(3) > 0 ? line : test + "\n" + line + "else\nV3 += e" + n + "\nendif\n");
        }
        Path file = Files.createTempFile("random", ".mk");
        try {
            Files.writeString(file, text + "ALL = $(V0) / $(V1) / $(V2) / $(V3)\nall:\n\t@echo $(ALL)\n");
            Process make = new ProcessBuilder("make", "-s", "--no-print-directory", "-f", file.toString()).start();
            String expected = new String(make.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            assertEquals(0, make.waitFor());
            assertEquals(
                    Makefile.words(expected),
                    Makefile.words(new Makefile(file, Map.of()).value("ALL")),
                    text.toString());
        } finally {
            Files.delete(file);
        }
    }
}
