package org.hybridprecoder.benchmarks;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.hybridprecoder.core.ComplexMatrix;
import org.hybridprecoder.core.internal.linalg.Dense;
import org.hybridprecoder.core.internal.number.Numbers;
import org.hybridprecoder.core.internal.number.Seeds;
import org.hybridprecoder.decomposition.Decomposer;
import org.hybridprecoder.decomposition.DecomposerOptions;
import org.hybridprecoder.decomposition.Decomposers;
import org.hybridprecoder.decomposition.DecompositionProblem;
import org.hybridprecoder.decomposition.PhaseResolution;
import org.hybridprecoder.decomposition.Start;
import org.hybridprecoder.decomposition.internal.admm.AltOptLsAdmm;
import org.hybridprecoder.decomposition.internal.hardware.Alphabet;
import org.hybridprecoder.decomposition.internal.hardware.Circuit;
import org.hybridprecoder.decomposition.internal.search.PhaseDescent;
import org.hybridprecoder.readers.internal.matrix.Variable;

/** The decomposers against NumPy's Algorithm 1, and against the size of the array. */
final class DecomposerComparison {
  private static final int TRIALS = 200;
  private static final DecomposerOptions AS_PRINTED =
      DecomposerOptions.defaults().withStart(Start.RANDOM);

  private DecomposerComparison() {}

  static DecompositionProblem problem(
      int trial, int elements, int pilots, int chains, String bits) {
    return new DecompositionProblem(
        ComplexMatrix.gaussian(elements, pilots, Seeds.stream(1, trial)),
        chains,
        PhaseResolution.parse(bits));
  }

  private static double numpyMs(DecompositionProblem problem) {
    return Measure.peer(
            "numpy_admm.py",
            List.of(new Variable("F_opt", Variable.Type.COMPLEX, problem.target())),
            problem.rfChains(),
            problem.resolution().bits().orElse(0))
        .path("ms")
        .asDouble();
  }

  static void times() {
    Measure.header("Size", "NumPy, ms", "admm", "ms", "Ratio");
    for (DecompositionProblem problem :
        List.of(problem(0, 16, 20, 8, "2"), problem(0, 1024, 64, 32, "2"))) {
      double numpy = numpyMs(problem);
      Map<String, Decomposer> variants = new LinkedHashMap<>();
      variants.put("all 500 iterations", new AltOptLsAdmm(false));
      variants.put("stops at its fixed point", new AltOptLsAdmm(true));
      variants.forEach(
          (label, admm) -> {
            double ours = Measure.medianMs(() -> admm.decompose(problem, AS_PRINTED));
            Measure.row(
                problem.target().rows()
                    + " × "
                    + problem.target().columns()
                    + ", "
                    + problem.rfChains()
                    + " chains",
                numpy,
                label,
                ours,
                numpy / ours);
          });
    }
    System.out.println();
    Measure.header(
        "B",
        "Floor",
        "search",
        "admm",
        "babai",
        "babai-lyu",
        "cdm",
        "omp",
        "manifold",
        "search, ms",
        "NumPy, ms");
    for (String bits : List.of("1", "2", "3", "5", "16", "inf")) {
      List<DecompositionProblem> problems =
          IntStream.range(0, TRIALS).mapToObj(trial -> problem(trial, 16, 20, 8, bits)).toList();
      List<Object> cells =
          new ArrayList<>(
              List.of(
                  bits,
                  problems.stream()
                      .mapToDouble(DecompositionProblem::errorFloor)
                      .average()
                      .orElseThrow()));
      for (String name :
          List.of("search", "admm", "babai", "babai-lyu", "cdm", "omp", "manifold")) {
        Decomposer decomposer = Decomposers.find(name);
        cells.add(
            name.equals("manifold") && !bits.equals("inf")
                ? ""
                : Numbers.rounded(
                    IntStream.range(0, TRIALS)
                        .parallel()
                        .mapToDouble(
                            trial ->
                                decomposer
                                    .decompose(
                                        problems.get(trial),
                                        DecomposerOptions.defaults().withSeed(trial))
                                    .error())
                        .average()
                        .orElseThrow(),
                    4));
      }
      Decomposer search = Decomposers.find("search");
      AtomicInteger next = new AtomicInteger();
      cells.add(
          Measure.medianMs(
              () ->
                  search.decompose(
                      problems.get(next.getAndIncrement() % TRIALS),
                      DecomposerOptions.defaults())));
      cells.add(numpyMs(problems.get(0)));
      Measure.row(cells.toArray());
    }
  }

  static void scaling() {
    Measure.header(
        "Elements",
        "admm, ms",
        "admm, MB allocated",
        "One sweep, ms",
        "One sweep with its set-up, MB allocated");
    for (int elements : new int[] {256, 640, 1280, 2560}) {
      DecompositionProblem problem = problem(0, elements, 64, 32, "2");
      Decomposer admm = new AltOptLsAdmm(false);
      Alphabet alphabet = Alphabet.of(problem.resolution().bits());
      RandomGenerator random = Seeds.stream(1, 0);
      Supplier<PhaseDescent> sweep =
          () -> {
            PhaseDescent descent =
                new PhaseDescent(
                    Dense.of(problem.target()).scale(1 / problem.target().norm()),
                    Circuit.full(elements, 32, alphabet));
            descent.reset(alphabet.random(elements, 32, random));
            descent.sweep(0, random);
            return descent;
          };
      PhaseDescent ready = sweep.get();
      Measure.row(
          elements,
          Measure.medianMs(() -> admm.decompose(problem, AS_PRINTED)),
          Measure.allocatedMb(() -> admm.decompose(problem, AS_PRINTED)),
          Measure.medianMs(
              () -> {
                ready.sweep(0, random);
                return ready;
              }),
          Measure.allocatedMb(sweep));
    }
  }
}
