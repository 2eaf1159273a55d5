package org.floquetry.verification.promises;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The directions in which modules and packages may use each other. */
class ArchitectureTest {
  /** A crowded package has more classes than this. */
  private static final int MOST_CLASSES = 22;

  /** The internal packages of each module. Each may use those before it, and no others. */
  private static final Map<String, String> ORDER =
      Map.of(
          "base",
          "runtime numeric",
          "fft",
          "refusal affine spectrum space contract closed",
          "importer",
          "common curves samples grid hdf5 text plane format",
          "profile",
          "geometry mesh basis supercell shape dxf tracing map",
          "circuit",
          "linalg model lattice screen line harmonics near parts network solve field bloch"
              + " equivalent lumped fit",
          "design",
          "quantity text plot yaml curves stackfile write figure sketch field compare bloch"
              + " equivalent journal sweep search",
          "studio",
          "http files api",
          "cli",
          "console command");

  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .importPackages(
              ORDER.keySet().stream().map(module -> "org.floquetry." + module).toList());

  @Test
  void packagesUseOnlyThoseBeforeThem() {
    ORDER.forEach(
        (module, words) -> {
          List<String> packages =
              Arrays.stream(words.split(" ", -1))
                  .map(name -> "org.floquetry." + module + ".internal." + name)
                  .toList();
          for (int i = 0; i + 1 < packages.size(); i++) {
            noClasses()
                .that()
                .resideInAPackage(packages.get(i))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(packages.subList(i + 1, packages.size()).toArray(String[]::new))
                .check(CLASSES);
          }
        });
  }

  @Test
  void noInternalPackagesFormACycle() {
    slices().matching("org.floquetry.(*).internal.(*)").should().beFreeOfCycles().check(CLASSES);
  }

  @ParameterizedTest
  @ValueSource(strings = {"cli", "studio"})
  void frontEndUsesNoOtherModulesInternals(String frontEnd) {
    noClasses()
        .that()
        .resideInAPackage("org.floquetry." + frontEnd + "..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            ORDER.keySet().stream()
                .filter(module -> !module.equals(frontEnd))
                .map(module -> "org.floquetry." + module + ".internal..")
                .toArray(String[]::new))
        .check(CLASSES);
  }

  @Test
  void networkReadsNoFilesAndKnowsNoShapes() {
    noClasses()
        .that()
        .resideInAPackage("org.floquetry.circuit..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            "java.nio.file..", "org.floquetry.importer..", "org.floquetry.profile..")
        .check(CLASSES);
  }

  @Test
  void packagesAreSmallAndClassNamesUnique() {
    List<JavaClass> named =
        CLASSES.stream()
            .filter(type -> type.isTopLevelClass() && !type.getSimpleName().equals("package-info"))
            .toList();
    named.stream()
        .collect(Collectors.groupingBy(JavaClass::getPackageName))
        .forEach(
            (name, own) ->
                assertTrue(own.size() <= MOST_CLASSES, name + " has " + own.size() + " classes"));
    named.stream()
        .collect(Collectors.groupingBy(JavaClass::getSimpleName))
        .forEach((name, own) -> assertEquals(1, own.size(), own.toString()));
  }
}
