import org.jgeoclaw.hooks.Cells;
import org.jgeoclaw.hooks.Hooks;

/** A Gaussian hump, 5 m high and 100 m wide, at the origin. */
final class Hump implements Hooks.InitialState {
    @Override
    public void initialState(Cells cells) {
        for (int i = 0; i < cells.columns(); i++) {
            cells.setQ(0, i, 0, 5 * Math.exp(-Math.pow(cells.x(i) / 100, 2)) - cells.bottom(i, 0));
        }
    }
}
