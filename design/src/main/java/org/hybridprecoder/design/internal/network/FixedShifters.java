package org.hybridprecoder.design.internal.network;

import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hybridprecoder.core.ComplexMatrix;
import org.hybridprecoder.core.internal.linalg.Dense;
import org.hybridprecoder.core.internal.linalg.HermitianEigen;
import org.hybridprecoder.core.internal.number.Seeds;
import org.hybridprecoder.core.model.PowerLimit;
import org.hybridprecoder.decomposition.AnalogNetwork;
import org.hybridprecoder.decomposition.Decomposition;
import org.hybridprecoder.decomposition.internal.hardware.Circuit;
import org.hybridprecoder.decomposition.internal.hardware.PhaseDescent;
import org.hybridprecoder.design.internal.Pilots;

/** Shifters that keep their phases over all pilots. */
final class FixedShifters extends ShifterNetwork {
  /** A beam's amplitude is multiplied by its power to a random negative exponent, up to this. */
  private static final double MOST_RAISED = 0.4;

  /** Beams with less than this share of the power are raised no further: they hold only noise. */
  private static final double WEAKEST = 1e-3;

  /** How often a refit heats the phases further before it gives up. */
  private static final int MOST_HEATINGS = 8;

  /**
   * A refit's typical heat, in units of the fit's squared error for each phase. It changes a few
   * phases.
   */
  private static final double TEMPERATURE = 0.6;

  /** The log-normal spread of a refit's temperature. */
  private static final double SCATTER = 0.7;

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

  /**
   * A precoder's weak beams keep its sidelobes apart, and a plain least-squares fit would neglect
   * them.
   */
  private static Dense raised(Dense precoder, RandomGenerator random) {
    Dense beams = HermitianEigen.principal(precoder.copy().scale(1 / precoder.norm()), 1e-6);
    double exponent = random.nextDouble(MOST_RAISED);
    for (int c = 0; c < beams.columns; c++) {
      beams.scaleColumn(c, Math.pow(beams.energy(c) + WEAKEST, -exponent));
    }
    return beams.scale(1 / beams.norm());
  }

  @Override
  public Setting setting(Precoding design) {
    Decomposition parts = design.hybrid().orElseThrow();
    return codes.setting(
        phasors(parts), frame.start(Dense.of(parts.baseband()), searched, Seeds.stream(0, 0)));
  }

  @Override
  public Setting approximate(Dense precoder, RandomGenerator random) {
    Dense phasors = fit(raised(precoder, random), random);
    return codes.setting(phasors, drives(phasors, precoder, random));
  }

  /** Refits pay on narrow sectors, and flips on wide ones. */
  @Override
  public List<Move> moves(boolean fits) {
    return fits ? List.of(this::refit, this::flip) : List.of(this::flip);
  }

  /**
   * Single phases change where that brings the chains' span nearer to the stepped precoder, under
   * heat that rises until some do.
   */
  private Optional<Setting> refit(Setting setting, Dense step, RandomGenerator random) {
    Dense before = codes.phasors(setting);
    Dense precoder = send(setting, 0).shifters().precoder();
    precoder.scale(1 / precoder.norm());
    Dense aim = raised(precoder.copy().add(1, step), random);
    List<Circuit.Piece> pieces =
        circuit.pieces(aim.columns).stream()
            // As many chains as elements span everything already.
            .filter(
                piece ->
                    !piece.circuit().isPapers() || piece.chains().length < piece.elements().length)
            .toList();
    List<PhaseDescent> descents =
        pieces.stream()
            .map(
                piece -> {
                  PhaseDescent descent =
                      new PhaseDescent(
                          aim.select(piece.elements(), piece.pilots()), piece.circuit());
                  descent.reset(before.select(piece.elements(), piece.chains()));
                  return descent;
                })
            .toList();
    double temperature =
        TEMPERATURE
            * Math.exp(SCATTER * random.nextGaussian())
            * descents.stream().mapToDouble(PhaseDescent::residual).sum()
            / codes.size();
    Dense after = before.copy();
    for (int heating = 0; heating < MOST_HEATINGS; heating++, temperature *= 2) {
      for (int k = 0; k < pieces.size(); k++) {
        PhaseDescent descent = descents.get(k);
        descent.sweep(temperature, random);
        descent.sweep(temperature, random);
        descent.sweep(0, random);
        after.assignSelected(pieces.get(k).elements(), pieces.get(k).chains(), descent.phasors());
      }
      if (after.copy().add(-1, before).energy() > 0) {
        return Optional.of(codes.setting(after, drives(after, precoder, random)));
      }
    }
    return Optional.empty();
  }

  @Override
  public Precoding precoding(Setting setting) {
    Dense phasors = codes.phasors(setting);
    return precoding(
        phasors,
        frame.mixed()
            ? Pilots.spread(phasors, codes.drives(setting), pilots)
            : codes.drives(setting).toMatrix());
  }

  @Override
  public int beams() {
    return Math.min(pilots, circuit.chains);
  }

  /**
   * Each chain is steered along a beam. Or sub-arrays all face the user, and the baseband alone
   * steers.
   */
  @Override
  public List<Precoding> steer(Dense beams, Dense middles) {
    return (circuit.isFull() ? Stream.of(beams) : Stream.of(beams, middles))
        .map(
            followed ->
                steered(
                    beams,
                    IntStream.range(0, circuit.chains)
                        .map(c -> c % followed.columns)
                        .mapToObj(k -> followed.view(k, k + 1))
                        .toList()))
        .map(
            parts -> {
              ComplexMatrix inTurn = Pilots.inTurn(beams.columns, pilots);
              return atLimit(
                  parts.withBaseband(
                      parts.problem().target().times(inTurn), parts.baseband().times(inTurn)));
            })
        .toList();
  }
}
