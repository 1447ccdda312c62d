package org.hybridprecoder.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExamplesTest {
  @TempDir Path folder;

  private static List<String> printed(Consumer<String[]> main, String... args) {
    PrintStream original = System.out;
    ByteArrayOutputStream captured = new ByteArrayOutputStream();
    System.setOut(new PrintStream(captured, true, StandardCharsets.UTF_8));
    try {
      main.accept(args);
    } finally {
      System.setOut(original);
    }
    return captured.toString(StandardCharsets.UTF_8).lines().toList();
  }

  private static double number(String line) {
    return Double.parseDouble(line.substring(line.indexOf(':') + 1));
  }

  @Test
  void theDesignExampleWritesTheBoundThatItPrints() throws IOException {
    double shown = number(printed(DesignAPrecoder::main, folder.toString()).get(0));
    assertThat(
            new ObjectMapper()
                .readTree(folder.resolve("summary.json").toFile())
                .path("worst_aeb_deg")
                .asDouble())
        .isEqualTo(shown);
  }

  @Test
  void theRoomsUserIsFoundFromExactPowers() {
    List<String> lines = printed(LocateInARoom::main);
    assertThat(number(lines.get(0))).isBetween(0.05, 1.0);
    assertThat(number(lines.get(1))).isLessThan(0.005);
  }

  @Test
  void theWalkingUserIsFollowedToAFractionOfABeamwidth() {
    assertThat(printed(FollowAUser::main).stream().skip(2))
        .hasSize(79)
        .allSatisfy(line -> assertThat(number(line)).isLessThan(0.7));
  }

  @Test
  void everySolverReachesCvxoptsOptimum() {
    assertThat(printed(SwapTheSolver::main))
        .isNotEmpty()
        .allSatisfy(line -> assertThat(number(line)).isCloseTo(0.100108, within(1e-6)));
  }

  @Test
  void theOwnBackendsFalseClaimIsCaught() {
    List<String> lines = printed(OwnBackend::main);
    assertThat(lines.get(0)).isEqualTo("status: INACCURATE");
    assertThat(number(lines.get(1))).isGreaterThan(0.101);
  }

  @Test
  void theOwnDecomposerIsUsedAndTheSearchBeatsIt() {
    List<String> lines = printed(OwnDecomposer::main);
    assertThat(number(lines.get(0))).isGreaterThan(number(lines.get(1))).isLessThan(Math.sqrt(2));
  }
}
