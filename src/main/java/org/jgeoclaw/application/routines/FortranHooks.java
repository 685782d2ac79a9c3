package org.jgeoclaw.application.routines;

import java.util.Arrays;
import org.jgeoclaw.hooks.CellValues;
import org.jgeoclaw.hooks.Cells;
import org.jgeoclaw.hooks.Flags;
import org.jgeoclaw.hooks.Hooks;
import org.jgeoclaw.physics.layers.TwoLayers;
import org.jgeoclaw.scenario.Monitoring;
import org.jgeoclaw.simulation.callback.HookFailure;
import org.jgeoclaw.simulation.line.LineCells;

/** Presents an application's Fortran routines as hooks. It talks to share/fortran/server.F90. */
final class FortranHooks
        implements Hooks.InitialState,
                Hooks.InitialSurface,
                Hooks.Boundaries,
                Hooks.BeforeStep,
                Hooks.SourceTerms,
                Hooks.AuxFields,
                Hooks.Flagging {
    // What is asked of the Fortran.
    private static final int SET_UP = 0;
    private static final int INITIAL_STATE = 1;
    private static final int INITIAL_SURFACE = 2;
    private static final int BOUNDARIES = 3;
    private static final int BEFORE_STEP = 4;
    private static final int SOURCE_TERMS = 5;
    private static final int AUX_FIELDS = 6;
    private static final int FLAGGING = 7;

    // What the Fortran may ask while one of its routines is running.
    private static final int SETTING = 1;
    private static final int FLOOR = 2;
    private static final int MEAN_FLOOR = 3;
    private static final int QINIT_FILE = 4;
    private static final int MOVED_SURFACE = 5;
    private static final int REFUSAL = 6;
    private static final int WEATHER = 7;
    private static final int EYE = 8;
    private static final int DRAG = 9;
    private static final int FRICTION = 10;

    // The values of amrflags.
    private static final double UNSET = -1;
    private static final double DONT_FLAG = 0;
    private static final double DO_FLAG = 2;

    private final FortranProcess process;
    private final FortranSettings settings;

    FortranHooks(FortranProcess process, FortranSettings settings) {
        this.process = process;
        this.settings = settings;
    }

    /** Calls setprob and gives the modules their values. In one dimension setprob may change the monitors' tolerances. */
    Monitoring setUp(Monitoring given) {
        double[] set = process.call(
                SET_UP,
                new double[] {given.wetDepth(), given.arrivalHeight(), given.maximaStart()},
                this::answerWithoutCells);
        return new Monitoring(given.maxima(), given.runup(), given.volume(), set[0], set[1], set[2], given.arrival());
    }

    @Override
    public void initialState(Cells cells) {
        call(INITIAL_STATE, withWater(cells), 0, new double[0]);
    }

    @Override
    public void initialSurface(Cells cells, CellValues surface) {
        FortranArrays arrays = new FortranArrays(cells);
        double[] changed = call(INITIAL_SURFACE, arrays, 0, arrays.gather(surface::get));
        arrays.forEachCell((i, j, k) -> surface.set(i, j, changed[k]));
    }

    @Override
    public void boundaries(Cells cells) {
        call(BOUNDARIES, withWater(cells), cells instanceof LineCells line ? line.step() : 0, new double[0]);
    }

    @Override
    public void beforeStep(Cells cells, double dt) {
        call(BEFORE_STEP, withWater(cells), dt, new double[0]);
    }

    @Override
    public void sourceTerms(Cells cells, double dt) {
        call(SOURCE_TERMS, withWater(cells), dt, new double[0]);
    }

    @Override
    public void auxFields(Cells cells) {
        call(AUX_FIELDS, new FortranArrays(cells), 0, new double[0]);
    }

    @Override
    public void flag(Cells cells, Flags flags) {
        int columns = cells.columns();
        double[] before = new double[columns * cells.rows()];
        for (int k = 0; k < before.length; k++) {
            int i = k % columns;
            int j = k / columns;
            before[k] = !flags.isDecidedByRegions(i, j) ? UNSET : flags.isSet(i, j) ? DO_FLAG : DONT_FLAG;
        }
        double[] after = call(FLAGGING, withWater(cells), 0, before);
        for (int k = 0; k < after.length; k++) {
            flags.set(k % columns, k / columns, after[k] > DONT_FLAG);
        }
    }

    private FortranArrays withWater(Cells cells) {
        double[] factors = new double[cells.fields()];
        Arrays.fill(factors, 1);
        if (settings.application().setup().model() instanceof TwoLayers layers) {
            Arrays.setAll(factors, field -> (field < TwoLayers.LOWER ? layers.upper() : layers.lower()).density());
        }
        return new FortranArrays(cells, factors);
    }

    /** Calls a routine, and returns the values of {@code extra} as the routine has left them. */
    private double[] call(int routine, FortranArrays arrays, double dt, double[] extra) {
        Cells cells = arrays.cells();
        double[] header = {
            cells.columns(),
            cells.rows(),
            cells.ghosts(),
            arrays.fields(),
            cells.auxFields(),
            cells.level(),
            cells.west(),
            cells.south(),
            cells.time(),
            dt,
            cells.floorMoves() ? 1 : 0
        };
        double[] request = Arrays.copyOf(header, header.length + arrays.length() + extra.length);
        arrays.pack(request, header.length);
        System.arraycopy(extra, 0, request, request.length - extra.length, extra.length);
        double[] reply = process.call(routine, request, (question, values) -> answer(question, values, arrays));
        arrays.unpack(reply, header.length);
        return Arrays.copyOfRange(reply, reply.length - extra.length, reply.length);
    }

    private double[] answer(int question, double[] values, FortranArrays arrays) {
        Cells cells = arrays.cells();
        return switch (question) {
            case FLOOR -> arrays.gather(cells::floor);
            case MEAN_FLOOR -> new double[] {cells.meanFloor(values[0], values[1], values[2], values[3])};
            case MOVED_SURFACE -> settings.movedSurface(cells, values[0]);
            case WEATHER -> settings.storm().weather(cells, values[0]);
            case EYE -> settings.storm().eye(values[0]);
            case DRAG -> settings.storm().drag(values[0], values[1]);
            case FRICTION -> settings.storm().friction(cells, values);
            case QINIT_FILE -> {
                arrays.unpack(values, 0);
                cells.applyQinitFile();
                double[] perturbed = new double[arrays.length()];
                arrays.pack(perturbed, 0);
                yield perturbed;
            }
            default -> answerWithoutCells(question, values);
        };
    }

    private double[] answerWithoutCells(int question, double[] values) {
        StringBuilder text = new StringBuilder();
        for (double letter : values) {
            text.append((char) letter);
        }
        if (question == SETTING) {
            return settings.values(text.toString());
        }
        throw new HookFailure(question == REFUSAL ? text.toString() : "asked for the topography before there is any");
    }

    // Unlike a Java hook, a Fortran routine always replaces the library's routine.

    @Override
    public boolean replacesInitialState() {
        return true;
    }

    @Override
    public boolean replacesBoundaries() {
        return true;
    }

    @Override
    public boolean replacesBeforeStep() {
        return true;
    }

    @Override
    public boolean replacesSourceTerms() {
        return true;
    }

    @Override
    public boolean replacesAuxFields() {
        return true;
    }

    @Override
    public boolean replacesFlagging() {
        return true;
    }
}
