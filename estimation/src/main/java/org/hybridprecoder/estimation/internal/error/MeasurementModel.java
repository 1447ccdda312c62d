package org.hybridprecoder.estimation.internal.error;

import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.util.MathArrays;
import org.hybridprecoder.core.ComplexMatrix;
import org.hybridprecoder.core.ReceiverType;
import org.hybridprecoder.estimation.internal.band.Tones;
import org.hybridprecoder.estimation.internal.noise.ErrorNoise;
import org.hybridprecoder.estimation.internal.noise.Whitening;
import org.hybridprecoder.estimation.internal.scatter.Scatter;
import org.hybridprecoder.estimation.internal.space.Observable;
import org.hybridprecoder.estimation.internal.space.Region;
import org.hybridprecoder.estimation.internal.space.ShifterErrors;
import org.hybridprecoder.estimation.internal.space.Shifters;

/**
 * All that decides the error but the precoder.
 *
 * @param regions one for each user, who knows its own
 * @param receiver what each of them measures
 * @param snr linear, for 1 mW from one element
 * @param errors of each shifter, as stated and with the misfit of the array
 * @param scatters the echoes of each region; empty if there are none
 * @param filters whether the users allow for those errors and echoes, as far as their receiver can
 * @param reported how many of the strongest beams they report; 0 for all, as they are
 */
public record MeasurementModel(
    List<Region> regions,
    ReceiverType receiver,
    double snr,
    ShifterErrors errors,
    List<Scatter> scatters,
    boolean filters,
    int reported) {
  /** For the stated errors, without echoes. */
  public MeasurementModel(
      List<Region> regions, ReceiverType receiver, double snr, ShifterErrors stated) {
    this(regions, receiver, snr, stated.plus(regions.get(0).space().misfit()), List.of(), true, 0);
  }

  /** This measurement without a whitening filter. */
  public MeasurementModel unfiltered() {
    return new MeasurementModel(regions, receiver, snr, errors, scatters, false, reported);
  }

  /** This measurement over other regions, in thermal noise alone. */
  public MeasurementModel over(List<Region> others) {
    return new MeasurementModel(
        others, receiver, snr, ShifterErrors.NONE, List.of(), false, reported);
  }

  /** A measurement over these regions by a coherent user, in thermal noise alone. */
  public MeasurementModel ideal(double newSnr) {
    return new MeasurementModel(
        regions, ReceiverType.COHERENT, newSnr, ShifterErrors.NONE, List.of(), false, 0);
  }

  /** This measurement on other regions, whose grids are those of its own. */
  public MeasurementModel judgedOn(List<Region> others) {
    return new MeasurementModel(others, receiver, snr, errors, scatters, filters, reported);
  }

  /** This measurement at another SNR. */
  public MeasurementModel at(double newSnr) {
    return new MeasurementModel(regions, receiver, newSnr, errors, scatters, filters, reported);
  }

  /** This measurement among other echoes. */
  public MeasurementModel among(List<Scatter> others) {
    return new MeasurementModel(regions, receiver, snr, errors, others, filters, reported);
  }

  /**
   * This measurement by users who report so many beams, or all for 0. No filter can then be
   * applied, because it would need the beams that are left out.
   */
  public MeasurementModel reporting(int beams) {
    return new MeasurementModel(
        regions, receiver, snr, errors, scatters, filters && beams == 0, beams);
  }

  /** The number of coordinates, which all users share. */
  public int dimension() {
    return regions.get(0).dimension();
  }

  /** What stands for the band of the pilots, which all users share. */
  public Tones tones() {
    return regions.get(0).tones();
  }

  /** The kind of the users' receivers. */
  public Detector detector() {
    return Detector.of(receiver, regions.get(0).space().readout());
  }

  /** What a user keeps of the pilots. */
  public Observable observable() {
    return reported > 0
        ? new ReportedLevels(new BeamReport(reported, detector()))
        : detector().observable();
  }

  /** As {@link Detector#mixesPilots}. */
  public boolean mixesPilots() {
    return detector().mixesPilots();
  }

  /** Whether there is noise that grows with the signal. */
  public boolean isColoured() {
    return errors.exist() || !scatters.isEmpty();
  }

  /** Whether the users' filter does anything. */
  public boolean hasFilter() {
    return filters && (mixesPilots() ? isColoured() : !scatters.isEmpty());
  }

  /** The echoes of one of the regions. */
  public Optional<Scatter> scatter(Region region) {
    return scatters.isEmpty()
        ? Optional.empty()
        : Optional.of(scatters.get(regions.indexOf(region)));
  }

  /**
   * The elements' powers for which a user whitens the noise of hardware errors; zeros if it does
   * not.
   */
  public double[] whitened(Region region) {
    return filters && mixesPilots()
        ? region.elementPower()
        : new double[region.elementPower().length];
  }

  /** The filter of a user who may be in any of some of the regions. */
  public Whitening whitening(List<Region> some, Shifters shifters) {
    double[] powers = some.stream().map(this::whitened).reduce(MathArrays::ebeAdd).orElseThrow();
    return new Whitening(
        shifters,
        errors,
        snr,
        new Whitening.Known(
            MathArrays.scale(1.0 / some.size(), powers),
            filters
                ? some.stream().flatMap(region -> scatter(region).stream()).toList()
                : List.of(),
            mixesPilots()));
  }

  /** Whether a region's echoes leave any trace behind its own filter. */
  public boolean isUneven(Region region) {
    return scatter(region).filter(own -> own.turns() || !filters || !mixesPilots()).isPresent();
  }

  /** Whether those of any region do. */
  public boolean isUneven() {
    return regions.stream().anyMatch(this::isUneven);
  }

  /** A region's receiver of so many pilots, whose errors count the echoes. */
  Receiver receiver(Region region, int pilots) {
    Receiver steady =
        mixesPilots()
            ? new CoherentReceiver(pilots, tones(), isUneven(region))
            : reported > 0
                ? new ReportReceiver(new BeamReport(reported, detector()), pilots)
                : detector().receiver(pilots);
    return scatters.isEmpty() ? steady : new FadingReceiver(steady);
  }

  /** The shifters of some hardware, in as few pilots as give the users the same errors. */
  public Shifters shifters(
      Optional<ComplexMatrix> analog, ComplexMatrix baseband, boolean switched) {
    return mixesPilots()
        ? Shifters.compactOf(analog, baseband, switched)
        : Shifters.of(analog, baseband, switched);
  }

  /** The mean power of the stated echoes, over that of the direct path. */
  public double echoPower() {
    return scatters.stream().mapToDouble(Scatter::power).average().orElse(0);
  }

  /**
   * Roughly the complex products, for each of so many pilots, of a region's errors and their
   * gradient.
   */
  public double work(Region region, int pilots, int shifters, int elements) {
    double ofErrors = errors.exist() ? ErrorNoise.work(pilots, shifters, elements) : 0;
    // Some ten sidelobes of each point meet the reserve's covariance. Powers need special
    // functions, and take twice as long.
    double sidelobes =
        (region.sidelobeWork() + 10.0 * pilots * region.size()) * (mixesPilots() ? 1 : 2);
    return region.work()
        + sidelobes
        + ofErrors * region.size() * tones().count()
        + scatter(region).map(own -> own.onGrid().work(pilots)).orElse(0.0);
  }
}
