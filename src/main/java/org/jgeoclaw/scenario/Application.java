package org.jgeoclaw.scenario;

import java.util.List;

/**
 * What a user's directory asks for.
 *
 * @param warnings about input that runs, but may not mean what its author thinks
 */
public record Application(Scenario scenario, OutputPlan output, List<String> warnings) {
    public Application {
        warnings = List.copyOf(warnings);
    }

    public Application with(Routines routines) {
        return new Application(scenario.with(routines), output, warnings);
    }
}
