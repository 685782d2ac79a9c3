package org.jgeoclaw.effects;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jgeoclaw.io.text.InputException;
import org.jgeoclaw.io.write.OutputFiles;

/**
 * The warnings of a run and the findings about its input, as they are kept with its output.
 *
 * <p>After two lines of header, each line has fields between tabs: "warning" and its text, or an outcome, an input's
 * name and what was found.
 *
 * @param complete whether the run came to its end
 */
public record FindingsFile(boolean complete, List<String> warnings, List<Finding> findings) {
    public static final String NAME = "jgeoclaw_findings.txt";

    private static final String FORMAT = "# format = 1";
    private static final String COMPLETE = "# complete = ";
    private static final String WARNING = "warning";

    public FindingsFile {
        warnings = List.copyOf(warnings);
        findings = List.copyOf(findings);
    }

    public void write(Path directory) {
        StringBuilder text = new StringBuilder(FORMAT + "\n" + COMPLETE + complete + "\n");
        for (String warning : warnings) {
            text.append(WARNING + "\t").append(field(warning)).append('\n');
        }
        for (Finding finding : findings) {
            text.append(word(finding.outcome())).append('\t').append(field(finding.input()));
            text.append('\t').append(field(finding.text())).append('\n');
        }
        OutputFiles.replace(
                directory.resolve(NAME), out -> out.write(text.toString().getBytes(UTF_8)));
    }

    /**
     * Reads the file from an output directory. Output from the Fortran or from an earlier release has none.
     *
     * @throws InputException if the file is damaged, or of a later format
     */
    public static Optional<FindingsFile> read(Path directory) {
        Path file = directory.resolve(NAME);
        if (!Files.exists(file)) {
            return Optional.empty();
        }
        List<String> lines;
        try {
            lines = new String(Files.readAllBytes(file), UTF_8)
                    .replace("\ufeff", "")
                    .lines()
                    .toList();
        } catch (IOException e) {
            throw InputException.unreadable(file, e);
        }
        if (lines.size() < 2
                || !lines.get(0).strip().equals(FORMAT)
                || !lines.get(1).startsWith(COMPLETE)) {
            throw new InputException(file, 1, "is not of format 1; it is damaged, or from a later release");
        }
        List<String> warnings = new ArrayList<>();
        List<Finding> findings = new ArrayList<>();
        for (int n = 2; n < lines.size(); n++) {
            String[] fields = lines.get(n).split("\t", -1);
            if (fields.length == 2 && fields[0].equals(WARNING)) {
                warnings.add(fields[1]);
            } else if (!lines.get(n).isBlank()) {
                findings.add(finding(fields, file, n + 1));
            }
        }
        return Optional.of(new FindingsFile(lines.get(1).strip().equals(COMPLETE + true), warnings, findings));
    }

    private static Finding finding(String[] fields, Path file, int line) {
        for (Finding.Outcome outcome : Finding.Outcome.values()) {
            if (fields.length == 3 && fields[0].equals(word(outcome))) {
                return new Finding(fields[1], outcome, fields[2]);
            }
        }
        throw new InputException(file, line, "is neither a warning nor a finding");
    }

    private static String word(Finding.Outcome outcome) {
        return outcome.name().toLowerCase(Locale.ROOT);
    }

    private static String field(String text) {
        return text.replace('\t', ' ').replace('\n', ' ').replace('\r', ' ');
    }
}
