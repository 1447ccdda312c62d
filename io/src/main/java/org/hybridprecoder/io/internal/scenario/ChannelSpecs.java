package org.hybridprecoder.io.internal.scenario;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.DoubleNode;
import com.fasterxml.jackson.databind.node.IntNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.hybridprecoder.core.BadInputException;
import org.hybridprecoder.core.channel.Band;
import org.hybridprecoder.core.channel.Channel;
import org.hybridprecoder.core.internal.check.Checks;
import org.hybridprecoder.design.Scenario;
import org.hybridprecoder.readers.internal.rays.RayReader;

/** Builds the channel and the band that a scenario's keys describe. */
final class ChannelSpecs {
  private static final Pattern MODEL =
      Pattern.compile(
          "(?i)los|cdl[-_ ]?([a-e])|(?:rician|ricean|rice)\\s*(?::([^:]*)(?::([^:]*))?)?");
  private static final String ALLOWED =
      "los, rician:K or rician:K:SPREAD with K in dB, cdl-d, cdl-e, or a file of rays";

  private ChannelSpecs() {}

  static void read(Settings settings, Scenario.Builder builder) {
    Optional<Band> band = band(settings);
    band.ifPresent(builder::band);
    Channel channel =
        settings
            .get(
                ScenarioKey.CHANNEL,
                (value, field) ->
                    file(value).isPresent()
                        ? listed(value, settings, band.isPresent())
                        : model(value))
            .orElse(Channel.LINE_OF_SIGHT);
    settings.requireIdle(
        ScenarioKey.FACING_DEG,
        (value, field) -> !channel.users().isEmpty() || value.number(field) == 0,
        "this key only with a file of rays; all other azimuths count from the boresight");
    builder.channel(
        settings
            .get(
                ScenarioKey.DELAY_SPREAD_NS,
                (value, field) -> channel.withDelaySpreadNs(value.number(field)))
            .orElse(channel));
  }

  /** No bandwidth, or one subcarrier, makes a saved band narrow again. */
  static Optional<Band> band(Settings settings) {
    Optional<Double> width =
        settings.get(
            ScenarioKey.BANDWIDTH_MHZ,
            (value, field) -> Checks.range(field, value.number(field), 0, 1e9));
    Optional<Integer> count = settings.get(ScenarioKey.SUBCARRIERS, Value::whole);
    if ((width.isEmpty() && count.isEmpty())
        || width.equals(Optional.of(0.0))
        || count.equals(Optional.of(1))) {
      return Optional.empty();
    }
    return Optional.of(
        new Band(
            width.orElseThrow(() -> new BadInputException("subcarriers needs bandwidth-mhz")),
            count.orElseThrow(
                () -> new BadInputException("bandwidth-mhz needs subcarriers, their number"))));
  }

  /** The file that the value of {@code channel} names, if it does. */
  static Optional<Path> file(Value value) {
    return MODEL.matcher(value.text("channel")).matches()
        ? Optional.empty()
        : Optional.of(value.path("channel"));
  }

  private static Channel model(Value value) {
    String name = value.text("channel").toLowerCase(Locale.ROOT);
    MatchResult parts = MODEL.matcher(name).results().findFirst().orElseThrow();
    if (name.equals("los")) {
      return Channel.LINE_OF_SIGHT;
    }
    if (parts.group(1) != null) {
      return switch (parts.group(1)) {
        case "d" -> Channel.cdlD();
        case "e" -> Channel.cdlE();
        default ->
            throw value.refusal(
                "channel",
                "cdl-d or cdl-e; the others have no direct path, whose angle could be estimated");
      };
    }
    if (parts.group(2) == null) {
      throw value.refusal("channel", ALLOWED);
    }
    double factor =
        value.withText(parts.group(2).replaceFirst("db\\s*$", "")).number("K-factor in dB");
    return parts.group(3) == null
        ? Channel.rician(factor)
        : Channel.rician(
            factor, value.withText(parts.group(3)).number("spread of the scatter in degrees"));
  }

  private static Channel listed(Value value, Settings settings, boolean wideband) {
    Path file = value.existing("channel", ALLOWED);
    RayReader.Read read = new RayReader(settings.frequencyGhz(), settings.columns()).read(file);
    if (wideband && !read.hasDelays()) {
      throw new BadInputException(
          file + ": bandwidth-mhz needs the rays' delays; add a column delay_ns");
    }
    return Channel.ofRays(
        file.toAbsolutePath().normalize().toString(),
        read.users(),
        settings.get(ScenarioKey.FACING_DEG, Value::number).orElse(0.0));
  }

  static Optional<JsonNode> printChannel(Scenario scenario) {
    return Optional.of(TextNode.valueOf(scenario.model().channel().name()));
  }

  static Optional<JsonNode> printFacing(Scenario scenario) {
    return Optional.of(DoubleNode.valueOf(scenario.model().channel().facingDeg()));
  }

  static Optional<JsonNode> printDelaySpread(Scenario scenario) {
    return Optional.of(DoubleNode.valueOf(scenario.model().channel().delaySpreadNs()));
  }

  static Optional<JsonNode> printBandwidth(Scenario scenario) {
    return scenario.model().band().map(band -> DoubleNode.valueOf(band.bandwidthMhz()));
  }

  static Optional<JsonNode> printSubcarriers(Scenario scenario) {
    return scenario.model().band().map(band -> IntNode.valueOf(band.subcarriers()));
  }
}
