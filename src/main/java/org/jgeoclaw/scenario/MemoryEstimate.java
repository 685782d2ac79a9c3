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
 * @param shares for each level, the fraction of the domain covered by the largest region that forces refinement to it
 */
public record MemoryEstimate(List<Double> whole, List<Double> shares) {
    /** The factor that allows for ghost cells, and for the cached cell means of the topography. */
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

    /**
     * The bytes that a cell takes. A level that has a finer one also keeps its previous state, for interpolation in
     * time.
     */
    public static double bytesPerCell(Model model, boolean hasFiner) {
        return OVERHEAD * Double.BYTES * ((hasFiner ? 2 : 1) * model.fields().size() + model.mediumFields());
    }

    public int levels() {
        return whole.size();
    }

    /** The bytes that a level is certain to take at some time in the run, because a region forces it. */
    public double forced(int level) {
        return whole.get(level - 1) * shares.get(level - 1);
    }
}
