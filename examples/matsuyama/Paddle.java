import org.jgeoclaw.hooks.Cells;
import org.jgeoclaw.hooks.Hooks;
import org.jgeoclaw.hooks.Problem;

/** The wave maker: one period of a sine, 3 cm high, in water 4 m deep. */
final class Paddle implements Hooks.Boundaries {
    private final double gravity;

    Paddle(Problem problem) {
        gravity = problem.gravity();
    }

    @Override
    public void boundaries(Cells cells) {
        double t = cells.time();
        double speed = t < 20 ? 0.03 * Math.sqrt(gravity / 4) * Math.sin(2 * Math.PI * t / 20) : 0;
        for (int i = 0; i < cells.ghosts(); i++) {
            double h = cells.q(0, i, 0);
            cells.setAux(0, -1 - i, 0, cells.bottom(i, 0));
            cells.setFlow(-1 - i, 0, h, 2 * speed * h - cells.q(1, i, 0), 0);
        }
    }
}
