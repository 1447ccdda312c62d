package org.hybridprecoder.io.internal.site;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ForkJoinTask;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hybridprecoder.core.internal.check.Checks;
import org.hybridprecoder.core.internal.number.Numbers;
import org.hybridprecoder.io.internal.output.Figures;
import org.hybridprecoder.io.internal.recording.FixLog;
import org.hybridprecoder.io.internal.report.page.Page;
import org.hybridprecoder.site.Fix;
import org.hybridprecoder.site.Locator;
import org.hybridprecoder.site.Position;
import org.hybridprecoder.site.Readings;
import org.hybridprecoder.site.Site;
import org.hybridprecoder.site.Station;
import org.hybridprecoder.site.StationCheck;

/** Locates every fix of a log, a batch at a time, and counts what came of them. Used once. */
public final class Locating {
  private static final int BATCH = 1024;

  /** The fixes that the stations' errors are learnt from, and their checks made on. */
  private static final int SAMPLED = 400;

  private final Site site;
  private final FixLog log;
  private final Locator locator;
  private final List<StationCheck> checks;
  private final FixErrors errors = new FixErrors();
  private final Map<String, Long> disagreements = new HashMap<>();
  private long fixes;
  private long unusable;
  private long doubtful;
  private double sumOfDeviations;

  /** Learns from the log's first fixes. True positions serve only the checks, and never a fix. */
  public Locating(Site site, FixLog log) {
    this.site = site;
    this.log = log;
    List<FixLog.Entry> sample = log.sample(SAMPLED);
    List<Readings> readings = sample.stream().map(FixLog.Entry::readings).toList();
    locator = new Locator(site).withErrorsOf(readings);
    List<FixLog.Entry> surveyed = sample.stream().filter(own -> !own.truthM().isEmpty()).toList();
    List<StationCheck> byTruth =
        locator.check(
            surveyed.stream().map(FixLog.Entry::readings).toList(),
            surveyed.parallelStream().map(this::truth).toList());
    checks = byTruth.isEmpty() ? locator.check(readings) : byTruth;
  }

  /** A height that the log lacks is the area's, or over a range of heights the fix's own. */
  private Position truth(FixLog.Entry entry) {
    double low = site.area().low().zM();
    boolean open = entry.truthM().size() < 3 && low < site.area().high().zM();
    return FixErrors.place(
        entry.truthM(),
        open ? locator.locate(entry.readings()).map(own -> own.position().zM()).orElse(low) : low);
  }

  /** Writes the table of positions.csv. */
  public void run(Writer table, Consumer<String> progress) throws IOException {
    List<FixLog.Entry> batch = log.next(BATCH);
    table.write("time,x_m,y_m,z_m,std_m,doubtful" + (log.hasTruth() ? ",error_m\n" : "\n"));
    while (!batch.isEmpty()) {
      Checks.notInterrupted();
      // The next batch is read while this one is located.
      ForkJoinTask<List<FixLog.Entry>> next = ForkJoinTask.adapt(() -> log.next(BATCH)).fork();
      List<Optional<Fix>> located =
          batch.parallelStream().map(own -> locator.locate(own.readings())).toList();
      for (int k = 0; k < batch.size(); k++) {
        table.write(line(batch.get(k), located.get(k)));
      }
      batch = next.join();
      progress.accept(fixes + " fixes");
    }
    table.flush();
  }

  private String line(FixLog.Entry entry, Optional<Fix> found) {
    fixes++;
    if (found.isEmpty()) {
      unusable++;
      doubtful++;
      return entry.time() + ",,,,,1" + (log.hasTruth() ? ",\n" : "\n");
    }
    Fix fix = found.get();
    doubtful += fix.doubtful() ? 1 : 0;
    sumOfDeviations += fix.deviationM();
    fix.disagreeing().forEach(name -> disagreements.merge(name, 1L, Long::sum));
    Position at = fix.position();
    String error = entry.truthM().isEmpty() ? "" : number(errors.add(fix, entry.truthM()));
    return String.join(
            ",",
            entry.time(),
            number(at.xM()),
            number(at.yM()),
            number(at.zM()),
            number(fix.deviationM()),
            fix.doubtful() ? "1" : "0")
        + (log.hasTruth() ? "," + error : "")
        + "\n";
  }

  /** To a micrometre, which hides the rounding of a mean. */
  private static String number(double metres) {
    return NumberOutput.toString(Math.rint(1e6 * metres) / 1e6, /* useFastWriter= */ true);
  }

