package org.hybridprecoder.cli.internal;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.hybridprecoder.io.internal.scenario.ScenarioKey;
import org.hybridprecoder.io.internal.scenario.Settings;
import org.hybridprecoder.io.internal.scenario.Value;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/**
 * Offers scenario keys as options of the same name, so that files and options share one parser and
 * one set of messages.
 */
public final class KeyOptions {
  private KeyOptions() {}

  /**
   * Adds the options that a command takes.
   *
   * @param hasDefault whether a key's default holds there, and so is shown
   */
  public static CommandSpec addTo(
      CommandSpec spec,
      ScenarioKey.Command command,
      Set<ScenarioKey> required,
      Predicate<ScenarioKey> hasDefault) {
    for (ScenarioKey key : ScenarioKey.takenBy(command)) {
      OptionSpec.Builder option =
          OptionSpec.builder("--" + key.key()).required(required.contains(key));
      key.choices().ifPresent(option::completionCandidates);
      Optional<String> shown = Optional.empty();
      if (key.placeholder().isEmpty()) {
        option.type(boolean.class);
      } else {
        option
            .paramLabel(key.placeholder())
            .type(key.isForEachUser() ? String[].class : String.class);
        shown = hasDefault.test(key) && !required.contains(key) ? key.defaultText() : shown;
      }
      spec.addOption(
          option
              .description(
                  key.help() + shown.map(text -> " (default: " + text + ")").orElse("") + ".")
              .build());
    }
    return spec;
  }

  /** Lays the options that were given over some settings. */
  public static Settings over(Settings base, CommandSpec command) {
    Settings settings = Settings.NONE;
    for (Map.Entry<String, Value> option : given(command).entrySet()) {
      settings = settings.with(option.getKey(), option.getValue());
    }
    return settings.over(base);
  }

  /** The options that were given, by their key. */
  public static Map<String, Value> given(CommandSpec command) {
    Map<String, Value> values = new LinkedHashMap<>();
    for (ScenarioKey key : ScenarioKey.values()) {
      OptionSpec option = command.commandLine().getParseResult().matchedOption("--" + key.key());
      if (option != null) {
        Object given = option.getValue();
        values.put(
            key.key(),
            given instanceof String[] several
                ? Value.listOf(Arrays.stream(several).map(Value::of).toList())
                : Value.of(given.toString()));
      }
    }
    return values;
  }
}
