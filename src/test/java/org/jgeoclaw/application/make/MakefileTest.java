package org.jgeoclaw.application.make;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jgeoclaw.Terminal;
import org.jgeoclaw.io.text.InputException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What Makefiles mean, which is the same on a machine with GNU make and on one without. */
@ParameterizedClass(name = "with make: {0}")
@ValueSource(booleans = {true, false})
class MakefileTest {
    private static final String COMMON = "include $(CLAW)/clawutil/src/Makefile.common\n";

    @Parameter
    boolean withMake;

    @TempDir
    Path home;

    private Path directory;
    private final Map<String, String> environment = new HashMap<>();
    private final List<String> warnings = new ArrayList<>();

    @BeforeEach
    void prepare() throws IOException, InterruptedException {
        directory = Files.createDirectory(home.resolve("application"));
        environment.put("CLAW", home.resolve("claw").toString());
        if (withMake) {
            Terminal.assumeProgram("make");
            environment.put("PATH", System.getenv("PATH"));
        }
        for (String name :
                List.of("qinit.f90", "._qinit.f90", "high/qinit.f90", "high/src2.f", "low/src2.f", "low/m.f90")) {
            write(name, "");
        }
    }

    private Path write(String name, String text) throws IOException {
        Files.createDirectories(directory.resolve(name).getParent());
        return Files.writeString(directory.resolve(name), text);
    }

    private Makefile read(String text) throws IOException {
        return new Makefile(write("Makefile", text), environment);
    }

    /** Each file that is compiled, with its flags other than -I. */
    private String compiled(String text) throws IOException {
        return read(text).routines(warnings).compilations().stream()
                .flatMap(compilation -> Stream.concat(
                        Stream.of(directory.relativize(compilation.source()).toString()),
                        compilation.flags().stream().filter(flag -> !flag.startsWith("-I"))))
                .collect(Collectors.joining(" "));
    }

