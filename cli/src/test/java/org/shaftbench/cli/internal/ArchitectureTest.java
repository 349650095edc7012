package org.shaftbench.cli.internal;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.InstanceofCheck;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.GeneralCodingRules;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.shaftbench.model.internal.notch.Notch;
import org.shaftbench.model.internal.option.FatigueOptions;

/** Holds the modules and packages to their one-way dependencies, and the seams to their size. */
class ArchitectureTest {
  private static final JavaClasses PROGRAM =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .importPackages("org.shaftbench");

  /** Each module with the modules that it uses, and its packages; "." is its root. */
  private static final Map<String, Layer> MODULES =
      Map.of(
          "model", new Layer("", ". notch drawing load material option shaft input"),
          "analytic",
              new Layer(
                  "model",
                  ". material chart notch fatigue history method.shigley method.din method.fkm  method beam connection"),
          "mesh", new Layer("model", "curve outline triangle solid"),
          "fea", new Layer("mesh", "linear element physics surface notch contact solid"),
          "casefile", new Layer("analytic mesh", "io text tree key table history read write cad"),
          "design",
              new Layer(
                  "casefile fea",
                  "engine hub factor scf check size optimize shaft.outline shaft batch"),
          "report",
              new Layer("design", "format plot figure block content text html json csv export job"),
          "validation", new Layer("report", "exact study output"),
          "viewer",
              new Layer(
                  "report",
                  "kit scene document form editor inputs field results optimize shaft study window ."),
          "cli", new Layer("viewer validation", "terminal option command ."));

  /** The most that may be left outside the visitors, and outside {@code FatigueMethod}. */
  private static final int MOST_TESTS_OF_KIND = 30;

  private static final int MOST_FILES_NAMING_A_METHOD = 8;

  private record Layer(String uses, String packages) {}

  @Test
  void aModuleUsesOnlyThoseBelowIt() {
    assertThat(dependencies())
        .filteredOn(
            use -> !below(module(use.getOriginClass())).contains(module(use.getTargetClass())))
        .map(Dependency::getDescription)
        .isEmpty();
  }

  @Test
  void aPackageUsesOnlyThoseToItsLeft() {
    assertThat(PROGRAM)
        .filteredOn(ArchitectureTest::isInternal)
        .filteredOn(type -> rank(type) < 0)
        .map(JavaClass::getPackageName)
        .as("Packages that the table lacks")
        .isEmpty();
    assertThat(dependencies())
        .filteredOn(use -> isInternal(use.getOriginClass()) && isInternal(use.getTargetClass()))
        .filteredOn(use -> module(use.getOriginClass()).equals(module(use.getTargetClass())))
        .filteredOn(use -> rank(use.getTargetClass()) > rank(use.getOriginClass()))
        .map(Dependency::getDescription)
        .isEmpty();
  }

  @Test
  void theJobsKnowNoFiles() {
    noClasses()
        .that()
        .resideInAPackage("org.shaftbench.design.internal..")
        .and()
        .resideOutsideOfPackage("..batch..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage(in("casefile"))
        .check(PROGRAM);
  }

  @Test
  void noTwoClassesShareAName() {
    assertThat(PROGRAM)
        .filteredOn(JavaClass::isTopLevelClass)
        .map(JavaClass::getSimpleName)
        .filteredOn(name -> !name.equals("package-info"))
        .doesNotHaveDuplicates();
  }

  @Test
  void everyPackageSaysWhatItHolds() {
    assertThat(PROGRAM)
        .filteredOn(
            type ->
                !Files.exists(
                    Path.of(
                        "..",
                        module(type),
                        "src/main/java",
                        type.getPackageName().replace('.', '/'),
                        "package-info.java")))
        .map(JavaClass::getPackageName)
        .isEmpty();
  }

  @Test
  void aKindOfNotchIsChosenByAVisitor() {
    assertThat(PROGRAM)
        .flatMap(JavaClass::getInstanceofChecks)
        .filteredOn(check -> check.getRawType().isAssignableTo(Notch.class))
        .map(InstanceofCheck::getSourceCodeLocation)
        .hasSizeLessThanOrEqualTo(MOST_TESTS_OF_KIND);
  }

  @Test
  void fewFilesNameAFatigueMethod() {
    Set<String> files =
        PROGRAM.get(FatigueOptions.Method.class).getFields().stream()
            .flatMap(field -> field.getAccessesToSelf().stream())
            .map(access -> access.getSourceCodeLocation().getSourceFileName())
            .collect(Collectors.toSet());
    assertThat(files).hasSizeBetween(1, MOST_FILES_NAMING_A_METHOD);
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
        .resideOutsideOfPackages(in("report"), in("validation"), in("viewer"))
        .should()
        .onlyDependOnClassesThat()
        .resideOutsideOfPackage("java.awt..")
        .check(PROGRAM);
  }

  /** One use for each pair of packages, one of which uses the other. */
  private static Collection<Dependency> dependencies() {
    Map<List<String>, Dependency> first = new LinkedHashMap<>();
    for (JavaClass type : PROGRAM) {
      for (Dependency use : type.getDirectDependenciesFromSelf()) {
        String target = use.getTargetClass().getPackageName();
        if (use.getTargetClass().getName().startsWith("org.shaftbench.")) {
          first.putIfAbsent(List.of(type.getPackageName(), target), use);
        }
      }
    }
    return first.values();
  }

  /** The module itself, those that it uses, and what they use. */
  private static Set<String> below(String module) {
    Set<String> all = new HashSet<>(Set.of(module));
    Stream.of(MODULES.get(module).uses().split(" "))
        .filter(used -> !used.isEmpty())
        .forEach(used -> all.addAll(below(used)));
    return all;
  }

  private static String module(JavaClass type) {
    return type.getPackageName().split("\\.", -1)[2];
  }

  private static boolean isInternal(JavaClass type) {
    return type.getPackageName().contains(".internal");
  }

  private static int rank(JavaClass type) {
    String name = type.getPackageName().replaceFirst(".*\\.internal\\.?", "");
    return List.of(MODULES.get(module(type)).packages().split(" "))
        .indexOf(name.isEmpty() ? "." : name);
  }

  private static String in(String module) {
    return "org.shaftbench." + module + "..";
  }
}
