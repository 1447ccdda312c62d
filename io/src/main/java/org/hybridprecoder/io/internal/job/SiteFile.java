package org.hybridprecoder.io.internal.job;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.hybridprecoder.core.BadInputException;
import org.hybridprecoder.core.internal.number.Numbers;
import org.hybridprecoder.io.internal.device.SavedBeams;
import org.hybridprecoder.io.internal.recording.StationBeams;
import org.hybridprecoder.io.internal.scenario.ScenarioKey;
import org.hybridprecoder.io.internal.scenario.Settings;
import org.hybridprecoder.io.internal.scenario.Value;
import org.hybridprecoder.io.internal.scenario.YamlFile;
import org.hybridprecoder.io.internal.site.SiteResult;
import org.hybridprecoder.io.internal.site.SiteSpecs;
import org.hybridprecoder.site.Area;
import org.hybridprecoder.site.Pose;
import org.hybridprecoder.site.Site;
import org.hybridprecoder.site.Station;

/** A site's YAML file, or the folder that its design was written to. */
public final class SiteFile {
  private static final String NOISE = "noise-dbm";
  private static final String EXPONENT = "path-loss-exponent";
  private static final String CLOCKWISE = "clockwise";

  /**
   * Beside those of a scenario: the keys of the whole site, those of one station, and those of
   * either.
   */
  private static final List<String> OF_THE_SITE = List.of("area", "stations", EXPONENT);

  private static final List<String> OF_A_STATION =
      Stream.concat(Stream.of("name", "design", "calibration"), SiteSpecs.OF_A_POSE.stream())
          .toList();
  private static final List<String> OF_EITHER = List.of(NOISE, CLOCKWISE);

  /**
   * What a site may say of beams that it keeps: of a calibrated device, and of any others. The rest
   * is their own folder's.
   */
  private static final Set<ScenarioKey> OF_A_DEVICE =
      EnumSet.of(ScenarioKey.RECEIVER, ScenarioKey.REPORTED_BEAMS);

  private static final Set<ScenarioKey> OF_KEPT_BEAMS =
      EnumSet.of(
          ScenarioKey.RECEIVER,
          ScenarioKey.REPORTED_BEAMS,
          ScenarioKey.CHANNEL,
          ScenarioKey.PHASE_ERROR_DEG,
          ScenarioKey.GAIN_ERROR_DB,
          ScenarioKey.POWER_DBM,
          ScenarioKey.SNR_DB,
          ScenarioKey.USER_ANTENNAS);

  /** Who reads the file. */
  enum Use {
    /** The command that designs or judges beams, which needs every station's noise. */
    SITE,
    /** The command that reads a log, for which a station without beams only reports angles. */
    LOCATE,
    /** A program, which may go on to either. */
    PROGRAM
  }

  final Site site;
  final Map<String, Settings> designed = new HashMap<>();
  final Map<String, SiteResult.Kept> kept = new HashMap<>();
  final Map<String, StationBeams.Expected> beams = new HashMap<>();

  /** Every file that was read. */
  final List<Path> files = new ArrayList<>();

  private final Map<String, Value> shared;
  private final Settings options;
  private final Use use;

  /** Whether it is a site's summary, whose stations have their SNRs at 1 m already. */
  private final boolean saved;

