import org.jgeoclaw.hooks.Cells;
import org.jgeoclaw.hooks.Hooks;
import org.jgeoclaw.hooks.Problem;
import org.jgeoclaw.hooks.WaterColumn;
import org.jgeoclaw.waves.SolitaryWave;

/** The running model's solitary wave on water 1 m deep. */
final class Wave implements Hooks.InitialState, Hooks.AuxFields {
    private final SolitaryWave wave;
    private final double travel;

    Wave(Problem problem) {
        double speed = problem.number("setprob.data", "speed");
        double c2 = problem.number("setprob.data", "c2");
        wave = problem.model().equals("HSGN")
                ? SolitaryWave.hsgn(problem.gravity(), 1, speed, c2)
                : SolitaryWave.mbhsgn(problem.gravity(), 1, speed, c2);
        travel = speed * problem.number("claw.data", "tfinal");
    }

    private WaterColumn mean(Cells cells, int i, double crest) {
        return WaterColumn.mean(wave::at, cells.x(i) - crest - cells.dx() / 2, cells.x(i) - crest + cells.dx() / 2);
    }

    @Override
    public void initialState(Cells cells) {
        for (int i = 0; i < cells.columns(); i++) {
            cells.setColumn(i, 0, mean(cells, i, 0), 0);
        }
    }

    @Override
    public void auxFields(Cells cells) {
        for (int i = 0; i < cells.columns(); i++) {
            cells.setAux(2, i, 0, mean(cells, i, travel).h());
        }
    }
}
