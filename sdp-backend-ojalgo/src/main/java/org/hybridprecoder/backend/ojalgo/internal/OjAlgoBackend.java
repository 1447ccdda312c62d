package org.hybridprecoder.backend.ojalgo.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.stream.IntStream;
import org.hybridprecoder.core.lmi.BackendAnswer;
import org.hybridprecoder.core.lmi.Certificate;
import org.hybridprecoder.core.lmi.ConeProgram;
import org.hybridprecoder.core.lmi.Multiplier;
import org.hybridprecoder.core.lmi.ProblemKind;
import org.hybridprecoder.core.lmi.SdpBackend;
import org.hybridprecoder.core.lmi.SolveOptions;
import org.hybridprecoder.core.lmi.SolveStatus;

/**
 * Beam power allocation by LP relaxation. Each LMI is the family of linear constraints (u − cv)ᴴZ(u
 * − cv) ≥ w t over all complex c; a round solves the LP over finitely many c, then adds the
 * tightest ones.
 */
public final class OjAlgoBackend implements SdpBackend {
  private static final int ROUND_LIMIT = 1000;

  /** Called by {@link ServiceLoader}. */
  public OjAlgoBackend() {}

  @Override
  public String name() {
    return "ojalgo";
  }

  @Override
  public String description() {
    return "LP relaxation tightened by cuts, on ojAlgo";
  }

  @Override
  public int priority() {
    return 10;
  }

  @Override
  public Optional<String> declines(ProblemKind kind) {
    return kind == ProblemKind.CODEBOOK
        ? Optional.empty()
        : Optional.of("it only allocates power to fixed beams; use another solver");
  }

  @Override
  public BackendAnswer solve(ConeProgram program, SolveOptions options) {
    long start = System.nanoTime();
    Relaxation relaxation = new Relaxation(program);
    BackendAnswer even = BackendAnswer.uniform(SolveStatus.INACCURATE, program, 0);
    Certificate best = program.certify(even).orElseThrow();
    double[] powers = new double[program.dimension()];
    Arrays.fill(powers, 1.0 / powers.length);
    List<Multiplier> multipliers = even.multipliers();
    for (int round = 0; ; round++) {
      Optional<SolveStatus> stop =
          best.gap() <= 0.9 * options.gap()
              ? Optional.of(SolveStatus.OPTIMAL)
              : options.stopReason(round, ROUND_LIMIT, start);
      if (stop.isPresent()) {
        return BackendAnswer.ofPowers(stop.get(), powers, multipliers, round);
      }
      Optional<Relaxation.Vertex> solved =
          relaxation.solve(options.timeLimit().minusNanos(System.nanoTime() - start));
      if (solved.isEmpty()) {
        return BackendAnswer.ofPowers(
            options.stopReason(round, ROUND_LIMIT, start).orElse(SolveStatus.INACCURATE),
            powers,
            multipliers,
            round);
      }
      Relaxation.Vertex vertex = solved.get();
      // A vertex zigzags, and often lights no directional beam. Points between it and the best
      // allocation so far give deeper cuts and better allocations.
      double[] anchor = powers;
      for (double share : new double[] {1, 0.5}) {
        double[] trial =
            IntStream.range(0, anchor.length)
                .mapToDouble(m -> share * vertex.powers()[m] + (1 - share) * anchor[m])
                .toArray();
        Certificate found =
            program
                .certify(
                    BackendAnswer.ofPowers(SolveStatus.OPTIMAL, trial, vertex.multipliers(), round))
                .orElseThrow();
        powers = found.achieved() > best.achieved() ? trial : powers;
        multipliers = found.limit() < best.limit() ? vertex.multipliers() : multipliers;
        best =
            new Certificate(
                Math.max(best.achieved(), found.achieved()), Math.min(best.limit(), found.limit()));
        relaxation.tighten(trial, best.limit());
      }
    }
  }
}
