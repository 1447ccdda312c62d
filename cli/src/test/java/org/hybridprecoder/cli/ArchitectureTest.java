package org.hybridprecoder.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.GeneralCodingRules;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The module table of docs/architecture.md. */
class ArchitectureTest {
  private static final String ROOT = "org.hybridprecoder.";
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
}
