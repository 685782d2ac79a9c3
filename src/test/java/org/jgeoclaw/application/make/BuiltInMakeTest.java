package org.jgeoclaw.application.make;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.lifecycle.BeforeProperty;
import org.jgeoclaw.Terminal;
import org.jgeoclaw.application.routines.Recipe;
import org.jgeoclaw.application.routines.Scratch;
import org.junit.jupiter.api.Assumptions;

/** Holds our own reader of Makefiles to GNU make. */
class BuiltInMakeTest {
    private static final List<String> GOALS = List.of(".exe");

    @BeforeProperty
    void needMake() throws IOException, InterruptedException {
        Terminal.assumeProgram("make");
        String test = "make --version | grep -qE '^GNU Make (4[.][3-9]|[5-9])'";
        Assumptions.assumeTrue(new ProcessBuilder("sh", "-c", test).start().waitFor() == 0, "make is older than 4.3");
    }

    @Property(tries = 40, seed = "3", shrinking = ShrinkingMode.OFF)
    void aRandomMakefileHasTheVariablesAndTheFlagsThatMakeFinds(@ForAll long seed) throws IOException {
        try (Scratch scratch = new Scratch()) {
            Path directory = scratch.path().resolve("application");
            for (String name : RandomMakefile.FILES) {
                Files.createDirectories(directory.resolve(name).getParent());
                Files.writeString(directory.resolve(name), "");
            }
            String text = new RandomMakefile(seed).text();
            Workplace workplace = Workplace.of(
                    Files.writeString(directory.resolve("Makefile"), text),
                    Map.of("CLAW", "/no/claw", "PATH", System.getenv("PATH"), "V0", "given"));
            assertEquals(
                    meaning(GnuMake.find(workplace).orElseThrow(), workplace),
                    meaning(new BuiltInMake(workplace), workplace),
                    text);
        }
    }

    private static String meaning(MakeReader reader, Workplace workplace) {
        List<String> names = new ArrayList<>(RandomMakefile.VARIABLES);
        StandIns.LISTS.forEach(list -> names.add(StandIns.expanded(list)));
        Map<String, String> values = reader.read(names, GOALS).values();
        List<String> warnings = new ArrayList<>();
        Recipe recipe = new FortranBuild(workplace, values, warnings).recipe(reader, GOALS);
        assertEquals(4, recipe.sources().size());
        return Stream.of(
                        names.stream().map(name -> name + " = " + MakeText.words(values.get(name))),
                        recipe.compilations().stream(),
                        warnings.stream())
                .flatMap(part -> part.map(String::valueOf))
                .collect(Collectors.joining("\n"));
    }
}
