package org.hybridprecoder.site;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import org.hybridprecoder.core.BadInputException;
import org.hybridprecoder.core.NotEstimableException;
import org.hybridprecoder.core.internal.check.Checks;
import org.hybridprecoder.core.internal.check.Friends;
import org.hybridprecoder.core.internal.number.Extremes;
import org.hybridprecoder.core.internal.number.Numbers;
import org.hybridprecoder.decomposition.DecomposerOptions;
import org.hybridprecoder.design.Designer;
import org.hybridprecoder.design.Method;
import org.hybridprecoder.design.Scenario;
import org.hybridprecoder.design.internal.Tuner;
import org.hybridprecoder.estimation.internal.error.MeasurementModel;

/**
 * Designs the beams of a site's stations together, for the least predicted error of position in the
 * worst place. Immutable; it prints nothing, and honours interruption.
 */
public final class SiteDesigner {
  private static final Tuner.Access<Designer, Scenario> TUNERS = Friends.of(Designer.class);

  /** The spreads of steered beams are compared at about so many places. */
  private static final int COMPARED = 250;

  private final Consumer<String> progress;

  /** A designer that reports nothing. */
  public SiteDesigner() {
    this(message -> {});
  }

  private SiteDesigner(Consumer<String> progress) {
    this.progress = progress;
  }

  /** Reports progress as short lines of text. */
  public SiteDesigner withProgress(Consumer<String> listener) {
    return new SiteDesigner(listener);
  }

  /**
   * Designs for every station that has no beams yet, and judges the whole site. The seed and the
   * effort are those of the first station of the robust method.
   *
   * @throws BadInputException if a station only reports angles, or has another method than robust
   *     or steered
   * @throws NotEstimableException if the geometry gives no position anywhere
   * @throws CancellationException if the thread is interrupted
   */
  public SiteDesign design(Site site) {
    List<Station> stations = site.stations();
    stations.forEach(SiteDesigner::requireDesignable);
    SiteGeometry geometry = new SiteGeometry(site);
    boolean judges = stations.stream().allMatch(station -> station.sent.isPresent());
    Map<Integer, Scenario> scenarios = new TreeMap<>();
    SortedMap<Integer, Tuner> tuners = new TreeMap<>();
    for (int k = 0; k < stations.size(); k++) {
      Station station = stations.get(k);
      Link link = geometry.links.get(k);
      if (station.scenario().isPresent() && (judges || station.sent.isEmpty())) {
        Scenario scenario = station.naming(() -> inView(link));
        scenarios.put(k, scenario);
        tuners.put(k, station.naming(() -> TUNERS.tuner(new Designer(), scenario)));
      }
    }
    progress.accept("trying steered beams");
    List<Tuner.Sent> usual = steered(geometry, scenarios);
    SiteErrors steered = new SiteErrors(geometry, usual);
    if (judges) {
      SiteErrors own =
          tuners.isEmpty()
              ? steered
              : new SiteErrors(
                  geometry, stations.stream().map(station -> station.sent.orElseThrow()).toList());
      return new SiteDesign(site, own, steered, SiteWarnings.of(geometry, own));
    }

    List<Tuner.Sent> beams = usual;
    SiteErrors errors = steered;
    List<String> warnings = new ArrayList<>();
    tuners
        .keySet()
        .removeIf(k -> stations.get(k).scenario().orElseThrow().method() == Method.STEERED);
    if (!tuners.isEmpty()) {
      DecomposerOptions options =
          stations.get(tuners.firstKey()).scenario().orElseThrow().options();
      List<Tuner.Sent> found =
          JointSearch.run(
              geometry,
              usual,
              tuners,
              options,
              (share, rmse) ->
                  progress.accept(
                      "designing, %s%%: about %s m over all"
                          .formatted(Math.round(100 * share), Numbers.rounded(rmse, 2))));
      progress.accept("checking the design");
      SiteErrors own = new SiteErrors(geometry, found);
      if (own.worstRmseM() < steered.worstRmseM()) {
        beams = found;
        errors = own;
      } else {
        warnings.add(
            "the search found no beams that are better in the worst place than steered ones, so those are the design; a larger effort may find some");
      }
    }
    List<Station> designed = new ArrayList<>(stations);
    for (Map.Entry<Integer, Scenario> own : scenarios.entrySet()) {
      designed.set(
          own.getKey(),
          stations
              .get(own.getKey())
              .with(Optional.of(own.getValue()), Optional.of(beams.get(own.getKey()))));
    }
    warnings.addAll(SiteWarnings.of(geometry, errors));
    return new SiteDesign(
        new Site(site.area(), designed, site.pathLossExponent()), errors, steered, warnings);
  }

  private static void requireDesignable(Station station) {
    if (station.model().isEmpty()) {
      throw new BadInputException(
          "station "
              + station.name()
              + " has no array, design or calibration; the errors of a station that reports angles are learnt from a log, and cannot be predicted");
    }
    Method method =
        station.sent.isPresent() ? Method.ROBUST : station.scenario().orElseThrow().method();
    if (method != Method.ROBUST && method != Method.STEERED) {
      throw BadInputException.of(
          "method",
          Checks.label(method),
          "robust or steered for station "
              + station.name()
              + "; the others do not combine with a site");
    }
  }

  /** A station's scenario for the directions of the area. */
  private static Scenario inView(Link link) {
    Scenario stated = link.station.scenario().orElseThrow();
    Method method = link.station.sent.isPresent() ? Method.STEERED : stated.method();
    Scenario scenario =
        stated.toBuilder().array(link.array).regions(link.regions).method(method).build();
    MeasurementModel measurement = link.measurement();
    Checks.count(
        "pilots",
        scenario.pilots(),
        measurement.detector().fewestPilots(measurement.dimension()),
        Checks.MAX_PILOTS);
    return scenario;
  }

  /**
   * Steered beams for the stations that have one of these scenarios, at the one spread that serves
   * the site best.
   */
  private static List<Tuner.Sent> steered(SiteGeometry geometry, Map<Integer, Scenario> scenarios) {
    List<List<Tuner.Sent>> choices = new ArrayList<>();
    for (Link link : geometry.links) {
      choices.add(
          Optional.ofNullable(scenarios.get(choices.size()))
              .map(own -> own.toBuilder().regions(link.bulk).build())
              .map(own -> link.station.naming(() -> TUNERS.tuner(new Designer(), own)).steered())
              .orElseGet(() -> List.of(link.station.sent.orElseThrow())));
    }
    int spreads = choices.stream().mapToInt(List::size).max().orElseThrow();
    IntFunction<List<Tuner.Sent>> ofSpread =
        spread -> choices.stream().map(own -> own.get(spread * own.size() / spreads)).toList();
    List<Position> places = new ArrayList<>(geometry.servedPlaces());
    Collections.shuffle(places, new Random(0));
    List<Position> some = places.subList(0, Math.min(COMPARED, places.size()));
    // The mean of the squared MSE favours the poor places, and is steadier than the worst of a few.
    return ofSpread.apply(
        spreads == 1
            ? 0
            : Extremes.argMin(
                spreads,
                spread ->
                    geometry
                        .predictor(ofSpread.apply(spread))
                        .at(some, JointErrors.Caution.ALL)
                        .stream()
                        .mapToDouble(own -> Math.pow(own.mse(), 2))
                        .sum()));
  }
}
