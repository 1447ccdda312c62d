package org.hybridprecoder.cli.internal;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.hybridprecoder.core.ReceiverType;
import org.hybridprecoder.core.array.Convention;
import org.hybridprecoder.core.array.ElementPattern;
import org.hybridprecoder.core.lmi.SdpBackend;
import org.hybridprecoder.core.lmi.SdpBackends;
import org.hybridprecoder.core.model.PowerLimit;
import org.hybridprecoder.decomposition.Decomposer;
import org.hybridprecoder.decomposition.Decomposers;
import org.hybridprecoder.decomposition.ShifterDirection;
import org.hybridprecoder.decomposition.Start;
import org.hybridprecoder.design.Method;
import org.hybridprecoder.io.internal.scenario.ScenarioKey;
import org.hybridprecoder.io.internal.scenario.Settings;
import org.hybridprecoder.io.internal.scenario.Value;
import org.hybridprecoder.numerics.internal.check.Checks;
import org.hybridprecoder.numerics.internal.number.Numbers;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/**
 * Offers scenario keys as options of the same name, so that files and options share one parser and
 * one set of messages.
 */
public final class KeyOptions {
  private KeyOptions() {}

  /** Adds the options to a command; the help shows the defaults that {@code defaults} holds. */
  public static CommandSpec addTo(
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
      option.completionCandidates(candidates(key));
      command.addOption(
          (isSwitch
                  ? option.type(boolean.class)
                  : option
                      .paramLabel(key.placeholder())
                      .type(key.isForEachUser() ? String[].class : String.class))
              .build());
    }
    return command;
  }

  /**
   * Listed only when a completion script is made, so that no other run pays for finding the
   * solvers.
   */
  private static @Nullable Iterable<String> candidates(ScenarioKey key) {
    return switch (key) {
      case CONVENTION -> () -> Arrays.stream(Convention.values()).map(Checks::label).iterator();
      case SHIFTER -> () -> Arrays.stream(ShifterDirection.values()).map(Checks::label).iterator();
      case METHOD -> () -> Arrays.stream(Method.values()).map(Checks::label).iterator();
      case POWER_LIMIT -> () -> Arrays.stream(PowerLimit.values()).map(Checks::label).iterator();
      case RECEIVER -> () -> Arrays.stream(ReceiverType.values()).map(Checks::label).iterator();
      case START -> () -> Arrays.stream(Start.values()).map(Checks::label).iterator();
      case ELEMENT ->
          () -> Arrays.stream(ElementPattern.values()).map(ElementPattern::label).iterator();
      case SOLVER ->
          () ->
              Stream.concat(
                      Stream.of(SdpBackends.AUTO), SdpBackends.all().stream().map(SdpBackend::name))
                  .iterator();
      case DECOMPOSER -> () -> Decomposers.all().stream().map(Decomposer::name).iterator();
      default -> null;
    };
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
