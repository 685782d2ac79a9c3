package org.jgeoclaw.tools.ensemble;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jgeoclaw.application.ApplicationDirectory;
import org.jgeoclaw.application.Console;
import org.jgeoclaw.application.ModelRequest;
import org.jgeoclaw.application.Restart;
import org.jgeoclaw.application.Run;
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
import org.jgeoclaw.scenario.Application;
import org.jgeoclaw.scenario.Scenario;
import org.jgeoclaw.simulation.monitor.SimulationFailure;
import org.jgeoclaw.terrain.MissingTopographyException;
import org.jspecify.annotations.Nullable;

/** Many scenarios of one application, in a directory of their own. Nothing but that directory holds their state. */
public final class Ensemble {
    private static final List<Double> USUAL_THRESHOLDS = List.of(0.1, 0.5, 1.0, 2.0, 5.0, 10.0);

    private final Path directory;
    private final Plan plan;
    private final Console console;
    private final TopoStore store;
    private @Nullable UserCode code;

    private Ensemble(Path directory, Plan plan, Console console, TopoStore store) {
        this.directory = directory;
        this.plan = plan;
        this.console = console;
        this.store = store;
    }

    public static Ensemble open(Path directory, Console console) {
        return new Ensemble(directory.toAbsolutePath().normalize(), Plan.read(directory), console, new TopoStore());
    }

    /** What the user asks for. No thresholds stand for the usual ones. */
    public record Request(
            Path application,
            Path table,
            Path directory,
            List<Double> thresholds,
            ModelRequest model,
            Scripts scripts) {}

    /**
     * Gives each member its input. One whose input is as before keeps its results.
     *
     * @throws InputException if any member's input is bad; nothing has then changed
     */
    public static Ensemble prepare(Request request, Console console) {
        Path application = request.application.toAbsolutePath().normalize();
        Path directory = request.directory.toAbsolutePath().normalize();
        List<Member> members = ScenarioTable.read(request.table);
        if (!request.thresholds.isEmpty() && members.get(0).rate() == null) {
            throw new InputException(request.table, "has no column of rates, which --thresholds needs");
        }
        ApplicationDirectory source = new ApplicationDirectory(application, console.out(), console.err());
        ApplicationDirectory.Loaded usual = source.load(request.scripts, List.of(), request.model);
        usual.input().close();
        boolean hasMaps = usual.application().setup() instanceof Scenario scenario
                && !scenario.fixedGrids().fgmax().isEmpty();
        if (!request.thresholds.isEmpty() && !hasMaps) {
            throw new InputException(application, "has no fgmax grid, which --thresholds needs");
        }
        Plan plan = new Plan(
                Plan.FORMAT,
                application.toString(),
                request.thresholds.isEmpty()
                        ? USUAL_THRESHOLDS
                        : request.thresholds.stream().sorted().distinct().toList(),
                members);
        Ensemble ensemble = new Ensemble(directory, plan, console, new TopoStore());
        ensemble.code = usual.code();
        Path scratch = directory.resolve(".staging");
        OutputLock lock = OutputLock.take(scratch, warning -> Summary.warn(console.err(), warning))
                .orElseThrow(() -> new InputException(directory, "another command is preparing this ensemble"));
        try (lock) {
            Set<String> warnings = new LinkedHashSet<>();
            List<Staging.Input> inputs = new Staging(application, scratch, request.model)
                    .stage(members, source.setrunFile(), request.scripts, console, (input, folder) -> {
                        if (!ensemble.folder(input.member()).hasInput(input.checksum())) {
                            ApplicationDirectory.Loaded loaded = ensemble.load(folder, console.err());
                            Application read = loaded.application();
                            if (read.setup().schedule().checkpointing().restartFile() != null) {
                                throw new InputException("a member cannot be a restart");
                            }
                            warnings.addAll(Summary.warnings(loaded, Summary.effects(loaded)));
                        }
                    });
            warnings.forEach(warning -> Summary.warn(console.err(), warning));
            for (Staging.Input input : inputs) {
                if (!ensemble.folder(input.member()).hasInput(input.checksum())) {
                    ensemble.folder(input.member()).replaceInput(input.files(), input.checksum());
                }
            }
            plan.write(directory);
            if (!ensemble.unfinished().isEmpty()) {
                Gathering.clear(directory);
            }
        }
        return ensemble;
    }

    public Path directory() {
        return directory;
    }

    private MemberFolder folder(Member member) {
        return MemberFolder.of(directory, member);
    }

    private ApplicationDirectory.Loaded load(Path dataDirectory, PrintWriter log) {
        return ApplicationDirectory.Loaded.of(
                code(log), RunInput.of(dataDirectory, new Sources()), ModelRequest.NONE, store);
    }

    /** The application's routines, compiled once for all members. */
    private synchronized UserCode code(PrintWriter log) {
        if (code == null) {
            code = new ApplicationDirectory(Path.of(plan.application()), log, log).ownCode();
        }
        return code;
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
     * @param alone whether it has the process to itself, so that a signal gives it a checkpoint to go on from
     */
    public boolean run(String name, int threads, boolean alone) {
        MemberFolder folder = folder(plan.members().stream()
                .filter(member -> member.name().equals(name))
                .findAny()
                .orElseThrow(() -> new InputException(directory, "has no member " + name)));
        Optional<OutputLock> held = OutputLock.take(folder.path(), warning -> Summary.warn(console.err(), warning));
        if (held.isPresent()) {
            OutputLock lock = held.get();
            try (lock) {
                if (!folder.isDone()) {
                    attempt(folder, threads, alone);
                }
            }
        }
        console.out().println(describe(name, folder));
        console.out().flush();
        return folder.isDone();
    }

    private void attempt(MemberFolder folder, int threads, boolean alone) {
        folder.forgetOutcome();
        Path path = folder.path();
        try (PrintWriter log = new PrintWriter(Files.newBufferedWriter(folder.log()), true)) {
            ApplicationDirectory.Loaded loaded = load(path, log);
            // A checkpoint does not hold the variables of routines.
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

    private static String describe(String name, MemberFolder folder) {
        return name + ": " + folder.state().label() + (folder.cause().isEmpty() ? "" : ": " + folder.cause());
    }

    /** Counts the members in each state, names those that have stopped short, and returns whether all are done. */
    public boolean printStatus() {
        Map<MemberFolder.State, Integer> counts = new EnumMap<>(MemberFolder.State.class);
        for (Member member : plan.members()) {
            MemberFolder.State state = folder(member).state();
            counts.merge(state, 1, Integer::sum);
            if (state != MemberFolder.State.DONE && state != MemberFolder.State.WAITING) {
                console.out().println(describe(member.name(), folder(member)));
            }
        }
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
        new Gathering(directory, plan).write().forEach(file -> console.out().println("Wrote " + file));
        return printStatus();
    }
}
