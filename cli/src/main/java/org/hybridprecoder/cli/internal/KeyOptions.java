package org.hybridprecoder.cli.internal;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.hybridprecoder.core.internal.check.Checks;
import org.hybridprecoder.io.internal.scenario.ScenarioKey;
import org.hybridprecoder.io.internal.scenario.Settings;
import org.hybridprecoder.io.internal.scenario.Value;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/**
 * Offers scenario keys as options of the same name, so that files and options share one parser and
 * one set of messages.
 */
public final class KeyOptions implements CommandLine.IModelTransformer {
  /** Called by picocli, for each command that names this class. */
  public KeyOptions() {}

  @Override
  public CommandSpec transform(CommandSpec spec) {
    ScenarioKey.Command command = command(spec);
    for (ScenarioKey key : ScenarioKey.takenBy(command)) {
      OptionSpec.Builder option =
          OptionSpec.builder("--" + key.key())
              .required(
                  (command == ScenarioKey.Command.DECOMPOSE && key == ScenarioKey.RF_CHAINS)
                      || (command == ScenarioKey.Command.SELECT && key == ScenarioKey.PILOTS));
      option.completionCandidates(key.choices().orElse(null));
      Optional<String> shown = Optional.empty();
      if (key.placeholder().isEmpty()) {
        option.type(boolean.class);
      } else {
        option
            .paramLabel(key.placeholder())
            .type(
                key.isForEachUser() || key == ScenarioKey.COLUMNS ? String[].class : String.class);
        shown = hasDefault(command, key) ? key.defaultText() : shown;
      }
      spec.addOption(
          option
              .description(
                  key.help() + shown.map(text -> " (default: " + text + ")").orElse("") + ".")
              .build());
    }
    return spec;
  }

  /** Not where the command's own file decides, or the user must. */
  private static boolean hasDefault(ScenarioKey.Command command, ScenarioKey key) {
    return switch (command) {
      case DESIGN, CODEBOOK -> true;
      case DECOMPOSE ->
          !Set.of(ScenarioKey.ARRAY, ScenarioKey.BITS, ScenarioKey.RF_CHAINS).contains(key);
      case EVALUATE, SELECT ->
          !Set.of(ScenarioKey.ARRAY, ScenarioKey.SECTOR, ScenarioKey.POWER_DBM, ScenarioKey.PILOTS)
              .contains(key);
      case ESTIMATE, CALIBRATE, SWEEP, SITE, LOCATE, TRACK, LIKELIHOOD, RESPONSE -> false;
    };
  }

  static ScenarioKey.Command command(CommandSpec spec) {
    return Checks.choice("command", spec.name(), ScenarioKey.Command.class);
  }

  /** The options that were given, as settings. */
  public static Settings stated(CommandSpec command) {
    Settings settings = Settings.NONE;
    for (Map.Entry<String, Value> option : given(command).entrySet()) {
      settings = settings.with(option.getKey(), option.getValue());
    }
    return settings;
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
