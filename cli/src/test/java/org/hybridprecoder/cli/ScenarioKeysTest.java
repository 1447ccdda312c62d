package org.hybridprecoder.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hybridprecoder.core.internal.check.Checks;
import org.hybridprecoder.io.internal.scenario.ScenarioJson;
import org.hybridprecoder.io.internal.scenario.ScenarioKey;
import org.hybridprecoder.io.internal.scenario.Settings;
import org.hybridprecoder.io.internal.scenario.Value;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What derives from the declaration of each key. */
class ScenarioKeysTest {
  /** The cells after the first of the manual's table, by key. */
  private static Map<String, List<String>> manual() throws IOException {
    Map<String, List<String>> rows = new LinkedHashMap<>();
    Files.readAllLines(Path.of("..", "docs", "commands.md")).stream()
        .dropWhile(line -> !line.startsWith("| Key |"))
        .takeWhile(line -> line.startsWith("|"))
        .skip(2)
        .map(
            line ->
                Stream.of(line.replace("`", "").split("\\|", -1))
                    .skip(1)
                    .map(String::strip)
                    .toList())
        .forEach(
            cells ->
                Stream.of(cells.get(0).split(", "))
                    .forEach(key -> rows.put(key, cells.subList(1, cells.size()))));
    return rows;
  }

  @Test
  void theManualHasEveryKeyWithItsDefaultAndItsCommands() throws IOException {
    Map<String, List<String>> rows = manual();
    Set<String> commands = Main.commandLine().getSubcommands().keySet();
    assertThat(rows)
        .containsOnlyKeys(Stream.of(ScenarioKey.values()).map(ScenarioKey::key).toList());
    for (ScenarioKey key : ScenarioKey.values()) {
      List<String> cells = Objects.requireNonNull(rows.get(key.key()));
      key.defaultText()
          .ifPresent(
              text -> assertThat(cells.get(0).split(", ", -1)[0]).as(key.key()).isEqualTo(text));
      assertThat(cells.get(1))
          .as(key.key())
          .isEqualTo(
              Stream.of(ScenarioKey.Command.values())
                  .filter(
                      command ->
                          command != ScenarioKey.Command.DESIGN
                              && command != ScenarioKey.Command.CODEBOOK
                              && command != ScenarioKey.Command.TRACK
                              && command != ScenarioKey.Command.SITE
                              && commands.contains(Checks.label(command))
                              && ScenarioKey.takenBy(command).contains(key))
                  .map(Checks::label)
                  .collect(Collectors.joining(", ")));
    }
  }

  @ParameterizedTest
  @EnumSource(
      value = ScenarioKey.Command.class,
      mode = EnumSource.Mode.EXCLUDE,
      names = {"LIKELIHOOD", "RESPONSE"})
  void aCommandOffersExactlyItsKeys(ScenarioKey.Command command) {
    String help = Run.of(Checks.label(command) + " --help").out();
    assertThat(
            Stream.of(ScenarioKey.values())
                .filter(
                    key ->
                        Pattern.compile("(?m)^ {1,8}--" + key.key() + "[= ]").matcher(help).find()))
        .containsExactlyElementsOf(ScenarioKey.takenBy(command));
  }

  @Test
  void statingADefaultChangesNoFingerprint() {
    String unstated = ScenarioJson.of(Settings.NONE.scenario()).toString();
    for (ScenarioKey key : EnumSet.complementOf(EnumSet.of(ScenarioKey.CONVENTION))) {
      key.defaultText()
          .ifPresent(
              text ->
                  assertThat(
                          ScenarioJson.of(Settings.NONE.with(key.key(), Value.of(text)).scenario()))
                      .as(key.key())
                      .hasToString(unstated));
    }
  }
}
