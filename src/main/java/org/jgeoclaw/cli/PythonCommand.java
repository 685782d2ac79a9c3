package org.jgeoclaw.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Stack;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.IParameterPreprocessor;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "python",
        description = "Runs a Python script, such as maketopo.py, with the package clawpack at hand.",
        customSynopsis = "jgeoclaw python [--python=auto|jython|PATH] (SCRIPT | -c CODE | -m MODULE) [ARGS...]",
        preprocessor = PythonCommand.EndOfOptions.class,
        footer = "%nExample: jgeoclaw python maketopo.py")
final class PythonCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(arity = "1..*", paramLabel = "SCRIPT", description = "The script, and then its own arguments.")
    private List<String> arguments = new ArrayList<>();

    @Mixin
    private PythonOptions python = new PythonOptions();

    @Override
    public Integer call() {
        return python.scripts().runAttached(arguments, spec.commandLine().getErr());
    }

    /** Marks the end of our own options, so that the script may have options of the same names. */
    static final class EndOfOptions implements IParameterPreprocessor {
        @Override
        public boolean preprocess(Stack<String> words, CommandSpec command, ArgSpec unused, Map<String, Object> info) {
            int next = words.size() - 1;
            while (next >= 0 && command.optionsMap().containsKey(words.get(next).split("=", 2)[0])) {
                next -= words.get(next).equals("--python") ? 2 : 1;
            }
            if (next >= 0 && !words.get(next).equals("--")) {
                words.add(next + 1, "--");
            }
            return false;
        }
    }
}
