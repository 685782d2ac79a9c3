package org.jgeoclaw.application.routines;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jgeoclaw.io.text.DataFile;
import org.jgeoclaw.io.text.LabelledData;
import org.jgeoclaw.io.text.Setting;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LibraryDataTest {
    @TempDir
    Path directory;

    /** Each row changes the lines that decide which others the files have. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "claw.data|t0|-5 =: t0",
                "claw.data|output_style.*output_t0|2 =: output_style;3 =: num_output_times;0 1;2 =: output_times",
                "claw.data|output_style.*output_t0|3 =: output_style;4 =: output_step_interval;8 =: total_steps;F =: output_t0",
                "geoclaw.data|coordinate_system.*coriolis_forcing|1 =: coordinate_system;0 =: sphere_source;2 =: sea_level;T =: coriolis_forcing;0.5 =: theta_0",
                "geoclaw.data|num_manning.*friction_depth|2 =: num_manning;0.02 0.03 =: manning_coefficient;-1 =: manning_break;9 =: friction_depth",
                "geoclaw.data|friction_forcing.*friction_depth|F =: friction_forcing",
                "qinit.data|qinit_type|4 =: qinit_type;'hump.xyz'"
            })
    void aSettingIsTheSameByItsPlaceAsByItsName(String changed, String span, String lines) throws IOException {
        Path named = Files.createDirectory(directory.resolve("named"));
        List<String> files =
                List.of("claw.data", "amr.data", "geoclaw.data", "refinement.data", "qinit.data", "regions.data");
        for (String file : files) {
            String text = Files.readString(Path.of("src/test/resources/chile", file));
            if (file.equals(changed)) {
                text = text.replaceFirst("(?s)[^\n]*=: " + span + "\\b", lines.replace(';', '\n'));
                assertTrue(text.contains(lines.replace(';', '\n')));
            }
            Files.writeString(named.resolve(file), text);
            Files.writeString(
                    directory.resolve(file), text.replaceAll("(?m)^ *=:.*", "").replaceAll("=:.*", "a remark"));
        }
        int compared = 0;
        for (String file : files) {
            for (Setting line : new DataFile(named.resolve(file)).all()) {
                if (!line.name().matches("|aux_type|output_times")
                        && LibraryData.has(directory.resolve(file), line.name())) {
                    List<Double> byPlace = LibraryData.numbers(directory.resolve(file), line.name());
                    // A list may be longer than it needs to be.
                    List<Double> byName = LabelledData.numbers(named.resolve(file), line.name());
                    assertEquals(
                            byName.subList(0, Math.min(byName.size(), Math.max(1, byPlace.size()))),
                            byPlace,
                            line.name());
                    compared++;
                }
            }
        }
        assertTrue(compared > 55, compared + " settings");
    }
}
