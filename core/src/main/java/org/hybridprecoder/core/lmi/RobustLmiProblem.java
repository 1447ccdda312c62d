package org.hybridprecoder.core.lmi;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.hybridprecoder.core.BadInputException;
import org.hybridprecoder.core.ComplexMatrix;
import org.hybridprecoder.core.NotEstimableException;
import org.hybridprecoder.core.internal.check.Checks;
import org.hybridprecoder.core.internal.linalg.Basis;
import org.hybridprecoder.core.internal.linalg.Dense;

/**
 * Step 1: maximise t subject to a list of {@link LmiConstraint}s, tr Z = P, and Z in a codebook's
 * cone or a subspace. Immutable.
 *
 * <p>With {@link LmiConstraint#accuracy} at each design angle this is the paper's robust problem,
 * and the worst bound is 1/√(2 SNR t).
 */
public final class RobustLmiProblem {
  /** Directions with less than this share of a vector's length are left out of a span. */
  private static final double SPAN_TOLERANCE = 1e-10;

  private final ProblemKind kind;
  private final Dense directions;
  private final double powerMw;
  private final double[] weights;
  private final Scaling scaling;

  private RobustLmiProblem(
      ProblemKind kind, List<LmiConstraint> constraints, Dense directions, double powerMw) {
    Dense u = stack(constraints, LmiConstraint::u);
    if (directions.rows != u.rows || directions.energy() == 0) {
      throw BadInputException.of(
          Checks.label(kind),
          directions.energy() == 0 ? "zero" : directions.rows + " rows",
          "a non-zero matrix of " + u.rows + " rows, as many as each u has");
    }
    this.kind = kind;
    this.directions = directions;
    this.powerMw = Checks.positive("power", powerMw);
    this.weights = constraints.stream().mapToDouble(LmiConstraint::weight).toArray();
    this.scaling = new Scaling(kind, directions, u, stack(constraints, LmiConstraint::v), weights);
  }

  private RobustLmiProblem(RobustLmiProblem other, double powerMw) {
    this.kind = other.kind;
    this.directions = other.directions;
    this.powerMw = Checks.positive("power", powerMw);
    this.weights = other.weights;
    this.scaling = other.scaling;
  }

  /** Allocates power to the columns of {@code beams}, whose lengths do not matter. */
  public static RobustLmiProblem overCodebook(
      List<LmiConstraint> constraints, ComplexMatrix beams, double powerMw) {
    return new RobustLmiProblem(
        ProblemKind.CODEBOOK, constraints, unitColumns(Dense.of(beams)), powerMw);
  }

  /**
   * Allows any precoder in the span of the columns of {@code vectors}, which need not be orthogonal
   * or independent.
   */
  public static RobustLmiProblem overSubspace(
      List<LmiConstraint> constraints, ComplexMatrix vectors, double powerMw) {
    return new RobustLmiProblem(
        ProblemKind.SUBSPACE,
        constraints,
        Basis.span(unitColumns(Dense.of(vectors)), SPAN_TOLERANCE),
        powerMw);
  }

  /** Allows any precoder. The optimum lies in the span of all u and v, so only that is searched. */
  public static RobustLmiProblem unrestricted(List<LmiConstraint> constraints, double powerMw) {
    Dense all =
        Dense.join(
            List.of(stack(constraints, LmiConstraint::v), stack(constraints, LmiConstraint::u)));
    Dense span =
        all.energy() == 0 ? Dense.identity(all.rows) : Basis.span(unitColumns(all), SPAN_TOLERANCE);
    return new RobustLmiProblem(ProblemKind.SUBSPACE, constraints, span, powerMw);
  }

  private static Dense stack(
      List<LmiConstraint> constraints, Function<LmiConstraint, ComplexMatrix> vector) {
    Checks.count("constraints", constraints.size(), 1, Integer.MAX_VALUE);
    List<Dense> columns = new ArrayList<>(constraints.size());
    for (LmiConstraint constraint : constraints) {
      if (constraint.u().rows() != constraints.get(0).u().rows()) {
        throw BadInputException.of(
            "length of u",
            constraint.u().rows(),
            "one length for all constraints, here " + constraints.get(0).u().rows());
      }
      columns.add(Dense.of(vector.apply(constraint)));
    }
    return Dense.join(columns);
  }

