package org.hybridprecoder.site;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.hybridprecoder.core.BadInputException;
import org.hybridprecoder.core.array.UserRegion;
import org.hybridprecoder.core.internal.check.Checks;
import org.hybridprecoder.core.model.SignalModel;
import org.hybridprecoder.core.model.Transmitter;
import org.hybridprecoder.decomposition.Decomposition;
import org.hybridprecoder.design.Scenario;
import org.hybridprecoder.design.internal.Tuner;

/**
 * One station of a site. Stations send at different times, and each has its own unknown gain.
 * Immutable.
 *
 * <p>The SNR of a station's scenario or model is that at 1 m, which {@link Site#snrDb} gives. A
 * calibrated device keeps the SNR of its sweep at every distance.
 */
public final class Station {
  private static final String NAME = "[^\\p{Cc}\\s]([^\\p{Cc}]{0,62}[^\\p{Cc}\\s])?";

  private final String name;
  private final Pose pose;
  private final boolean clockwise;
  private final Optional<Scenario> scenario;
  private final Optional<SignalModel> model;

  /** Where a device's beams are known; empty for the directions of the area. */
  final List<UserRegion> regions;

  final Optional<Tuner.Sent> sent;

  private Station(
      String name,
      Pose pose,
      boolean clockwise,
      Optional<Scenario> scenario,
      Optional<SignalModel> model,
      List<UserRegion> regions,
      Optional<Tuner.Sent> sent) {
    if (!name.matches(NAME)) {
      throw BadInputException.of("a station's name", name, "one line of 1 to 64 characters");
    }
    this.name = name;
    this.pose = pose;
    this.clockwise = clockwise;
    this.scenario = scenario;
    this.model = model;
    this.regions = regions;
    this.sent = sent;
    model.ifPresent(this::requireCombines);
    if (sent.isPresent()) {
      int elements = model.orElseThrow().array().size();
      Checks.count(
          "rows of the precoder of station " + name,
          sent.get().transmitter().precoder().rows(),
          elements,
          elements);
    }
  }

  private void requireCombines(SignalModel own) {
    String clash =
        own.band().isPresent()
            ? "bandwidth-mhz"
            : !own.ranges().isEmpty()
                ? "range-m"
                : !own.channel().users().isEmpty() ? "a channel of listed rays" : "";
    if (!clash.isEmpty()) {
      throw new BadInputException(
          "station " + name + ": " + clash + " does not combine with a site");
    }
  }

  /**
   * A station whose beams are to be designed, by the scenario's method. The directions of the area
   * take the place of its sectors.
   */
  public static Station of(String name, Pose pose, Scenario scenario) {
    return new Station(
        name,
        pose,
        false,
        Optional.of(scenario),
        Optional.of(scenario.model()),
        List.of(),
        Optional.empty());
  }

  /**
   * A station with fixed beams, such as a calibrated device: give the model, the transmitter and
   * the regions of its evaluation.
   *
   * @param regions where its beams are known; none for the directions of the area
   */
  public static Station ofDevice(
      String name,
      Pose pose,
      SignalModel model,
      Transmitter transmitter,
      List<? extends UserRegion> regions) {
    return new Station(
        name,
        pose,
        false,
        Optional.empty(),
        Optional.of(model),
        List.copyOf(regions),
        Optional.of(new Tuner.Sent(transmitter, Optional.empty())));
  }

  /** A station that only reports angles, as a Bluetooth anchor does. */
  public static Station ofAngles(String name, Pose pose) {
    return new Station(
        name, pose, false, Optional.empty(), Optional.empty(), List.of(), Optional.empty());
  }

  /** This station with beams that it keeps, such as those of an earlier design. */
  public Station sending(Transmitter transmitter) {
    if (model.isEmpty()) {
      throw new BadInputException(
          "station " + name + " only reports angles, and has no array to send from");
    }
    return with(scenario, Optional.of(new Tuner.Sent(transmitter, Optional.empty())));
  }

  Station with(Optional<Scenario> other, Optional<Tuner.Sent> beams) {
    return new Station(
        name, pose, clockwise, other, other.map(Scenario::model).or(() -> model), regions, beams);
  }

  /** This station, whose reported azimuths rise from its +x towards its −y. */
  public Station withClockwiseAzimuths() {
    return new Station(name, pose, true, scenario, model, regions, sent);
  }

  /** What readings call it. */
  public String name() {
    return name;
  }

  /** Where it is, and how it is turned. */
  public Pose pose() {
    return pose;
  }

  /** Whether its reported azimuths turn clockwise. */
  public boolean isClockwise() {
    return clockwise;
  }

  /**
   * Its hardware, unless it is a device or only reports angles. After a design it has the
   * directions of the area.
   */
  public Optional<Scenario> scenario() {
    return scenario;
  }

  /** Its array, its users' receiver and their channel; empty if it only reports angles. */
  public Optional<SignalModel> model() {
    return model;
  }

  /** What it sends; empty before its design, and if it only reports angles. */
  public Optional<Transmitter> transmitter() {
    return sent.map(Tuner.Sent::transmitter);
  }

  /**
   * The phases and the baseband that {@link SiteDesigner} chose; empty for any other beams, and for
   * a digital array.
   */
  public Optional<Decomposition> hybrid() {
    return sent.flatMap(Tuner.Sent::hybrid);
  }

  /** Runs some work, and puts this station's name before a refusal. */
  <T> T naming(Supplier<T> work) {
    try {
      return work.get();
    } catch (BadInputException e) {
      throw new BadInputException("station " + name + ": " + e.getMessage(), e);
    }
  }
}
