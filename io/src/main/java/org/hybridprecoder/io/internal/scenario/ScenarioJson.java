package org.hybridprecoder.io.internal.scenario;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.hybridprecoder.decomposition.AnalogNetwork;
import org.hybridprecoder.design.Scenario;

/**
 * A scenario's keys, in a form that reads back as a scenario file. Journals fingerprint this text.
 */
public final class ScenarioJson {
  /** The order in which releases wrote their keys. Any other key follows these. */
  private static final List<String> ORDER =
      List.of(
          ("array element elevation-deg sector convention shifter phase-error-deg gain-error-db receiver power-limit wiring switched states"
                  + " digital pilots power-dbm snr-db user-antennas method solver rf-chains bits start-bits effort decomposer start rho-scale seed")
              .split(" "));

  /**
   * The keys of release 1.0.0. Any other stays out at its default, or older journals would count as
   * changed.
   */
  private static final Set<String> ALWAYS =
      Set.of(
          "array element elevation-deg sector digital pilots power-dbm snr-db user-antennas method solver rf-chains bits start-bits effort decomposer start rho-scale seed"
              .split(" "));

  private static final Scenario DEFAULT = Scenario.builder().build();

  private static final Map<ScenarioKey, Optional<JsonNode>> DEFAULTS = new ConcurrentHashMap<>();

  private ScenarioJson() {}

  /** Every key of a scenario. */
  public static ObjectNode of(Scenario scenario) {
    boolean hybrid = !scenario.digital() && scenario.array().size() > 1;
    return of(
        scenario,
        hybrid ? Optional.of(scenario.network()) : Optional.empty(),
        ScenarioKey.Command.DESIGN);
  }

  /** The keys that a command takes, with a network that need not be the scenario's own. */
  public static ObjectNode of(
      Scenario scenario, Optional<AnalogNetwork> network, ScenarioKey.Command command) {
    ObjectNode keys = JsonNodeFactory.instance.objectNode();
    List<ScenarioKey> taken = new ArrayList<>(ScenarioKey.takenBy(command));
    taken.sort(
        Comparator.comparingInt(
            key -> ORDER.contains(key.key()) ? ORDER.indexOf(key.key()) : ORDER.size()));
    for (ScenarioKey key : taken) {
      Optional<JsonNode> value = key.binding().printer().apply(scenario, network);
      if (value.isPresent() && (ALWAYS.contains(key.key()) || !byDefault(key).equals(value))) {
        keys.set(key.key(), value.get());
      }
    }
    return keys;
  }

  /** What the default scenario prints for a key. */
  static Optional<JsonNode> byDefault(ScenarioKey key) {
    return DEFAULTS.computeIfAbsent(
        key, own -> own.binding().printer().apply(DEFAULT, Optional.of(DEFAULT.network())));
  }

  static JsonNode list(Stream<String> items) {
    ArrayNode list = JsonNodeFactory.instance.arrayNode();
    items.forEach(list::add);
    return list;
  }
}
