package org.hybridprecoder.cli;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Arrays;
import java.util.Collection;
import java.util.Set;
import org.hybridprecoder.core.internal.Numbers;
import org.hybridprecoder.io.internal.ScenarioKey;
import org.hybridprecoder.io.internal.Settings;
import org.hybridprecoder.io.internal.Value;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/**
 * Offers scenario keys as options of the same name, so that files and options share one parser and
 * one set of messages.
 */
final class KeyOptions {
  private KeyOptions() {}

  /** Adds the options to a command; the help shows the defaults that {@code defaults} holds. */
  static CommandSpec addTo(
      CommandSpec command,
      Collection<ScenarioKey> keys,
      Set<ScenarioKey> required,
      JsonNode defaults) {
    for (ScenarioKey key : keys) {
      JsonNode shown =
          defaults.path(key.key()).isArray()
              ? defaults.path(key.key()).path(0)
              : defaults.path(key.key());
      boolean isSwitch = key.placeholder().isEmpty();
      String help =
          key.help()
              + (isSwitch || shown.isMissingNode() || required.contains(key)
                  ? "."
                  : " (default: "
                      + (shown.isDouble() ? Numbers.plain(shown.asDouble()) : shown.asText())
                      + ").");
      OptionSpec.Builder option =
          OptionSpec.builder("--" + key.key()).description(help).required(required.contains(key));
      command.addOption(
          (isSwitch
                  ? option.type(boolean.class)
                  : option
                      .paramLabel(key.placeholder())
                      .type(key == ScenarioKey.SECTOR ? String[].class : String.class))
              .build());
    }
    return command;
  }

  /** Lays the options that were given over some settings. */
  static Settings over(Settings base, CommandSpec command) {
    Settings settings = base;
    for (ScenarioKey key : ScenarioKey.values()) {
      OptionSpec option = command.commandLine().getParseResult().matchedOption("--" + key.key());
      if (option != null) {
        Object given = option.getValue();
        settings =
            settings.with(
                key.key(),
                given instanceof String[] several
                    ? Value.listOf(Arrays.stream(several).map(Value::of).toList())
                    : Value.of(given.toString()));
      }
    }
    return settings;
  }
}
