package org.jgeoclaw.tools.ensemble;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.Gson;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jgeoclaw.application.Console;
import org.jgeoclaw.application.ModelRequest;
import org.jgeoclaw.application.script.Installation;
import org.jgeoclaw.application.script.Scripts;
import org.jgeoclaw.io.text.InputException;
import org.jgeoclaw.io.text.InputFiles;
import org.jgeoclaw.io.text.OptionsFile;
import org.jgeoclaw.io.write.OutputDirectory;
import org.jgeoclaw.io.write.OutputFiles;
import org.jgeoclaw.io.write.RunRecord;

/** Makes each member's .data files from the application's, and checks them all before any is put in place. */
final class Staging {
    static final Pattern DATA = Pattern.compile("[^.].*\\.data");

    /** The first word of a line, with or without quotes. */
    private static final Pattern FIRST_WORD =
            Pattern.compile("(?m)^\\h*(?:'((?:[^'\\r\\n]|'')+)'|\"([^\"\\r\\n]+)\"|([A-Za-z_.][^\\s,]*))");

    private static final Pattern PLAIN_VALUES = Pattern.compile("[\\w.+*\\- ,]+");
    private static final Pattern CODE = Pattern.compile("(?i)[^.].*\\.(java|f|for|f90|f95|f03|f08)|Makefile");

    private final Path application;
    private final Path scratch;
    private final Map<String, String> options;
    private final Map<Path, String> checksums = new HashMap<>();

    /** The .data files of one, by name. */
    record Input(Member member, Map<String, String> files, String checksum) {}

    /** {@code scratch} is a folder for trying the files out. */
    Staging(Path application, Path scratch, ModelRequest request) {
        this.application = application;
        this.scratch = scratch;
        this.options = request.over(application).settings();
    }

    /** {@code check} reads a folder of .data files, unless the member has them already. */
    List<Input> stage(
            List<Member> members, String setrunFile, Scripts scripts, Console console, BiConsumer<Input, Path> check) {
        Map<String, String> usual = read(application);
        List<List<Object>> varied = new ArrayList<>();
        for (Member member : members) {
            Map<String, String> attributes = new TreeMap<>(member.settings());
            attributes.keySet().removeIf(column -> !column.contains("."));
            OutputFiles.createDirectories(scratch.resolve(member.name()));
            empty(scratch.resolve(member.name()));
            if (!attributes.isEmpty()) {
                varied.add(List.of(scratch.resolve(member.name()).toString(), attributes));
            }
        }
        try {
            vary(varied, setrunFile, scripts, console);
            List<Input> inputs = new ArrayList<>();
            for (Member member : members) {
                Path folder = scratch.resolve(member.name());
                try {
                    Map<String, String> own = read(folder);
                    Map<String, String> files = edit(new TreeMap<>(own.isEmpty() ? usual : own), member);
                    files.forEach((name, text) ->
                            OutputFiles.replace(folder.resolve(name), out -> out.write(text.getBytes(UTF_8))));
                    inputs.add(new Input(member, files, checksum(folder)));
                    check.accept(inputs.get(inputs.size() - 1), folder);
                } catch (InputException e) {
                    throw new InputException("member " + member.name() + ": "
                            + String.valueOf(e.getMessage()).replace(folder + File.separator, ""));
                }
            }
            return inputs;
        } finally {
            for (Member member : members) {
                empty(scratch.resolve(member.name()));
                OutputDirectory.delete(scratch.resolve(member.name()));
            }
        }
    }

    private static void empty(Path folder) {
        OutputDirectory.list(folder, DATA).forEach(OutputDirectory::delete);
    }

    /** One run of Python serves every member. */
    private void vary(List<List<Object>> members, String setrunFile, Scripts scripts, Console console) {
        if (members.isEmpty()) {
            return;
        }
        if (!Files.exists(application.resolve(setrunFile))) {
            throw new InputException("a column with a point in its name needs " + application.resolve(setrunFile));
        }
        Path plan = scratch.resolve("_settings.json");
        OutputFiles.replace(plan, out -> out.write(new Gson().toJson(members).getBytes(UTF_8)));
        String script = Installation.root().resolve("share/ensemble/vary.py").toString();
        scripts.run(application, List.of(script, setrunFile, plan.toString()), console.out(), console.err());
        OutputDirectory.delete(plan);
    }

