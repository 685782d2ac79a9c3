package org.jgeoclaw.tools.ensemble;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonParseException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jgeoclaw.io.text.InputException;
import org.jgeoclaw.io.text.InputFiles;
import org.jgeoclaw.io.write.OutputFiles;
import org.jspecify.annotations.Nullable;

/**
 * The description of an ensemble that is kept in its directory. It is stored as JSON, so the names of its components
 * and of {@link Member}'s are part of the format.
 *
 * @param thresholds the heights and depths whose rates of exceedance are mapped
 * @param inputs each member's {@link Fingerprint}, by its name; null in format 1
 * @param sources the checksums of the application's script and routines, by their paths; null in format 1
 */
record Plan(
        int format,
        String application,
        List<Double> thresholds,
        List<Member> members,
        @Nullable Map<String, String> inputs,
        @Nullable Map<String, String> sources) {
    static final int FORMAT = 2;

    private static final String FILE = "ensemble.json";

    static boolean isIn(Path directory) {
        return Files.exists(directory.resolve(FILE));
    }

    static Plan read(Path directory) {
        Path file = directory.resolve(FILE);
        try {
            Plan plan = new Gson().fromJson(InputFiles.text(file), Plan.class);
            if (plan != null && plan.format > FORMAT) {
                throw new InputException(
                        file, "is of format " + plan.format + ", but this release reads none later than " + FORMAT);
            }
            if (plan == null
                    || plan.format < 1
                    || plan.application == null
                    || plan.members == null
                    || plan.thresholds == null) {
                throw new JsonParseException("incomplete");
            }
            return plan;
        } catch (JsonParseException e) {
            throw new InputException(file, "is damaged; remove it, and give the ensemble command again");
        }
    }

    /** Whether a member's folder holds the input that this plan was made with. */
    boolean expects(Member member, String checksum) {
        return inputs == null || checksum.equals(inputs.get(member.name()));
    }

    void write(Path directory) {
        byte[] text =
                new GsonBuilder().setPrettyPrinting().create().toJson(this).getBytes(UTF_8);
        OutputFiles.replace(directory.resolve(FILE), out -> out.write(text));
    }
}
