package org.jgeoclaw.application.make;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jgeoclaw.application.routines.Executable;
import org.jgeoclaw.application.routines.Recipe;
import org.jgeoclaw.application.routines.UserCode;
import org.jgeoclaw.io.text.InputException;

/** Makes an application's executable, in place of the compiling and linking that Clawpack's Makefiles do. */
public final class Linker {
    private Linker() {}

    /**
     * Makes the executable in the working directory, on behalf of a running make. share/make/common.mk records in the
     * environment how that make was started, so that it can be run again to find the flags of each file.
     */
    public static void link(Path executable, Map<String, String> environment, Consumer<String> warn) {
        Path here = Path.of("");
        List<String> warnings = new ArrayList<>();
        List<String> goals = MakeText.words(environment.getOrDefault("JGEOCLAW_MAKE_GOALS", ""));
        Recipe recipe = Makefile.seenBy(
                        environment.getOrDefault("JGEOCLAW_MAKE_PROGRAM", "make"),
                        Path.of(environment.getOrDefault("JGEOCLAW_MAKE_FILE", "Makefile")),
                        goals.isEmpty() ? List.of(".exe") : goals,
                        meaningfulFlags(environment.getOrDefault("MAKEFLAGS", "")),
                        environment)
                .routines(warnings);
        UserCode code = UserCode.compile(here, recipe, warnings);
        warnings.forEach(warn);
        if (!isShared(executable, here)) {
            Executable.write(executable, code);
        } else if (!Executable.isOurs(executable)) {
            throw new InputException(
                    executable,
                    "was built elsewhere and may hold custom code, so it is left as it is;"
                            + " run 'make new' where it was built, or add EXE=xgeoclaw to use jgeoclaw without that code");
        } else if (!code.files().isEmpty()) {
            Executable.write(executable, code);
        }
    }

    /**
     * Keeps the parts of MAKEFLAGS that change a Makefile's meaning: the assignments, -e and -I. The first word of
     * MAKEFLAGS may be option letters without a dash.
     */
    private static String meaningfulFlags(String flags) {
        return Stream.of(flags.split("(?<!\\\\) ", -1))
                .map(word -> word.matches("-?[a-zA-Z]*e[a-zA-Z]*") && !word.startsWith("-I") ? "-e" : word)
                .filter(word -> word.matches("(?s)-e|-I.+|[^-].*=.*"))
                .collect(Collectors.joining(" "));
    }

    /** Whether an executable exists outside an application's directory, where other applications may share it. */
    public static boolean isShared(Path executable, Path directory) {
        return Files.exists(executable)
                && !executable
                        .toAbsolutePath()
                        .normalize()
                        .startsWith(directory.toAbsolutePath().normalize());
    }
}
