package org.jgeoclaw.application.script;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jgeoclaw.io.text.InputException;

/**
 * What to run, as Python's own command line says it.
 *
 * @param flags the interpreter's options, none of which changes a result
 * @param target the script's file, the code or the module
 */
record Invocation(Path directory, List<String> flags, Kind kind, String target, List<String> arguments) {
    enum Kind {
        SCRIPT,
        CODE,
        MODULE
    }

    static Invocation parse(Path directory, List<String> words) {
        if (!Files.isDirectory(directory)) {
            throw new InputException(directory, "no such directory");
        }
        int at = 0;
        while (at < words.size() && words.get(at).matches("-[uBs]+|-W.*")) {
            at += words.get(at).equals("-W") ? 2 : 1;
        }
        String first = at < words.size() ? words.get(at) : "";
        Kind kind = first.equals("-c") ? Kind.CODE : first.equals("-m") ? Kind.MODULE : Kind.SCRIPT;
        int target = kind == Kind.SCRIPT ? at : at + 1;
        if (target >= words.size()) {
            throw new InputException("give a script, -c CODE or -m MODULE");
        }
        if (kind == Kind.SCRIPT && first.startsWith("-")) {
            throw new InputException("Python's option " + first + " is not supported; give a script, -c or -m");
        }
        if (kind == Kind.SCRIPT && !Files.isRegularFile(directory.resolve(first))) {
            throw new InputException(directory.resolve(first), "no such file");
        }
        return new Invocation(
                directory, words.subList(0, at), kind, words.get(target), words.subList(target + 1, words.size()));
    }

    /** The command line without the interpreter and its flags. */
    List<String> words() {
        List<String> words = new ArrayList<>();
        if (kind != Kind.SCRIPT) {
            words.add(kind == Kind.CODE ? "-c" : "-m");
        }
        words.add(target);
        words.addAll(arguments);
        return words;
    }

    /** The name by which messages refer to the script, code or module. */
    String name() {
        return switch (kind) {
            case SCRIPT -> directory.resolve(target).toString();
            case CODE -> "the code";
            case MODULE -> target;
        };
    }
}
