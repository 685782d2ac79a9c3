package org.jgeoclaw.cli;

import picocli.AutoComplete;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(
        name = "completion",
        description = "Prints a script by which bash and zsh complete jgeoclaw's commands and options.",
        footer = "%nExample: source <(jgeoclaw completion)")
final class CompletionCommand implements Runnable {
    @Spec
    private CommandSpec spec;

    @Override
    public void run() {
        spec.commandLine().getOut().print(AutoComplete.bash("jgeoclaw", Commands.commands()));
        spec.commandLine().getOut().flush();
    }
}
