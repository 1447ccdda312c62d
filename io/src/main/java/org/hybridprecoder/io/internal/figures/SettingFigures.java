package org.hybridprecoder.io.internal.figures;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.hybridprecoder.core.ReceiverType;
import org.hybridprecoder.core.array.AntennaArray;
import org.hybridprecoder.core.array.ElementPattern;
import org.hybridprecoder.core.array.UserRegion;
import org.hybridprecoder.core.channel.Channel;
import org.hybridprecoder.core.internal.check.Checks;
import org.hybridprecoder.core.internal.number.Angles;
import org.hybridprecoder.core.internal.number.Numbers;
import org.hybridprecoder.core.model.PowerLimit;
import org.hybridprecoder.core.model.SignalModel;
import org.hybridprecoder.core.model.Transmitter;
import org.hybridprecoder.decomposition.AnalogNetwork;
import org.hybridprecoder.decomposition.Wiring;
import org.hybridprecoder.design.Evaluation;
import org.hybridprecoder.io.internal.output.Figures;
import org.hybridprecoder.io.internal.scenario.Settings;
import org.hybridprecoder.readers.internal.matrix.Reading;

/**
 * What a result says of its setting: the array, the users, the hardware, and how files were read.
 */
public final class SettingFigures {
  private SettingFigures() {}

  /** Adds all but the chains and the convention. */
  public static Figures add(Figures figures, Evaluation evaluation) {
    SignalModel model = evaluation.model();
    Transmitter sent = evaluation.transmitter();
    double total = PowerLimit.TOTAL.powerMw(sent.precoder());
    double strongest = PowerLimit.ELEMENT.powerMw(sent.precoder());
    double peak = PowerLimit.PEAK.powerMw(sent.precoder());
    double peakMw = peak / model.array().size() / sent.precoder().columns();
    addArray(figures, model.array());
    addRegions(figures, evaluation.regions())
        .line("power and SNR", decibels(total) + " dBm, " + decibels(model.snr()) + " dB");
    if (model.receiver() == ReceiverType.POWER) {
      figures.line(
          "receiver",
          model.reportedBeams() > 0
              ? "reports the powers of its "
                  + model.reportedBeams()
                  + " strongest beams, in whole decibels"
              : "measures only the pilots' powers");
    }
    return addPropagation(figures, model)
        .line(
            "strongest element",
            "%s dBm, %s dB above the mean"
                .formatted(decibels(strongest / model.array().size()), decibels(strongest / total)))
        .put("peak_dbm", 10 * Math.log10(peakMw))
        .put("peak_to_mean_db", 10 * Math.log10(peak / total))
        .line(
            "peak",
            "%s dBm from one element in one pilot, %s dB above the mean"
                .formatted(decibels(peakMw), decibels(peak / total)))
        .line(
            "hardware errors",
            sent.phaseErrorDeg() == 0 && sent.gainErrorDb() == 0
                ? "none stated"
                : "%s deg and %s dB RMS at each %s"
                    .formatted(
                        Numbers.plain(sent.phaseErrorDeg()),
                        Numbers.plain(sent.gainErrorDb()),
                        sent.analog().isPresent() ? "phase shifter" : "element"));
  }

  /** Adds the array with its elements' pattern, and how its files were read. */
  public static void addArray(Figures figures, AntennaArray array) {
    String pattern =
        array.pattern() == ElementPattern.ISOTROPIC
            ? array
                .element()
                .flatMap(AntennaArray::name)
                .map(file -> ", pattern of " + file)
                .orElse("")
            : ", " + array.pattern().label() + " pattern";
    figures
        .put("array_notes", array.notes())
        .line("array", array.name().orElse(array.size() + " elements") + pattern);
    array
        .feed()
        .ifPresent(
            feed ->
                figures.line(
                    "feed",
                    "%s at (%s, %s, %s) m"
                        .formatted(
                            feed.gainDbi() > 0
                                ? "a horn of " + Numbers.plain(feed.gainDbi()) + " dBi"
                                : "isotropic,",
                            Numbers.plain(feed.xM()),
                            Numbers.plain(feed.yM()),
                            Numbers.plain(feed.zM()))));
    if (!array.notes().isEmpty()) {
      figures.line("read as", String.join("; ", array.notes()));
    }
  }

  /** Adds the line of the users' regions. */
  public static Figures addRegions(Figures figures, List<UserRegion> regions) {
    return regions.get(0).dimension() > 1
        ? figures.line("patches", listed(regions) + " deg, as (azimuth, elevation)")
        : figures.line("sectors", listed(regions) + " deg");
  }

