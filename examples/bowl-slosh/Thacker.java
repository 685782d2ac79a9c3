import org.jgeoclaw.hooks.Cells;
import org.jgeoclaw.hooks.Hooks;
import org.jgeoclaw.hooks.Problem;

/** The start of Thacker's solution: a tilted plane of water that circles in a parabolic bowl. */
final class Thacker implements Hooks.InitialState {
    private final double slope;
    private final double offset;
    private final double speed;

    Thacker(Problem problem) {
        double radius = problem.number("setprob.data", "radius");
        double depth = problem.number("setprob.data", "depth");
        offset = problem.number("setprob.data", "offset");
        slope = 2 * offset * depth / (radius * radius);
        speed = offset * Math.sqrt(2 * problem.gravity() * depth) / radius;
    }

    @Override
    public void initialState(Cells cells) {
        for (int j = 0; j < cells.rows(); j++) {
            for (int i = 0; i < cells.columns(); i++) {
                double h = Math.max(0, slope * (cells.x(i) - offset / 2) - cells.bottom(i, j));
                cells.setFlow(i, j, h, 0, speed * h);
            }
        }
    }
}
