package org.hybridprecoder.benchmarks;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.bytedeco.javacpp.Pointer;
import org.hybridprecoder.backend.scs.internal.BareScs;
import org.hybridprecoder.core.ComplexMatrix;
import org.hybridprecoder.core.array.AntennaArray;
import org.hybridprecoder.core.internal.check.Checks;
import org.hybridprecoder.core.internal.number.Numbers;
import org.hybridprecoder.core.lmi.ConeProgram;
import org.hybridprecoder.core.lmi.LmiSolution;
import org.hybridprecoder.core.lmi.ProblemKind;
import org.hybridprecoder.core.lmi.RobustLmiProblem;
import org.hybridprecoder.core.lmi.SdpBackend;
import org.hybridprecoder.core.lmi.SdpBackends;
import org.hybridprecoder.core.lmi.SolveOptions;
import org.hybridprecoder.core.lmi.SolveStatus;
import org.hybridprecoder.design.Designer;
import org.hybridprecoder.design.Method;
import org.hybridprecoder.design.Scenario;
import org.hybridprecoder.readers.internal.matrix.Variable;

/** The interior-point backend against native SCS and CVXOPT, at one relative gap. */
final class SolverComparison {
  static final SolveOptions OPTIONS = SolveOptions.defaults().withGap(1e-7);

  private SolverComparison() {}

  static RobustLmiProblem problem(Method method, int elements, int gridPoints) {
    return new Designer()
        .design(
            Scenario.builder()
                .array(AntennaArray.linear(elements))
                .pilots(2 * gridPoints)
                .method(method)
                .digital(true)
                .build())
        .step1Problem()
        .orElseThrow();
  }

  /** By their names in the tables. */
  static Map<String, RobustLmiProblem> problems() {
    Map<String, RobustLmiProblem> problems = new LinkedHashMap<>();
    for (int[] size : new int[][] {{20, 10}, {256, 64}}) {
      for (Method method : List.of(Method.PAPER, Method.COVARIANCE)) {
        RobustLmiProblem problem = problem(method, size[0], size[1]);
        problems.put(
            "N = "
                + size[0]
                + ", "
                + size[1]
                + " angles, "
                + Checks.label(problem.kind())
                + " of "
                + problem.program().dimension(),
            problem);
      }
    }
    return problems;
  }

  static void times() {
    Measure.header(
        "Problem", "ipm, ms", "Native SCS, ms", "Ratio", "CVXOPT, ms", "Ratio", "Optima differ by");
    problems()
        .forEach(
            (name, problem) -> {
              ConeProgram program = problem.program();
              SdpBackend ipm = SdpBackends.find("ipm", problem.kind());
              LmiSolution solution = problem.solve(ipm, OPTIONS);
              if (solution.status() != SolveStatus.OPTIMAL) {
                throw new IllegalStateException("ipm ended as " + solution.status());
              }
              double ours = Measure.medianMs(() -> problem.solve(ipm, OPTIONS));
              Optional<Double> scs = BareScs.call(program, OPTIONS.gap()).map(Measure::medianMs);
              JsonNode cvxopt =
                  Measure.peer(
                      "cvxopt_step1.py",
                      List.of(
                          new Variable("u", Variable.Type.COMPLEX, program.u()),
                          new Variable("v", Variable.Type.COMPLEX, program.v()),
                          new Variable(
                              "w",
                              Variable.Type.REAL,
                              ComplexMatrix.of(
                                  program.constraints(),
                                  1,
                                  (k, c) -> new Complex(program.weight(k))))),
                      Checks.label(problem.kind()),
                      OPTIONS.gap());
              Measure.row(
                  name,
                  ours,
                  scs.<Object>map(ms -> ms).orElse("absent, or gap not reached"),
                  scs.<Object>map(ms -> ms / ours).orElse(""),
                  cvxopt.path("ms").asDouble(),
                  cvxopt.path("ms").asDouble() / ours,
                  Math.abs(
                      cvxopt.path("t").asDouble()
                              * problem.objectiveScale()
                              / solution.certificate().achieved()
                          - 1));
            });
  }

  /**
   * The heap is fixed and touched in advance, so growth of the resident set would be native memory.
   */
  static void nativeMemory() {
    if (SdpBackends.all().stream()
        .anyMatch(
            backend ->
                backend.name().equals("scs")
                    && backend.declines(ProblemKind.SUBSPACE).isPresent())) {
      System.out.println("native SCS is not installed");
      return;
    }
    RobustLmiProblem problem = problem(Method.PAPER, 20, 10);
    SdpBackend scs = SdpBackends.find("scs", ProblemKind.CODEBOOK);
    Measure.header("Solves", "Optimal", "Resident set, MB", "Held by JavaCPP, bytes");
    for (int batch = 1; batch <= 8; batch++) {
      long optimal =
          IntStream.range(0, 2500)
              .filter(i -> problem.solve(scs, OPTIONS).status() == SolveStatus.OPTIMAL)
              .count();
      Measure.row(
          2500 * batch,
          optimal,
          Numbers.rounded(Pointer.physicalBytes() / 1e6, 5),
          Pointer.totalBytes());
    }
  }
}
