package org.shaftbench.cli.internal;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.GeneralCodingRules;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Holds the modules to their one-way dependencies, and the public types to those promised. */
class ArchitectureTest {
  private static final JavaClasses PROGRAM =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .importPackages("org.shaftbench");

  /** Each module, and those that it may use. */
  private static final Map<String, String> USES =
      Map.of(
          "model", "",
          "analytic", "model",
          "mesh", "model",
          "fea", "model analytic mesh",
          "design", "model analytic mesh fea",
          "validation", "model analytic mesh fea design",
          "report", "model analytic mesh fea design validation",
          "viewer", "model analytic mesh fea design validation report");

  @Test
  void dependenciesRunOneWay() {
    USES.forEach(
        (module, allowed) -> {
          List<String> own = List.of((module + " " + allowed).strip().split(" "));
          String[] others =
              Stream.concat(USES.keySet().stream(), Stream.of("cli"))
                  .filter(other -> !own.contains(other))
                  .map(ArchitectureTest::in)
                  .toArray(String[]::new);
          noClasses()
              .that()
              .resideInAPackage(in(module))
              .should()
              .dependOnClassesThat()
              .resideInAnyPackage(others)
              .check(PROGRAM);
        });
  }

  @Test
  void onlyTheCommandLinePrints() {
    noClasses()
        .that()
        .resideOutsideOfPackage(in("cli"))
        .should(GeneralCodingRules.ACCESS_STANDARD_STREAMS)
        .check(PROGRAM);
  }

  @Test
  void onlyTheViewerTouchesSwingOrOpenGl() {
    noClasses()
        .that()
        .resideOutsideOfPackage(in("viewer"))
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("javax.swing..", "com.jogamp..", "com.formdev..")
        .check(PROGRAM);
  }

  @Test
  void onlyPicturesNeedAwt() {
    classes()
        .that()
        .resideOutsideOfPackages(in("report"), in("viewer"))
        .should()
        .onlyDependOnClassesThat()
        .resideOutsideOfPackage("java.awt..")
        .check(PROGRAM);
  }

  @Test
  void nothingIsPromisedByAccident() {
    assertThat(PROGRAM)
        .filteredOn(
            type -> type.isTopLevelClass() && type.getModifiers().contains(JavaModifier.PUBLIC))
        .filteredOn(type -> !type.getPackageName().contains(".internal"))
        .map(JavaClass::getSimpleName)
        .containsExactlyInAnyOrder(
            "CalculationException",
            "InputException",
            "Load",
            "Warning",
            "Shaftbench",
            "ShaftCase",
            "StressConcentration",
            "SafetyCheck",
            "Main");
  }

  private static String in(String module) {
    return "org.shaftbench." + module + "..";
  }
}
