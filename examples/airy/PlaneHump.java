import org.jgeoclaw.hooks.Cells;
import org.jgeoclaw.hooks.Hooks;
import org.jgeoclaw.hooks.Problem;
import org.jgeoclaw.waves.AiryWave;

/** The mean over each cell of a Gaussian hump, 1 cm high, at the western wall. */
final class PlaneHump implements Hooks.InitialState {
    private final double reach;
    private final AiryWave hump;

    PlaneHump(Problem problem) {
        double width = problem.number("setprob.data", "width");
        reach = 20 * width;
        hump = AiryWave.fromSurface(
                problem.gravity(),
                problem.number("setprob.data", "depth"),
                x -> 0.01 * Math.exp(-Math.pow(x / width, 2)),
                -reach,
                reach,
                256);
    }

    @Override
    public void initialState(Cells cells) {
        for (int i = 0; i < cells.columns(); i++) {
            double east = cells.x(i) + cells.dx() / 2;
            double surface = east < reach ? hump.meanSurface(east - cells.dx(), east, 0) : 0;
            for (int j = 0; j < cells.rows(); j++) {
                cells.setQ(0, i, j, surface - cells.bottom(i, j));
            }
        }
    }
}
