package org.jgeoclaw.application.routines;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jgeoclaw.application.script.Installation;
import org.jgeoclaw.io.text.InputException;
import org.jspecify.annotations.Nullable;

/** Compiles an application's Fortran, with our stand-ins for the library, into a program that serves its routines. */
final class FortranCompiler {
    private static final List<String> STAND_INS = List.of("channel.f90", "modules.f90", "storms.f90", "library.F90");

    /** The server's source. It is compiled last, since it may use one of the application's modules. */
    private static final String SERVER = "server.F90";

    /** The routines for which the stand-ins need to know whether the application has its own. */
    private static final Pattern SWITCHED = Pattern.compile(
            "setprob|qinit|qinit_module|set_eta_init|bc2amr|bc1|b4step2|src2|setaux|flag2refine2|wrap_coords");

    private static final Pattern PLACE = Pattern.compile("(?m)^(.+):(\\d+):\\d+(?:-\\d+)?:\\s*$");
    private static final Pattern CAUSE = Pattern.compile("(?m)^(?:.*: )?(?:Fatal )?Error: (.*)$");
    private static final Pattern UNDEFINED =
            Pattern.compile("undefined reference to .(\\w+?)_?'|\"_(\\w+?)_?\", referenced from");

    private static final Pattern ABSENT = Pattern.compile("(?:cannot find|library not found for) (-l[\\w.+-]+)");

    private final Recipe recipe;
    private final Path scratch;

    private FortranCompiler(Recipe recipe, Path scratch) {
        this.recipe = recipe;
        this.scratch = scratch;
    }

    /**
     * Compiles and links the code, and returns the program's bytes.
     *
     * @throws InputException if there is no compiler, or the code does not compile
     */
    static byte[] compile(FortranCode code, Recipe recipe) {
        try (Scratch scratch = new Scratch()) {
            return new FortranCompiler(recipe, scratch.path()).build(code);
        } catch (IOException e) {
            throw new InputException(code.sources().get(0).file(), "cannot be compiled: " + e.getMessage());
        }
    }

    /**
     * Builds the program in the scratch directory, so that the compiler finds our .mod files before any from a Fortran
     * build.
     */
    private byte[] build(FortranCode code) throws IOException {
        Path first = code.sources().get(0).file();
        List<String> link = new ArrayList<>(List.of("-o", "routines"));
        List<String> ours =
                new ArrayList<>(List.of("-c", "-cpp", "-O1", "-w", "-fno-backtrace", "-ffree-line-length-none"));
        ours.add("-DDIMENSIONS=" + code.dimensions());
        for (String unit : code.units()) {
            if (SWITCHED.matcher(unit).matches()) {
                ours.add("-DOWN_" + unit.toUpperCase(Locale.ROOT));
            }
        }
        List<String> server = new ArrayList<>(ours);
        server.add(Installation.root().resolve("share/fortran").resolve(SERVER).toString());
        link.add("server.o");
        for (String name : STAND_INS) {
            ours.add(Installation.root().resolve("share/fortran").resolve(name).toString());
            link.add(name.replaceFirst("\\..*", ".o"));
        }
        run(first, ours);
        for (FortranSource source : code.sources()) {
            String object = "user" + link.size() + ".o";
            List<String> arguments = new ArrayList<>(
                    List.of("-c", "-cpp", "-O2", source.file().toAbsolutePath().toString(), "-o", object));
            arguments.addAll(recipe.flags(source.file()));
            run(source.file(), arguments);
            link.add(object);
        }
        run(first, server);
        link.addAll(recipe.linkFlags());
        link(first, link, code);
        return Files.readAllBytes(scratch.resolve("routines"));
    }

    private void run(Path subject, List<String> arguments) throws IOException {
        String complaint = attempt(subject, arguments);
        if (complaint != null) {
            throw explain(subject, complaint, new FortranCode(List.of()));
        }
    }

    /**
     * Links the program, leaving out any library that is not installed. Makefiles often name libraries, such as NetCDF,
     * that only GeoClaw itself needed.
     */
    private void link(Path subject, List<String> arguments, FortranCode code) throws IOException {
        for (String complaint = attempt(subject, arguments);
                complaint != null;
                complaint = attempt(subject, arguments)) {
            List<String> absent = ABSENT.matcher(complaint)
                    .results()
                    .map(found -> found.group(1))
                    .toList();
            if (!arguments.removeAll(absent)) {
                throw explain(subject, complaint, code);
            }
        }
    }

    /** Returns what the compiler said if it failed, or else null. */
    private @Nullable String attempt(Path subject, List<String> arguments) throws IOException {
        List<String> command = new ArrayList<>(recipe.compiler());
        command.addAll(arguments);
        ProcessBuilder builder =
                new ProcessBuilder(command).directory(scratch.toFile()).redirectErrorStream(true);
        builder.environment().put("LC_ALL", "C");
        Process compiler;
        try {
            compiler = builder.start();
        } catch (IOException e) {
            throw new InputException(
                    subject,
                    "needs " + command.get(0)
                            + ", which was not found; install it, or write the routine as a Java hook");
        }
        String said = new String(compiler.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        return compiler.onExit().join().exitValue() == 0 ? null : said;
    }

    /**
     * Turns the compiler's output into one message. Only the first error is reported, since later ones mostly follow
     * from it.
     */
    private static InputException explain(Path subject, String said, FortranCode linked) {
        Matcher undefined = UNDEFINED.matcher(said);
        if (undefined.find()) {
            String name = undefined.group(undefined.group(1) != null ? 1 : 2);
            Path user = linked.sources().stream()
                    .filter(source -> source.words().contains(name))
                    .map(FortranSource::file)
                    .findFirst()
                    .orElse(subject);
            return new InputException(
                    user,
                    "needs " + name
                            + ", which is neither the application's nor among the library routines that jgeoclaw provides");
        }
        Matcher cause = CAUSE.matcher(said);
        if (!cause.find()) {
            return new InputException(subject, "does not compile: " + said.strip());
        }
        String text = cause.group(1).replace(" at (1)", "");
        if (text.contains("PROTECTED")) {
            text += "; jgeoclaw's solver would not see a change to the library's variable, so set it in setrun.py";
        } else if (text.contains("not found in module")
                || text.contains("not_in_jgeoclaw")
                || text.contains("Cannot open module")) {
            text += "; jgeoclaw provides only a part of the library's modules";
        }
        Matcher place = PLACE.matcher(said.substring(0, cause.start()));
        InputException fault = new InputException(subject, text);
        while (place.find()) {
            Path file = Path.of(place.group(1));
            fault = new InputException(
                    file.equals(subject.toAbsolutePath()) ? subject : file, Long.parseLong(place.group(2)), text);
        }
        return fault;
    }
}
