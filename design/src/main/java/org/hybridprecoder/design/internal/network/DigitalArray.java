package org.hybridprecoder.design.internal.network;

import java.util.List;
import java.util.random.RandomGenerator;
import org.hybridprecoder.core.ComplexMatrix;
import org.hybridprecoder.core.internal.linalg.Dense;
import org.hybridprecoder.core.internal.number.Seeds;
import org.hybridprecoder.core.model.PowerLimit;
import org.hybridprecoder.design.internal.Pilots;
import org.hybridprecoder.design.internal.Power;
import org.hybridprecoder.estimation.internal.space.Shifters;

/** A chain for every element: the setting is the precoder itself. */
public final class DigitalArray implements Network {
  private final int elements;
  private final Frame frame;
  private final int searched;
  private final PowerLimit limit;

  /** Of so many elements. */
  public DigitalArray(int elements, Frame frame, PowerLimit limit) {
    this.elements = elements;
    this.frame = frame;
    this.searched = frame.searched(Math.min(elements, frame.rank()));
    this.limit = limit;
  }

  @Override
  public int phases() {
    return 0;
  }

  @Override
  public void round(Setting setting) {
    throw noShifters();
  }

  @Override
  public double spacing() {
    throw noShifters();
  }

  @Override
  public double pull(double phaseRad) {
    throw noShifters();
  }

  private static RuntimeException noShifters() {
    return new IndexOutOfBoundsException("a digital array has no phase shifters");
  }

  @Override
  public Signal send(Setting setting, double sharpness) {
    Dense precoder = Dense.unflatten(setting.values, 0, elements);
    Dense filled = Power.filled(limit, precoder);
    return new Signal(
        Shifters.digital(filled),
        filled::copy,
        byWeights ->
            Power.back(limit, precoder, byWeights).flatten(new double[setting.values.length], 0));
  }

  @Override
  public Setting setting(Precoding design) {
    return approximate(Dense.of(design.transmitter().precoder()), Seeds.stream(0, 0));
  }

  @Override
  public Setting random(RandomGenerator random) {
    return setting(Dense.of(ComplexMatrix.gaussian(elements, searched, random)));
  }

  @Override
  public Setting approximate(Dense precoder, RandomGenerator random) {
    return setting(frame.start(precoder, searched, random));
  }

  private Setting setting(Dense precoder) {
    return new Setting(
        Power.filled(limit, precoder).flatten(new double[2 * precoder.rows * precoder.columns], 0),
        new int[0]);
  }

  @Override
  public Setting flip(Setting setting, Dense step, RandomGenerator random) {
    throw noShifters();
  }

  @Override
  public Precoding precoding(Setting setting) {
    Dense filled = Power.filled(limit, Dense.unflatten(setting.values, 0, elements));
    return Precoding.digital(
            frame.isMixed()
                ? Pilots.spread(Shifters.compact(filled.toMatrix()), frame.pilots())
                : frame.inTurn(filled))
        .at(limit, 1);
  }

  @Override
  public int beams() {
    return frame.pilots();
  }

  @Override
  public List<Precoding> steer(Dense beams, Dense middles) {
    Dense sent = limit == PowerLimit.PEAK ? Power.filled(limit, beams) : beams;
    return List.of(Precoding.digital(sent.toMatrix()).at(limit, 1));
  }
}
