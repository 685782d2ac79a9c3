package org.jgeoclaw.physics.sgn;

import java.util.List;
import org.jgeoclaw.amr.LevelPhase;
import org.jgeoclaw.grid.Axis;
import org.jgeoclaw.grid.Block;
import org.jgeoclaw.grid.Patch;
import org.jgeoclaw.model.Field;
import org.jgeoclaw.model.FieldLayout;
import org.jgeoclaw.model.Model;
import org.jgeoclaw.model.Water;
import org.jgeoclaw.model.workspace.SystemKernel;
import org.jgeoclaw.model.workspace.WavePattern;
import org.jgeoclaw.parallel.Workers;
import org.jgeoclaw.physics.swe.ShallowWater;
import org.jgeoclaw.simulation.restart.FixedSettings;
import org.jgeoclaw.terrain.Bottom;

/**
 * The shallow water equations, with dispersive terms that a linear solve adds in each step. In two dimensions the
 * solution psi of that system is two further fields, which no wave changes.
 */
public record ImplicitModel(ShallowWater hydrostatic, Boussinesq settings) implements Model, LevelPhase.Source {
    /** The fields in two dimensions. */
    public static final List<Field> FIELDS = List.of(Field.H, Field.HU, Field.HV, Field.PSI_X, Field.PSI_Y);

    private static final FieldLayout LAYOUT = new FieldLayout(FIELDS, 3, 1);

    /** The index of the field that holds one component of psi. */
    static int psi(Axis axis) {
        return 3 + axis.index();
    }

    @Override
    public String name() {
        return settings.name();
    }

    @Override
    public String description() {
        return settings.description()
                + (settings.scope().isWritten() ? "; PETSc's options and MPI are not needed" : "");
    }

    @Override
    public void fix(FixedSettings fixed) {
        fixed.put("sgn_alpha", settings.alpha());
        fixed.put("the transition depth", settings.shallow());
    }

    @Override
    public Water water() {
        return hydrostatic.water();
    }

    @Override
    public FieldLayout layout() {
        return hydrostatic.oneDimensional() ? hydrostatic.layout() : LAYOUT;
    }

    @Override
    public void describeMedium(Patch patch, Bottom floor) {
        hydrostatic.describeMedium(patch, floor);
    }

    @Override
    public double signalSpeed(Block block, int cell) {
        return hydrostatic.signalSpeed(block, cell);
    }

    @Override
    public WavePattern waves() {
        return hydrostatic.waves();
    }

    @Override
    public SystemKernel scalarKernel() {
        return hydrostatic.scalarKernel();
    }

    @Override
    public SystemKernel vectorKernel() {
        return hydrostatic.vectorKernel();
    }

    @Override
    public LevelPhase.Parts phases(LevelPhase.Host host, Workers workers) {
        double datum = settings.scope().isWritten() ? 0 : water().seaLevel();
        PlaneTerms terms = settings.kind() == Boussinesq.Kind.MADSEN_SORENSEN
                ? new PlaneMadsenSorensen(water(), settings.shallow(), datum)
                : new PlaneSgn(water(), settings.alpha(), datum - settings.shallow());
        return new LevelSolves(settings, terms, host, workers);
    }
}
