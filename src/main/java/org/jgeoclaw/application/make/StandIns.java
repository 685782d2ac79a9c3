package org.jgeoclaw.application.make;

import java.util.List;

/**
 * What takes the place of Clawpack's makefiles while an application's Makefile is being read. These texts give its
 * variables the same meanings as Clawpack does, but they list no source of the library and need no Python.
 */
final class StandIns {
    /** The lists of source files. */
    static final List<String> LISTS =
            List.of("COMMON_MODULES", "MODULES", "COMMON_SOURCES", "SOURCES", "EXCLUDE_MODULES", "EXCLUDE_SOURCES");

    /** The recipe for an object or a module. */
    static final String COMPILE = "$(CLAW_FC) -c $< $(ALL_INCLUDE) $(ALL_FFLAGS) -o $@";

    private static final String VARIABLES = """
            ifeq ($(FC),f77)
            FC = gfortran
            endif
            CLAW_FC ?= $(FC)
            LINK ?= $(CLAW_FC)
            CLAW_PYTHON ?= python
            EXE ?= xgeoclaw
            SETRUN_FILE ?= setrun.py
            SETPLOT_FILE ?= setplot.py
            OUTDIR ?= _output
            PLOTDIR ?= _plots
            SOURCES := $(SOURCES)
            MODULES := $(MODULES)
            OBJECTS = $(addsuffix .o,$(basename $(SOURCES)))
            MODULE_OBJECTS = $(addsuffix .o,$(basename $(MODULES)))
            MODULE_FILES = $(MODULE_OBJECTS:.o=.mod)
            MODULE_FLAG = -J
            OMP_FLAG = -fopenmp
            LFLAGS ?= $(FFLAGS)
            ALL_INCLUDE += $(addprefix -I,$(INCLUDE))
            ALL_FFLAGS += $(FFLAGS) $(PPFLAGS)
            ALL_LFLAGS += $(LFLAGS)
            """;

    private StandIns() {}

    /** The text for one of the keys of {@link ClawTree#STAND_INS}. */
    static String text(String name) {
        if (name.endsWith("Makefile.common")) {
            return VARIABLES + compileRules("%.", List.of("f90", "f")) + ".exe .objs new .output .plots: $(EXE)\n";
        }
        String folder = "$(CLAW)/geoclaw/src/" + (name.contains("1d_classic") ? "1d_classic" : "2d");
        return "AMRLIB := $(CLAW)/amrclaw/src/2d\nGEOLIB := " + folder + "/shallow\n"
                + (name.contains("bouss") ? "BOUSSLIB := " + folder + "/bouss\n" : "");
    }

    /** Rules for objects and modules. Each pattern is {@code start} followed by an extension. */
    static String compileRules(String start, List<String> extensions) {
        StringBuilder rules = new StringBuilder();
        for (String extension : extensions) {
            for (String product : List.of("mod", "o")) {
                rules.append(start + product + ": " + start + extension + " ; " + COMPILE + "\n");
            }
        }
        return rules.toString();
    }

    /** The name of the variable that holds a list with its wildcards expanded. In Clawpack the shell expands them. */
    static String expanded(String list) {
        return "jgeoclaw_" + list;
    }

    /** Text that is read after every Makefile, since a Makefile need not include Makefile.common or any copy of it. */
    static String epilogue() {
        StringBuilder text = new StringBuilder(
                "ifeq ($(filter-out undefined environment,$(origin MODULE_FILES)),)\n" + VARIABLES + "endif\n");
        for (String list : LISTS) {
            text.append(expanded(list) + " = $(foreach jgeoclaw_file,$(subst $(value " + Workplace.TO_SHORTEN + "),.,$("
                    + list + ")),$(or $(wildcard $(jgeoclaw_file)),$(jgeoclaw_file)))\n");
        }
        return text.toString();
    }
}
