package org.hybridprecoder.core.model;

import java.util.Optional;
import org.hybridprecoder.core.ComplexMatrix;
import org.hybridprecoder.core.ReceiverType;
import org.hybridprecoder.core.internal.check.Checks;
import org.hybridprecoder.estimation.internal.space.ShifterErrors;
import org.hybridprecoder.estimation.internal.space.Shifters;

/**
 * A precoder with the hardware that sends it, and that hardware's errors. Each phase shifter, or
 * each element of a digital array, misses its phase and its gain by a normal error of its own,
 * which is unknown and the same for all pilots. Immutable.
 */
public final class Transmitter {
  private final Optional<ComplexMatrix> analog;
  private final ComplexMatrix baseband;
  private final ComplexMatrix precoder;
  private final boolean switched;
  private final PowerLimit powerLimit;
  private final double phaseErrorDeg;
  private final double gainErrorDb;

  private Transmitter(Optional<ComplexMatrix> analog, ComplexMatrix baseband, boolean switched) {
    this.analog = analog;
    this.baseband = baseband;
    this.precoder = analog.map(phases -> phases.times(baseband)).orElse(baseband);
    this.switched = switched;
    this.powerLimit = PowerLimit.TOTAL;
    this.phaseErrorDeg = 0;
    this.gainErrorDb = 0;
  }

  private Transmitter(
      Transmitter same, PowerLimit powerLimit, double phaseErrorDeg, double gainErrorDb) {
    this.analog = same.analog;
    this.baseband = same.baseband;
    this.precoder = same.precoder;
    this.switched = same.switched;
    this.powerLimit = powerLimit;
    this.phaseErrorDeg = Checks.phaseErrorDeg(phaseErrorDeg);
    this.gainErrorDb = Checks.gainErrorDb(gainErrorDb);
  }

  /**
   * A fully digital array without errors.
   *
   * @param precoder F in √mW, with a row for each element and a column for each pilot
   */
  public static Transmitter digital(ComplexMatrix precoder) {
    return new Transmitter(Optional.empty(), precoder, false);
  }

  /**
   * RF chains behind phase shifters without errors.
   *
   * @param analog F_RF, with a row for each element and a column for each chain; 0 where nothing is
   *     wired
   * @param baseband F_BB in √mW, with a row for each chain and a column for each pilot
   */
  public static Transmitter hybrid(ComplexMatrix analog, ComplexMatrix baseband) {
    return new Transmitter(Optional.of(analog), baseband, false);
  }

  /**
   * RF chains behind phase shifters that switch from pilot to pilot, without errors.
   *
   * @param analog F_RF, N_Tx × (N_RF·M): the chains of the first pilot, then those of the next
   * @param baseband F_BB in √mW, (N_RF·M) × M and block diagonal
   */
  public static Transmitter switched(ComplexMatrix analog, ComplexMatrix baseband) {
    Checks.blockDiagonal(baseband);
    return new Transmitter(Optional.of(analog), baseband, true);
  }

  /** This transmitter with RMS errors in phase and in gain. */
  public Transmitter withErrors(double newPhaseErrorDeg, double newGainErrorDb) {
    return new Transmitter(this, powerLimit, newPhaseErrorDeg, newGainErrorDb);
  }

  /**
   * This transmitter, judged under a power limit. The precoder stays as it is: the limit decides
   * what counts as its power, and so the floor.
   */
  public Transmitter withPowerLimit(PowerLimit limit) {
    return new Transmitter(this, limit, phaseErrorDeg, gainErrorDb);
  }

  /** F_RF; empty for a digital array. */
  public Optional<ComplexMatrix> analog() {
    return analog;
  }

  /** F_BB, in √mW; the whole precoder for a digital array. */
  public ComplexMatrix baseband() {
    return baseband;
  }

  /** The precoder F that is meant to be sent, in √mW. */
  public ComplexMatrix precoder() {
    return precoder;
  }

  /** Whether the shifters switch from pilot to pilot. */
  public boolean isSwitched() {
    return switched;
  }

  /** The number of RF chains; one for each element of a digital array. */
  public int rfChains() {
    return baseband.rows() / (switched ? baseband.columns() : 1);
  }

  /** The limit under which it is judged; on the total power unless another is set. */
  public PowerLimit powerLimit() {
    return powerLimit;
  }

  /** The RMS phase error, in degrees. */
  public double phaseErrorDeg() {
    return phaseErrorDeg;
  }

  /** The RMS gain error, in dB. */
  public double gainErrorDb() {
    return gainErrorDb;
  }

  ShifterErrors errors() {
    return ShifterErrors.of(phaseErrorDeg, gainErrorDb);
  }

  Shifters shifters() {
    return Shifters.of(analog, baseband, switched);
  }

  /**
   * The shifters' weights, in as few pilots as a receiver needs. For one that can mix them, noise
   * outside their span changes no estimate.
   */
  Shifters shiftersFor(ReceiverType receiver) {
    if (receiver != ReceiverType.COHERENT) {
      return shifters();
    }
    return errors().exist()
        ? Shifters.compactOf(analog, baseband, switched)
        : Shifters.compactOf(Optional.empty(), precoder, false);
  }
}
