package org.jgeoclaw.scenario;

import java.util.ArrayList;
import java.util.List;
import org.jgeoclaw.amr.Refinement;
import org.jgeoclaw.amr.Region;
import org.jgeoclaw.grid.Mesh;
import org.jgeoclaw.grid.Rectangle;
import org.jgeoclaw.model.Model;

/**
 * The memory that a run's cells need, as far as that is known before it starts.
 *
 * @param whole for each level, the bytes that it would take if it covered the domain
 * @param shares for each level, the share of the domain that the largest of the regions that force it covers
 */
public record MemoryEstimate(List<Double> whole, List<Double> shares) {
    /** For ghost cells, and the cached means of the topography. */
    private static final double OVERHEAD = 1.4;

    public static MemoryEstimate of(Mesh coarsest, Refinement refinement, Model model, Schedule schedule) {
        Rectangle domain = coarsest.domain().bounds();
        List<Double> whole = new ArrayList<>();
        List<Double> shares = new ArrayList<>();
        for (Mesh mesh : refinement.meshes(coarsest)) {
            whole.add(bytesPerCell(model, mesh.level() < refinement.levels())
                    * (double) mesh.cells().area());
            double share = mesh.level() == 1 ? 1 : 0;
            for (Region region : refinement.regions()) {
                if (region.minLevel() >= mesh.level()
                        && Math.max(region.start(), schedule.start()) <= Math.min(region.end(), schedule.end())) {
                    share = Math.max(share, region.shape().leastArea(domain) / (domain.width() * domain.height()));
                }
            }
            shares.add(share);
        }
        return new MemoryEstimate(whole, shares);
    }

    /** A level that a finer one interpolates from keeps its last state too. */
    public static double bytesPerCell(Model model, boolean hasFiner) {
        return OVERHEAD * Double.BYTES * ((hasFiner ? 2 : 1) * model.fields().size() + model.mediumFields());
    }

    public int levels() {
        return whole.size();
    }

    /** The least that a level takes at some time. */
    public double forced(int level) {
        return whole.get(level - 1) * shares.get(level - 1);
    }
}
