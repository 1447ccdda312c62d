package org.hybridprecoder.io.internal.device;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hybridprecoder.calibration.internal.device.CalibrationData;
import org.hybridprecoder.calibration.internal.device.Coverage;
import org.hybridprecoder.calibration.internal.device.Device;
import org.hybridprecoder.calibration.internal.device.Observation;
import org.hybridprecoder.core.array.Patch;
import org.hybridprecoder.core.array.Sector;
import org.hybridprecoder.core.array.UserRegion;
import org.hybridprecoder.core.internal.check.Checks;
import org.hybridprecoder.core.internal.manifold.Patterns;
import org.hybridprecoder.core.internal.manifold.Readout;
import org.hybridprecoder.core.internal.spline.Knots;
import org.hybridprecoder.core.internal.spline.Spline;
import org.hybridprecoder.core.model.AngleErrors;

/**
 * A calibrated device as the field {@code device} of a JSON file, in the form that
 * docs/calibration.md describes.
 */
final class DeviceJson {
  private DeviceJson() {}

  /** {@code device} is the calibration's own, or the same with some beams chosen. */
  static ObjectNode of(CalibrationData calibrated, Device device) {
    ObjectNode node = JsonNodeFactory.instance.objectNode();
    Patterns patterns = device.patterns();
    Readout readout = patterns.readout();
    calibrated.numbers().forEach(node.putArray("beam_numbers")::add);
    calibrated.used().forEach(node.putArray("used")::add);
    device.sent().forEach(node.putArray("sent")::add);
    node.set("regions", regions(device.coverage().regions()));
    device.coverage().slackDeg().forEach(node.putArray("slack_deg")::add);
    patterns.beamwidths().forEach(node.putArray("beamwidths_rad")::add);
    node.put("complex", readout.complex())
        .put("exponent", readout.exponent())
        .put("floor", readout.floor())
        .put("missing_weaker", device.weaker())
        .put("reported_beams", device.reported())
        .put("inflation", readout.inflation())
        .put("blur_rad2", readout.blur())
        .put("rows", calibrated.rows());
    calibrated.notes().forEach(node.putArray("notes")::add);
    calibrated.warnings().forEach(node.putArray("warnings")::add);
    node.set("patterns", spline(patterns.shapes(), true));
    node.set("log_snr", spline(patterns.logSnr(), false));
    node.set("errors", rows(calibrated.errors().rows().stream().map(DeviceJson::numbers), 5));
    node.set("samples", observations(calibrated.samples()));
    return node.set("shown", observations(calibrated.shown()));
  }

  private static double[] numbers(AngleErrors.Row row) {
    return new double[] {
      row.trueAzimuthDeg(),
      row.offsetDeg(),
      row.errorDeg(),
      row.deviationDeg(),
      row.doubtful() ? 1 : 0
    };
  }

  static ArrayNode regions(List<UserRegion> regions) {
    return rows(
        regions.stream()
            .map(
                own ->
                    own.spans().stream()
                        .flatMapToDouble(span -> DoubleStream.of(span.fromDeg(), span.toDeg()))
                        .toArray()),
        4);
  }

  private static ObjectNode spline(Spline spline, boolean single) {
    ObjectNode node = JsonNodeFactory.instance.objectNode();
    ArrayNode axes = node.putArray("knots");
    spline
        .axes()
        .forEach(
            own ->
                axes.addObject()
                    .put("low_rad", own.low())
                    .put("high_rad", own.high())
                    .put("intervals", own.intervals()));
    return node.set(
        "coefficients",
        rows(Arrays.stream(spline.coefficients()), single ? 0 : spline.functions()));
  }

  private static ArrayNode observations(List<Observation> observations) {
    return rows(
        observations.stream()
            .map(
                observation ->
                    IntStream.range(0, 2 + observation.values().length)
                        .mapToDouble(
                            c -> c < 2 ? observation.point()[c] : observation.values()[c - 2])
                        .toArray()),
        2);
  }

