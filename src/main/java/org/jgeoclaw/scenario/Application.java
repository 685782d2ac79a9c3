package org.jgeoclaw.scenario;

import java.util.List;

/**
 * What a user's directory asks for.
 *
 * @param topoFiles one line about each topo file, in the order of preference
 * @param inputs the files and regions, by the names that messages give them
 * @param warnings warnings about input that runs, but may not mean what its author thinks
 */
public record Application(
        Setup setup,
        OutputPlan output,
        Monitoring monitoring,
        List<String> topoFiles,
        List<Input> inputs,
        List<String> warnings) {
    public Application {
        topoFiles = List.copyOf(topoFiles);
        inputs = List.copyOf(inputs);
        warnings = List.copyOf(warnings);
    }

    public Application with(Setup newSetup) {
        return new Application(newSetup, output, monitoring, topoFiles, inputs, warnings);
    }

    public Application with(Arrival rule) {
        Setup ruled =
                setup instanceof Scenario plane ? plane.with(plane.fixedGrids().with(rule)) : setup;
        return new Application(ruled, output, monitoring.with(rule), topoFiles, inputs, warnings);
    }

    public Application with(Routines routines, Monitoring newMonitoring) {
        return new Application(setup.with(routines), output, newMonitoring, topoFiles, inputs, warnings);
    }
}
