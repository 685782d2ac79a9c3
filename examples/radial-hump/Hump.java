import org.jgeoclaw.hooks.Cells;
import org.jgeoclaw.hooks.Hooks;

/** A round Gaussian hump, 5 m high and 100 m wide, at the origin. */
final class Hump implements Hooks.InitialState {
    @Override
    public void initialState(Cells cells) {
        for (int j = 0; j < cells.rows(); j++) {
            for (int i = 0; i < cells.columns(); i++) {
                double r = Math.hypot(cells.x(i), cells.y(j));
                cells.setQ(0, i, j, 5 * Math.exp(-Math.pow(r / 100, 2)) - cells.bottom(i, j));
            }
        }
    }
}
