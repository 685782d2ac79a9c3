package org.jgeoclaw.tools.ensemble;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import org.jgeoclaw.application.ApplicationDirectory;
import org.jgeoclaw.application.Console;
import org.jgeoclaw.application.ModelRequest;
import org.jgeoclaw.application.Summary;
import org.jgeoclaw.application.inputs.RunInput;
import org.jgeoclaw.application.inputs.Sources;
import org.jgeoclaw.io.raster.TopoStore;
import org.jgeoclaw.io.text.InputException;
import org.jgeoclaw.io.text.InputFiles;
import org.jgeoclaw.io.write.OutputFiles;
import org.jgeoclaw.io.write.OutputLock;
import org.jgeoclaw.io.write.RunRecord;
import org.jgeoclaw.scenario.Application;
import org.jspecify.annotations.Nullable;

/** Makes each member's input from the application's, and checks it all before any is put in place. */
final class Staging {
    private final Ensemble.Request request;
    private final ApplicationDirectory source;
    private final ApplicationDirectory.Loaded usual;
    private final Console console;
    private final Checksums checksums;
    private final TopoStore topography;
    private final Path application;
    private final Path directory;
    private final Path scratch;
    private final InputStore store;
    private final Fingerprint fingerprint;

    /**
     * One member's input, with its .data files by name. {@code stands} is true if its folder already holds the same
     * input.
     */
    private record Input(
            Member member, Map<String, String> files, Manifest manifest, String checksum, boolean stands) {}

    /** The input of {@code usual} must still be open. */
    Staging(
            Ensemble.Request request,
            ApplicationDirectory source,
            ApplicationDirectory.Loaded usual,
            Console console,
            Checksums checksums,
            TopoStore topography) {
        this.request = request;
        this.source = source;
        this.usual = usual;
        this.console = console;
        this.checksums = checksums;
        this.topography = topography;
        application = request.application().toAbsolutePath().normalize();
        directory = request.directory().toAbsolutePath().normalize();
        scratch = directory.resolve(".staging");
        store = new InputStore(directory);
        fingerprint = new Fingerprint(source.routineFiles(), application, checksums);
    }

    /** Gives each member its input, and writes and returns the plan. Nothing changes if any member's input is bad. */
    Plan stage(List<Member> members, List<Double> thresholds) {
        OutputLock lock = OutputLock.take(scratch, warning -> Summary.warn(console.err(), warning))
                .orElseThrow(() -> new InputException(directory, "another command is preparing this ensemble"));
        try (lock) {
            try {
                Plan earlier = Plan.isIn(directory) ? Plan.read(directory) : null;
                return install(make(members, earlier), thresholds, earlier);
            } finally {
                store.prune();
            }
        }
    }

    private List<Input> make(List<Member> members, @Nullable Plan earlier) {
        Path data = usual.input().directory();
        Map<String, String> options = request.model().over(data).settings();
        Variants variants = new Variants(usual.input(), store);
        variants.make(members, application, source.setrunFile(), request.scripts(), scratch, console);
        usual.input().close();

        List<String> sources = usual.input().sources().all().stream()
                .map(file -> directory.relativize(store.add(file)).toString())
                .toList();
        String routines = usual.code().files().isEmpty()
                ? null
                : directory
                        .relativize(store.add(usual.code(), fingerprint.ofRoutines()))
                        .toString();
        Path before = earlier == null ? application : Path.of(earlier.application());
        FirstFormat firstFormat = new FirstFormat(before, application, source.routineFiles(), fingerprint, checksums);
        Set<String> warnings = new LinkedHashSet<>();
        List<Input> inputs = new ArrayList<>();
        for (Member member : members) {
            Variants.Variant variant = variants.of(member);
            Set<Path> named = new TreeSet<>(source.routineFiles().opened());
            Function<String, @Nullable Path> finder = word -> {
                Path file = find(data, word, variant);
                if (file != null && named.add(file)) {
                    named.addAll(InputFiles.behind(file));
                }
                return file;
            };
            try {
                Map<String, String> files = DataEdits.apply(member, variant.files(), options);
                String checksum = fingerprint.of(files, application, finder);
                Manifest manifest =
                        new Manifest(named.stream().map(checksums::of).toList(), sources, routines);
                // The member runs in another folder, so name each file by its absolute path.
                files.replaceAll((name, text) -> InputFiles.replaceNames(text, word -> {
                    Path file = finder.apply(word);
                    return file == null ? null : file.toString();
                }));
                MemberFolder folder = MemberFolder.of(directory, member);
                boolean stands = folder.input().equals(checksum) || firstFormat.holds(folder, checksum);
                if (!stands) {
                    warnings.addAll(check(files, scratch.resolve(member.name())));
                }
                inputs.add(new Input(member, files, manifest, checksum, stands));
            } catch (InputException e) {
                throw new InputException("member " + member.name() + ": "
                        + String.valueOf(e.getMessage()).replace(scratch.resolve(member.name()) + File.separator, ""));
            }
        }
        warnings.forEach(warning -> Summary.warn(console.err(), warning));
        return inputs;
    }

