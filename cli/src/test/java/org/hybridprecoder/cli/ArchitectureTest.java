package org.hybridprecoder.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaCall;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.domain.JavaPackage;
import com.tngtech.archunit.core.domain.properties.HasName;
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
import org.hybridprecoder.core.internal.number.LentTo;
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
          Map.entry("core", List.of()),
          Map.entry("sdp-backend-ojalgo", List.of("core")),
          Map.entry("sdp-backend-scs", List.of("core")),
          Map.entry("sdp-backend-ipm", List.of("core")),
          Map.entry("estimation", List.of("core")),
          Map.entry("decomposition", List.of("estimation")),
          Map.entry("design", List.of("decomposition")),
          Map.entry("calibration", List.of("design")),
          Map.entry("site", List.of("design")),
          Map.entry("tracking", List.of("design")),
          Map.entry("readers", List.of("decomposition")),
          Map.entry("io", List.of("readers", "calibration", "site", "tracking")),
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

  private static int chain(String module) {
    return 1
        + Objects.requireNonNull(USES.get(module)).stream()
            .mapToInt(ArchitectureTest::chain)
            .max()
            .orElse(0);
  }

  @Test
  void theLongestChainOfModulesIsAtMostEight() {
    assertThat(USES.keySet())
        .allSatisfy(module -> assertThat(chain(module)).isLessThanOrEqualTo(8));
  }

  /** The lower half of a module knows nothing of what is built on it. */
  @Test
  void kernelsPredictionsAndTablesStandBelowTheirUsers() {
    assertBelow("core", "number", "check", "linalg", "optimise", "spline");
    assertBelow("estimation", "band", "space", "scatter", "noise", "error");
    assertBelow("readers", "text", "stored", "table", "matrix");
  }

  private static void assertBelow(String module, String... names) {
    DescribedPredicate<JavaClass> lower =
        JavaClass.Predicates.resideInAnyPackage(
            Stream.of(names)
                .map(name -> ROOT + module + ".internal." + name)
                .toArray(String[]::new));
    noClasses()
        .that(lower)
        .should()
        .dependOnClassesThat(
            JavaClass.Predicates.resideInAPackage(ROOT + module + ".*..")
                .and(DescribedPredicate.not(lower)))
        .check(CLASSES);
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
  void nothingReflectsOnPrivateMembers() {
    noClasses()
        .should()
        .callMethodWhere(
            JavaCall.Predicates.target(
                HasName.Predicates.nameMatching(
                    "privateLookupIn|(try)?[sS]etAccessible|getDeclared(Field|Method|Constructor)s?")))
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

  /** One package of the API keeps the name that it was released under. */
  private static String module(String packageName) {
    String below = packageName.substring(ROOT.length());
    return below.equals("core.model")
        ? "estimation"
        : below.replaceFirst("^backend\\.", "sdp-backend-").replaceFirst("\\..*", "");
  }
}
