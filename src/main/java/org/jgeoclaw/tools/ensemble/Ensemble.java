package org.jgeoclaw.tools.ensemble;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jgeoclaw.application.ApplicationDirectory;
import org.jgeoclaw.application.BeforeRun;
import org.jgeoclaw.application.Console;
import org.jgeoclaw.application.ModelRequest;
import org.jgeoclaw.application.Restart;
import org.jgeoclaw.application.Run;
import org.jgeoclaw.application.RunStopped;
import org.jgeoclaw.application.Summary;
import org.jgeoclaw.application.inputs.RunInput;
import org.jgeoclaw.application.inputs.Sources;
import org.jgeoclaw.application.routines.UserCode;
import org.jgeoclaw.application.script.Scripts;
import org.jgeoclaw.grid.MappingException;
import org.jgeoclaw.io.raster.TopoStore;
import org.jgeoclaw.io.text.InputException;
import org.jgeoclaw.io.write.OutputDirectory;
import org.jgeoclaw.io.write.OutputException;
import org.jgeoclaw.io.write.OutputLock;
import org.jgeoclaw.numerics.step.KernelMode;
import org.jgeoclaw.parallel.Workers;
import org.jgeoclaw.scenario.Scenario;
import org.jgeoclaw.simulation.monitor.SimulationFailure;
import org.jgeoclaw.terrain.MissingTopographyException;
import org.jspecify.annotations.Nullable;

/** Many scenarios of one application, in a directory of their own. All their state is kept in that directory. */
public final class Ensemble {
    private static final List<Double> USUAL_THRESHOLDS = List.of(0.1, 0.5, 1.0, 2.0, 5.0, 10.0);
    private static final String AGAIN = "give the ensemble command again";

    private final Path directory;
    private final Plan plan;
    private final Console console;
    private final TopoStore store;
    private final Checksums checksums;
    private @Nullable UserCode code;

    private Ensemble(Path directory, Plan plan, Console console, TopoStore store, Checksums checksums) {
        this.directory = directory;
        this.plan = plan;
        this.console = console;
        this.store = store;
        this.checksums = checksums;
    }

    public static Ensemble open(Path directory, Console console) {
        return new Ensemble(
                directory.toAbsolutePath().normalize(),
                Plan.read(directory),
                console,
                new TopoStore(),
                new Checksums());
    }

    /** What the user asks for. An empty list of thresholds selects the usual ones. */
    public record Request(
            Path application,
            Path table,
            Path directory,
            List<Double> thresholds,
            ModelRequest model,
            Scripts scripts) {}

    /**
     * Gives each member its input. A member whose input has not changed keeps its results.
     *
     * @throws InputException if any member's input is bad; nothing has then changed
     */
    public static Ensemble prepare(Request request, Console console) {
        Path application = request.application.toAbsolutePath().normalize();
        List<Member> members = ScenarioTable.read(request.table, note -> Summary.warn(console.err(), note));
        if (!request.thresholds.isEmpty() && members.get(0).rate() == null) {
            throw new InputException(request.table, "has no column of rates, which --thresholds needs");
        }
        ApplicationDirectory source = new ApplicationDirectory(application, console.out(), console.err());
        ApplicationDirectory.Loaded usual = source.load(request.scripts, List.of(), request.model);
        RunInput input = usual.input();
        try (input) {
            boolean hasMaps = usual.application().setup() instanceof Scenario scenario
                    && !scenario.fixedGrids().fgmax().isEmpty();
            if (!request.thresholds.isEmpty() && !hasMaps) {
                throw new InputException(application, "has no fgmax grid, which --thresholds needs");
            }
            if (BeforeRun.isWanted(application)) {
                Summary.warn(console.err(), "b4run is not called for the members of an ensemble");
            }
            List<Double> thresholds = request.thresholds.isEmpty()
                    ? USUAL_THRESHOLDS
                    : request.thresholds.stream().sorted().distinct().toList();
            TopoStore store = new TopoStore();
            Checksums checksums = new Checksums();
            Plan plan = new Staging(request, source, usual, console, checksums, store).stage(members, thresholds);
            Ensemble ensemble =
                    new Ensemble(request.directory.toAbsolutePath().normalize(), plan, console, store, checksums);
            ensemble.code = usual.code();
            return ensemble;
        }
    }

    public Path directory() {
        return directory;
    }

    private MemberFolder folder(Member member) {
        return MemberFolder.of(directory, member);
    }

    private ApplicationDirectory.Loaded load(MemberFolder folder, PrintWriter log) {
        Optional<Manifest> manifest = Manifest.in(folder.path());
        Sources sources = new Sources();
        manifest.ifPresent(known ->
                sources.add(known.sources().stream().map(directory::resolve).toList()));
        return ApplicationDirectory.Loaded.of(
                code(manifest, log), RunInput.of(folder.path(), sources), ModelRequest.NONE, store);
    }

    /**
     * The routines that all members share. An ensemble of format 1 keeps no copy of them, so they are compiled again.
     */
    private synchronized UserCode code(Optional<Manifest> manifest, PrintWriter log) {
        if (code == null) {
            code = manifest.isEmpty()
                    ? new ApplicationDirectory(Path.of(plan.application()), log, log).ownCode()
                    : manifest.map(Manifest::routines)
                            .map(file -> UserCode.load(List.of(directory.resolve(file))))
                            .orElse(UserCode.NONE);
        }
        return code;
    }

