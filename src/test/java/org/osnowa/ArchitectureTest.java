package org.osnowa;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.osnowa.project.GuardedTool;
import org.osnowa.tool.Tool;

class ArchitectureTest {
    private static final List<String> ORDER = List.of(
            "core",
            "geodesy",
            "linalg",
            "network",
            "cogo",
            "fieldwork",
            "sheets",
            "adjust",
            "crs",
            "io",
            "layers",
            "map",
            "scan",
            "report",
            "tool",
            "project",
            "api",
            "edit",
            "command",
            "calc",
            "cli",
            "desktop");
    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.osnowa");

    private static String[] packages(List<String> names) {
        return names.stream().map(name -> "org.osnowa." + name + "..").toArray(String[]::new);
    }

    private static String[] upTo(String last) {
        return packages(ORDER.subList(0, ORDER.indexOf(last) + 1));
    }

    @Test
    void everyPackageHasItsPlaceInTheOrder() {
        classes()
                .that()
                .resideOutsideOfPackage("org.osnowa")
                .should()
                .resideInAnyPackage(packages(ORDER))
                .check(PRODUCT);
    }

    @Test
    void packagesUseOnlyEarlierOnes() {
        for (int i = 0; i + 1 < ORDER.size(); i++) {
            noClasses()
                    .that()
                    .resideInAnyPackage(upTo(ORDER.get(i)))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(packages(ORDER.subList(i + 1, ORDER.size())))
                    .check(PRODUCT);
        }
    }

    @Test
    void subpackagesHaveNoCycles() {
        slices().matching("org.osnowa.(**)").should().beFreeOfCycles().check(PRODUCT);
    }

    @Test
    void theEngineKnowsNoGeoToolsFilesOrWindows() {
        noClasses()
                .that()
                .resideInAnyPackage(packages(ORDER.subList(1, ORDER.indexOf("crs"))))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.geotools..", "java.nio.file..", "java.sql..", "java.awt..")
                .check(PRODUCT);
    }

    @Test
    void everyBuiltInToolDeclaresItsFiles() {
        classes()
                .that()
                .implement(Tool.class)
                .should()
                .implement(GuardedTool.class)
                .check(PRODUCT);
    }

    @Test
    void onlyTheWindowKnowsSwing() {
        noClasses()
                .that()
                .resideInAnyPackage(upTo("cli"))
                .should()
                .dependOnClassesThat()
                .resideInAPackage("javax.swing..")
                .check(PRODUCT);
    }

    @Test
    void theShellsComputeNothing() {
        noClasses()
                .that()
                .resideInAnyPackage(packages(List.of("cli", "desktop")))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(packages(List.of("linalg", "cogo", "adjust")))
                .check(PRODUCT);
    }
}
