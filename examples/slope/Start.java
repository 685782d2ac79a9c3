import org.jgeoclaw.hooks.Cells;
import org.jgeoclaw.hooks.Hooks;
import org.jgeoclaw.hooks.Problem;
import org.jgeoclaw.hooks.WaterColumn;
import org.jgeoclaw.waves.Soliton;

/** An SGN soliton that goes towards increasing x. */
final class Start implements Hooks.InitialState {
    private final Soliton soliton;
    private final double crest;

    Start(Problem problem) {
        double depth = problem.number("setprob.data", "depth");
        soliton = new Soliton(problem.gravity(), depth, problem.number("setprob.data", "amplitude"));
        crest = problem.number("setprob.data", "crest");
    }

    @Override
    public void initialState(Cells cells) {
        for (int i = 0; i < cells.columns(); i++) {
            WaterColumn c = soliton.at(cells.x(i) - crest);
            double h = Math.max(0, c.h() - soliton.depth() - cells.bottom(i, 0));
            cells.setColumn(i, 0, new WaterColumn(h, c.u(), c.w(), c.sigma(), c.p(), c.bottomP()), 0);
        }
    }
}
