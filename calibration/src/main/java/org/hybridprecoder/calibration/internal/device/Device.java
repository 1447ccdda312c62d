package org.hybridprecoder.calibration.internal.device;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.hybridprecoder.core.ComplexMatrix;
import org.hybridprecoder.core.ReceiverType;
import org.hybridprecoder.core.array.UserRegion;
import org.hybridprecoder.core.internal.Response;
import org.hybridprecoder.core.internal.manifold.Patterns;
import org.hybridprecoder.core.internal.spline.Spline;
import org.hybridprecoder.core.model.AngleEstimator;
import org.hybridprecoder.core.model.SignalModel;
import org.hybridprecoder.core.model.Transmitter;
import org.hybridprecoder.design.Evaluation;

/**
 * All that estimates and predictions need of a calibrated device.
 *
 * @param sent which of the patterns are sent
 * @param weaker whether the sweep's missing beams were weaker than the others
 * @param reported how many of the sent beams its users report, the strongest; 0 for all
 */
public record Device(
    Patterns patterns, Coverage coverage, List<Integer> sent, boolean weaker, int reported) {
  /** One that sends all its beams, before its errors are known. */
  public static Device of(Patterns patterns, Coverage coverage, boolean weaker) {
    return new Device(
        patterns, coverage, IntStream.range(0, patterns.beams()).boxed().toList(), weaker, 0);
  }

  /** This device with other patterns. */
  public Device with(Patterns other) {
    return new Device(other, coverage, sent, weaker, reported);
  }

  /** This device with another spline for the shapes of its beams. */
  public Device withShapes(Spline shapes) {
    return with(new Patterns(shapes, patterns.logSnr(), patterns.readout(), patterns.beamwidths()));
  }

  /** This device, sending only some of its beams. */
  public Device sending(List<Integer> some) {
    return new Device(patterns, coverage, some, weaker, reported);
  }

  /** This device, whose users report only so many beams. */
  public Device reporting(int beams) {
    return new Device(patterns, coverage, sent, weaker, beams);
  }

  /** What the sweep measured. */
  public ReceiverType receiver() {
    return patterns.readout().complex() ? ReceiverType.COHERENT : ReceiverType.POWER;
  }

  /** The device as an array whose ports are its beams. */
  public SignalModel model() {
    return SignalModel.of(
            Response.ARRAYS.calibrated(patterns), -10 * Math.log10(patterns.readout().noise()))
        .withReceiver(receiver())
        .withReportedBeams(reported);
  }

  /** Each pilot is one port. */
  public Transmitter transmitter() {
    return Transmitter.digital(
        ComplexMatrix.of(
            patterns.beams(),
            sent.size(),
            (port, m) -> sent.get(m) == port ? Complex.ONE : Complex.ZERO));
  }

  /** For snapshots of the sent beams. */
  public AngleEstimator estimator(List<? extends UserRegion> users) {
    coverage.require(users);
    return new AngleEstimator(model(), transmitter(), users);
  }

  /** What to expect of the sent beams. */
  public Evaluation evaluation(List<? extends UserRegion> users) {
    coverage.require(users);
    return Evaluation.of(model(), users, transmitter());
  }
}
