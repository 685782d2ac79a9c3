package org.jgeoclaw.application.script;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jgeoclaw.python.runtime.syntax.Node;
import org.jgeoclaw.python.runtime.syntax.Node.Kind;
import org.jgeoclaw.python.runtime.syntax.Parser;
import org.jgeoclaw.python.runtime.syntax.SourceText;
import org.jgeoclaw.python.runtime.syntax.SyntaxFault;

/** What a script needs from a Python. It is found by parsing the script and the user's modules that it imports. */
final class Needs {
    /** The names in Matplotlib whose results a script computes with. Its other names only draw. */
    private static final Set<String> COMPUTING = Set.of(
            "allsegs",
            "get_paths",
            "contains_point",
            "contains_points",
            "imread",
            "ginput",
            "Triangulation",
            "griddata");

    /** How many folders above a file are tried for a path that it builds at run time. */
    private static final int ANCESTORS = 5;

    private final Set<Path> folders = new LinkedHashSet<>();
    private final Set<Path> read = new HashSet<>();
    private final Set<String> modules = new LinkedHashSet<>();
    private final MissingNames missing = new MissingNames();
    private boolean python2;
    private boolean computesWithPlots;
    private String newSyntax = "";

    Needs(Invocation invocation) {
        Path directory = invocation.directory().toAbsolutePath();
        Path script = directory.resolve(invocation.kind() == Invocation.Kind.SCRIPT ? invocation.target() : "-");
        try {
            folders.add((Files.exists(script) ? script.toRealPath() : script).resolveSibling(""));
            for (String entry : System.getenv().getOrDefault("PYTHONPATH", "").split(File.pathSeparator, -1)) {
                // Installed packages are not the user's modules.
                if (!entry.isEmpty() && !entry.matches(".*-packages/?")) {
                    folders.add(directory.resolve(entry));
                }
            }
            switch (invocation.kind()) {
                case SCRIPT -> scan(Parser.module(SourceText.decode(Files.readAllBytes(script))), script);
                case CODE -> scan(Parser.module(invocation.target()), script);
                case MODULE -> need(invocation.target(), false);
            }
        } catch (SyntaxFault e) {
            python2 = true;
        } catch (IOException e) {
            // The interpreter will report an unreadable script.
        }
    }

    /** Whether the script is not Python 3. */
    boolean isPython2() {
        return python2;
    }

    /** The modules that are not the user's own, by their full names. */
    Set<String> modules() {
        return modules;
    }

    boolean computesWithPlots() {
        return computesWithPlots;
    }

    /** The name of some syntax in the script that Jython cannot run, or an empty string. */
    String newSyntax() {
        return newSyntax;
    }

    /** The full name of a function or the like that Jython lacks although it has the module, or an empty string. */
    String missingName() {
        return missing.first();
    }

    private void scan(Node program, Path file) {
        List<Node> nodes = new ArrayList<>();
        collect(program, nodes);
        boolean extendsPath = false;
        for (Node node : nodes) {
            extendsPath |= node.is(Kind.ATTRIBUTE)
                    && node.text().equals("path")
                    && node.child(0).isName("sys");
        }
        for (Node node : nodes) {
            if (node.is(Kind.STRING) && (extendsPath || node.text().endsWith(".py"))) {
                follow(node.text(), file);
            }
        }
        for (Node node : nodes) {
            switch (node.kind()) {
                case IMPORT -> node.children().forEach(alias -> need(alias.text(), false));
                case IMPORT_FROM -> needFrom(node, file);
                case ATTRIBUTE, NAME, ALIAS -> computesWithPlots |= COMPUTING.contains(node.text());
                case CALL -> needForNetCdf(node);
                case UNSUPPORTED -> newSyntax = node.text();
                default -> {}
            }
        }
        missing.scan(nodes, modules);
        // A Topography takes its type from the name of its file.
        if (nodes.stream()
                        .anyMatch(node ->
                                node.is(Kind.CALL) && node.child(0).text().equals("Topography"))
                && nodes.stream()
                        .anyMatch(node -> node.is(Kind.STRING) && node.text().endsWith(".nc"))) {
            modules.add("netCDF4");
        }
    }

    /** Notes that netCDF4 is needed if a call reads NetCDF topography. Our clawpack imports it only for such calls. */
    private void needForNetCdf(Node call) {
        boolean netCdf = call.child(0).text().equals("read_netcdf");
        for (Node argument : call.childrenFrom(1)) {
            boolean isType = argument.is(Kind.KEYWORD) && argument.text().equals("topo_type");
            netCdf |= isType && argument.child(0).text().equals("4");
        }
        if (netCdf) {
            modules.add("netCDF4");
        }
    }

    /** Collects a node and all its descendants, except for those under "if 0:" or "if False:". */
    private static void collect(Node node, List<Node> nodes) {
        nodes.add(node);
        boolean dead = node.is(Kind.IF)
                && (node.child(0).isName("False")
                        || (node.child(0).is(Kind.INTEGER)
                                && node.child(0).text().equals("0")));
        for (Node child : dead ? node.childrenFrom(2) : node.children()) {
            collect(child, nodes);
        }
    }

    /**
     * Tries a string as the end of a path, either to a folder of modules or to a Python file that is loaded by name.
     */
    private void follow(String text, Path file) {
        if (text.isBlank() || text.equals("/") || text.contains("\n")) {
            return;
        }
        try {
            List<Path> candidates = new ArrayList<>(List.of(file.resolveSibling(text)));
            Path base = file.getParent();
            for (int n = 0; n <= ANCESTORS && base != null; n++, base = base.getParent()) {
                candidates.add(base.resolve("./" + text));
            }
            for (Path candidate : candidates) {
                if (Files.isDirectory(candidate)) {
                    folders.add(candidate.normalize());
                } else if (text.endsWith(".py") && scanModule(candidate)) {
                    return;
                }
            }
        } catch (InvalidPathException e) {
            // Most strings are not paths.
        }
    }

    private void needFrom(Node statement, Path file) {
        String module = statement.text().replaceFirst("^\\.+", "");
        int dots = statement.text().length() - module.length();
        if (dots == 0) {
            need(module, false);
        }
        for (Node alias : statement.children()) {
            if (dots == 0) {
                need(module + "." + alias.text(), true);
            } else {
                scanAll(
                        file.resolveSibling("../".repeat(dots - 1)),
                        (module.isEmpty() ? "" : module + ".") + alias.text());
            }
        }
    }

    private void need(String module, boolean mayBeAttribute) {
        boolean installed = module.matches("(clawpack|numpy|matplotlib)(\\..*)?");
        for (Path folder : installed ? List.<Path>of() : List.copyOf(folders)) {
            if (scanAll(folder, module)) {
                return;
            }
        }
        if (!mayBeAttribute) {
            modules.add(module);
        }
    }

    /** Reads a module and the packages above it, and tells whether the folder has any of them. */
    private boolean scanAll(Path folder, String module) {
        boolean found = false;
        Path place = folder;
        for (String name : module.split("\\.", -1)) {
            found |= scanModule(place.resolve(name).resolve("__init__.py")) || scanModule(place.resolve(name + ".py"));
            place = place.resolve(name);
        }
        return found;
    }

    private boolean scanModule(Path file) {
        if (!Files.isRegularFile(file)) {
            return false;
        }
        try {
            if (read.add(file.toRealPath())) {
                scan(Parser.module(SourceText.decode(Files.readAllBytes(file))), file);
            }
        } catch (SyntaxFault | IOException e) {
            // The interpreter will report the fault, if the module is really imported.
        }
        return true;
    }
}
