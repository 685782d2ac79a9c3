package org.jgeoclaw.scenario;

import java.util.List;

/** The fgmax and fgout grids, which record a run at fixed points, whatever patches come and go there. */
public record FixedGrids(List<FgmaxGrid> fgmax, List<FgoutGrid> fgout, Arrival arrival) {
    public static final FixedGrids NONE = new FixedGrids(List.of(), List.of());

    public FixedGrids {
        fgmax = List.copyOf(fgmax);
        fgout = List.copyOf(fgout);
    }

    public FixedGrids(List<FgmaxGrid> fgmax, List<FgoutGrid> fgout) {
        this(fgmax, fgout, Arrival.LOCAL_ON_LAND);
    }

    public FixedGrids with(Arrival rule) {
        return new FixedGrids(fgmax, fgout, rule);
    }

    public boolean isEmpty() {
        return fgmax.isEmpty() && fgout.isEmpty();
    }
}
