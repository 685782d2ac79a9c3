package org.jgeoclaw.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.jgeoclaw.RichExample;
import org.jgeoclaw.Terminal;
import org.jgeoclaw.application.routines.Shell;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InstallationIT {
    private static final Path ROOT = Path.of("target/jgeoclaw");

    @TempDir
    Path home;

    @Test
    void theArchiveTakesTheExampleToItsReportWithOnlyJava() throws IOException, InterruptedException {
        Terminal terminal = new Terminal(home);
        terminal.succeed(
                Path.of("").toAbsolutePath(),
                "make -o build dist install PREFIX=" + Shell.quote(home.resolve("a prefix")));
        Terminal.Result result =
                terminal.run(home, """
                mkdir 'two words' tools; cd 'two words'; tar xzf %s/target/jgeoclaw-*.tar.gz
                for tool in java dirname readlink; do ln -s "$(command -v $tool)" ../tools; done
                PATH=$PWD/jgeoclaw/bin:$PWD/../tools; HOME=$PWD; unset JGEOCLAW_PYTHON XDG_DATA_HOME CLAW
                jgeoclaw new chile; jgeoclaw run chile; '../a prefix/bin/jgeoclaw' report chile/_output
                """.formatted(Shell.quote(Path.of("").toAbsolutePath())));
        assertEquals(new Terminal.Result(0, result.out(), ""), result);
        assertTrue(Files.size(home.resolve("two words/chile/_output/report.html")) > 400_000);
        assertTrue(Files.readString(home.resolve("two words/jgeoclaw/bin/xgeoclaw.cmd"))
                .startsWith("@echo off\r\n"));
    }

    @Test
    void everyLibraryHasItsLicence() throws IOException {
        String list = Files.readString(ROOT.resolve("share/licences/README.md"));
        for (Path file : RichExample.files(ROOT.resolve("lib"))) {
            String name = file.getFileName().toString();
            assertTrue(
                    !name.matches(".*\\d\\.jar") || list.contains("`" + name.replaceFirst("-[\\d.]+jar", "") + "`"),
                    name);
        }
        Pattern.compile("\\]\\((.*?)\\)")
                .matcher(list)
                .results()
                .forEach(link ->
                        assertTrue(Files.exists(ROOT.resolve("share/licences").resolve(link.group(1))), link.group(1)));
    }

    @Test
    void everyCommandHasHelpWithAnExampleAndIsCompleted() {
        String script = Invocation.of("completion").succeeds().out();
        Commands.commands().getSubcommands().forEach((name, command) -> {
            if (!command.getCommandSpec().usageMessage().hidden()) {
                String help = Invocation.of(name, "--help").succeeds().out();
                assertTrue(
                        help.replaceAll(" \\\\\\R", "").matches("(?s).*\\nExample: [^\\n]*\\R"),
                        "it can be pasted: " + help);
                assertTrue(script.contains("_picocli_jgeoclaw_" + name), name);
            }
        });
    }

    @Test
    void aNewApplicationOverwritesNothing() throws IOException {
        Files.writeString(home.resolve("setrun.py"), "mine");
        Invocation.of("new", home).isRefused("not an empty directory");
        Invocation.of("new", home.resolve("b"), "--example=none")
                .isRefused("bowl-slosh, chile2010, cylinder, storm, wavemaker");
    }
}
