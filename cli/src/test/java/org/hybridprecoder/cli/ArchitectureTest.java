package org.hybridprecoder.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.codeUnits;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.domain.JavaPackage;
import com.tngtech.archunit.core.domain.properties.HasModifiers;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.GeneralCodingRules;
import java.util.List;
import java.util.stream.Stream;
import org.hybridprecoder.core.internal.lending.LentTo;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;

/** The modules and the rules of docs/architecture.md. */
class ArchitectureTest {
  private static final String ROOT = "org.hybridprecoder.";

  /** A package with more than this has more than one job. */
  private static final int MOST_CLASSES = 15;

  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .importPackages("org.hybridprecoder");

  @Test
  void dependenciesPointOnlyUpTheTableAndNobodyNamesABackend() {
    var rule = layeredArchitecture().consideringOnlyDependenciesInLayers();
    List<String> stack = List.of("core", "decomposition", "design", "io", "experiments", "cli");
    for (int i = 0; i < stack.size(); i++) {
      rule = rule.layer(stack.get(i)).definedBy(ROOT + stack.get(i) + "..");
      rule =
          i == 0
              ? rule.whereLayer("core").mayNotAccessAnyLayer()
              : rule.whereLayer(stack.get(i))
                  .mayOnlyAccessLayers(stack.subList(0, i).toArray(String[]::new));
    }
    for (String backend : List.of("ojalgo", "scs", "ipm")) {
      rule =
          rule.layer(backend)
              .definedBy(ROOT + "backend." + backend + "..")
              .whereLayer(backend)
              .mayOnlyAccessLayers("core")
              .whereLayer(backend)
              .mayNotBeAccessedByAnyLayer();
    }
    rule.check(CLASSES);
  }

  @Test
  void theLibraryPrintsNothing() {
    noClasses()
        .that()
        .resideOutsideOfPackage(ROOT + "cli..")
        .should(GeneralCodingRules.ACCESS_STANDARD_STREAMS)
        .check(CLASSES);
  }

  @Test
  void noPackagesFormACycle() {
    slices().matching(ROOT + "(**)").should().beFreeOfCycles().check(CLASSES);
  }

  @Test
  void anInternalPackageIsUsedByExactlyTheModulesThatItIsLentTo() {
    assertThat(packages().filter(lender -> lender.getName().contains(".internal")))
        .isNotEmpty()
        .allSatisfy(
            lender ->
                assertThat(
                        lender.getClasses().stream()
                            .flatMap(lent -> lent.getDirectDependenciesToSelf().stream())
                            .map(use -> module(use.getOriginClass().getPackageName()))
                            .filter(user -> !user.equals(module(lender.getName())))
                            .distinct())
                    .as("the borrowers of %s", lender.getName())
                    .containsExactlyInAnyOrder(
                        lender
                            .tryGetAnnotationOfType(LentTo.class)
                            .map(LentTo::value)
                            .orElse(new String[0])));
  }

  @Test
  void noSignatureOfTheApiNamesAnInternalClass() {
    DescribedPredicate<JavaClass> internal = JavaClass.Predicates.resideInAPackage("..internal..");
    codeUnits()
        .that()
        .arePublic()
        .and()
        .areDeclaredInClassesThat(
            DescribedPredicate.not(internal)
                .and(HasModifiers.Predicates.modifier(JavaModifier.PUBLIC)))
        .should()
        .notHaveRawReturnType(internal)
        .andShould()
        .notHaveRawParameterTypes(DescribedPredicate.anyElementThat(internal))
        .check(CLASSES);
  }

  @Test
  void everyPackageIsSmallAndHasAPackageInfo() {
    assertThat(packages())
        .allSatisfy(
            room -> {
              assertThat(room.isAnnotatedWith(NullMarked.class)).as(room.getName()).isTrue();
              assertThat(
                      room.getClasses().stream()
                          .filter(type -> type.isTopLevelClass() && !type.isArray())
                          .filter(type -> !type.getSimpleName().equals("package-info")))
                  .as(room.getName())
                  .hasSizeLessThanOrEqualTo(
                      room.getName().equals(ROOT + "design") ? 20 : MOST_CLASSES);
            });
  }

  private static Stream<JavaPackage> packages() {
    return CLASSES.stream().map(JavaClass::getPackage).distinct();
  }

  private static String module(String packageName) {
    return packageName.substring(ROOT.length()).replaceFirst("((?:backend\\.)?\\w+).*", "$1");
  }
}