    /**
     * Finds the file that a word names, or the ensemble's copy if the script made the file, whose original may be gone.
     */
    private static @Nullable Path find(Path data, String word, Variants.Variant variant) {
        Path file = InputFiles.find(data, word);
        if (file != null) {
            return variant.made().getOrDefault(file, file);
        }
        return variant.made().entrySet().stream()
                .filter(made -> made.getKey().toString().equals(word)
                        || made.getKey().toString().equals(data.toAbsolutePath().normalize() + File.separator + word))
                .map(Map.Entry::getValue)
                .findAny()
                .orElse(null);
    }

    /** Checks a member's .data files by reading them from a temporary folder, and returns the warnings. */
    private List<String> check(Map<String, String> files, Path folder) {
        InputStore.remove(folder);
        OutputFiles.createDirectories(folder);
        try {
            files.forEach(
                    (name, text) -> OutputFiles.replace(folder.resolve(name), out -> out.write(text.getBytes(UTF_8))));
            ApplicationDirectory.Loaded loaded = ApplicationDirectory.Loaded.of(
                    usual.code(), RunInput.of(folder, new Sources()), ModelRequest.NONE, topography);
            Application read = loaded.application();
            if (read.setup().schedule().checkpointing().restartFile() != null) {
                throw new InputException("a member cannot be a restart");
            }
            return Summary.warnings(loaded, Summary.effects(loaded)).stream()
                    .map(warning -> warning.replace(folder + File.separator, ""))
                    .toList();
        } finally {
            InputStore.remove(folder);
        }
    }

    /**
     * Puts the members' input in place. The plan is written last, so after an interruption the members with new input
     * do not match the old plan.
     */
    private Plan install(List<Input> inputs, List<Double> thresholds, @Nullable Plan earlier) {
        Map<String, String> fingerprints = new TreeMap<>();
        for (Input input : inputs) {
            fingerprints.put(input.member.name(), input.checksum);
            if (!input.stands) {
                MemberFolder.of(directory, input.member).requireIdle();
            }
        }
        Map<String, String> sources = new TreeMap<>();
        usual.input().sources().all().stream()
                .filter(Sources.Source::isUsed)
                .forEach(file -> sources.put(file.file().toString(), RunRecord.checksum(file.bytes())));
        List<Member> members = inputs.stream().map(Input::member).toList();
        Plan plan = new Plan(Plan.FORMAT, application.toString(), thresholds, members, fingerprints, sources);
        if (earlier == null
                || !earlier.members().equals(members)
                || !earlier.thresholds().equals(thresholds)
                || inputs.stream()
                        .anyMatch(input -> !input.stands
                                || !MemberFolder.of(directory, input.member).isDone())) {
            Gathering.clear(directory);
        }
        for (Input input : inputs) {
            MemberFolder folder = MemberFolder.of(directory, input.member);
            if (input.stands) {
                folder.writeInput(input.files, input.manifest, input.checksum);
            } else {
                folder.replaceInput(input.files, input.manifest, input.checksum);
            }
        }
        plan.write(directory);
        return plan;
    }
}