  /** Adds the lines of the ranges, the channel and the band, where those are stated. */
  public static Figures addPropagation(Figures figures, SignalModel model) {
    String carrier =
        model.array().frequencyGhz().map(own -> " at " + Numbers.plain(own) + " GHz").orElse("");
    if (!model.ranges().isEmpty()) {
      String known =
          model.ranges().get(0).isKnown()
              ? "known"
              : "unknown; the goal is the " + Checks.label(model.goal());
      figures.line("range", listed(model.ranges()) + " m" + carrier + ", " + known);
    }
    if (!model.channel().equals(Channel.LINE_OF_SIGHT)) {
      figures.line("channel", channel(model.channel(), model.band().isPresent()));
    }
    model
        .band()
        .ifPresent(
            band ->
                figures.line(
                    "band",
                    "%s subcarriers over %s MHz%s"
                        .formatted(
                            band.subcarriers(), Numbers.plain(band.bandwidthMhz()), carrier)));
    return figures;
  }

  private static String channel(Channel channel, boolean wideband) {
    String echoes =
        Double.isFinite(channel.kFactorDb())
            ? ", echoes "
                + Numbers.plain(Math.rint(10 * channel.kFactorDb()) / 10)
                + " dB below the direct path"
            : ", no echoes";
    return channel.users().isEmpty()
        ? channel.name()
            + echoes
            + (wideband ? ", delay spread " + Numbers.plain(channel.delaySpreadNs()) + " ns" : "")
        : "%s listed users, seen from %s deg%s"
            .formatted(channel.users().size(), Numbers.plain(channel.facingDeg()), echoes);
  }

  /** A number of RF chains, for the line of the hardware. */
  public static String chains(int count, boolean switched) {
    return count + (switched ? " switched" : "") + (count == 1 ? " RF chain" : " RF chains");
  }

  /** A network's chains, wiring and resolution, for that line. */
  public static String hardware(AnalogNetwork network) {
    Wiring wiring = network.wiring();
    return "%s%s, %s phases"
        .formatted(
            chains(network.rfChains(), network.isSwitched()),
            wiring.equals(Wiring.FULL)
                ? ""
                : wiring.name().map(name -> ", wiring " + name).orElse(", wired by a table"),
            network.resolution().bits().isPresent()
                ? network.resolution() + "-bit"
                : "unquantised");
  }

  /** Adds how far a network's measured states are from ideal ones, if it has any. */
  public static void addStates(Figures figures, AnalogNetwork network) {
    if (network.states().isEmpty()) {
      return;
    }
    List<Complex> states = network.states().get().responses();
    DoubleSummaryStatistics gains =
        states.stream().mapToDouble(Complex::abs).filter(gain -> gain > 0).summaryStatistics();
    double off =
        IntStream.range(0, states.size())
            .mapToDouble(
                code ->
                    Angles.apart(
                        states.get(code).divide(states.get(0)).getArgument(),
                        2 * Math.PI * code / states.size()))
            .filter(Double::isFinite)
            .max()
            .orElse(0);
    figures.line(
        "measured states",
        "gains of %s to %s dB, phases up to %s deg off their nominal steps from code 0"
            .formatted(
                decibels(Math.pow(gains.getMin(), 2)),
                decibels(Math.pow(gains.getMax(), 2)),
                Numbers.degrees(off)));
  }

  /** Begins a result with how its matrix was read, and the doubts about that. */
  public static Figures ofReading(Reading reading) {
    return new Figures(Settings.FORMAT_VERSION)
        .put("matrix_notes", reading.notes())
        .line(
            "matrix read as",
            "%s x %s; %s"
                .formatted(
                    reading.matrix().rows(),
                    reading.matrix().columns(),
                    String.join("; ", reading.notes())))
        .warn(reading.warnings());
  }

  /** Adds how the files of the hardware and of the rays were read. */
  public static Figures addFileNotes(Figures figures, Settings settings) {
    settings.fileNotes().forEach((key, note) -> figures.line(key.key() + " read as", note));
    return figures;
  }

  /** Some values, parted by commas. */
  public static String listed(List<?> values) {
    return values.stream().map(Object::toString).collect(Collectors.joining(", "));
  }

  private static String decibels(double ratio) {
    return Numbers.plain(Math.rint(1000 * Math.log10(ratio)) / 100);
  }
}
