package org.jgeoclaw;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final String ROOT = "org.jgeoclaw.";

    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("org.jgeoclaw");

    /** Every package. A simd package is the vector twin of its parent, and counts as part of it. */
    private static final List<String> TOP_DOWN = List.of(
            "cli",
            "api",
            "tools.ensemble",
            "tools.export",
            "tools.regression",
            "tools.compare",
            "tools.report",
            "application",
            "application.inputs",
            "application.make",
            "application.routines",
            "application.script",
            "effects",
            "python.array",
            "python.runtime",
            "python.runtime.patch",
            "python.runtime.translation",
            "python.runtime.syntax",
            "python.runtime.text",
            "python.service",
            "io.datafiles",
            "io.datafiles.adjoint",
            "io.datafiles.storm",
            "io.datafiles.terrain",
            "io.raster",
            "io.raster.geotiff",
            "io.raster.netcdf",
            "io.raster.codec",
            "io.raster.crs",
            "io.leftover",
            "io.results",
            "io.text",
            "io.write",
            "simulation",
            "simulation.line",
            "simulation.floor",
            "simulation.initial",
            "simulation.callback",
            "simulation.restart",
            "simulation.watch",
            "simulation.monitor",
            "scenario",
            "physics.forcing",
            "physics.adjoint",
            "physics.layers",
            "physics.hsgn",
            "physics.mbhsgn",
            "physics.consistent",
            "physics.published",
            "physics.dispersive",
            "physics.sgn",
            "physics.storm",
            "physics.swe",
            "amr",
            "numerics.elliptic",
            "numerics.step",
            "numerics.wave",
            "model",
            "model.workspace",
            "terrain.okada",
            "terrain",
            "grid",
            "parallel",
            "snapshot",
            "waves",
            "hooks");

    private static final int MOST_FILES = 25;

    private static String layer(JavaClass type) {
        return type.getPackageName().substring(ROOT.length()).replaceAll("\\.simd$", "");
    }

    private static void forbid(String from, String... to) {
        noClasses()
                .that()
                .resideInAPackage(ROOT + from + "..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(
                        Stream.of(to).map(name -> ROOT + name + "..").toArray(String[]::new))
                .check(PRODUCT);
    }

    @Test
    void aPackageUsesOnlyThoseBelowIt() {
        assertEquals(
                Set.copyOf(TOP_DOWN),
                PRODUCT.stream().map(ArchitectureTest::layer).collect(Collectors.toSet()));
        for (JavaClass type : PRODUCT) {
            for (Dependency use : type.getDirectDependenciesFromSelf()) {
                JavaClass target = use.getTargetClass().getBaseComponentType();
                assertTrue(
                        !target.getPackageName().startsWith(ROOT)
                                || TOP_DOWN.indexOf(layer(target)) >= TOP_DOWN.indexOf(layer(type)),
                        use.getDescription());
            }
        }
    }

    @Test
    void readersKnowNoWriter() {
        for (String reader : List.of("io.datafiles", "io.results", "io.raster", "io.text")) {
            forbid(reader, "io.write");
        }
    }

    @Test
    void theTwoDispersiveSchemesKnowNothingOfEachOther() {
        forbid("physics.published", "physics.consistent");
        forbid("physics.consistent", "physics.published");
    }

    @Test
    void onlySimdPackagesTouchTheVectorApi() {
        noClasses()
                .that()
                .resideOutsideOfPackage("..simd")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("jdk.incubator..")
                .check(PRODUCT);
    }

    @Test
    void noPackageIsCrowded() {
        PRODUCT.stream()
                .filter(type -> type.isTopLevelClass() && !type.getSimpleName().equals("package-info"))
                .collect(Collectors.groupingBy(JavaClass::getPackageName, Collectors.counting()))
                .forEach((name, files) -> assertTrue(files <= MOST_FILES, name + " has " + files + " files"));
    }

    @Test
    void staticFieldsAreFinal() {
        fields().that().areStatic().should().beFinal().check(PRODUCT);
    }

    /** The JVM passes over a directive that names nothing, and the loops would then only be slow. */
    @Test
    void theCompilersDirectivesNameTheLoops() throws IOException {
        List<String> methods = PRODUCT.stream()
                .flatMap(type -> type.getMethods().stream().map(method -> type.getName() + "::" + method.getName()))
                .toList();
        List<String[]> directives = Files.readAllLines(Path.of("src/main/dist/lib/compiler.options")).stream()
                .filter(line ->
                        line.startsWith("-XX:CompileCommand=") && line.contains("::") && !line.contains("java."))
                .map(line -> line.substring(line.indexOf('=') + 1).split(",", -1))
                .toList();
        for (String[] directive : directives) {
            assertTrue(methods.stream().anyMatch(method -> matches(directive[1], method)), directive[1]);
        }
        for (String method : methods) {
            boolean vector = method.contains(".simd.");
            Set<String> wanted = vector && method.endsWith("Loop")
                    ? Set.of("dontinline", "CompileThresholdScaling", "BackgroundCompilation")
                    : vector && (method.endsWith("Lanewise") || method.contains(".Lanes::"))
                            ? Set.of("inline")
                            : Set.of();
            Set<String> given = directives.stream()
                    .filter(directive -> matches(directive[1], method))
                    .map(directive -> directive[0])
                    .collect(Collectors.toSet());
            assertTrue(given.containsAll(wanted), method);
        }
    }

    private static boolean matches(String pattern, String method) {
        return method.matches(Pattern.quote(pattern).replace("*", "\\E.*\\Q"));
    }
}
