package org.hybridprecoder.design.internal.search;

import java.util.List;
import java.util.function.Function;
import org.hybridprecoder.core.internal.linalg.Dense;
import org.hybridprecoder.design.internal.Tuner;
import org.hybridprecoder.design.internal.network.Network;
import org.hybridprecoder.design.internal.network.Precoding;
import org.hybridprecoder.design.internal.network.Setting;
import org.hybridprecoder.design.internal.network.Signal;
import org.hybridprecoder.estimation.internal.error.MeasurementModel;
import org.hybridprecoder.estimation.internal.space.Shifters;

/**
 * Tunes by stochastic gradient descent. Free phases follow the gradient with momentum, under a pull
 * towards the states that grows, as in {@link SoftRounding}. Here the noise comes with the
 * gradient, so it is the steps that die away.
 */
public final class MomentumTuner implements Tuner {
  /**
   * The first step of the phases, in radians, for a gradient of RMS 1. Longer ones leave more of
   * its noise in the design.
   */
  private static final double STEP = 0.015;

  /** That of the other values, as a share of their RMS. */
  private static final double DRIVES = 0.02;

  /** It averages the gradient over about seven steps. */
  private static final double MOMENTUM = 0.85;

  /** The pull at the end, over the gradient's RMS, and the power of the time by which it grows. */
  private static final double PULL = 0.4;

  private static final double RISE = 3;

  /** The steps of the phases fall as this power of the time that is left. */
  private static final double FALL = 0.7;

  /**
   * The share of the time after which the phases are held, so that a baseband can make up for their
   * rounding.
   */
  private static final double HOLD = 0.85;

  /** Of the soft maximum that stands for the strongest element's power, at the end. */
  private static final double SHARPEST = 200;

  private final MeasurementModel measurement;
  private final Network network;
  private final double powerMw;
  private final Function<Precoding, Sent> finish;

  /** {@code finish} brings a design from 1 mW to that power. */
  public MomentumTuner(
      MeasurementModel measurement,
      Network network,
      double powerMw,
      Function<Precoding, Sent> finish) {
    this.measurement = measurement;
    this.network = network;
    this.powerMw = powerMw;
    this.finish = finish;
  }

  @Override
  public List<Sent> steered() {
    return SteeredMethod.candidates(measurement, network).stream().map(finish).toList();
  }

  @Override
  public Run from(Sent start) {
    return new Momentum(start);
  }

  private final class Momentum implements Run {
    private final Setting setting;
    private final double[] speeds;
    private Signal signal;

    Momentum(Sent start) {
      setting = network.setting(new Precoding(start.transmitter(), start.hybrid())).free();
      speeds = new double[setting.values.length];
      signal = network.send(setting, 1);
    }

    @Override
    public Shifters shifters() {
      return signal.shifters().with(signal.shifters().weights().copy().scale(Math.sqrt(powerMw)));
    }

    @Override
    public void step(Dense byWeights, double time) {
      double[] values = setting.values;
      double[] gradient = signal.back().apply(byWeights);
      int phases = network.phases();
      double free = network.hasBaseband() ? time / HOLD : time;
      if (phases > 0 && free < 1) {
        double step = STEP * Math.pow(1 - free, FALL);
        double size = SoftRounding.rms(gradient, 0, phases);
        // A stronger pull would overshoot fine states.
        double pull =
            Math.min(PULL * Math.pow(free, RISE), network.spacing() / (2 * Math.PI * step));
        for (int k = 0; k < phases; k++) {
          move(k, step * (pull * network.pull(values[k]) - gradient[k] / size));
        }
      } else if (phases > 0) {
        network.round(setting);
      }
      if (network.hasBaseband()) {
        double step = DRIVES * (1 - time) * SoftRounding.rms(values, phases, values.length);
        double size = SoftRounding.rms(gradient, phases, values.length);
        for (int k = phases; k < values.length; k++) {
          move(k, -step * (gradient[k] / size));
        }
      }
      signal = network.send(setting, Math.pow(SHARPEST, time));
    }

    private void move(int k, double force) {
      speeds[k] = MOMENTUM * speeds[k] + force;
      setting.values[k] += speeds[k];
    }

    @Override
    public Sent result() {
      return finish.apply(network.precoding(setting));
    }
  }
}
