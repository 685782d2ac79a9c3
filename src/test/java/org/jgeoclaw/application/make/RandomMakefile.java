package org.jgeoclaw.application.make;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes Makefiles at random, from the parts of make's language that our own reader understands. */
final class RandomMakefile {
    /** The files that are beside the Makefile. */
    static final List<String> FILES = List.of("a.f90", "b.f", "._a.f90", "one/c.f90", "two/c.f90", "two/m.f90");

    /** A variable refers only to earlier ones, so that none is defined by itself. */
    static final List<String> VARIABLES = List.of("V0", "V1", "V2", "V3", "V4");

    private final Random random;

    RandomMakefile(long seed) {
        random = new Random(seed);
    }

    String text() {
        return "swap = $(2) $(1)\nFFLAGS = $(addprefix -D,$(V4) $(V2))\nMODULES = two/m.f90\nSOURCES = ./a.f90 b.f c.f90\n"
                + any("VPATH = one:two\n", "VPATH = two/ one\n", "vpath %.f90 two\nVPATH = one\n", "vpath c% one\n")
                + block(12, 2)
                + "include $(CLAW)/clawutil/src/Makefile.common\n"
                + block(5, 1);
    }

    private String any(String... choices) {
        return choices[random.nextInt(choices.length)];
    }

    private String block(int lines, int depth) {
        return Stream.generate(() -> line(depth)).limit(lines).collect(Collectors.joining());
    }

    private String line(int depth) {
        int variable = random.nextInt(VARIABLES.size());
        String name = VARIABLES.get(variable);
        String operator = any(" = ", "=", ":=", " := ", " ?= ", " += ", "+=");
        String value = value(variable, 2) + any("", "", " ", " # remark", " \\\n\tmore");
        return switch (random.nextInt(depth > 0 ? 14 : 11)) {
            case 0, 1, 2 ->
                any("a.o", "./b.o c.o", "%.o", "a%o", "two/%", ".exe", "$(EXE)", "other") + ": " + name + operator
                        + value + "\n";
            case 3 -> any("override ", "  ", "export ") + name + operator + value + "\n";
            case 4 -> "define " + name + any("", " :=", " +=") + "\n" + value(variable, 1) + "\nendef\n";
            case 5 ->
                any(
                                "undefine " + name,
                                "a.o: b.o",
                                "b.o: | c.o",
                                "# remark \\\nV0 = no",
                                "-include none*.mk",
                                "other:\n\tV1=no")
                        + "\n";
            case 11, 12, 13 ->
                condition() + block(2, depth - 1)
                        + any("", "else\n" + block(1, depth - 1), "else " + condition() + block(1, depth - 1))
                        + "endif\n";
            default -> name + operator + value + "\n";
        };
    }

    private String condition() {
        String left = value(VARIABLES.size(), 1);
        String right = any("", "x", value(VARIABLES.size(), 0));
        return any(
                        "ifdef V" + random.nextInt(5),
                        "ifndef V" + random.nextInt(5),
                        "ifeq (" + left + "," + right + ")",
                        "ifneq (" + left + " , " + right + ") # remark",
                        "ifeq \"" + left + "\" '" + right + "'")
                + "\n";
    }

    private String value(int variables, int depth) {
        String name = variables == 0 ? "UNSET" : VARIABLES.get(random.nextInt(variables));
        if (depth == 0 || random.nextInt(4) == 0) {
            return any(
                    "x",
                    "x y.f",
                    "d/z.f90",
                    "",
                    "$(" + name + ")",
                    "${" + name + "}",
                    "$(" + name + ":.f=.o)",
                    "$(" + name + ":%=p%)");
        }
        String a = value(variables, depth - 1);
        String b = value(variables, depth - 1);
        return any(
                a + " " + b,
                "$(" + any("strip", "sort", "words", "firstword", "lastword", "dir", "notdir", "suffix", "basename")
                        + " " + a + ")",
                "$("
                        + any(
                                "subst .f,.g",
                                "patsubst %.f,q%",
                                "filter %.f x",
                                "filter-out x d/%",
                                "findstring x",
                                "word 2",
                                "wordlist 2,3",
                                "addprefix d/",
                                "addsuffix .f")
                        + "," + a + ")",
                "$(" + any("if", "or", "and", "join") + " " + a + "," + b + ")",
                "$(if " + a + ",yes," + b + ")",
                "$(foreach w," + a + ",$w-" + b + ")",
                "$(call swap," + a + "," + b + ")",
                "$(" + any("origin", "flavor") + " " + any(name, "FC", "CLAW") + ")",
                "$(wildcard " + any("*.f90", "*/[bc].*", "b.f none", "t?o/*") + ")",
                "$(notdir $(" + any("realpath", "abspath") + " none one/../b.f))");
    }
}
