package org.hybridprecoder.backend.scs.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.hybridprecoder.core.array.AntennaArray;
import org.hybridprecoder.core.array.Sector;
import org.hybridprecoder.core.internal.fixture.GridProblem;
import org.hybridprecoder.core.internal.fixture.Tools;
import org.hybridprecoder.core.lmi.LmiSolution;
import org.hybridprecoder.core.lmi.ProblemKind;
import org.hybridprecoder.core.lmi.RobustLmiProblem;
import org.hybridprecoder.core.lmi.SdpBackend;
import org.hybridprecoder.core.lmi.SdpBackends;
import org.hybridprecoder.core.lmi.SolveOptions;
import org.hybridprecoder.core.lmi.SolveStatus;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class NativeScsTest {
  @ParameterizedTest
  @EnumSource(ProblemKind.class)
  void thePrintedLmisHaveTheOptimumOfTheCompactForm(ProblemKind kind) {
    SdpBackend printed = Tools.backend("scs-4x4", kind);
    RobustLmiProblem problem =
        new GridProblem(AntennaArray.circular(9), List.of(new Sector(170, 200)), 8, 10).of(kind);
    double compact =
        problem.solve(Tools.backend("scs", kind), SolveOptions.defaults()).certificate().achieved();
    assertThat(problem.solve(printed, SolveOptions.defaults()).certificate().achieved() / compact)
        .isCloseTo(1, within(2e-6));
  }

  /** With a threaded OpenBLAS, running SCS on such a stack ends the JVM. */
  @Test
  void aCallerWithASmallStackCanSolve() {
    SdpBackend scs = Tools.backend("scs-4x4", ProblemKind.CODEBOOK);
    RobustLmiProblem problem = GridProblem.linear(20).of(ProblemKind.CODEBOOK);
    LmiSolution solution =
        CompletableFuture.supplyAsync(
                () -> problem.solve(scs, SolveOptions.defaults()),
                task -> new Thread(null, task, "small stack", 256 << 10).start())
            .join();
    assertThat(solution.status()).isEqualTo(SolveStatus.OPTIMAL);
  }

  @Test
  void ctrlCStopsAProgramThatIsInsideScs() throws IOException, InterruptedException {
    Tools.backend("scs-4x4", ProblemKind.SUBSPACE);
    Process child =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                System.getProperty("java.class.path"),
                Endless.class.getName())
            .start();
    try {
      assertThat(child.inputReader(StandardCharsets.UTF_8).readLine()).isEqualTo("solving");
      Thread.sleep(300);
      assertThat(new ProcessBuilder("kill", "-INT", Long.toString(child.pid())).start().waitFor())
          .isZero();
      assertThat(child.waitFor(1, TimeUnit.MINUTES)).isTrue();
      assertThat(child.exitValue()).isEqualTo(130);
    } finally {
      child.destroyForcibly();
    }
  }

  /** Ignores every status, so that only the signal can end it. */
  static final class Endless {
    private Endless() {}

    public static void main(String[] args) {
      RobustLmiProblem problem = GridProblem.linear(64).of(ProblemKind.SUBSPACE);
      SdpBackend scs = SdpBackends.find("scs", ProblemKind.SUBSPACE);
      System.out.println("solving");
      while (true) {
        problem.solve(scs, SolveOptions.defaults().withGap(1e-14));
      }
    }
  }
}
