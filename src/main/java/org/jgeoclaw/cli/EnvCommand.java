package org.jgeoclaw.cli;

import org.jgeoclaw.application.make.ClawTree;
import org.jgeoclaw.application.routines.Shell;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "env",
        description = "Prints the shell command after which applications' unchanged Makefiles work through jgeoclaw.",
        footer = "%nExample: eval \"$(jgeoclaw env)\"; make .output")
final class EnvCommand implements Runnable {
    @Spec
    private CommandSpec spec;

    @Option(names = "--csh", description = "For csh and tcsh, instead of sh, bash, zsh and fish.")
    private boolean csh;

    @Override
    public void run() {
        spec.commandLine().getOut().println((csh ? "setenv CLAW " : "export CLAW=") + Shell.quote(ClawTree.prepare()));
    }
}
