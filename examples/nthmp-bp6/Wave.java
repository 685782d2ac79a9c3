import org.jgeoclaw.hooks.Cells;
import org.jgeoclaw.hooks.Hooks;
import org.jgeoclaw.hooks.Problem;
import org.jgeoclaw.waves.Soliton;

/** A plane SGN soliton that goes towards increasing x. */
final class Wave implements Hooks.InitialState {
    private final Soliton soliton;
    private final double crest;

    Wave(Problem problem) {
        double depth = problem.number("setprob.data", "depth");
        soliton = new Soliton(problem.gravity(), depth, problem.number("setprob.data", "amplitude"));
        crest = problem.number("setprob.data", "crest");
    }

    @Override
    public void initialState(Cells cells) {
        for (int j = 0; j < cells.rows(); j++) {
            for (int i = 0; i < cells.columns(); i++) {
                if (cells.bottom(i, j) < 1e-6 - soliton.depth()) {
                    cells.setColumn(i, j, soliton.at(cells.x(i) - crest), 0);
                }
            }
        }
    }
}
