package org.hybridprecoder.design.internal.network;

import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.hybridprecoder.core.ComplexMatrix;
import org.hybridprecoder.core.internal.linalg.Dense;
import org.hybridprecoder.core.internal.linalg.HermitianEigen;
import org.hybridprecoder.core.internal.number.Seeds;
import org.hybridprecoder.core.model.PowerLimit;
import org.hybridprecoder.decomposition.AnalogNetwork;
import org.hybridprecoder.decomposition.Decomposition;
import org.hybridprecoder.design.internal.Pilots;

/** Shifters that keep their phases over all pilots. */
final class FixedShifters extends ShifterNetwork {

  private final int searched;

  FixedShifters(AnalogNetwork network, Frame frame, PowerLimit limit, Fitter fitter) {
    super(network, 1, frame, limit, fitter);
    this.searched = frame.searched(Math.min(frame.rank(), circuit.chains));
  }

  @Override
  Dense randomDrives(RandomGenerator random) {
    return Dense.of(ComplexMatrix.gaussian(circuit.chains, searched, random));
  }

  private Dense drives(Dense phasors, Dense precoder, RandomGenerator random) {
    Dense fitted = circuit.baseband(phasors, precoder.copy().scale(1 / precoder.norm()));
    return fitted.columns == searched ? fitted : frame.start(fitted, searched, random);
  }

  @Override
  public Setting setting(Precoding design) {
    Decomposition parts = design.hybrid().orElseThrow();
    return codes.setting(
        phasors(parts), frame.start(Dense.of(parts.baseband()), searched, Seeds.stream(0, 0)));
  }

  @Override
  public Setting approximate(Dense precoder, RandomGenerator random) {
    Dense phasors =
        fit(HermitianEigen.principal(precoder.copy().scale(1 / precoder.norm()), 1e-6), random);
    return codes.setting(phasors, drives(phasors, precoder, random));
  }

  @Override
  public Precoding precoding(Setting setting) {
    Dense phasors = codes.phasors(setting);
    return precoding(
        phasors,
        frame.isMixed()
            ? Pilots.spread(phasors, codes.drives(setting), pilots)
            : frame.inTurn(codes.drives(setting)));
  }

  @Override
  public int beams() {
    return Math.min(pilots, circuit.chains);
  }

  /**
   * Each chain is steered along a beam. Or sub-arrays all face the user, and the baseband alone
   * steers. Under a limit on the peak, each beam may also come from its own chain alone, because
   * chains that mend each other's rounding add up unevenly.
   */
  @Override
  public List<Precoding> steer(Dense beams, Dense middles) {
    Decomposition along = following(beams, beams);
    List<Decomposition> ways = new ArrayList<>(List.of(along));
    if (!circuit.isFull()) {
      ways.add(following(beams, middles));
    } else if (limit == PowerLimit.PEAK) {
      Dense alone = Dense.identity(circuit.chains).view(0, beams.columns);
      ways.add(along.withBaseband(along.problem().target(), alone.toMatrix()));
    }
    ComplexMatrix inTurn =
        limit == PowerLimit.PEAK
            ? frame.inTurn(Dense.identity(beams.columns))
            : Pilots.inTurn(beams.columns, pilots);
    return ways.stream()
        .map(
            parts ->
                parts.withBaseband(
                    parts.problem().target().times(inTurn), parts.baseband().times(inTurn)))
        .map(this::atLimit)
        .toList();
  }

  private Decomposition following(Dense beams, Dense followed) {
    return steered(
        beams,
        IntStream.range(0, circuit.chains)
            .map(c -> c % followed.columns)
            .mapToObj(k -> followed.view(k, k + 1))
            .toList());
  }
}