  private static Dense unitColumns(Dense matrix) {
    for (int c = 0; c < matrix.columns; c++) {
      double energy = matrix.energy(c);
      matrix.scaleColumn(c, energy > 0 ? 1 / Math.sqrt(energy) : 0);
    }
    return matrix;
  }

  /** This problem at another total power. */
  public RobustLmiProblem withPower(double newPowerMw) {
    return new RobustLmiProblem(this, newPowerMw);
  }

  /** Whether this is a codebook or a subspace problem. */
  public ProblemKind kind() {
    return kind;
  }

  /**
   * The scaled form that a backend receives.
   *
   * @throws NotEstimableException if t = 0 for every precoder
   */
  public ConeProgram program() {
    if (!scaling.identifiable()) {
      throw new NotEstimableException(
          "in one constraint u is a multiple of v for every allowed precoder");
    }
    return scaling.program();
  }

  /** This problem's t for each unit of the t of {@link #program}. */
  public double objectiveScale() {
    return powerMw * scaling.objectiveScale();
  }

  /** Solves with the best backend on the class path and the default options. */
  public LmiSolution solve() {
    return solve(SdpBackends.find(SdpBackends.AUTO, kind), SolveOptions.defaults());
  }

  /**
   * Solves, and checks the answer: the status is {@link SolveStatus#OPTIMAL} only if the
   * certificate proves it.
   */
  public LmiSolution solve(SdpBackend backend, SolveOptions options) {
    SdpBackends.requireAccepted(backend, kind);
    if (!scaling.identifiable()) {
      ComplexMatrix even = atPower(directions.copy());
      return new LmiSolution(
          backend.name(),
          SolveStatus.UNIDENTIFIABLE,
          even,
          new Certificate(0, 0),
          scaling.proofOfNothing(weights),
          0);
    }
    ConeProgram program = scaling.program();
    BackendAnswer answer = backend.solve(program, options);
    Optional<Dense> checked = program.root(answer);
    if (checked.isEmpty()) {
      answer = BackendAnswer.uniform(SolveStatus.REJECTED, program, answer.iterations());
      checked = program.root(answer);
    }
    Dense root = checked.orElseThrow();
    Certificate certificate =
        new Certificate(
            objectiveScale() * program.achieved(root),
            objectiveScale() * program.limit(answer.multipliers()));
    return new LmiSolution(
        backend.name(),
        verdict(answer.status(), certificate.gap() <= options.gap()),
        precoder(root),
        certificate,
        scaling.restore(answer.multipliers()),
        answer.iterations());
  }

  private static SolveStatus verdict(SolveStatus claimed, boolean proven) {
    return switch (claimed) {
      case REJECTED, INTERRUPTED -> claimed;
      case ITERATION_LIMIT, TIME_LIMIT -> proven ? SolveStatus.OPTIMAL : claimed;
      case OPTIMAL, INACCURATE, UNIDENTIFIABLE, RESTRICTED ->
          proven ? SolveStatus.OPTIMAL : SolveStatus.INACCURATE;
    };
  }

  private ComplexMatrix precoder(Dense root) {
    if (kind == ProblemKind.SUBSPACE) {
      return atPower(directions.times(root));
    }
    Dense beams = directions.copy();
    for (int m = 0; m < beams.columns; m++) {
      beams.scaleColumn(m, root.re[0][m]);
    }
    // An answer may have put all its power on beams of zero length.
    return atPower(beams.energy() > 0 ? beams : directions.copy());
  }

  private ComplexMatrix atPower(Dense precoder) {
    return precoder.scale(Math.sqrt(powerMw / precoder.energy())).toMatrix();
  }
}