    private static Map<String, String> read(Path folder) {
        Map<String, String> files = new TreeMap<>();
        OutputDirectory.list(folder, DATA).stream()
                .filter(Files::isRegularFile)
                .forEach(file -> files.put(file.getFileName().toString(), InputFiles.text(file)));
        return files;
    }

    private Map<String, String> edit(Map<String, String> files, Member member) {
        Map<String, String> own = new LinkedHashMap<>(options);
        member.settings().forEach((column, cell) -> {
            if (own.containsKey(column)) {
                own.put(column, values(column, cell));
            } else if (column.equals("dtopo")) {
                files.put(
                        "dtopo.data",
                        source(
                                files.getOrDefault("dtopo.data", ""),
                                cell,
                                member.settings().getOrDefault("dtopo_type", "3")));
            } else if (!column.contains(".")
                    && !(column.equals("dtopo_type") && member.settings().containsKey("dtopo"))) {
                set(files, column, values(column, cell));
            }
        });
        files.put(
                OptionsFile.NAME,
                own.entrySet().stream()
                        .filter(option -> !option.getValue().isEmpty())
                        .map(option -> option.getValue() + " =: " + option.getKey() + "\n")
                        .collect(Collectors.joining()));
        files.replaceAll(
                (name, text) -> FIRST_WORD.matcher(text).replaceAll(word -> Matcher.quoteReplacement(absolute(word))));
        return files;
    }

    /** A member's folder is elsewhere, so a word that names a file of the application is given its whole path. */
    private String absolute(MatchResult word) {
        String name = word.group(1) != null
                ? word.group(1).replace("''", "'")
                : Objects.requireNonNullElse(word.group(2), word.group(3));
        File file = new File(application.toFile(), name);
        return !new File(name).isAbsolute() && file.isFile() ? quoted(file.toString()) : word.group();
    }

    private static String quoted(String text) {
        return "'" + text.replace("'", "''") + "'";
    }

    /** Numbers, flags and lists of them stay as they are; anything else is one text. */
    private static String values(String column, String cell) {
        String bare = cell.replaceFirst("^\\[(.*)]$", "$1");
        return PLAIN_VALUES.matcher(bare).matches() && !column.contains("file")
                ? bare.replaceAll(" *, *", " ")
                : quoted(cell);
    }

    private static String source(String old, String file, String type) {
        Matcher step = line("dt_max_dtopo").matcher(old);
        return "1 =: mdtopofiles\n\n" + quoted(file) + "\n" + values("", type) + " # dtopo_type\n\n"
                + (step.find() ? step.group() : "1e99 =: dt_max_dtopo") + "\n";
    }

    private static Pattern line(String name) {
        return Pattern.compile("(?m)^[^#\\r\\n]*=:\\h*" + name + "(?!\\S).*$");
    }

    private static void set(Map<String, String> files, String name, String values) {
        List<String> places = files.keySet().stream()
                .flatMap(file -> line(name).matcher(files.get(file)).results().map(found -> file))
                .toList();
        if (places.size() != 1) {
            throw new InputException("the column " + name + " names "
                    + (places.isEmpty() ? "no line of the .data files" : "lines of " + String.join(" and ", places))
                    + "; name it as setrun.py does, as in geo_data.sea_level");
        }
        files.computeIfPresent(
                places.get(0),
                (file, text) ->
                        line(name).matcher(text).replaceFirst(Matcher.quoteReplacement(values + " =: " + name)));
    }

    /** Of all that decides a member's results: its .data files, the files that they name, and the routines. */
    private String checksum(Path folder) {
        StringBuilder sums = new StringBuilder();
        List<Path> files = new ArrayList<>(InputFiles.in(folder));
        files.addAll(OutputDirectory.list(application, CODE));
        for (Path file : files) {
            sums.append(file.getFileName())
                    .append(
                            file.startsWith(folder)
                                    ? RunRecord.checksum(file)
                                    : checksums.computeIfAbsent(file, RunRecord::checksum));
        }
        return RunRecord.checksum(sums.toString());
    }
}
