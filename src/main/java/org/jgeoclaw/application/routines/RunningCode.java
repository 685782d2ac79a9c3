package org.jgeoclaw.application.routines;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import org.jgeoclaw.hooks.Problem;
import org.jgeoclaw.io.text.InputException;
import org.jgeoclaw.io.text.LabelledData;
import org.jgeoclaw.model.Model;
import org.jgeoclaw.model.Water;
import org.jgeoclaw.physics.sgn.ImplicitModel;
import org.jgeoclaw.scenario.Application;
import org.jgeoclaw.scenario.Monitoring;
import org.jgeoclaw.scenario.Routines;
import org.jgeoclaw.simulation.callback.HookFailure;
import org.jspecify.annotations.Nullable;

/** An application's own routines during one run. */
public final class RunningCode implements AutoCloseable {
    private final Map<Routines.Kind, Object> hooks = new EnumMap<>(Routines.Kind.class);
    private final List<String> warnings = new ArrayList<>();
    private final AtomicReference<Path> settings;
    private @Nullable FortranProcess process;
    private Monitoring monitoring;

    /**
     * Makes the Java hooks and calls the Fortran's setprob, which works in the output directory as it does in GeoClaw.
     *
     * @param start the time at which this run takes its first step
     * @param out receives what the Fortran prints
     * @throws InputException if either fails
     */
    public RunningCode(
            UserCode code,
            Application application,
            double start,
            Path dataDirectory,
            Path outputDirectory,
            PrintWriter out) {
        monitoring = application.monitoring();
        Facts facts = new Facts(application.setup().model(), dataDirectory, outputDirectory);
        settings = facts.settings();
        hooks.putAll(code.java().instantiate(facts));
        if (code.fortran().length > 0) {
            startFortran(
                    code,
                    new FortranSettings(application, dataDirectory, start, code.readsDtopoValues()),
                    outputDirectory,
                    out);
        }
        dropIfOff(Routines.Kind.SOURCE_TERMS, dataDirectory.resolve("claw.data"), "source_split");
        dropIfOff(Routines.Kind.FLAGGING, dataDirectory.resolve("amr.data"), "flag2refine");
        if (code.fortranUnits().contains(Routines.Kind.INITIAL_SURFACE.routine())) {
            dropIfOff(Routines.Kind.INITIAL_SURFACE, dataDirectory.resolve("qinit.data"), "variable_eta_init");
        }
    }

    private void startFortran(UserCode code, FortranSettings settings, Path directory, PrintWriter out) {
        try {
            process = new FortranProcess(code.fortran(), directory, out);
            FortranHooks fortran = new FortranHooks(process, settings);
            monitoring = fortran.setUp(monitoring);
            for (Routines.Kind kind : Routines.Kind.values()) {
                if (UserCode.hasFortran(code.fortranUnits(), kind)) {
                    hooks.put(kind, fortran);
                }
            }
        } catch (IOException e) {
            throw new InputException(
                    "the Fortran routines cannot be started (" + e.getMessage() + "); TMPDIR must allow programs");
        } catch (RuntimeException e) {
            close();
            throw e instanceof HookFailure ? new InputException("setprob " + e.getMessage()) : e;
        }
    }

    private void dropIfOff(Routines.Kind kind, Path file, String setting) {
        if (hooks.containsKey(kind) && LibraryData.numbers(file, setting).get(0) == 0) {
            hooks.remove(kind);
            warnings.add(file.getFileName() + ": " + setting + " is off, so as in GeoClaw the application's "
                    + kind.routine() + " is not called");
        }
    }

    /** From now on hooks read the run's own copies of the .data files, since another run may rewrite the originals. */
    public void readSettingsFrom(Path copies) {
        settings.set(copies);
    }

    public Routines routines() {
        return Routines.of(hooks);
    }

    /** The application's monitoring settings, with any tolerances that its setprob has changed. */
    public Monitoring monitoring() {
        return monitoring;
    }

    public List<String> warnings() {
        return List.copyOf(warnings);
    }

    @Override
    public void close() {
        if (process != null) {
            process.close();
        }
    }

    record Facts(String model, Water water, Path directory, Path outputDirectory, AtomicReference<Path> settings)
            implements Problem {
        Facts(Model model, Path directory, Path outputDirectory) {
            this(
                    model instanceof ImplicitModel implicit
                            ? implicit.hydrostatic().name()
                            : model.name(),
                    model.water(),
                    directory,
                    outputDirectory,
                    new AtomicReference<>(directory));
        }

        private Path locate(String file) {
            Path copy = Objects.requireNonNull(settings.get()).resolve(file);
            return file.matches("[^/\\\\]+\\.data") && Files.exists(copy) ? copy : directory.resolve(file);
        }

        @Override
        public double gravity() {
            return water.gravity();
        }

        @Override
        public double seaLevel() {
            return water.seaLevel();
        }

        @Override
        public double dryTolerance() {
            return water.dryTolerance();
        }

        @Override
        public List<Double> numbers(String file, String name) {
            return LibraryData.numbers(locate(file), name);
        }

        @Override
        public double number(String file, String name) {
            Path path = locate(file);
            return LabelledData.has(path, name)
                    ? LabelledData.number(path, name)
                    : numbers(file, name).get(0);
        }

        @Override
        public String text(String file, String name) {
            return LabelledData.text(locate(file), name);
        }
    }
}
