package org.hybridprecoder.decomposition;

import java.util.Comparator;
import java.util.List;
import java.util.ServiceLoader;
import org.hybridprecoder.core.BadInputException;
import org.hybridprecoder.core.internal.check.Checks;

/** Finds the decomposers on the class path. */
public final class Decomposers {
  /** The name of the decomposer with the least error. */
  public static final String DEFAULT = "search";

  private Decomposers() {}

  /** Every decomposer, by name. */
  public static List<Decomposer> all() {
    return ServiceLoader.load(Decomposer.class).stream()
        .map(ServiceLoader.Provider::get)
        .sorted(Comparator.comparing(Decomposer::name))
        .toList();
  }

  /** The decomposer of this name; an unknown name is refused with the known ones. */
  public static Decomposer find(String name) {
    return Checks.choice("decomposer", name, all(), Decomposer::name);
  }

  /** Refuses, before any work, a network that a decomposer declines. */
  public static void requireServes(Decomposer decomposer, AnalogNetwork network) {
    decomposer
        .declines(network)
        .ifPresent(
            reason -> {
              throw new BadInputException(
                  "decomposer "
                      + decomposer.name()
                      + " cannot serve this hardware: "
                      + reason
                      + "; decomposer "
                      + DEFAULT
                      + " serves any");
            });
  }
}
