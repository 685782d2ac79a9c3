package org.jgeoclaw.application;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jgeoclaw.grid.Boundary;
import org.jgeoclaw.grid.Side;
import org.jgeoclaw.io.text.InputException;
import org.jgeoclaw.physics.dispersive.Variant;
import org.jgeoclaw.physics.forcing.Forcing;
import org.jgeoclaw.physics.forcing.Method;
import org.jgeoclaw.physics.layers.Eigenspace;
import org.jgeoclaw.physics.layers.TwoLayers;
import org.jgeoclaw.scenario.Application;
import org.jgeoclaw.scenario.Scenario;

/** Applies a request to a two-layer application. The request may choose its scheme, but not another model. */
final class LayerChoice {
    private static final Set<String> ACCEPTED = Set.of("scheme", "storm_refinement", "local_arrival");

    private static final String WAY_OUT = "; --scheme consistent, or scheme in jgeoclaw.data, mends that";

    private LayerChoice() {}

    /** {@code warnings} holds the application's own warnings, together with any about the forcing. */
    static Application apply(
            ModelRequest request, Application application, TwoLayers own, Forcing forcing, List<String> warnings) {
        for (Map.Entry<String, String> setting : request.settings().entrySet()) {
            if (!setting.getValue().isEmpty() && !ACCEPTED.contains(setting.getKey())) {
                throw new InputException("multilayer.data asks for two layers, which do not go with the option "
                        + setting.getKey() + " = " + setting.getValue());
            }
        }
        Scenario scenario = (Scenario) application.setup();
        TwoLayers model = request.scheme() == Variant.CONSISTENT ? own.madeConsistent() : own;
        List<String> all = new ArrayList<>(warnings);
        if (!model.consistent()) {
            warnOfLeaks(scenario, model, all);
        }
        Method method = new Method(model, forcing, scenario.method().scheme());
        return new Application(
                scenario.with(method, scenario.stepping(), scenario.schedule()),
                application.output(),
                application.monitoring(),
                application.topoFiles(),
                application.inputs(),
                all);
    }

    private static void warnOfLeaks(Scenario scenario, TwoLayers model, List<String> warnings) {
        if (Side.ALL.stream().anyMatch(side -> scenario.mesh().domain().boundary(side) == Boundary.WALL)) {
            warnings.add("as in GeoClaw, a wall turns back only the upper layer, and the lower one flows through it"
                    + WAY_OUT);
        }
        if (scenario.refinement().levels() > 1) {
            warnings.add("as in GeoClaw, two layers gain and lose water where levels of refinement meet" + WAY_OUT);
        }
        double highest = Double.NEGATIVE_INFINITY;
        for (double bottom :
                scenario.topography().cellMeans(scenario.mesh(), scenario.mesh().cells())) {
            highest = Math.max(highest, bottom);
        }
        if (highest >= model.lower().surface()) {
            warnings.add("the lower layer does not cover the domain. As in GeoClaw, "
                    + (model.eigenspace() == Eigenspace.EXACT ? "" : "it gains and loses water at its edge, and ")
                    + "a gauge beyond it adds the depth at its own place to the bottom of its cell" + WAY_OUT);
        }
    }
}
