package org.hybridprecoder.design.internal.search;

import java.util.List;
import java.util.stream.Stream;
import org.hybridprecoder.design.internal.network.Network;
import org.hybridprecoder.design.internal.network.Setting;
import org.hybridprecoder.design.internal.objective.Detail;
import org.hybridprecoder.design.internal.objective.Objective;
import org.hybridprecoder.estimation.internal.space.Shifters;

/**
 * Finds how much unstated scatter a design can be made to withstand at little cost. With too few
 * beams no design does, and trying would only spoil it.
 */
final class ScatterMargin {
  /**
   * Its power over that of the direct path, the strongest first. Mistakes must be rare at a
   * K-factor of 10 dB, so they are counted at 7 dB.
   */
  private static final double[] POWERS = {0.2, 0.06};

  /**
   * The share of the squared error that the margin may cost a digital design. With what the
   * hardware's rounding adds, that is about 5% of the error.
   */
  private static final double AFFORDABLE = 0.07;

  /** The share of the error that it may cost on the hardware. */
  private static final double CHEAP = 0.05;

  /**
   * Mistakes fall so steeply that a margin costs about ten times the share of the squared error
   * that they still make. Below this share it is free.
   */
  private static final double BINDING = 0.004;

  /**
   * After a search, a margin that was kept lifts the logarithm of the squared error by about 0.02,
   * and one that was lost by about 2.
   */
  private static final double LOST = 0.2;

  /** A margin that at first multiplies the squared error by more than this is out of reach. */
  private static final double HOPELESS = 300;

  /** The evaluations of a descent. */
  private static final int DESCENT = 60;

  /** An objective, and a digital design for it with its value. */
  record Found(Objective objective, Setting setting, double value) {}

  private ScatterMargin() {}

  /** From a digital design for an objective without any. */
  static Found of(Found plain, Network network) {
    Shifters shifters = network.send(plain.setting(), Objective.SHARPNESS).shifters();
    Objective exact = plain.objective().with(Detail.THINNED);
    if (!plain.objective().isRough() || !Budget.isAmple(exact.work(shifters))) {
      return found(plain, network);
    }
    // A rough objective takes the user to allow for the scatter, which one that was told nothing
    // does not. So the prediction itself chooses the margin.
    Found found = found(new Found(exact, plain.setting(), exact.of(shifters).log()), network);
    Shifters reached = network.send(found.setting(), Objective.SHARPNESS).shifters();
    Objective rough = plain.objective().amid(found.objective().scatter());
    return new Found(rough, found.setting(), rough.of(reached).log());
  }

  /**
   * Whether a design from a rough objective lacks its margin for a user that was told nothing, by
   * the prediction itself. On a large problem that is too costly to mend.
   */
  static boolean isLost(Objective exact, Shifters sent) {
    return exact.scatter() > 0
        && exact.measurement().scatters().isEmpty()
        && Budget.isAmple(exact.work(sent))
        && exact.of(sent).log() >= exact.amid(0).of(sent).log() + LOST;
  }

  private static boolean binds(Objective wary, Shifters shifters) {
    return wary.scatter() > 0
        && wary.of(shifters).log() > wary.amid(0).of(shifters).log() + BINDING;
  }

  /**
   * Whether a margin that the digital design can afford may have cost the hardware's design too
   * much.
   */
  static boolean mayBeDear(Found guarded, Found plain, Shifters sent) {
    return binds(guarded.objective(), sent)
        && !isCheap(plain.objective().of(sent).log(), plain.value());
  }

  private static Found found(Found plain, Network network) {
    double stated = plain.objective().measurement().echoPower();
    Shifters shifters = network.send(plain.setting(), Objective.SHARPNESS).shifters();
    Found fair = plain;
    for (double power : POWERS) {
      if (power <= stated) {
        break;
      }
      Objective wary = plain.objective().amid(power - stated);
      Found found = new Found(wary, plain.setting(), wary.of(shifters).log());
      if (!isAffordable(found, fair) && found.value() < plain.value() + Math.log(HOPELESS)) {
        // The plain design descends as long, or what it had still to gain would hide the margin's
        // cost.
        List<Found> both =
            Stream.of(found, fair).parallel().map(own -> descended(own, network)).toList();
        found = both.get(0);
        fair = both.get(1).value() < fair.value() ? both.get(1) : fair;
      }
      if (isAffordable(found, fair)) {
        return found;
      }
    }
    return fair;
  }

  /**
   * Whether a finished design with the margin is good enough beside one without, by the logarithms
   * of their squared errors.
   */
  static boolean isCheap(double guarded, double plain) {
    return guarded <= plain + 2 * Math.log1p(CHEAP);
  }

  private static boolean isAffordable(Found wary, Found plain) {
    return wary.value() <= plain.value() + Math.log1p(AFFORDABLE);
  }

  private static Found descended(Found start, Network network) {
    Descent descent = new Descent(network, start.objective());
    Setting setting = start.setting().copy();
    descent.release(setting, DESCENT);
    return new Found(start.objective(), setting, descent.settle(setting, DESCENT));
  }
}
