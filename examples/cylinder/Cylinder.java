import org.jgeoclaw.hooks.Cells;
import org.jgeoclaw.hooks.CylinderMap;
import org.jgeoclaw.hooks.Hooks;
import org.jgeoclaw.hooks.Point;
import org.jgeoclaw.hooks.Problem;
import org.jgeoclaw.waves.Soliton;

/** The grid around the cylinder, and a solitary wave that starts towards it from x = 0. */
final class Cylinder extends CylinderMap implements Hooks.InitialState, Hooks.ThreadSafe {
    private final Soliton wave;

    Cylinder(Problem problem) {
        super(
                new Point(problem.number("setprob.data", "axis"), 0),
                problem.number("setprob.data", "radius"),
                problem.number("setprob.data", "inner"),
                problem.number("setprob.data", "outer"));
        wave = new Soliton(problem.gravity(), 1, problem.number("setprob.data", "amplitude"));
    }

    @Override
    public void initialState(Cells cells) {
        for (int j = 0; j < cells.rows(); j++) {
            for (int i = 0; i < cells.columns(); i++) {
                cells.setColumn(i, j, wave.at(cells.centre(i, j).x()), 0);
            }
        }
    }
}