  /** {@code options} override every station's keys. */
  SiteFile(Path given, Settings options, Use use) {
    this.options = options;
    this.use = use;
    Path file = Files.isDirectory(given) ? given.resolve(SiteResult.SUMMARY) : given;
    if (Files.isDirectory(given) && !Files.exists(file)) {
      throw BadInputException.of(
          "SITE",
          given,
          "a site's YAML file, or a folder that precoder site wrote; this one has no "
              + SiteResult.SUMMARY);
    }
    files.add(file);
    Value whole = YamlFile.read(file);
    Value version = whole.fields("site").get("format-version");
    saved = version != null;
    if (version != null && version.whole("format_version") > SiteResult.FORMAT_VERSION) {
      throw version.refusal(
          "format_version",
          "at most " + SiteResult.FORMAT_VERSION + "; this file is from a newer release");
    }
    Value root =
        saved ? SiteSpecs.required(whole, "a site's summary", "site", "{area: ...}") : whole;
    Area area =
        SiteSpecs.area(SiteSpecs.required(root, "a site", "area", "{x: 0..30, y: 0..20, z: 1.5}"));
    shared = fields(root, "site", OF_THE_SITE);
    List<Value> listed =
        SiteSpecs.required(root, "a site", "stations", "[{name: a, at: [0, 0, 4]}]").items();
    // A site without beams checks the count and the names, before any station's files are read.
    root.located(
        () ->
            new Site(
                area,
                listed.stream()
                    .map(own -> Station.ofAngles(name(own), SiteSpecs.pose(own)))
                    .toList()));
    List<Station> stations = listed.stream().map(own -> own.located(() -> station(own))).toList();
    // Without a noise, a design's own SNR holds everywhere.
    boolean hasNoise =
        shared.containsKey(NOISE)
            || listed.stream().anyMatch(own -> own.fields("station").containsKey(NOISE));
    Optional<Double> exponent =
        Optional.ofNullable(shared.get(EXPONENT))
            .map(own -> own.number(EXPONENT))
            .or(() -> hasNoise ? Optional.empty() : Optional.of(0.0));
    site =
        shared
            .getOrDefault(EXPONENT, root)
            .located(
                () ->
                    exponent
                        .map(own -> new Site(area, stations, own))
                        .orElseGet(() -> new Site(area, stations)));
  }

  /** The site of a file, for a program. */
  public static Site read(Path given) {
    return new SiteFile(given, Settings.NONE, Use.PROGRAM).site;
  }

  private static String name(Value station) {
    return SiteSpecs.required(station, "a station", "name", "north").text("name");
  }

  private Map<String, Value> fields(Value mapping, String field, List<String> own) {
    Set<ScenarioKey> taken = ScenarioKey.takenBy(ScenarioKey.Command.SITE);
    if (saved) {
      taken.add(ScenarioKey.SNR_DB);
    }
    for (ScenarioKey key : EnumSet.complementOf(EnumSet.copyOf(taken))) {
      Value stated = mapping.fields(field).get(key.key());
      if (stated != null) {
        throw stated.refusal(
            key.key(),
            "no such key, because it does not combine with a site: the area and noise-dbm give each station its directions and its SNR, and the pilots are narrowband");
      }
    }
    return mapping.fields(
        field,
        Stream.of(own.stream(), OF_EITHER.stream(), taken.stream().map(ScenarioKey::key))
            .flatMap(keys -> keys)
            .toList());
  }

  private static Settings settings(Map<String, Value> fields) {
    Settings settings = Settings.NONE;
    for (ScenarioKey key : ScenarioKey.values()) {
      Value value = fields.get(key.key());
      settings = value == null ? settings : settings.with(key.key(), value);
    }
    return settings;
  }

  private Station station(Value entry) {
    String name = name(entry);
    Pose pose = SiteSpecs.pose(entry);
    Map<String, Value> own = fields(entry, "station", OF_A_STATION);
    Function<String, Optional<Value>> either =
        key -> Optional.ofNullable(own.getOrDefault(key, shared.get(key)));
    Optional<Double> noise = either.apply(NOISE).map(value -> value.number(NOISE));
    Settings settings = options.over(settings(own).over(settings(shared)));
    List<Path> folders =
        Stream.of("design", "calibration")
            .filter(own::containsKey)
            .map(key -> Objects.requireNonNull(own.get(key)).path(key))
            .toList();
    if (folders.size() > 1) {
      throw new BadInputException(
          "station " + name + " has both a design and a calibration; keep one");
    }
    Station station;
    if (!folders.isEmpty()) {
      station = keeping(name, pose, folders.get(0), settings, settings(own), noise);
    } else if (use == Use.LOCATE || !settings.has(ScenarioKey.ARRAY)) {
      station = Station.ofAngles(name, pose);
    } else {
      designed.put(name, settings);
      settings.files().forEach(files::add);
      station = Station.of(name, pose, atOneMetre(settings, Optional.empty(), noise).scenario());
    }
    return either.apply(CLOCKWISE).filter(value -> value.flag(CLOCKWISE)).isPresent()
        ? station.withClockwiseAzimuths()
        : station;
  }