    /** Says what has changed in a member's input since the ensemble was prepared, if anything has. */
    private Optional<String> change(Member member) {
        MemberFolder folder = folder(member);
        if (!plan.expects(member, folder.input())) {
            return Optional.of("another command has given it other input");
        }
        return Manifest.in(folder.path()).stream()
                .flatMap(manifest -> manifest.files().stream())
                .filter(checksums::hasChanged)
                .findFirst()
                .map(file -> file.path() + " has changed; " + AGAIN);
    }

    private MemberFolder.State state(Member member) {
        MemberFolder.State state = folder(member).state();
        return state != MemberFolder.State.RUNNING && change(member).isPresent() ? MemberFolder.State.STALE : state;
    }

    /** The names of the members that are not done. */
    public List<String> unfinished() {
        return plan.members().stream()
                .filter(member -> !folder(member).isDone())
                .map(Member::name)
                .toList();
    }

    /** Runs the unfinished members in this process, {@code jobs} at a time. */
    public void runHere(int jobs, int threads) {
        List<String> names = unfinished();
        console.out()
                .println("Running " + names.size() + " of " + plan.members().size() + " members");
        console.out().flush();
        try (Workers workers = new Workers(jobs)) {
            workers.forEach(names, name -> run(name, threads, false));
        }
    }

    /**
     * Runs one member, unless it is done or running, and returns whether it is done.
     *
     * @param alone whether the member has the process to itself, in which case a signal makes it write a checkpoint
     */
    public boolean run(String name, int threads, boolean alone) {
        Member member = plan.members().stream()
                .filter(other -> other.name().equals(name))
                .findAny()
                .orElseThrow(() -> new InputException(directory, "has no member " + name));
        MemberFolder folder = folder(member);
        Optional<OutputLock> held = folder.take(warning -> Summary.warn(console.err(), warning));
        if (held.isPresent()) {
            OutputLock lock = held.get();
            try (lock) {
                if (!folder.isDone() && change(member).isEmpty()) {
                    attempt(member, threads, alone);
                }
            }
        }
        MemberFolder.State state = state(member);
        console.out().println(describe(member, state));
        console.out().flush();
        return state == MemberFolder.State.DONE;
    }

    private void attempt(Member member, int threads, boolean alone) {
        MemberFolder folder = folder(member);
        folder.forgetOutcome();
        Path path = folder.path();
        try (PrintWriter log = new PrintWriter(Files.newBufferedWriter(folder.log()), true)) {
            ApplicationDirectory.Loaded loaded = load(folder, log);
            Optional<String> change = change(member);
            if (change.isPresent()) {
                throw new InputException(change.get());
            }
            // A member with routines starts afresh, since a checkpoint does not hold their variables.
            boolean goesOn = loaded.code().files().isEmpty()
                    && OutputDirectory.lastCheckpoint(path).isPresent();
            Run run = new Run(
                    path, threads, KernelMode.AUTO, false, new Console(log, log, false, alone, console.command()));
            if (goesOn
                    ? run.execute(Restart.fromLast(loaded, path), () -> {})
                    : run.execute(loaded, () -> OutputDirectory.clear(path))) {
                folder.markDone();
            } else {
                folder.markFailed("it ended early, at steps_max or a STOP file");
            }
        } catch (RunStopped e) {
            throw e.advising("to finish the member " + member.name() + ", " + AGAIN);
        } catch (IOException e) {
            throw new OutputException(folder.log(), e);
        } catch (InputException
                | SimulationFailure
                | MissingTopographyException
                | MappingException
                | OutputException e) {
            folder.markFailed(String.valueOf(e.getMessage()));
        }
    }

    private String describe(Member member, MemberFolder.State state) {
        String cause = state == MemberFolder.State.STALE
                ? change(member).orElse("")
                : folder(member).cause();
        return member.name() + ": " + state.label() + (cause.isEmpty() ? "" : ": " + cause);
    }

    private Map<Member, MemberFolder.State> states() {
        Map<Member, MemberFolder.State> states = new LinkedHashMap<>();
        plan.members().forEach(member -> states.put(member, state(member)));
        return states;
    }

    /** Counts the members in each state, names those that have stopped short, and returns whether all are done. */
    public boolean printStatus() {
        return print(states());
    }

    private boolean print(Map<Member, MemberFolder.State> states) {
        // A changed source gets only a warning. The members run from the ensemble's own copies, so they still agree
        // with each other.
        Objects.requireNonNullElse(plan.sources(), Map.<String, String>of()).forEach((file, checksum) -> {
            if (checksums.hasChanged(new Checksums.Sum(file, "", checksum))) {
                Summary.warn(
                        console.err(),
                        file + " has changed since the members were prepared; to bring them up to date, " + AGAIN);
            }
        });
        Map<MemberFolder.State, Integer> counts = new EnumMap<>(MemberFolder.State.class);
        states.forEach((member, state) -> {
            counts.merge(state, 1, Integer::sum);
            if (state != MemberFolder.State.DONE && state != MemberFolder.State.WAITING) {
                console.out().println(describe(member, state));
            }
        });
        console.out()
                .println(plan.members().size() + " members: "
                        + counts.entrySet().stream()
                                .map(count ->
                                        count.getValue() + " " + count.getKey().label())
                                .collect(Collectors.joining(", ")));
        console.out().flush();
        return counts.keySet().equals(Set.of(MemberFolder.State.DONE));
    }

    /** Writes the results of the members that are done, and returns whether all are. */
    public boolean gather() {
        Map<Member, MemberFolder.State> states = states();
        if (!Plan.read(directory).equals(plan)) {
            throw new InputException(directory, "another command has changed the ensemble, and will gather it");
        }
        new Gathering(directory, plan, states)
                .write(warning -> Summary.warn(console.err(), warning))
                .forEach(file -> console.out().println("Wrote " + file));
        return print(states);
    }
}
