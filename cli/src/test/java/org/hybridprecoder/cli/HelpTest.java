package org.hybridprecoder.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import picocli.CommandLine;

class HelpTest {
  static Stream<String> commands() {
    return Main.commandLine().getSubcommands().keySet().stream();
  }

  @ParameterizedTest
  @MethodSource("commands")
  void aCommandsHelpEndsWithExamplesThatItsParserTakes(String command) {
    List<String> examples =
        Run.of(command + " --help")
            .out()
            .lines()
            .dropWhile(line -> !line.equals("Example:"))
            .skip(1)
            .toList();
    assertThat(examples).isNotEmpty();
    for (String example : examples) {
      String words = example.replaceAll(".*precoder |\\)$", "");
      CommandLine.ParseResult parsed = Main.commandLine().parseArgs(words.split(" ", -1));
      assertThat(parsed.subcommand().commandSpec().name()).isEqualTo(command);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "design, --array=, The array:",
    "design, --sector=, Where the users are:",
    "design, --shifter=, The hardware:",
    "design, --reported-beams=, The pilots and the receiver:",
    "design, --subcarriers=, Echoes and wideband pilots:",
    "design, --seed=, The method:",
    "design, --debug, General:",
    "evaluate, --speed-deg=, Rounds:",
    "estimate, --missing=, Reading the recording:",
    "decompose, --entries=, Reading the matrix:"
  })
  void anOptionStandsUnderItsSubject(String command, String option, String subject) {
    assertThat(
            Run.of(command + " --help")
                .out()
                .lines()
                .takeWhile(line -> !line.startsWith("      " + option))
                .filter(line -> line.matches("\\S.*:")))
        .endsWith(subject);
  }

  @Test
  void theFirstHelpHasOneLineForEachCommand() {
    List<String> lines = Run.of("--help").out().lines().toList();
    assertThat(lines)
        .allMatch(line -> line.length() <= 100)
        .contains("Positions from several stations:");
    assertThat(commands())
        .allMatch(name -> lines.stream().anyMatch(line -> line.startsWith("  " + name + " ")));
  }
}
