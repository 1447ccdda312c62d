package org.hybridprecoder.core.lmi;

import java.util.Comparator;
import java.util.List;
import java.util.ServiceLoader;
import java.util.function.Function;
import java.util.stream.Stream;
import org.hybridprecoder.core.BadInputException;
import org.hybridprecoder.core.NoResultException;
import org.hybridprecoder.core.internal.check.Checks;

/** Finds the backends on the class path. */
public final class SdpBackends {
  /** The name that stands for the best backend for a problem. */
  public static final String AUTO = "auto";

  private SdpBackends() {}

  /** Every backend, usable or not, highest priority first. */
  public static List<SdpBackend> all() {
    return ServiceLoader.load(SdpBackend.class).stream()
        .map(ServiceLoader.Provider::get)
        .sorted(
            Comparator.comparingInt(SdpBackend::priority)
                .reversed()
                .thenComparing(SdpBackend::name))
        .toList();
  }

  /**
   * The backend of this name, or the best one for {@link #AUTO}, provided that it takes this kind
   * of problem.
   */
  public static SdpBackend find(String name, ProblemKind kind) {
    List<SdpBackend> known = all();
    if (name.equalsIgnoreCase(AUTO)) {
      return known.stream()
          .filter(backend -> backend.declines(kind).isEmpty())
          .findFirst()
          .orElseThrow(
              () ->
                  new NoResultException(
                      "no backend on the class path takes " + Checks.label(kind) + " problems"));
    }
    List<String> names =
        Stream.concat(Stream.of(AUTO), known.stream().map(SdpBackend::name)).toList();
    SdpBackend backend =
        known.get(names.indexOf(Checks.choice("solver", name, names, Function.identity())) - 1);
    requireAccepted(backend, kind);
    return backend;
  }

  static void requireAccepted(SdpBackend backend, ProblemKind kind) {
    backend
        .declines(kind)
        .ifPresent(
            reason -> {
              throw new BadInputException(
                  "solver = "
                      + backend.name()
                      + " cannot take this "
                      + Checks.label(kind)
                      + " problem: "
                      + reason);
            });
  }
}
