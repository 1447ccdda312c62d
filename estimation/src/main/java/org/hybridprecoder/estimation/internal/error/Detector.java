package org.hybridprecoder.estimation.internal.error;

import java.util.Optional;
import org.hybridprecoder.core.ReceiverType;
import org.hybridprecoder.core.internal.manifold.Readout;
import org.hybridprecoder.estimation.internal.band.Tones;
import org.hybridprecoder.estimation.internal.space.Observable;

/** The kinds of {@link Receiver}. */
public enum Detector {
  /** Of complex pilots. */
  COHERENT,
  /** Of their sizes, in thermal noise. */
  POWER,
  /** Of a calibrated device's real levels, whose misfit is about normal. */
  LEVELS,
  /** Of a calibrated device's real levels, which lie on an unknown floor. */
  LEVELS_OVER_FLOOR;

  /** That of a user's receiver, for an array or for a calibrated device. */
  public static Detector of(ReceiverType type, Optional<Readout> device) {
    return type == ReceiverType.COHERENT
        ? COHERENT
        : device
            .filter(own -> !own.complex())
            .map(own -> own.floor() ? LEVELS_OVER_FLOOR : LEVELS)
            .orElse(POWER);
  }

  /** A receiver of so many narrowband pilots. */
  public Receiver receiver(int pilots) {
    return receiver(pilots, Tones.CARRIER);
  }

  /**
   * A receiver of so many pilots at each of some tones, of which only a coherent one may have
   * several.
   */
  public Receiver receiver(int pilots, Tones tones) {
    return switch (this) {
      case COHERENT -> new CoherentReceiver(pilots, tones, false);
      case POWER -> new PowerReceiver(pilots);
      case LEVELS, LEVELS_OVER_FLOOR -> new LevelReceiver(pilots, observable());
    };
  }

  /** The fewest pilots that give so many coordinates, beside the gain and any floor. */
  public int fewestPilots(int dimension) {
    return 1
        + (mixesPilots() ? (dimension + 1) / 2 : dimension)
        + (observable().hasFloor() ? 1 : 0);
  }

  /**
   * The real numbers that so many pilots leave beside those coordinates. A coherent receiver
   * measures two of each, and has two of the gain to find.
   */
  public int residuals(int pilots, int dimension) {
    return (mixesPilots() ? 2 : 1) * (pilots - 1) - (observable().hasFloor() ? 1 : 0) - dimension;
  }

  /** What it keeps of the pilots. */
  public Observable observable() {
    return switch (this) {
      case COHERENT -> Observable.WHOLE;
      case POWER -> PowerReceiver.SIZES;
      case LEVELS -> LevelReceiver.LEVELS;
      case LEVELS_OVER_FLOOR -> LevelReceiver.OVER_FLOOR;
    };
  }

  /**
   * Whether it can form any linear combination of the pilots. Only then can it whiten their noise,
   * and only then does a precoder F count by F Fᴴ alone.
   */
  public boolean mixesPilots() {
    return this == COHERENT;
  }
}
