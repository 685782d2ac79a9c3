import org.jgeoclaw.hooks.Cells;
import org.jgeoclaw.hooks.Hooks;

/** Raises the interface by up to 3 m, and leaves the surface level. */
public final class Mound implements Hooks.InitialState, Hooks.ThreadSafe {
    private static final int UPPER_DEPTH = 0;
    private static final int LOWER_DEPTH = 3;

    @Override
    public void initialState(Cells cells) {
        for (int j = 0; j < cells.rows(); j++) {
            for (int i = 0; i < cells.columns(); i++) {
                double distance = Math.hypot(cells.x(i) - 1100, cells.y(j) - 900) / 250;
                double rise = distance < 3 ? 3 * Math.exp(-distance * distance) : 0;
                cells.setQ(UPPER_DEPTH, i, j, cells.q(UPPER_DEPTH, i, j) - rise);
                cells.setQ(LOWER_DEPTH, i, j, cells.q(LOWER_DEPTH, i, j) + rise);
            }
        }
    }
}
