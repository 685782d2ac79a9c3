import org.jgeoclaw.hooks.Cells;
import org.jgeoclaw.hooks.Hooks;
import org.jgeoclaw.hooks.Problem;

/** Deeper water behind a gate at x = 0. */
final class Gate implements Hooks.InitialState {
    private final double behind;

    Gate(Problem problem) {
        behind = problem.number("setprob.data", "behind");
    }

    @Override
    public void initialState(Cells cells) {
        for (int i = 0; cells.x(i) < 0; i++) {
            cells.setQ(0, i, 0, behind);
        }
    }
}
