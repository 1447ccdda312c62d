package org.hybridprecoder.io.internal.site;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hybridprecoder.core.BadInputException;
import org.hybridprecoder.core.ComplexMatrix;
import org.hybridprecoder.core.internal.number.Numbers;
import org.hybridprecoder.design.Scenario;
import org.hybridprecoder.io.internal.device.SavedBeams;
import org.hybridprecoder.io.internal.output.Figure;
import org.hybridprecoder.io.internal.output.Figures;
import org.hybridprecoder.io.internal.output.OutputFolder;
import org.hybridprecoder.io.internal.result.ResultFiles;
import org.hybridprecoder.io.internal.scenario.Settings;
import org.hybridprecoder.site.Position;
import org.hybridprecoder.site.Site;
import org.hybridprecoder.site.SiteDesign;
import org.hybridprecoder.site.SiteErrors;
import org.hybridprecoder.site.Station;

/**
 * A site's summary, lines and files.
 *
 * @param settings what each designed station was read from, by its name
 * @param kept where each of the others has its beams
 */
public record SiteResult(
    SiteDesign design, Map<String, Settings> settings, Map<String, Kept> kept) {
  /** Raised only if an older file would be misread. */
  public static final int FORMAT_VERSION = 1;

  public static final String SUMMARY = "site.json";
  public static final String PAGE = "site.html";

  /** All that a later command may need of a station's folder. */
  public static final List<String> OF_A_STATION =
      Stream.concat(
              ResultFiles.NAMES.stream().filter(name -> !name.endsWith(".html")),
              Stream.of(SavedBeams.CALIBRATION, SavedBeams.SELECTION, SavedBeams.MATRIX))
          .toList();

  static final List<Figure<SiteErrors>> FIGURES =
      List.of(
          new Figure<>("predicted_rmse_m", "predicted RMSE, worst", SiteErrors::worstRmseM),
          new Figure<>("predicted_mean_rmse_m", "predicted RMSE, all", SiteErrors::meanRmseM),
          new Figure<>("predicted_median_m", "median error", errors -> errors.percentileM(50)),
          new Figure<>("predicted_p90_m", "90th percentile", errors -> errors.percentileM(90)),
          new Figure<>("worst_peb_m", "worst PEB", SiteErrors::worstPebM));

  /**
   * An earlier result, whose files the site copies.
   *
   * @param files those of {@link #OF_A_STATION} that it has
   * @param keys what the site says in the place of its own values
   */
  public record Kept(List<Path> files, Map<String, String> keys) {}

  /**
   * Refuses a name that cannot be that of a folder on every system, or that a file of the site has.
   */
  public static void requireFolderName(String name) {
    if (!name.matches("[\\p{L}\\p{N}_]([\\p{L}\\p{N}_. +-]*[\\p{L}\\p{N}_+-])?")
        || name.equalsIgnoreCase(SUMMARY)
        || name.equalsIgnoreCase(PAGE)) {
      throw BadInputException.of(
          "name",
          name,
          "one that a folder can have: letters and digits, with _ . + - or spaces between them");
    }
  }

  /** What site.json and the terminal say. */
  public Figures figures() {
    Site site = design.site();
    Position low = site.area().low();
    Position high = site.area().high();
    Figures figures =
        new Figures(FORMAT_VERSION)
            .line(
                "stations",
                site.stations().stream().map(Station::name).collect(Collectors.joining(", ")))
            .line(
                "area",
                "%s corners, from %s to %s".formatted(site.area().corners().length, low, high))
            .line("path-loss exponent", Numbers.plain(site.pathLossExponent()));
    figures.lead(
        "verdict",
        design.errors().equals(design.steered())
            ? "these are evenly steered beams"
            : "the worst RMSE is "
                + Numbers.rounded(design.errors().worstRmseM() / design.steered().worstRmseM(), 2)
                + " x that of steered beams");
    Figures steered = figures.under("steered");
    for (Figure<SiteErrors> figure : FIGURES) {
      figures.lead(
          figure.label(),
          figures.state(figure, design.errors())
              + "; steered beams: "
              + steered.state(figure, design.steered()));
    }
    Position worst = design.errors().worstPlace();
    figures.put("worst_place_m", SiteSpecs.json(worst)).lead("worst place", worst.toString());
    ObjectNode keys =
        JsonNodeFactory.instance
            .objectNode()
            .put("path-loss-exponent", site.pathLossExponent())
            .set("area", SiteSpecs.json(site.area()));
    ArrayNode stations = keys.putArray("stations");
    for (Station station : site.stations()) {
      ObjectNode own = SiteSpecs.json(station).put("design", station.name());
      Optional.ofNullable(kept.get(station.name()))
          .ifPresent(earlier -> earlier.keys().forEach(own::put));
      stations.add(own);
    }
    return figures.put("site", keys).warn(design.warnings());
  }

  /** Writes a folder for each station, and then the summary that names them. */
  public void write(Path folder, Consumer<String> warnings) {
    List<OutputFolder> folders =
        design.site().stations().stream()
            .map(
                station -> {
                  requireFolderName(station.name());
                  Path own = folder.resolve(station.name());
                  Kept earlier = kept.get(station.name());
                  return (earlier == null ? designed(station, own) : copied(earlier, own))
                      .supersede(OF_A_STATION.toArray(String[]::new));
                })
            .toList();
    Figures figures = figures();
    OutputFolder top =
        new OutputFolder(folder)
            .add(SUMMARY, figures.json())
            .add(PAGE, SitePage.html(design, figures));
    folders.forEach(own -> own.commit(warnings));
    top.commit(warnings);
  }

  private OutputFolder designed(Station station, Path folder) {
    Scenario scenario =
        station
            .scenario()
            .filter(own -> own.digital() || station.hybrid().isPresent())
            .orElseThrow(
                () ->
                    new BadInputException(
                        "station "
                            + station.name()
                            + " keeps beams whose settings are not known; to write such a site, give precoder site their folder"));
    ComplexMatrix precoder = station.transmitter().orElseThrow().precoder();
    return ResultFiles.ofScenario(
        folder,
        scenario,
        settings.getOrDefault(station.name(), Settings.NONE),
        precoder,
        station.hybrid(),
        new Figures(Settings.FORMAT_VERSION));
  }

  private static OutputFolder copied(Kept earlier, Path folder) {
    OutputFolder out = new OutputFolder(folder);
    earlier
        .files()
        .forEach(
            file ->
                out.add(String.valueOf(file.getFileName()), stream -> Files.copy(file, stream)));
    return out;
  }
}