  /** Some settings with the SNR at 1 m. A kept design may know the carrier. */
  private Settings atOneMetre(
      Settings settings, Optional<Double> carrierGhz, Optional<Double> noiseDbm) {

    double noise =
        noiseDbm.orElseThrow(
            () ->
                new BadInputException(
                    "a site needs noise-dbm, the noise in each pilot, as in noise-dbm: -85"));
    double ghz =
        carrierGhz
            .or(() -> settings.get(ScenarioKey.FREQUENCY_GHZ, Value::number))
            .orElseThrow(
                () -> new BadInputException("noise-dbm needs frequency-ghz, for the path loss"));
    return settings.with(ScenarioKey.SNR_DB.key(), Value.of(Numbers.plain(Site.snrDb(ghz, noise))));
  }

  /** Of a station's settings, {@code own} are those that stand in its own entry. */
  private Station keeping(
      String name,
      Pose pose,
      Path given,
      Settings settings,
      Settings own,
      Optional<Double> noiseDbm) {
    Optional<SavedBeams> saving = SavedBeams.find(given);
    if (saving.isEmpty() && !Files.isDirectory(given)) {
      throw BadInputException.of(
          "design", given, "the folder of a design, a calibration or a selection");
    }
    boolean device = saving.flatMap(SavedBeams::calibrated).isPresent();
    Set<ScenarioKey> apply = device ? OF_A_DEVICE : OF_KEPT_BEAMS;
    Set<ScenarioKey> allowed = EnumSet.of(ScenarioKey.FREQUENCY_GHZ);
    allowed.addAll(apply);
    Stream.of(ScenarioKey.values())
        .filter(key -> own.has(key) && !allowed.contains(key))
        .findFirst()
        .ifPresent(
            key -> {
              throw new BadInputException(
                  key.key()
                      + " does not apply to station "
                      + name
                      + ", which keeps the beams and the hardware of "
                      + given);
            });
    Function<Settings, Sender> sender =
        stated ->
            Sender.of(
                given,
                new Request(
                    ScenarioKey.Command.ESTIMATE, stated.only(apply), MatrixRequest.AS_SAVED));
    Settings stated =
        device || (noiseDbm.isEmpty() && (saved || use != Use.SITE))
            ? settings
            : atOneMetre(
                settings, sender.apply(Settings.NONE).model().array().frequencyGhz(), noiseDbm);
    Sender sent = sender.apply(stated);

    Path folder = Files.isDirectory(given) ? given : given.resolveSibling("");
    List<Path> copied =
        SiteResult.OF_A_STATION.stream()
            .map(folder::resolve)
            .filter(
                file ->
                    Files.exists(file)
                        && (folder.equals(given)
                            || file.equals(given)
                            || sent.files().anyMatch(file::equals)))
            .toList();
    Map<String, String> keys = new LinkedHashMap<>();
    apply.forEach(key -> stated.get(key, Value::text).ifPresent(text -> keys.put(key.key(), text)));
    files.addAll(copied);
    kept.put(name, new SiteResult.Kept(copied, keys));
    beams.put(
        name,
        new StationBeams.Expected(
            sent.pilots(),
            sent.model().receiver(),
            sent.logFormat().unit(),
            sent.logFormat().conjugated()));
    return saving.isPresent()
        ? Station.ofDevice(
            name, pose, sent.model(), sent.transmitter(), device ? sent.regions() : List.of())
        : Station.of(
                name,
                pose,
                stated.only(apply).over(Settings.read(given.resolve("summary.json"))).scenario())
            .sending(sent.transmitter());
  }
}
