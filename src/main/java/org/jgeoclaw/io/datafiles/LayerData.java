package org.jgeoclaw.io.datafiles;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jgeoclaw.grid.Surface;
import org.jgeoclaw.io.datafiles.terrain.QinitData;
import org.jgeoclaw.io.text.DataFile;
import org.jgeoclaw.io.text.InputException;
import org.jgeoclaw.io.text.Setting;
import org.jgeoclaw.model.Water;
import org.jgeoclaw.physics.forcing.Forcing;
import org.jgeoclaw.physics.layers.Eigenspace;
import org.jgeoclaw.physics.layers.TwoLayers;
import org.jgeoclaw.physics.storm.Atmosphere;
import org.jgeoclaw.scenario.FixedGrids;
import org.jgeoclaw.scenario.InitialState;
import org.jgeoclaw.scenario.Perturbation;

/**
 * The contents of a multilayer.data that asks for two layers, with the densities from geoclaw.data.
 *
 * @param count the line num_layers, against which any feature that does not go with two layers is reported
 * @param index the line layer_index, which names the first of the two aux fields that hold the depths at rest
 */
record LayerData(TwoLayers model, Setting count, Setting index) {
    /** Reads multilayer.data. Returns empty if the file is absent or asks for one layer. */
    static Optional<LayerData> read(
            Path directory, ClawData claw, Water water, AmrData amr, boolean mapped, boolean backward) {
        Path path = directory.resolve("multilayer.data");
        if (!Files.exists(path)) {
            return Optional.empty();
        }
        DataFile file = new DataFile(path);
        Setting count = file.find("num_layers");
        if (count.atLeast(1) == 1) {
            return Optional.empty();
        }
        count.require(count.integer() == 2, "be 1 or 2, as in GeoClaw");
        count.require(claw.equations.integer() == 6, "be 1, unless num_eqn in claw.data is 6");
        refuseIf(backward, count, "the adjoint Riemann solvers");
        refuseIf(mapped, count, "a mapped grid");
        refuseIf(Files.exists(directory.resolve("bouss.data")), count, "the dispersive models of bouss.data");
        refuseIf(amr.limits() != null, count, "the deep_depth and max_level_deep of Clawpack 5.7");

        Setting rho = new DataFile(directory.resolve("geoclaw.data")).findList("rho");
        rho.require(rho.words().size() == 2, "give a density for each of the two layers");
        rho.require(0 < rho.real(0) && rho.real(0) < rho.real(1), "be positive, with the lighter upper layer first");
        Setting eta = file.nextAtLeast("eta", 2);
        eta.require(eta.real(0) >= eta.real(1), "give the upper layer's top first, and the lower one's no higher");
        Setting tolerances = file.nextAtLeast("wave_tolerance", 2);
        TwoLayers.Layer[] layers = new TwoLayers.Layer[2];
        for (int n = 0; n < layers.length; n++) {
            layers[n] = new TwoLayers.Layer(
                    rho.real(n), eta.real(n), amr.flagsFlow() ? tolerances.bound(n) : Double.POSITIVE_INFINITY);
        }
        Setting index = file.next("layer_index");
        boolean checksShear = file.next("check_richardson").flag();
        double shearTolerance = file.next("richardson_tolerance").bound(0);
        Eigenspace eigenspace = file.next("eigen_method").choice(0, 1, List.of(Eigenspace.values()));
        Setting inundation = file.next("inundation_method");
        int front = inundation.integer(1, 5);
        inundation.require(front == 2 || front == 3, "be 2 or 3, since jgeoclaw does not support the other methods");
        TwoLayers model = new TwoLayers(
                // GeoClaw does not apply speed_limit to layers.
                new Water(water.gravity(), water.seaLevel(), water.dryTolerance(), Double.POSITIVE_INFINITY),
                layers[0],
                layers[1],
                eigenspace,
                front == 2 ? Eigenspace.LINEARISED : Eigenspace.EXPANDED,
                checksShear ? shearTolerance : Double.POSITIVE_INFINITY,
                false);
        return Optional.of(new LayerData(model, count, index));
    }

    private static void refuseIf(boolean asked, Setting count, String feature) {
        if (asked) {
            throw count.fault("= 2 does not go with " + feature + ", which jgeoclaw supports only for one layer");
        }
    }

    /** Throws an {@link InputException} if the other files ask for something that only one layer has. */
    void refuseWhatItLacks(Forcing forcing, QinitData start, FixedGrids grids) {
        Atmosphere atmosphere = forcing.atmosphere();
        refuseIf(atmosphere != null && atmosphere.presses(), count, "pressure_forcing");
        refuseIf(forcing.adjoint() != null, count, "adjoint flagging");
        refuseIf(start.stillWater().followsFloor(), count, "variable_eta_init");
        refuseIf(start.stillWater().dryLand() != null, count, "force_dry");
        refuseIf(!grids.fgmax().isEmpty(), count, "fgmax grids");
        refuseIf(!grids.fgout().isEmpty(), count, "fgout grids");
    }

    /** Returns the part of the requested forcing that acts on two layers. */
    Forcing fit(Forcing forcing, Surface surface, List<String> warnings) {
        if (surface instanceof Surface.Sphere && forcing.sphereTerms() != Forcing.SphereTerms.NONE) {
            warnings.add(count.warning("= 2 leaves out the terms of sphere_source, as in GeoClaw"));
        }
        return new Forcing(false, Forcing.SphereTerms.NONE, forcing.friction(), false, forcing.coriolis())
                .with(forcing.regions(), forcing.atmosphere());
    }

    /** Adapts the initial state from a qinit file so that it acts on two layers. */
    InitialState fit(InitialState state) {
        return state instanceof Perturbation file ? new Perturbation(file.kind(), file.raster(), model) : state;
    }
}
