package org.hybridprecoder.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.domain.JavaPackage;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.GeneralCodingRules;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.hybridprecoder.core.BadInputException;
import org.hybridprecoder.core.NoResultException;
import org.hybridprecoder.core.NotEstimableException;
import org.hybridprecoder.numerics.internal.number.LentTo;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;

/** The modules and the rules of docs/architecture.md. */
class ArchitectureTest {
  private static final String ROOT = "org.hybridprecoder.";

  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .importPackages("org.hybridprecoder");

  /** What each module may use, beside what those may use. Nobody names a backend. */
  private static final Map<String, List<String>> USES =
      Map.ofEntries(
          Map.entry("numerics", List.of()),
          Map.entry("core", List.of("numerics")),
          Map.entry("sdp-backend-ojalgo", List.of("core")),
          Map.entry("sdp-backend-scs", List.of("core")),
          Map.entry("sdp-backend-ipm", List.of("core")),
          Map.entry("prediction", List.of("core")),
          Map.entry("estimation", List.of("prediction")),
          Map.entry("decomposition", List.of("estimation")),
          Map.entry("design", List.of("decomposition")),
          Map.entry("tables", List.of("numerics")),
          Map.entry("calibration", List.of("design")),
          Map.entry("report", List.of("calibration")),
          Map.entry("readers", List.of("tables", "decomposition")),
          Map.entry("io", List.of("readers", "report")),
          Map.entry("experiments", List.of("io")),
          Map.entry("cli", List.of("experiments")));

  private static Stream<String> usable(String module) {
    return Stream.concat(
        Stream.of(module),
        Objects.requireNonNull(USES.get(module)).stream().flatMap(ArchitectureTest::usable));
  }

  @Test
  void aModuleUsesOnlyThoseBelowIt() {
    assertThat(packages().map(room -> module(room.getName())).distinct())
        .containsExactlyInAnyOrderElementsOf(USES.keySet());
    for (JavaClass type : CLASSES) {
      assertThat(
              type.getDirectDependenciesFromSelf().stream()
                  .map(use -> use.getTargetClass().getBaseComponentType().getPackageName())
                  .filter(name -> name.startsWith(ROOT))
                  .map(ArchitectureTest::module))
          .as(type.getName())
          .isSubsetOf(usable(module(type.getPackageName())).toList());
    }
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
  void noSupertypeAndNoSignatureOfTheApiNamesAnInternalClass() {
    List<JavaClass> api =
        CLASSES.stream()
            .filter(type -> !isInternal(type) && type.getModifiers().contains(JavaModifier.PUBLIC))
            .toList();
    assertThat(api)
        .hasSizeGreaterThan(50)
        .allSatisfy(
            type ->
                assertThat(
                        Stream.of(
                                type.getSuperclass().stream(),
                                type.getInterfaces().stream(),
                                type.getMembers().stream()
                                    .filter(
                                        member ->
                                            member.getModifiers().contains(JavaModifier.PUBLIC)
                                                || member
                                                    .getModifiers()
                                                    .contains(JavaModifier.PROTECTED))
                                    .flatMap(member -> member.getAllInvolvedRawTypes().stream()))
                            .flatMap(
                                types ->
                                    types.flatMap(
                                        named -> named.getAllInvolvedRawTypes().stream())))
                    .as(type.getName())
                    .noneMatch(ArchitectureTest::isInternal));
  }

  private static boolean isInternal(JavaClass type) {
    return type.getBaseComponentType().getPackageName().contains(".internal");
  }

  /** The API check lets a superclass go, because two internal ones did. These are the API's own. */
  @Test
  void theExceptionsKeepTheirSuperclasses() {
    assertThat(NotEstimableException.class).hasSuperclass(BadInputException.class);
    assertThat(BadInputException.class).hasSuperclass(IllegalArgumentException.class);
    assertThat(NoResultException.class).hasSuperclass(RuntimeException.class);
  }

  @Test
  void everyPackageHasAPackageInfo() {
    assertThat(packages())
        .allSatisfy(
            room -> assertThat(room.isAnnotatedWith(NullMarked.class)).as(room.getName()).isTrue());
  }

  private static Stream<JavaPackage> packages() {
    return CLASSES.stream().map(JavaClass::getPackage).distinct();
  }

  /** Two packages of the API keep the name that they were released under. */
  private static String module(String packageName) {
    String below = packageName.substring(ROOT.length());
    return below.equals("core")
        ? "numerics"
        : below.equals("core.model")
            ? "estimation"
            : below.replaceFirst("^backend\\.", "sdp-backend-").replaceFirst("\\..*", "");
  }
}
