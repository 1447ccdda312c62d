package org.hybridprecoder.design.internal.network;

import java.util.Optional;
import org.hybridprecoder.core.ComplexMatrix;
import org.hybridprecoder.core.model.PowerLimit;
import org.hybridprecoder.core.model.Transmitter;
import org.hybridprecoder.decomposition.Decomposition;
import org.hybridprecoder.design.internal.Models;
import org.hybridprecoder.estimation.internal.error.MeasurementModel;
import org.hybridprecoder.estimation.internal.space.Shifters;

/**
 * A precoder in all its pilots, with the hardware's settings.
 *
 * @param hybrid F_RF, F_BB and the codes; empty for a digital array
 */
public record Precoding(Transmitter transmitter, Optional<Decomposition> hybrid) {
  /** Of a fully digital array. */
  public static Precoding digital(ComplexMatrix precoder) {
    return new Precoding(Transmitter.digital(precoder), Optional.empty());
  }

  /** Of an analog network. */
  public static Precoding of(Decomposition parts) {
    return new Precoding(parts.transmitter(), Optional.of(parts));
  }

  /** F_opt: what the network was fitted to, or what a digital array sends. */
  public ComplexMatrix target() {
    return hybrid.map(parts -> parts.problem().target()).orElse(transmitter.precoder());
  }

  /** This precoding, as a fit to another F_opt; a digital array has no other. */
  public Precoding fitTo(ComplexMatrix target) {
    return hybrid.map(parts -> of(parts.withBaseband(target, parts.baseband()))).orElse(this);
  }

  /** This precoding and its target, scaled so that it just keeps a limit. */
  public Precoding at(PowerLimit limit, double powerMw) {
    double factor = Math.sqrt(powerMw / limit.powerMw(transmitter.precoder()));
    return hybrid
        .map(
            parts -> of(parts.withBaseband(target().times(factor), parts.baseband().times(factor))))
        .orElseGet(() -> digital(target().times(factor)));
  }

  /** Its shifters, in as few pilots as a measurement's users need. */
  public Shifters shifters(MeasurementModel measurement) {
    return Models.shifters(measurement, transmitter);
  }
}
