package org.jgeoclaw;

import org.jgeoclaw.model.Model;
import org.jgeoclaw.model.Water;
import org.jgeoclaw.physics.dispersive.Dispersion;
import org.jgeoclaw.physics.hsgn.Hsgn;
import org.jgeoclaw.physics.mbhsgn.Mbhsgn;
import org.jgeoclaw.physics.swe.ShallowWater;

/** The three models, for tests that hold for each. */
public enum Equation {
    SWE,
    MBHSGN,
    HSGN;

    public Model model(Water water, Dispersion dispersion) {
        return switch (this) {
            case SWE -> new ShallowWater(water);
            case MBHSGN -> new Mbhsgn(water, dispersion, Mbhsgn.SERRE_GAMMA);
            case HSGN -> new Hsgn(water, dispersion);
        };
    }
}