    /** In these tables a line ends with " / ", and "@common" includes Makefile.common. */
    private static String lines(String row) {
        return row.replace(" / ", "\n").replace("<tab>", "\t").replace("@common", COMMON) + "\n";
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '§', textBlock = """
        SOURCES = qinit.f90 low/src2.f / qinit.o: FFLAGS += -DHIGH / FFLAGS = -g / @common => qinit.f90 -g -DHIGH low/src2.f -g
        SOURCES = ./qinit.f90 low/src2.f / @common / low/%.o: PPFLAGS = -DLOW => qinit.f90 low/src2.f -DLOW
        SOURCES = qinit.f90 / FFLAGS = $(MORE) / @common / $(OBJECTS): MORE = -DA / $(EXE): PPFLAGS = -DB => qinit.f90 -DA -DB
        SOURCES = qinit.f90 / @common / debug: FFLAGS += -DNO / debug: .exe => qinit.f90
        MODULES = low/m.f90 / SOURCES = qinit.f90 / low/m.mod: FFLAGS += -DM / qinit.o: low/m.o / @common => low/m.f90 -DM qinit.f90
        SOURCES = qinit.f90 / @common / qinit.o: high/qinit.f90 / <tab>@echo own; $(FC) -c -DOWN $< -o $@ => high/qinit.f90 -DOWN
        SOURCES = qinit.f90 / %.o: %.f90 ; $(FC) -c -DBEFORE $< / @common => qinit.f90
        SOURCES = qinit.f90 / @common / %.o: %.f90 ; $(FC) -c -DAFTER $< => qinit.f90 -DAFTER
        SOURCES = qinit.f / @common => qinit.f90
        override SOURCES = high/qinit.f90 / SOURCES = qinit.f90 / @common => high/qinit.f90
        ifeq ($(realpath missing),) / SOURCES = qinit.f90 / endif / @common => qinit.f90
        CASE = high # the space counts / ifeq ($(CASE),high) / SOURCES = high/qinit.f90 / else / SOURCES = qinit.f90 / endif => qinit.f90
        FC ?= ifort / ifeq ($(FC),f77) / SOURCES = qinit.f90 / endif / @common => qinit.f90
        SOURCES = $(wildcard *.f90 h*/*.f) / @common => qinit.f90 high/src2.f
        SOURCES = high/*.f* / @common => high/qinit.f90 high/src2.f
        VPATH = nowhere:high low / SOURCES = qinit.f90 src2.f / @common => qinit.f90 high/src2.f
        VPATH = high / vpath %.f low / SOURCES = src2.f / @common => low/src2.f
        HERE := $(dir $(abspath $(lastword $(MAKEFILE_LIST)))) / SOURCES = $(HERE)qinit.f90 / @common => qinit.f90
        define in / $(1)/$(2).f / endef / SOURCES = $(foreach d,low,$(call in,$d,src2)) / @common => low/src2.f
        SOURCES = qinit.f90 / FFLAGS = -ffpe-trap='invalid,zero' -DA="1 + 2" -DB=\\"b\\" `echo -DC` / @common => qinit.f90 -ffpe-trap=invalid,zero -DA=1 + 2 -DB="b" -DC
        SOURCES = qinit.f90 / FFLAGS = $(shell echo -DA) / @common => qinit.f90 -DA
        ifndef PETSC_DIR / $(error PETSC_DIR not set) / endif / FC = $(CLAW_MPIFC) / SOURCES = qinit.f90 / @common => qinit.f90
        G = $(CLAW)/geoclaw/src/2d/shallow / MODULES = $G/fixedgrids_module.f90 / SOURCES = $G/allowflag.f90 $G/valout.f qinit.f90 => qinit.f90
        SOURCES = qinit.f90 $(CLAW)/geoclaw/src/2d/shallow/fgmax_interpolate.f90 / EXCLUDE_SOURCES = fgmax_interpolate0.f90 => qinit.f90
        """)
    void theFilesAndFlagsAreThoseThatMakeCompiles(String makefile, String expected) throws IOException {
        assertEquals(expected, compiled(lines(makefile)));
        assertEquals(List.of(), warnings);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '§', textBlock = """
        A = 1 / ifndef CASE / $(error set CASE, please) / endif => Makefile, line 3: make stops: set CASE, please
        A = 1 / include local.mk => Makefile, line 2: includes local.mk, which does not exist
        A = 1 / SOURCES = $(SOURCES) qinit.f90 => Makefile, line 2: make stops
        topo: /     python maketopo.py => Makefile, line 2: make stops
        SOURCES = setprob.f90 => setprob.f90: no such file
        SOURCES = $(CLAW)/geoclaw/src/2d/shallow/my_qinit.f90 => my_qinit.f90: no such file
        SOURCES = allowflag.f90 => replaces allowflag
        SOURCES = qinit.f90 / EXCLUDE_SOURCES = valout.f90 => by excluding valout.f90
        SOURCES = qinit.f90 / qinit.o: ; cd high && $(FC) -c qinit.f90 => the rule for qinit.f90 is not one command
        SOURCES = qinit.f90 / FFLAGS = -DA='1 => open quote
        """)
    void whatCannotBeBuiltIsRefused(String makefile, String cause) {
        String message = assertThrows(InputException.class, () -> compiled(lines(makefile)))
                .getMessage();
        assertTrue(message.contains(cause), message);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "X := $(eval SOURCES = qinit.f90)",
                "private A = 1 / SOURCES = qinit.f90",
                "SOURCES = $(if $(MAKE_VERSION),qinit.f90)",
                ".SECONDEXPANSION: / SOURCES = qinit.f90"
            })
    void whatOnlyMakeUnderstandsIsRefusedWithoutIt(String makefile) throws IOException {
        String text = lines("# A comment / " + makefile);
        if (withMake) {
            assertEquals("qinit.f90", compiled(text));
        } else {
            String message =
                    assertThrows(InputException.class, () -> compiled(text)).getMessage();
            assertTrue(message.contains("Makefile, line 2: ") && message.contains("is not understood"), message);
        }
    }

    @Test
    void includedFilesAreReadWhateverTheirNames() throws IOException {
        write("a.mk", "SOURCES += qinit.f90\r\n");
        write("../Makefile.common", "FFLAGS = -DSHARED\n" + COMMON);
        write("../claw/apps/b.mk", "SOURCES += $(CLAW)/apps/setprob.f90\n");
        write("../claw/apps/setprob.f90", "");
        write("../beside/c.mk", "$(CLAW)/apps/setprob.o: PPFLAGS = -DC\n");
        assertEquals(
                "qinit.f90 -DSHARED ../claw/apps/setprob.f90 -DSHARED -DC",
                compiled(
                        "-include *.mk absent.mk\ninclude $(CLAW)/apps/b.mk $(CLAW)/../beside/c.mk ../Makefile.common\n"));
    }

    @Test
    void aPrivateCopyOfClawpacksRulesNeedsNeitherClawpackNorPython() throws IOException {
        write("rules.mk", """
                SOURCES := $(shell python $(CLAW)/clawutil/src/check_src.py consolidate $(SOURCES) ";" ";")
                %.o : %.f90 ; gfortran -c $< -DPRIVATE -o $@
                """);
        assertEquals("qinit.f90 -DPRIVATE", compiled("SOURCES = qinit.f90\ninclude rules.mk\n"));
        assertEquals(List.of(), warnings);
    }

    @Test
    void linesMayEndInCarriageReturns() throws IOException {
        assertEquals("qinit.f90", compiled("# A remark\rSOURCES = qinit.f90\r"));
    }

    @ParameterizedTest
    @CsvSource({
        "'', -g -DA",
        "LFLAGS = -lm, -g -DA -lm",
        "LFLAGS = -lm $(FFLAGS), -lm -g -DA",
        "xgeoclaw: LFLAGS += -lm, -g -DA -lm"
    })
    void theLinkerGetsTheCompilersFlagsOnce(String line, String expected) throws IOException {
        Makefile makefile = read("MAKEFLAGS += -j4\nSOURCES = qinit.f90\nFFLAGS = -g -DA\n" + line + "\n" + COMMON);
        assertEquals(MakeText.words(expected), makefile.routines(warnings).linkFlags());
    }

    @Test
    void noRecipeIsRunButThoseThatWouldMatterAreNamed() throws IOException {
        Files.setLastModifiedTime(directory.resolve("qinit.f90"), FileTime.fromMillis(1_000_000));
        write("qinit.in", "");
        String text = "-include made.mk\nSOURCES = qinit.f90\n" + COMMON + """
                made.mk: ; echo A=1 >$@
                qinit.f90: qinit.in ; +cp $< ran
                topo: SHELL := /bin/sh
                topo: sea.tt3
                \t$(MAKE) other; echo >ran
                \t@$(CLAW_PYTHON) maketopo.py \\
                \t    fine
                sea.tt3: ; python fetch.py $@
                """;
        assertEquals("qinit.f90", compiled(text));
        assertEquals(2, warnings.size(), warnings.toString());
        assertTrue(
                warnings.get(0).contains("echo A=1 >made.mk") && warnings.get(1).contains("cp qinit.in ran"));
        List<String> topo = read(text).recipe("topo");
        assertEquals("python fetch.py sea.tt3", topo.get(0));
        assertEquals(List.of("python", "maketopo.py", "fine"), MakeText.words(topo.get(2)));
        assertEquals(List.of(), read(text).recipe("input"));
        assertFalse(Files.exists(directory.resolve("ran")) || Files.exists(directory.resolve("made.mk")));
    }

    @Test
    void anotherCompilerKeepsTheFlagsThatChooseTheCode() throws IOException {
        assertEquals(
                "qinit.f90 -DHIGH",
                compiled("FC = ifort\nFFLAGS = -qopenmp -DHIGH\nSOURCES = qinit.f90\n$(warning mind the tide)\n"
                        + COMMON));
        assertTrue(warnings.get(0).contains("Makefile:4: mind the tide")
                && warnings.get(1).contains("not with ifort"));
    }

    @Test
    void aSpaceInTheHomeOrTheApplicationSplitsNoPath() throws IOException {
        directory = Files.move(directory, home.resolve("my application (copy)"));
        environment.put("CLAW", "/home/a user/claw");
        assertEquals("qinit.f90 low/src2.f", compiled("""
                include $(CLAW)/geoclaw/src/2d/shallow/Makefile.geoclaw
                SOURCES = $(wildcard $(CURDIR)/*.f90) $(abspath $(PWD)/low/src2.f) $(CLAW)/riemann/src/rpn2_geoclaw.f
                """));
    }

    @Test
    void aDirectoryThatIsReachedThroughALinkKeepsItsOwnFilesAndItsRealNeighbours() throws IOException {
        Path shared = write("../setprob.f90", "").toRealPath();
        directory = Files.createSymbolicLink(
                Files.createDirectory(home.resolve("links")).resolve("here"), directory);
        Makefile makefile = read("EXE = $(CURDIR)/xgeoclaw\nSOURCES = qinit.f90 ../setprob.f90\n" + COMMON);
        assertEquals(directory.resolve("xgeoclaw"), makefile.executable());
        assertEquals(
                List.of(directory.resolve("qinit.f90"), shared),
                makefile.routines(warnings).sources());
    }

    @Test
    void anApplicationsVariablesAreRead() throws IOException {
        environment.put("FFLAGS", "-O3");
        write("local.mk", "MODULES += b.f90\n");
        Makefile makefile = read("""
                CLAWMAKE = $(CLAW)/clawutil/src/Makefile.common
                FFLAGS ?= -g # not this
                include $(CLAW)/geoclaw/src/2d/shallow/Makefile.geoclaw
                MODULES = \\

                include local.mk
                SOURCES = \\
                  ./bc2amr.f90 ${GEOLIB}/src2.f90 \\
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
                \tSOURCES=no.f
                """);
        assertEquals("-O3", makefile.value("FFLAGS"));
        assertEquals(List.of("b.f90"), MakeText.words(makefile.value("MODULES")));
        assertEquals(
                List.of("./bc2amr.f90", home + "/claw/geoclaw/src/2d/shallow/src2.f90", "qinit.f90"),
                MakeText.words(makefile.value("SOURCES")));
    }
}
