package org.hybridprecoder.design.internal.search;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.hybridprecoder.design.internal.network.Network;
import org.hybridprecoder.design.internal.network.Setting;
import org.hybridprecoder.design.internal.objective.Objective;
import org.hybridprecoder.estimation.internal.space.Shifters;

/**
 * Chooses how much unstated scatter a design is to withstand: the most that costs a digital design
 * little. With too few beams no design withstands any, and trying would only spoil it.
 */
final class ScatterMargin {
  /**
   * Its power over that of the direct path, the strongest first. Mistakes must be rare at a
   * K-factor of 10 dB, so they are counted at 7 dB.
   */
  private static final double[] POWERS = {0.2, 0.06};

  /**
   * The share of the squared error that the margin may cost a digital design. On the suite,
   * hardware then lost up to 6% of the error.
   */
  private static final double AFFORDABLE = 0.07;

  /** An objective, and a digital design for it with its value. */
  record Found(Objective objective, Setting setting, double value) {}

  private ScatterMargin() {}

  /**
   * From a digital design for an objective without any.
   *
   * @param rounding as {@link Network#rounding}. The digital design is tried under scatter that is
   *     stronger by its square. Without that, a margin cost fixed shifters of one bit 9% to 13% of
   *     the error
   */
  static Found of(Objective objective, Network digital, Setting setting, double rounding) {
    Shifters shifters = digital.shifters(setting);
    Found plain = new Found(objective, setting, objective.of(shifters).log());
    // A design that has outliers without any scatter can afford none.
    if (plain.value() - objective.withoutMistakes().of(shifters).log() > AFFORDABLE) {
      return plain;
    }
    int length = Budget.of(objective.work(shifters), 1).length(Searcher.STAGE);
    double stated = objective.measurement().echoPower();
    for (double power : Arrays.stream(POWERS).filter(own -> own > stated).toArray()) {
      Objective tried = objective.amid(rounding * rounding * (power - stated));
      Found wary =
          new Found(tried, plain.setting(), tried.of(digital.shifters(plain.setting())).log());
      if (wary.value() > plain.value() + AFFORDABLE) {
        // The plain design descends as long, or what it had still to gain would hide the margin's
        // cost.
        List<Found> both =
            Stream.of(wary, plain).parallel().map(own -> descended(own, digital, length)).toList();
        wary = both.get(0);
        plain = both.get(1).value() < plain.value() ? both.get(1) : plain;
      }
      if (wary.value() <= plain.value() + AFFORDABLE) {
        return new Found(objective.amid(power - stated), wary.setting(), wary.value());
      }
    }
    return plain;
  }

  private static Found descended(Found start, Network network, int length) {
    Descent descent = new Descent(network, start.objective());
    Setting setting = start.setting().copy();
    descent.release(setting, length);
    return new Found(start.objective(), setting, descent.settle(setting, length));
  }
}
