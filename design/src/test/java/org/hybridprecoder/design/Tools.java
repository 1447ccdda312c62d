package org.hybridprecoder.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.List;
import java.util.Optional;
import org.hybridprecoder.core.internal.Checks;
import org.hybridprecoder.core.lmi.ProblemKind;
import org.hybridprecoder.core.lmi.SdpBackend;
import org.hybridprecoder.core.lmi.SdpBackends;

/**
 * Skips a test that needs something not installed, with the reason. In CI only native SCS may be
 * missing.
 */
final class Tools {
  private Tools() {}

  static void require(String tool, Optional<String> missing) {
    if (List.of(System.getProperty("precoder.require", "").split(",", -1)).contains(tool)) {
      assertThat(missing).as(tool + " is required").isEmpty();
    }
    assumeTrue(missing.isEmpty(), () -> tool + ": " + missing.orElseThrow());
  }

  static SdpBackend backend(String name, ProblemKind kind) {
    SdpBackend backend =
        SdpBackends.all().stream()
            .filter(known -> known.name().equals(name))
            .findFirst()
            .orElseThrow();
    require(name + "/" + Checks.label(kind), backend.declines(kind));
    return backend;
  }
}
