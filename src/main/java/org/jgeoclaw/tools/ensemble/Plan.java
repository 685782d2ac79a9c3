package org.jgeoclaw.tools.ensemble;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonParseException;
import java.nio.file.Path;
import java.util.List;
import org.jgeoclaw.io.text.InputException;
import org.jgeoclaw.io.text.InputFiles;
import org.jgeoclaw.io.write.OutputFiles;

/**
 * What an ensemble's directory is for. It is stored as JSON, so the names of its components and of {@link Member}'s
 * are part of the format.
 *
 * @param thresholds the heights and depths whose rates of exceedance are mapped
 */
record Plan(int format, String application, List<Double> thresholds, List<Member> members) {
    static final int FORMAT = 1;

    private static final String FILE = "ensemble.json";

    static Plan read(Path directory) {
        Path file = directory.resolve(FILE);
        try {
            Plan plan = new Gson().fromJson(InputFiles.text(file), Plan.class);
            if (plan == null || plan.format != FORMAT || plan.members == null || plan.thresholds == null) {
                throw new InputException(file, "is not of format " + FORMAT + ", the latest that this release reads");
            }
            return plan;
        } catch (JsonParseException e) {
            throw new InputException(file, "is damaged");
        }
    }

    void write(Path directory) {
        byte[] text =
                new GsonBuilder().setPrettyPrinting().create().toJson(this).getBytes(UTF_8);
        OutputFiles.replace(directory.resolve(FILE), out -> out.write(text));
    }
}
