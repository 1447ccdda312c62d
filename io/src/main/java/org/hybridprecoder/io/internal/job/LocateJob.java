package org.hybridprecoder.io.internal.job;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.hybridprecoder.core.internal.check.Checks;
import org.hybridprecoder.core.internal.check.Lazy;
import org.hybridprecoder.io.internal.output.Figures;
import org.hybridprecoder.io.internal.output.Inputs;
import org.hybridprecoder.io.internal.output.OutputFolder;
import org.hybridprecoder.io.internal.recording.FixLog;
import org.hybridprecoder.io.internal.scenario.Settings;
import org.hybridprecoder.io.internal.site.Locating;
import org.hybridprecoder.io.internal.site.SiteResult;
import org.hybridprecoder.readers.internal.table.Level;
import org.hybridprecoder.readers.internal.table.StatedColumns;
import org.hybridprecoder.readers.internal.table.Table;
import org.hybridprecoder.site.Station;

/**
 * Turns a log of several stations into positions. As with {@link EstimateJob}, its table is written
 * while the log is read.
 */
public final class LocateJob {
  private static final String TABLE = "positions.csv";
  private static final String SUMMARY = "location.json";
  private static final String PAGE = "location.html";

  private final Path given;
  private final SiteFile site;
  private final Path recording;
  private final StatedColumns columns;
  private final FixLog.Expectation expected;

  /** {@code unit} is that of the powers, as the user spelt it. */
  public LocateJob(
      Path given,
      Path recording,
      Optional<Double> windowS,
      Optional<String> unit,
      Settings options) {
    this.given = given;
    this.recording = recording;
    columns = options.columns();
    site = new SiteFile(given, options, SiteFile.Use.LOCATE);
    expected =
        new FixLog.Expectation(
            site.site.stations().stream().map(Station::name).toList(),
            site.beams,
            windowS.map(own -> Checks.positive("window-s", own)),
            unit.map(name -> Checks.choice("unit", name, Level.class)));
  }

  private Locating begin(Monitor monitor) {
    FixLog log = FixLog.open(recording, new Table.Request(Optional.empty(), columns), expected);
    columns.requireUsed();
    monitor.progress("learning the stations' errors");
    return new Locating(site.site, log);
  }

  private Figures figures(Locating locating) {
    return locating.addTo(
        new Figures(SiteResult.FORMAT_VERSION)
            .put("site", given.toString())
            .put("recording", recording.toString()));
  }

  /** Writes the table, the summary and any page of errors to a folder. */
  public Figures run(Path folder, Monitor monitor) {
    new Inputs(Stream.concat(site.files.stream(), Stream.of(recording)))
        .requireKept(folder, List.of(TABLE, SUMMARY, PAGE));
    Locating locating = begin(monitor);
    Supplier<Figures> figures = new Lazy<>(() -> figures(locating));
    new OutputFolder(folder)
        .add(
            TABLE,
            out ->
                locating.run(
                    new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8)),
                    monitor::progress))
        .addIfAny(SUMMARY, () -> Optional.of(figures.get().json()))
        .addIfAny(PAGE, () -> locating.page("Errors of " + recording, figures.get()))
        .commit(monitor::warn);
    return figures.get();
  }

  /** Writes only the table. */
  public Figures run(Writer table, Monitor monitor) {
    Locating locating = begin(monitor);
    try {
      locating.run(table, monitor::progress);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return figures(locating);
  }
}
