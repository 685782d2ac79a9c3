package org.jgeoclaw.io.datafiles;

import java.util.ArrayList;
import java.util.List;
import org.jgeoclaw.grid.Domain;
import org.jgeoclaw.grid.Rectangle;
import org.jgeoclaw.grid.Surface;
import org.jgeoclaw.io.text.Figures;
import org.jgeoclaw.scenario.FgmaxGrid;
import org.jgeoclaw.scenario.FgoutGrid;
import org.jgeoclaw.scenario.FixedGrids;
import org.jgeoclaw.scenario.Gauge;
import org.jgeoclaw.terrain.Longitudes;

/** Moves regions, gauges and fixed grids that are given in another convention of longitude into the domain. */
record Turning(Domain domain, List<String> warnings) {
    /**
     * A wider region is not continued round the globe, since one of its sides then means "as far as the domain goes"
     * rather than a particular meridian.
     */
    private static final double WIDEST_ACROSS_SEAM = 180;

    /** At most this many moved gauges are named in warnings. */
    private static final int MOST_NAMED = 10;

    /**
     * Returns how many degrees east to move each copy of a region. The list holds only 0, unless a shift by a multiple
     * of 360 degrees brings more of the region into the domain.
     */
    List<Double> ofRegion(String name, Rectangle area) {
        double turn = turn(area);
        List<Double> shifts = new ArrayList<>(List.of(turn));
        if (wraps() && area.width() <= WIDEST_ACROSS_SEAM) {
            for (double shift : Longitudes.shifts(area.shift(turn, 0), domain.bounds())) {
                shifts.add(turn + shift);
            }
        }
        if (turn != 0) {
            warnings.add(name + " is" + moved(turn));
        } else if (shifts.size() > 1) {
            warnings.add(name + " is continued round the globe into the domain, which GeoClaw does not do");
        }
        return shifts;
    }

    List<Gauge> ofGauges(List<Gauge> given) {
        List<Gauge> gauges = new ArrayList<>();
        int count = 0;
        for (Gauge gauge : given) {
            double turn = turn(new Rectangle(gauge.x(), gauge.x(), gauge.y(), gauge.y()));
            if (turn != 0 && ++count <= MOST_NAMED) {
                warnings.add("gauge " + gauge.number() + " is" + moved(turn) + "; its file has x = "
                        + Figures.of(gauge.x() + turn));
            }
            gauges.add(turn == 0 ? gauge : gauge.shift(turn));
        }
        if (count > MOST_NAMED) {
            warnings.add((count - MOST_NAMED) + " more gauges are moved into the domain likewise");
        }
        return gauges;
    }

    /** A grid is moved only as a whole, so that its points keep their pattern. */
    FixedGrids ofGrids(FixedGrids given) {
        List<FgmaxGrid> fgmax = new ArrayList<>();
        for (FgmaxGrid grid : given.fgmax()) {
            double turn = ofGrid("fgmax", grid.number(), grid.points().bounds());
            fgmax.add(turn == 0 ? grid : grid.shift(turn));
        }
        List<FgoutGrid> fgout = new ArrayList<>();
        for (FgoutGrid grid : given.fgout()) {
            double turn = ofGrid("fgout", grid.number(), grid.centres());
            fgout.add(turn == 0 ? grid : grid.shift(turn));
        }
        return new FixedGrids(fgmax, fgout);
    }

    private double ofGrid(String kind, int number, Rectangle area) {
        double turn = turn(area);
        if (turn != 0) {
            warnings.add(kind + " grid " + number + " is" + moved(turn) + "; its files have the domain's longitudes");
        }
        return turn;
    }

    private boolean wraps() {
        return domain.surface() instanceof Surface.Sphere && Longitudes.arePlausible(domain.bounds());
    }

    private double turn(Rectangle area) {
        return wraps() ? Longitudes.turnInto(area, domain.bounds()) : 0;
    }

    private static String moved(double turn) {
        return " moved " + Figures.of(Math.abs(turn)) + " degrees " + (turn > 0 ? "east" : "west")
                + " into the domain, which GeoClaw does not do";
    }
}