  /** The first so many numbers of each row in double precision, and the others in single. */
  private static ArrayNode rows(Stream<double[]> rows, int precise) {
    ArrayNode all = JsonNodeFactory.instance.arrayNode();
    rows.forEach(
        row -> {
          ArrayNode own = all.addArray();
          for (int c = 0; c < row.length; c++) {
            own.add(
                Double.isNaN(row[c])
                    ? own.nullNode()
                    : c < precise ? own.numberNode(row[c]) : own.numberNode((float) row[c]));
          }
        });
    return all;
  }

  static CalibrationData read(Fields saved) {
    List<Integer> numbers = saved.get("beam_numbers").list(Fields::whole);
    List<Integer> used = saved.get("used").places(numbers.size());
    List<Double> slack = saved.get("slack_deg").list(Fields::number);
    int dimension = Checks.count("calibrated angles", slack.size(), 1, 2);
    Readout readout =
        new Readout(
            saved.get("complex").flag(),
            Checks.range("exponent", saved.get("exponent").number(), 0.01, 10),
            saved.get("floor").flag(),
            Checks.positive("inflation", saved.get("inflation").number()),
            Checks.range("blur_rad2", saved.get("blur_rad2").number(), 0, 100));
    int functions = used.size() * (readout.complex() ? 2 : 1);
    Patterns patterns =
        new Patterns(
            spline(saved.get("patterns"), dimension, functions)
                .map(row -> Arrays.stream(row).map(value -> (float) value).toArray()),
            spline(saved.get("log_snr"), dimension, 1),
            readout,
            Arrays.stream(saved.get("beamwidths_rad").numbers(dimension, false))
                .mapToObj(own -> Checks.positive("beamwidths_rad", own))
                .toList());
    Device device =
        new Device(
            patterns,
            new Coverage(regions(saved.get("regions"), dimension), slack),
            saved.get("sent").places(used.size()),
            saved.get("missing_weaker").flag(),
            saved.optional("reported_beams").map(Fields::whole).orElse(0));
    AngleErrors errors =
        new AngleErrors(
            saved
                .get("errors")
                .list(
                    row -> {
                      double[] own = row.numbers(5, false);
                      return new AngleErrors.Row(own[0], own[1], own[2], own[3], own[4] != 0);
                    }));
    return new CalibrationData(
        device,
        numbers,
        used,
        saved.get("rows").whole(),
        errors,
        observations(saved.get("samples"), functions, readout),
        observations(saved.get("shown"), functions, readout),
        saved.get("notes").list(Fields::text),
        saved.get("warnings").list(Fields::text));
  }

  static List<UserRegion> regions(Fields saved, int dimension) {
    List<UserRegion> regions =
        saved.list(
            row -> {
              double[] edges = row.numbers(2 * dimension, false);
              Sector azimuths = new Sector(edges[0], edges[1]);
              return dimension == 1 ? azimuths : new Patch(azimuths, edges[2], edges[3]);
            });
    Checks.users(regions);
    return regions;
  }

  private static Spline spline(Fields saved, int dimension, int functions) {
    List<Knots> axes =
        saved
            .get("knots")
            .list(
                own ->
                    new Knots(
                        own.get("low_rad").number(),
                        own.get("high_rad").number(),
                        own.get("intervals").whole()));
    if (axes.size() != dimension) {
      throw saved.damage("a spline of " + dimension + " angles");
    }
    return new Spline(
        axes,
        saved
            .get("coefficients")
            .list(row -> row.numbers(functions, false))
            .toArray(double[][]::new));
  }

  private static List<Observation> observations(Fields saved, int functions, Readout readout) {
    return saved.list(
        row -> {
          double[] all = row.numbers(2 + functions, true);
          float[] values = new float[functions];
          IntStream.range(0, functions).forEach(c -> values[c] = (float) all[2 + c]);
          return new Observation(Arrays.copyOf(all, 2), values, readout.complex());
        });
  }
}
