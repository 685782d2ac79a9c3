import org.jgeoclaw.hooks.CellValues;
import org.jgeoclaw.hooks.Cells;
import org.jgeoclaw.hooks.Flags;
import org.jgeoclaw.hooks.Hooks;
import org.jgeoclaw.hooks.Problem;

/** One of each hook, for the Chile example. everything.f90 does the same in Fortran. */
final class Everything
        implements Hooks.InitialState,
                Hooks.InitialSurface,
                Hooks.Boundaries,
                Hooks.BeforeStep,
                Hooks.SourceTerms,
                Hooks.AuxFields,
                Hooks.Flagging,
                Hooks.ThreadSafe {
    private final double drag;
    private final double tolerance;

    private interface Action {
        void at(int i, int j);
    }

    Everything(Problem problem) {
        drag = problem.number("setprob.data", "drag");
        tolerance = problem.number("amr.data", "flag2refine_tol");
    }

    private static void everywhere(Cells cells, Action action) {
        for (int j = -cells.ghosts(); j < cells.rows() + cells.ghosts(); j++) {
            for (int i = -cells.ghosts(); i < cells.columns() + cells.ghosts(); i++) {
                action.at(i, j);
            }
        }
    }

    @Override
    public void auxFields(Cells cells) {
        everywhere(cells, (i, j) -> {
            double ridge = 500 * Math.exp(-Math.pow(cells.x(i) + 78, 2) - Math.pow(cells.y(j) + 36, 2));
            cells.setAux(0, i, j, cells.bottom(i, j) + (cells.isInside(i, j) ? ridge : 0));
            cells.setAux(3, i, j, drag * (cells.y(j) + 50));
        });
    }

    @Override
    public void initialSurface(Cells cells, CellValues surface) {
        everywhere(cells, (i, j) -> surface.set(i, j, 0.01));
    }

    @Override
    public void initialState(Cells cells) {
        everywhere(cells, (i, j) -> cells.setQ(1, i, j, 0.001 * cells.q(0, i, j)));
    }

    @Override
    public void beforeStep(Cells cells, double dt) {
        everywhere(cells, (i, j) -> {
            double h = cells.q(0, i, j);
            cells.setQ(0, i, j, h > 1 ? h + 1e-7 * cells.time() : h);
        });
    }

    @Override
    public void sourceTerms(Cells cells, double dt) {
        everywhere(cells, (i, j) -> cells.setQ(1, i, j, cells.q(1, i, j) / (1 + dt * cells.aux(3, i, j))));
    }

    @Override
    public boolean replacesSourceTerms() {
        return true;
    }

    @Override
    public void boundaries(Cells cells) {
        everywhere(cells, (i, j) -> {
            if (cells.x(i) < -95) {
                cells.setQ(1, i, j, 0.1 * cells.time());
            }
        });
    }

    @Override
    public void flag(Cells cells, Flags flags) {
        for (int j = 0; j < cells.rows(); j++) {
            for (int i = 0; i < cells.columns(); i++) {
                if (!flags.isDecidedByRegions(i, j)) {
                    double west = cells.q(0, i, j);
                    double east = cells.q(0, i + 1, j);
                    double rise = east + cells.bottom(i + 1, j) - west - cells.bottom(i, j);
                    flags.set(i, j, Math.min(west, east) > 1000 && Math.abs(rise) > tolerance);
                }
            }
        }
    }
}
