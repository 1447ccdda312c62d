package org.hybridprecoder.backend.ipm.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Pattern;
import org.hybridprecoder.core.internal.fixture.Reference;
import org.hybridprecoder.core.internal.fixture.Tools;
import org.hybridprecoder.core.lmi.ProblemKind;
import org.hybridprecoder.core.lmi.RobustLmiProblem;
import org.hybridprecoder.core.lmi.SdpaFormat;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** An outside solver checks the exported problems. */
class CsdpTest {
  @TempDir Path folder;

  @ParameterizedTest
  @MethodSource("org.hybridprecoder.core.internal.fixture.Reference#table")
  void csdpReachesOurOptimum(Reference row) throws IOException, InterruptedException {
    boolean installed =
        Arrays.stream(System.getenv("PATH").split(File.pathSeparator, -1))
            .anyMatch(entry -> new File(entry, "csdp").canExecute());
    Tools.require(
        "csdp",
        installed
            ? Optional.empty()
            : Optional.of("not on the PATH; Debian has it as coinor-csdp"));
    for (ProblemKind kind : ProblemKind.values()) {
      RobustLmiProblem problem = row.onGrid().of(kind);
      String text = SdpaFormat.of(problem);
      Process csdp =
          new ProcessBuilder("csdp", Files.writeString(folder.resolve("p.dat-s"), text).toString())
              .directory(folder.toFile())
              .redirectErrorStream(true)
              .start();
      String output = new String(csdp.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
      assertThat(csdp.waitFor()).as(output).isZero();
      double optimum =
          -number("Dual objective value: (\\S+)", output) * number("t = -optimum \\* (\\S+)", text);
      assertThat(optimum / problem.solve().certificate().achieved()).isCloseTo(1, within(2e-6));
    }
  }

  private static double number(String pattern, String text) {
    return Double.parseDouble(
        Pattern.compile(pattern).matcher(text).results().findFirst().orElseThrow().group(1));
  }
}
