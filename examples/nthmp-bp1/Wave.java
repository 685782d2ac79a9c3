import org.jgeoclaw.hooks.Cells;
import org.jgeoclaw.hooks.Hooks;
import org.jgeoclaw.hooks.Problem;

/** The benchmark's solitary wave, placed so that a twentieth of its height is at the toe of the beach. */
final class Wave implements Hooks.InitialState {
    private final double amplitude;

    Wave(Problem problem) {
        amplitude = problem.number("setprob.data", "amplitude");
    }

    @Override
    public void initialState(Cells cells) {
        double gamma = Math.sqrt(0.75 * amplitude);
        double crest = 19.85 + Math.log(Math.sqrt(20) + Math.sqrt(19)) / gamma;
        for (int i = 0; i < cells.columns(); i++) {
            double eta = amplitude / Math.pow(Math.cosh(gamma * (cells.x(i) - crest)), 2);
            double h = Math.max(0, eta - cells.bottom(i, 0));
            cells.setFlow(i, 0, h, -eta * h, 0);
        }
    }
}
