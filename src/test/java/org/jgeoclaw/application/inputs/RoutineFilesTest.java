package org.jgeoclaw.application.inputs;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jgeoclaw.application.make.Makefile;
import org.jgeoclaw.application.routines.Recipe;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RoutineFilesTest {
    @Test
    void sourcesInOtherFoldersCountWithWhatTheyIncludeAndOpen(@TempDir Path home) throws IOException {
        Files.createDirectories(home.resolve("src"));
        Files.createDirectories(home.resolve("include"));
        List<Path> files = List.of(
                Files.writeString(home.resolve("src/qinit.f90"), "  INCLUDE 'a.inc'\nopen(7, file='../hump.txt')\n"),
                Files.writeString(home.resolve("src/a.inc"), "#include \"b.h\"\n"),
                Files.writeString(home.resolve("include/b.h"), ""));
        Path hump = Files.writeString(home.resolve("hump.txt"), "");
        Path makefile = Files.writeString(
                home.resolve("Makefile"), "SOURCES = src/qinit.f90\nINCLUDE = include\nPPFLAGS = -g -DHEIGHT=2\n");
        Recipe recipe = new Makefile(makefile, Map.of("CLAW", "/claw")).routines(new ArrayList<>());
        assertEquals(new RoutineFiles(files, List.of(hump), List.of("-DHEIGHT=2")), RoutineFiles.of(home, recipe));
    }
}