  /** Adds what was counted to a result. */
  public Figures addTo(Figures figures) {
    double deviation = sumOfDeviations / (fixes - unusable);
    figures
        .put("recording_notes", log.notes())
        .line("recording read as", String.join("; ", log.notes()))
        .put("fixes", fixes)
        .lead("fixes", Long.toString(fixes))
        .put("without_position", unusable)
        .put("doubtful", doubtful)
        .lead("doubtful", Long.toString(doubtful))
        .put("mean_std_m", deviation)
        .warn(log.warnings());
    if (fixes > unusable) {
      figures.lead("mean deviation", Numbers.rounded(deviation, 3) + " m");
    }
    if (errors.count() > 0) {
      Figures real = figures.under("errors").put("fixes", errors.count());
      FixErrors.FIGURES.forEach(figure -> figures.lead(figure.label(), real.state(figure, errors)));
    }
    site.stations().forEach(station -> add(figures, station));
    return figures.warn(warnings());
  }

  private void add(Figures figures, Station station) {
    Optional<StationCheck> check =
        checks.stream().filter(own -> own.name().equals(station.name())).findFirst();
    Optional<Double> bearing = check.flatMap(own -> own.bearingDeg().stream().boxed().findFirst());
    Optional<Double> error =
        check.flatMap(own -> own.azimuthErrorDeg().stream().boxed().findFirst());
    long disagrees = disagreements.getOrDefault(station.name(), 0L);
    figures
        .nextOf("stations")
        .put("name", station.name())
        .put("fault", check.flatMap(StationCheck::fault))
        .put("corrected_bearing_deg", bearing)
        .put("azimuth_error_deg", error)
        .put("disagrees", disagrees);
    String fits =
        bearing
            .map(
                own ->
                    "bearing-deg %s fits its readings best, where the site has %s"
                        .formatted(
                            Numbers.plain(Math.rint(100 * own) / 100 + 0.0),
                            Numbers.plain(station.pose().bearingDeg())))
            .orElse("");
    String text =
        Stream.of(
                check.isEmpty() ? "not checked" : "",
                "left out of " + disagrees + (disagrees == 1 ? " fix" : " fixes"),
                error.map(own -> "azimuths good to " + Numbers.rounded(own, 2) + " deg").orElse(""),
                fits)
            .filter(own -> !own.isEmpty())
            .collect(Collectors.joining("; "));
    figures
        .line("station " + station.name(), text)
        .warn(
            check
                .flatMap(StationCheck::fault)
                .map(
                    fault ->
                        "station "
                            + station.name()
                            + " keeps disagreeing; "
                            + switch (fault) {
                              case WRONG_BEARING -> "the likely cause is a wrong bearing: " + fits;
                              case MIRRORED ->
                                  "the likely cause is a mirrored sign: "
                                      + (error.isPresent()
                                          ? "give it clockwise: " + !station.isClockwise()
                                          : "check its shifter, its convention and the order of its elements");
                              case NO_DIRECT_PATH ->
                                  "the likely cause is that it has no direct path to the user";
                            }));
  }

  private List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    if (checks.isEmpty()) {
      warnings.add(
          "too few fixes have more angles than coordinates, so no station was checked against the others, and any reported angles are taken as good to 5 deg");
    }
    if (unusable > 0) {
      warnings.add(
          unusable
              + " of "
              + fixes
              + " fixes have too few readings for a position; their cells are empty");
    }
    if (2 * (doubtful - unusable) > fixes) {
      warnings.add(
          "most fixes are doubtful; if the stations report at different times, add --window-s, and otherwise check their poses, the area, and that these beams were sent");
    }
    return warnings;
  }

  /** The page of the real errors, if there are any. */
  public Optional<String> page(String title, Figures figures) {
    return errors.count() == 0
        ? Optional.empty()
        : Optional.of(
            new Page(title)
                .warnings(figures.warnings())
                .tiles(Page.cells(FixErrors.FIGURES, errors))
                .section("Distribution of the errors")
                .text(
                    "If the deviations are honest, 95% or more of the fixes that are not doubtful lie within two of them.")
                .chart(
                    () ->
                        SitePage.distribution(
                            "Real errors", List.of(Map.entry("all fixes", errors::percentileM))))
                .details(figures)
                .html());
  }
}
