package org.jgeoclaw.application.script;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertIterableEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Scripts, run by the installed launcher. */
class PythonIT {
    private static final Path LAUNCHER = Path.of("target/jgeoclaw/bin/jgeoclaw").toAbsolutePath();

    @TempDir
    Path temporary;

    private Path directory;
    private final Map<String, String> environment = new HashMap<>();

    private record Result(int status, String out, String err) {}

    @BeforeEach
    void enterAFolderWithASpace() throws IOException {
        directory = Files.createDirectory(temporary.toRealPath().resolve("my application"));
        environment.put("XDG_DATA_HOME", temporary.resolve("share").toString());
    }

    private Result start(String program, String... arguments) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(program));
        command.addAll(List.of(arguments));
        ProcessBuilder builder = new ProcessBuilder(command).directory(directory.toFile());
        builder.environment().keySet().removeAll(List.of("CLAW", "PYTHONPATH", "JGEOCLAW_PYTHON", "JGEOCLAW_SHIMS"));
        builder.environment().putAll(environment);
        Path out = temporary.resolve("out");
        Path err = temporary.resolve("err");
        int status = builder.redirectOutput(out.toFile())
                .redirectError(err.toFile())
                .start()
                .waitFor();
        return new Result(status, Files.readString(out), Files.readString(err));
    }

    private Result onJython(String script, String... arguments) throws IOException, InterruptedException {
        Files.writeString(directory.resolve("script.py"), script);
        return start(
                LAUNCHER.toString(),
                Stream.concat(Stream.of("python", "--python", "jython", "script.py"), Stream.of(arguments))
                        .toArray(String[]::new));
    }

    private void assumePython3() throws IOException, InterruptedException {
        // Python 3.12 sums floats differently, and older ones lack some of what the cases use.
        String check = "python3 -c 'import sys; sys.exit(sys.version_info[:2] != (3, 11))'";
        assumeTrue(start("sh", "-c", check).status() == 0, "python3 is not 3.11");
    }

    @Test
    void python3ScriptsPrintWhatCPythonPrints() throws IOException, InterruptedException {
        assumePython3();
        String compare =
                Path.of("clawdata/tests/runtime/compare.py").toAbsolutePath().toString();
        environment.put("TZ", "America/Los_Angeles");
        List<List<String>> printed = new ArrayList<>();
        for (String python : List.of("python3", "jython")) {
            directory = Files.createDirectory(temporary.resolve(python));
            Result result = start(
                    LAUNCHER.toString(),
                    "python",
                    "--python",
                    python,
                    compare,
                    "language",
                    "number",
                    "library",
                    "binary",
                    "time",
                    "text");
            assertEquals(new Result(0, result.out(), ""), result);
            printed.add(result.out().lines().toList());
        }
        assertTrue(printed.get(0).size() > 4000);
        assertIterableEquals(printed.get(0), printed.get(1));
    }

    @Test
    void theAutomaticChoiceKnowsWhichNamesJythonProvides() throws IOException, InterruptedException {
        Path list = Path.of("src/main/resources/org/jgeoclaw/application/script/provided-names.txt");
        Result result = onJython(Files.readString(Path.of("clawdata/tests/runtime/provided_names.py")));
        assertEquals(new Result(0, Files.readString(list), ""), result);
    }

    @Test
    void whatOnlyPython3sLibraryCanDoNamesTheWayOut() throws IOException, InterruptedException {
        Result result = onJython("import re\nre.compile('(?i:a)b')\n");
        assertEquals(2, result.status());
        assertTrue(result.err().matches("(?s).*script.py, line 2: .*--python python3.*"), result.err());
    }

    @Test
    void python2KeepsItsMeaningAndSoDoItsModules() throws IOException, InterruptedException {
        Files.writeString(directory.resolve("params.py"), "third = 1 / 3\n");
        Result result = onJython("""
                import os, sys, params; from six.moves.urllib.request import urlopen
                open('note', 'w').write('written')
                print params.third, 2 / 3., round(2.5), [2 ** 40], 1 // 0.1, open('note').read(), sys.argv[1:]
                print os.path.isdir(os.environ['CLAW'] + '/geoclaw/scratch')
                import array, struct, time
                print sys.byteorder, struct.unpack('2h', '\\xfb\\xff,\\x01'), array.array('h', ',\\x01')[0],
                print time.strftime('%F', time.gmtime(0))
                sys.exit(7)
                """, "--python", "-h");
        assertEquals(
                new Result(
                        7,
                        """
                        0 0.666666666667 3.0 [1099511627776L] 9.0 written ['--python', '-h']
                        True
                        little (-5, 300) 300 1970-01-01
                        """,
                        "note: " + directory
                                + "/script.py runs as Python 2, in which 1/3 is 0, since line 3 is not Python 3\n"),
                result);
        try (Stream<Path> files = Files.list(directory)) {
            assertEquals(
                    List.of("note", "params.py", "script.py"),
                    files.map(file -> file.getFileName().toString()).sorted().toList());
        }
    }

    @Test
    void anErrorIsOneMessageWithTheUsersLine() throws IOException, InterruptedException {
        Files.writeString(directory.resolve("params.py"), "x = (1,\n     2)\nimport scipy.interpolate\n");
        assertEquals(
                new Result(
                        2,
                        "0.5\n",
                        "error: " + directory + "/params.py, line 3: ModuleNotFoundError: No module named 'scipy'"
                                + " (if your own Python has this, use --python python3)\n"),
                onJython("print(1 / 2)\nimport params\n"));
    }

    @Test
    void unsupportedSyntaxIsNamedBeforeAnythingRuns() throws IOException, InterruptedException {
        assertEquals(
                new Result(
                        2,
                        "",
                        "error: " + directory
                                + "/script.py, line 2: SyntaxError: the match statement is not supported by"
                                + " the built-in Python; use --python python3\n"),
                onJython("print(1)\nmatch 1:\n    case 1: pass\n"));
    }

    @Test
    void aSetrunThatWritesNothingIsRefusedEvenBesideOldData() throws IOException, InterruptedException {
        Files.writeString(directory.resolve("setrun.py"), "def setrun(): pass\n");
        Files.writeString(directory.resolve("claw.data"), "old");
        Result result = start(LAUNCHER.toString(), "data", "--python", "jython");
        assertEquals(2, result.status());
        assertTrue(result.err().startsWith("error: setrun.py: ran, but wrote no claw.data"), result.err());
    }

    @Test
    void aShimIsNeverTakenForTheUsersPython() throws IOException, InterruptedException {
        Path shim = Files.writeString(directory.resolve("python3"), "#!/bin/sh\necho found True\n");
        assertTrue(shim.toFile().setExecutable(true));
        environment.put("JGEOCLAW_SHIMS", directory.toString());
        environment.put("PATH", directory + ":" + System.getenv("PATH"));
        Result result = start(LAUNCHER.toString(), "python", "-c", "print(1 / 2)");
        assertEquals("0.5\n", result.out());
    }
}
