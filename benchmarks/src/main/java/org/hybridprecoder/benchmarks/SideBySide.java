package org.hybridprecoder.benchmarks;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.hybridprecoder.core.internal.check.Checks;

/** Runs the named comparisons, or all of them, and prints Markdown tables. */
public final class SideBySide {
  private SideBySide() {}

  /** Takes the names of the comparisons. */
  public static void main(String[] args) {
    Map<String, Runnable> all = new LinkedHashMap<>();
    all.put("solvers", SolverComparison::times);
    all.put("exported", ExportedProblems::times);
    all.put("scs-memory", SolverComparison::nativeMemory);
    all.put("decomposers", DecomposerComparison::times);
    all.put("scaling", DecomposerComparison::scaling);
    all.put("designs", DesignTimes::designs);
    all.put("suite", SearchSuite::heldOut);
    all.put("suite-tuning", SearchSuite::tuning);
    all.put("growth", DesignTimes::growth);
    all.put("errors", RealErrors::run);
    all.put("hardware", AgainstSteered::hardware);
    all.put("two-angles", AgainstSteered::twoAngles);
    all.put("estimates", Estimates::accuracy);
    all.put("estimator", Estimates::speed);
    all.put("reports", Reports::run);
    all.put("echoes", Echoes::errors);
    all.put("echo-times", Echoes::times);
    all.put("wideband", Echoes::wideband);
    all.put("near", NearField::run);
    all.put("hall", Sites::hall);
    all.put("office", Sites::office);
    all.put("random-sites", Sites::random);
    all.put("python", PythonCalls::run);
    all.put("rounds", Rounds::errors);
    all.put("round-times", Rounds::speed);
    all.put("export", Exports::run);
    all.put("calibrate", Calibrations::growth);
    List<String> known = List.copyOf(all.keySet());
    for (String name : args.length == 0 ? known : List.of(args)) {
      System.out.println("\n" + name);
      Objects.requireNonNull(all.get(Checks.choice("comparison", name, known, Function.identity())))
          .run();
    }
  }
}
