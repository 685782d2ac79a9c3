package org.jgeoclaw.effects;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jgeoclaw.Example;
import org.jgeoclaw.cli.Invocation;
import org.jgeoclaw.io.datafiles.ApplicationReader;
import org.jgeoclaw.scenario.Application;
import org.jgeoclaw.scenario.Routines;

/**
 * A minute of the sea from 95 to 69 west and from 42 to 13 south, on three levels. The floor rises by 100 m a degree
 * to a shore at 75 west, and an earthquake lifts it by 1 m around (-80, -30).
 */
final class Trial {
    static final String QUAKE = "3;3;1;-81;-31;1;1;1;0;0 0 0;0 1 0;0 0 0";
    static final String GAUGE_FORMAT = ";1;e15.7;0;1;T T T;7*F";

    final Example example;

    Trial(Path directory) throws IOException {
        example = new Example(directory);
        example.set("claw.data", "num_aux", "7").set("claw.data", "iout_aux", "7*0");
        example.set("amr.data", "aux_type", "7*center");
        write("etopo5_chile.tt3=2;2;-100;-50;40;-99999;-2500 1500;-2500 1500");
        write("chile2010.dtt3=" + QUAKE + " & regions.data=0 & gauges.data=1;7 -80 -30 0 1e9" + GAUGE_FORMAT);
    }

    /** Writes files that are given as {@code name=line;line & name=line}, or sets {@code file:setting=value}. */
    Trial write(String files) throws IOException {
        for (String file : files.split(" & ", -1)) {
            String[] sides = file.split("=", 2);
            String[] place = sides[0].split(":", 2);
            if (place.length == 2) {
                example.set(place[0], place[1], sides[1]);
            } else {
                example.write(sides[0], sides[1].replace(';', '\n') + "\n");
            }
        }
        return this;
    }

    Application read() {
        return ApplicationReader.read(example.directory(), false, false);
    }

    /** The warnings before the run, and then the notes. */
    List<String> said(Routines.Kind... hooks) {
        Application application = read();
        Effects effects = new Effects(application, Set.of(hooks));
        List<String> lines = new ArrayList<>(application.warnings());
        lines.addAll(effects.warnings());
        lines.replaceAll(line -> "warning: " + line);
        effects.notes().forEach(note -> lines.add("note: " + note));
        return lines;
    }

    /** Holds that one thing is said, in which {@code ...} stands for anything, or that nothing is. */
    void says(String expected) {
        List<String> lines = said();
        assertEquals(expected == null ? 0 : 1, lines.size(), lines.toString());
        int from = 0;
        for (String piece : expected == null ? new String[0] : expected.split("\\.\\.\\.", -1)) {
            from = lines.get(0).indexOf(piece, from);
            assertTrue(from >= 0, lines.get(0));
        }
    }

    Invocation run(String... options) {
        List<Object> words = new ArrayList<>(List.of("run", example.directory(), "--kernels=scalar"));
        words.addAll(List.of(options));
        return Invocation.of(words.toArray()).succeeds();
    }

    Path output() {
        return example.directory().resolve("_output");
    }

    FindingsFile kept() {
        return FindingsFile.read(output()).orElseThrow();
    }

    Finding finding(String input) {
        return kept().findings().stream()
                .filter(finding -> finding.input().endsWith(input))
                .findFirst()
                .orElseThrow();
    }

    String text(String file) throws IOException {
        return Files.readString(output().resolve(file));
    }
}
