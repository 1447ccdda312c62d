package org.hybridprecoder.core.model;

import java.util.Optional;
import org.hybridprecoder.core.ComplexMatrix;
import org.hybridprecoder.core.internal.check.Checks;
import org.hybridprecoder.core.internal.noise.ShifterErrors;
import org.hybridprecoder.core.internal.noise.Shifters;

/**
 * A precoder with the hardware that sends it, and that hardware's errors. Each phase shifter, or
 * each element of a digital array, misses its phase and its gain by a normal error of its own,
 * which is unknown and the same for all pilots. Immutable.
 */
public final class Transmitter {
  private final Optional<ComplexMatrix> analog;
  private final ComplexMatrix baseband;
  private final ComplexMatrix precoder;
  private final double phaseErrorDeg;
  private final double gainErrorDb;

  private Transmitter(
      Optional<ComplexMatrix> analog,
      ComplexMatrix baseband,
      double phaseErrorDeg,
      double gainErrorDb) {
    this.analog = analog;
    this.baseband = baseband;
    this.precoder = analog.map(phases -> phases.times(baseband)).orElse(baseband);
    this.phaseErrorDeg = Checks.phaseErrorDeg(phaseErrorDeg);
    this.gainErrorDb = Checks.gainErrorDb(gainErrorDb);
  }

  /**
   * A fully digital array without errors.
   *
   * @param precoder F in √mW, with a row for each element and a column for each pilot
   */
  public static Transmitter digital(ComplexMatrix precoder) {
    return new Transmitter(Optional.empty(), precoder, 0, 0);
  }

  /**
   * RF chains behind phase shifters without errors.
   *
   * @param analog F_RF, with a row for each element and a column for each chain
   * @param baseband F_BB in √mW, with a row for each chain and a column for each pilot
   */
  public static Transmitter hybrid(ComplexMatrix analog, ComplexMatrix baseband) {
    return new Transmitter(Optional.of(analog), baseband, 0, 0);
  }

  /** The same, with these RMS errors in phase and in gain. */
  public Transmitter withErrors(double newPhaseErrorDeg, double newGainErrorDb) {
    return new Transmitter(analog, baseband, newPhaseErrorDeg, newGainErrorDb);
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

  /** The same in as few pilots as possible. Noise outside their span changes no estimate. */
  Transmitter compact() {
    return errors().exist()
        ? new Transmitter(analog, Shifters.compact(baseband), phaseErrorDeg, gainErrorDb)
        : digital(Shifters.compact(precoder));
  }

  Shifters shifters() {
    return Shifters.of(analog, baseband);
  }
}
