package org.jgeoclaw.simulation.watch;

import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jgeoclaw.grid.Block;
import org.jgeoclaw.model.Field;
import org.jgeoclaw.model.Water;
import org.jgeoclaw.physics.dispersive.DispersiveModel;
import org.jgeoclaw.physics.storm.Atmosphere;
import org.jgeoclaw.scenario.Routines;
import org.jgeoclaw.scenario.Setup;
import org.jgeoclaw.simulation.monitor.Times;

/** Warns once if the waves of a dispersive run gain energy that nothing has given them. */
public final class EnergyWatch {
    /**
     * The growth of the energy, as a factor, that causes the warning. Levels that come and go change it by far less.
     */
    private static final double GROWTH = 1.4;

    /** Waves below this share of the depth are rounding errors. */
    private static final double ROUNDING = 1e-9;

    /**
     * An open side counts as feeding the flow if the initial energy density there exceeds this fraction of the
     * greatest.
     */
    private static final double FEEDING = 1e-3;

    private final DispersiveModel model;
    private final Consumer<String> warnings;
    private boolean watching;
    private double given = Double.NaN;

    /** The energy of some cells, over the water's density. */
    public final class Tally {
        private double waves;
        private double hidden;
        private double densest;
        private double densestAtOpenSide;
        private Supplier<String> place = () -> "";

        /**
         * Adds a cell.
         *
         * @return whether its energy density is the greatest so far, so that the caller should record its position
         */
        public boolean add(Block block, int cell, double area, boolean atOpenSide) {
            Water water = model.water();
            double[][] q = block.state();
            double h = q[Field.DEPTH][cell];
            double level = block.restLevel(cell, water.seaLevel());
            double rest = level == Block.NO_WATER ? water.seaLevel() : level;
            double bottom = block.bottom()[cell] - rest;
            double land = Math.max(0, bottom);
            double density = water.gravity() * (h + bottom - land) * (h + bottom + land) / 2;
            if (h > water.dryTolerance()) {
                // A thin film beside deep water has spurious, passing currents, as it does in SWE. This floor on the
                // depth discounts them.
                double depth = Math.max(h, model.dispersion().shallow());
                density += (q[Field.X_MOMENTUM][cell] * q[Field.X_MOMENTUM][cell]
                                + q[Field.Y_MOMENTUM][cell] * q[Field.Y_MOMENTUM][cell])
                        / (2 * depth);
                hidden += area
                        * (model.nonHydrostaticEnergy(block, cell) + water.gravity() * ROUNDING * ROUNDING * h * h);
            }
            waves += area * density;
            densestAtOpenSide = atOpenSide ? Math.max(densestAtOpenSide, density) : densestAtOpenSide;
            boolean leads = density > densest;
            densest = leads ? density : densest;
            return leads;
        }

        public void locate(Supplier<String> description) {
            place = description;
        }

        void include(Tally other) {
            waves += other.waves;
            hidden += other.hidden;
            densestAtOpenSide = Math.max(densestAtOpenSide, other.densestAtOpenSide);
            place = other.densest > densest ? other.place : place;
            densest = Math.max(densest, other.densest);
        }
    }

    public EnergyWatch(Setup setup, DispersiveModel model, Consumer<String> warnings) {
        this.model = model;
        this.warnings = warnings;
        Routines hooks = setup.routines();
        Atmosphere atmosphere = setup.method().forcing().atmosphere();
        watching = hooks.boundaries() == null
                && hooks.beforeStep() == null
                && hooks.sourceTerms() == null
                && (atmosphere == null || (atmosphere.source() == null && hooks.auxFields() == null));
    }

    /** False if something drives the run, and after the warning has been given. */
    public boolean isWatching() {
        return watching;
    }

    /**
     * Checks the energy of the whole domain. The first tally after the floor has stopped is the reference for later
     * ones.
     */
    public void judge(Tally tally, double time) {
        if (Double.isNaN(given)) {
            given = tally.waves + tally.hidden;
            watching = tally.densestAtOpenSide <= FEEDING * tally.densest;
        } else if (tally.waves > GROWTH * given) {
            watching = false;
            warnings.accept(String.format(
                    Locale.ROOT,
                    "by t = %s the waves have %.3g times the energy that they were given, and nothing drives them;"
                            + " the scheme is unstable, most of all at %s",
                    Times.text(time),
                    tally.waves / given,
                    tally.place.get()));
        }
    }
}
