package org.jgeoclaw.application.make;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jgeoclaw.application.routines.Executable;
import org.jgeoclaw.application.routines.Recipe;
import org.jgeoclaw.application.routines.UserCode;
import org.jgeoclaw.io.text.InputException;

/** Does what Clawpack's Makefiles compile and link for: makes an application's executable. */
public final class Linker {
    /** share/make/common.mk passes each of the Makefile's variables under its name with this in front. */
    private static final String PREFIX = "JGEOCLAW_MAKE_";

    private Linker() {}

    /** Makes it from the working directory, and the variables that make has put in the environment. */
    public static void link(Path executable, Map<String, String> environment, Consumer<String> warn) {
        Path here = Path.of("");
        List<String> warnings = new ArrayList<>();
        Recipe recipe = Recipe.of(
                Makefile.in(here).orElse(Path.of("Makefile")),
                name -> environment.getOrDefault(name.equals("CLAW") ? name : PREFIX + name, ""),
                warnings);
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

    /** Whether an executable exists outside an application's directory, where other applications may share it. */
    public static boolean isShared(Path executable, Path directory) {
        return Files.exists(executable)
                && !executable
                        .toAbsolutePath()
                        .normalize()
                        .startsWith(directory.toAbsolutePath().normalize());
    }
}
