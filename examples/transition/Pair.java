import org.jgeoclaw.hooks.Cells;
import org.jgeoclaw.hooks.Hooks;
import org.jgeoclaw.hooks.Problem;
import org.jgeoclaw.waves.Soliton;

/** Two SGN solitons, 0.3 m high on water 1 m deep, that go away from each other. */
final class Pair implements Hooks.InitialState {
    private final Soliton soliton;

    Pair(Problem problem) {
        soliton = new Soliton(problem.gravity(), 1, 0.3);
    }

    @Override
    public void initialState(Cells cells) {
        for (int j = 0; j < cells.rows(); j++) {
            for (int i = 0; i < cells.columns(); i++) {
                double x = cells.x(i);
                if (Math.abs(x) < 45) {
                    cells.setColumn(i, j, soliton.at(Math.abs(x) - 15), x > 0 ? 0 : Math.PI);
                }
            }
        }
    }
}
