package org.jgeoclaw.application.script;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jgeoclaw.python.runtime.syntax.Node;
import org.jgeoclaw.python.runtime.syntax.Node.Kind;

/** Finds where a script uses a name, such as numpy.polyfit, that is missing from a module which Jython has only in part. */
final class MissingNames {
    /** Names that the built-in numpy keeps, but that would stop the script on a recent numpy. */
    private static final Set<String> DROPPED_FROM_NUMPY = Set.of(
            ("Inf Infinity NAN NINF NaN PINF alltrue asfarray bool8 cumproduct float float_ infty int mat object product"
                            + " round_ row_stack sometrue str trapz unicode_")
                    .split(" "));

    /** The modules in provided-names.txt, and below, the full name of everything that they provide. */
    private final Set<String> modules = new HashSet<>();

    private final Set<String> provided = new HashSet<>();
    private String first = "";
    private boolean needsOldNumpy;

    /**
     * Reads provided-names.txt, in which a module's name ends in a colon and is followed by the names that it provides.
     */
    MissingNames() {
        try (InputStream list = Objects.requireNonNull(MissingNames.class.getResourceAsStream("provided-names.txt"))) {
            String module = "";
            for (String word : new String(list.readAllBytes(), StandardCharsets.UTF_8)
                    .strip()
                    .split("\\s+", -1)) {
                if (word.endsWith(":")) {
                    module = word.substring(0, word.length() - 1);
                    modules.add(module);
                } else {
                    provided.add(module + "." + word);
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /**
     * The full name of the first missing name. It is empty if there is none, or if the script also uses a name that a
     * recent numpy has dropped.
     */
    String first() {
        return needsOldNumpy ? "" : first;
    }

    /**
     * Looks for missing names in all the nodes of one file, given the modules imported so far that are not the user's
     * own.
     */
    void scan(List<Node> nodes, Set<String> imported) {
        Map<String, String> meanings = new HashMap<>();
        for (Node node : nodes) {
            boolean from = node.is(Kind.IMPORT_FROM);
            for (Node alias : from || node.is(Kind.IMPORT) ? node.children() : List.<Node>of()) {
                if (!imported.contains(from ? node.text() : alias.text())) {
                    continue;
                }
                String name = from || alias.child(0).present()
                        ? alias.text()
                        : alias.text().split("\\.", -1)[0];
                meanings.put(
                        alias.child(0).present() ? alias.child(0).text() : name,
                        from ? node.text() + "." + name : name);
                if (from) {
                    note(node.text(), name);
                }
            }
        }
        for (Node node : nodes) {
            if (node.is(Kind.ATTRIBUTE)) {
                note(fullName(node.child(0), meanings), node.text());
            }
        }
    }

    private static String fullName(Node node, Map<String, String> meanings) {
        return switch (node.kind()) {
            case NAME -> meanings.getOrDefault(node.text(), "");
            case ATTRIBUTE -> fullName(node.child(0), meanings) + "." + node.text();
            default -> "";
        };
    }

    private void note(String module, String name) {
        needsOldNumpy |= module.equals("numpy") && DROPPED_FROM_NUMPY.contains(name);
        boolean isPublic = Character.isLetter(name.charAt(0));
        if (first.isEmpty() && isPublic && modules.contains(module) && !provided.contains(module + "." + name)) {
            first = module + "." + name;
        }
    }
}
