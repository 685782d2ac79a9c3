package org.jgeoclaw;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("org.jgeoclaw");

    private static final List<String> TOP_DOWN = List.of(
            "cli",
            "api",
            "workflow",
            "python",
            "input",
            "output",
            "simulation",
            "scenario",
            "amr",
            "model",
            "storm",
            "terrain",
            "grid",
            "parallel",
            "snapshot",
            "waves",
            "hooks");

    private static String[] packages(List<String> names) {
        return names.stream().map(name -> "org.jgeoclaw." + name + "..").toArray(String[]::new);
    }

    private static void forbid(String from, List<String> to) {
        noClasses()
                .that()
                .resideInAnyPackage(packages(List.of(from)))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(packages(to))
                .check(PRODUCT);
    }

    @Test
    void aPackageUsesOnlyThoseBelowIt() {
        noClasses().should().resideOutsideOfPackages(packages(TOP_DOWN)).check(PRODUCT);
        for (int n = 1; n < TOP_DOWN.size(); n++) {
            forbid(TOP_DOWN.get(n), TOP_DOWN.subList(0, n));
        }
        forbid("input", List.of("output"));
    }

    @Test
    void refinementAndTheSchemeKnowNoEquation() {
        for (String generic : List.of("amr", "model.scheme")) {
            forbid(
                    generic,
                    List.of(
                            "model.swe",
                            "model.dispersive",
                            "model.published",
                            "model.consistent",
                            "model.mbhsgn",
                            "model.hsgn"));
        }
    }

    @Test
    void theTwoDispersiveSchemesKnowNothingOfEachOther() {
        forbid("model.published", List.of("model.consistent"));
        forbid("model.consistent", List.of("model.published"));
        forbid("model.dispersive", List.of("model.published", "model.consistent"));
    }

    @Test
    void onlyVectorKernelsTouchTheIncubator() {
        noClasses()
                .that()
                .haveSimpleNameNotStartingWith("Vector")
                .and()
                .doNotHaveSimpleName("Lanes")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("jdk.incubator..")
                .check(PRODUCT);
    }

    @Test
    void staticFieldsAreFinal() {
        fields().that().areStatic().should().beFinal().check(PRODUCT);
    }
}
