import org.jgeoclaw.hooks.Cells;
import org.jgeoclaw.hooks.Hooks;
import org.jgeoclaw.hooks.Problem;
import org.jgeoclaw.hooks.WaterColumn;
import org.jgeoclaw.waves.SteadyFlow;

/** A steady flow that is 1 m deep far upstream, and its bottom. */
final class Steady implements Hooks.InitialState, Hooks.AuxFields {
    private final SteadyFlow flow;
    private final double middle;

    Steady(Problem problem) {
        boolean serre = problem.number("setprob.data", "serre") != 0;
        double c2 = problem.number("setprob.data", "c2");
        flow = serre
                ? SteadyFlow.overDip(problem.gravity(), 1, 0.2)
                : SteadyFlow.withVerticalVelocity(problem.gravity(), 1, 1.8, c2, 1.5, 3.4);
        middle = serre ? 0 : 5;
    }

    @Override
    public void auxFields(Cells cells) {
        for (int i = 0; i < cells.columns(); i++) {
            double x = cells.x(i) - middle;
            double node = cells.dx() / Math.sqrt(12);
            cells.setAux(0, i, 0, (flow.bottom(x - node) + flow.bottom(x + node)) / 2);
        }
    }

    @Override
    public void initialState(Cells cells) {
        for (int i = 0; i < cells.columns(); i++) {
            double x = cells.x(i) - middle;
            cells.setColumn(i, 0, WaterColumn.mean(flow::at, x - cells.dx() / 2, x + cells.dx() / 2), 0);
        }
    }
}
