import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jgeoclaw.hooks.Cells;
import org.jgeoclaw.hooks.Hooks;
import org.jgeoclaw.hooks.Problem;

/** The measured wave comes in from the west, and what the valley reflects goes out. */
final class Inflow implements Hooks.Boundaries, Hooks.ThreadSafe {
    private static final double INTERVAL = 0.05;

    private final double gravity;
    private final List<Double> heights;

    Inflow(Problem problem) throws IOException {
        gravity = problem.gravity();
        heights = Files.readAllLines(Path.of(problem.text("setprob.data", "wave"))).stream()
                .skip(1)
                .filter(line -> !line.isBlank())
                .map(line -> Double.valueOf(line.strip().split("\\s+", -1)[1]))
                .toList();
    }

    @Override
    public void boundaries(Cells cells) {
        int before = Math.min((int) (cells.time() / INTERVAL), heights.size() - 2);
        double share = Math.min(1, cells.time() / INTERVAL - before);
        double eta = (1 - share) * heights.get(before) + share * heights.get(before + 1);
        for (int i = -cells.ghosts(); cells.x(i) < 0; i++) {
            for (int j = -cells.ghosts(); j < cells.rows() + cells.ghosts(); j++) {
                double depth = -cells.bottom(i, j);
                double h = depth + eta;
                cells.setFlow(i, j, h, 2 * h * (Math.sqrt(gravity * h) - Math.sqrt(gravity * depth)), 0);
            }
        }
    }
}
