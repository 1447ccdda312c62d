package org.hybridprecoder.readers.internal.array;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.hybridprecoder.core.BadInputException;
import org.hybridprecoder.core.internal.linalg.Dense;
import org.hybridprecoder.core.internal.number.Numbers;
import org.hybridprecoder.readers.internal.text.Carrier;
import org.hybridprecoder.readers.internal.text.Words;

/**
 * Reads CST's far-field source files of version 3: a header, and for each frequency a line for each
 * direction.
 */
final class CstSource {
  /** CST prints angles with three decimals. */
  private static final double ROUNDING_DEG = 2e-3;

  private CstSource() {}

  static FarFieldFile read(String text, Optional<Double> carrierGhz) {
    Words words = new Words(text.replaceAll("//.*", ""));
    if (words.number() != 3 || !words.take("farfield")) {
      throw words.refusal(
          "only version 3.0 of CST's far-field sources is read, with the data type Farfield");
    }
    double blocks = words.number();
    Vector3D origin = vector(words);
    Vector3D z = vector(words);
    Vector3D x = vector(words);
    if (blocks < 1 || Math.abs(z.crossProduct(x).getNorm() - 1) > 1e-3) {
      throw words.refusal("it needs a frequency, and unit axes z and x at a right angle");
    }
    List<Double> frequencies = new ArrayList<>();
    while (frequencies.size() < blocks) {
      vector(words); // The radiated, accepted and stimulated power.
      frequencies.add(words.number() / 1e9);
    }
    double ghz = Carrier.among(frequencies, carrierGhz, "patterns");
    for (int block = 0; block < frequencies.indexOf(ghz); block++) {
      for (double left = 6 * words.number() * words.number(); left > 0; left--) {
        words.skip();
      }
    }
    double phis = words.number();
    double thetas = words.number();
    if (phis < 2
        || thetas < 2
        || phis != (int) phis
        || thetas != (int) thetas
        || phis * thetas > text.length() / 12.0) {
      throw words.refusal(
          "it needs two samples of each angle, and a line for each of the directions that it states");
    }
    double[][] lines = new double[(int) (phis * thetas)][6];
    for (double[] line : lines) {
      Arrays.setAll(line, k -> words.number());
    }
    if (blocks == 1 && words.hasNext()) {
      throw words.refusal("it goes on past the directions that it states");
    }
    FarFieldFile.Axis phi = axis(lines, 0, (int) phis);
    FarFieldFile.Axis theta = axis(lines, 1, (int) thetas);
    Dense fields = new Dense(lines.length, 2);
    BitSet seen = new BitSet();
    for (double[] line : lines) {
      int row = place(theta, line[1]) * phi.count() + place(phi, line[0]);
      seen.set(row);
      fields.set(row, 0, line[2], line[3]);
      fields.set(row, 1, line[4], line[5]);
    }
    if (seen.cardinality() < lines.length) {
      throw new BadInputException("it repeats one direction, and lacks another");
    }
    return new FarFieldFile(
        theta,
        phi,
        fields,
        Optional.of(ghz),
        new Vector3D(
            origin.dotProduct(x) + 0.0,
            origin.dotProduct(z.crossProduct(x)) + 0.0,
            origin.dotProduct(z) + 0.0),
        z.distance(Vector3D.PLUS_K) + x.distance(Vector3D.PLUS_I) < 1e-6
            ? ""
            : " about its own axes, z along " + name(z) + " and x along " + name(x));
  }

  private static String name(Vector3D axis) {
    return Arrays.stream(axis.toArray())
        .mapToObj(part -> Numbers.plain(Math.rint(1000 * part) / 1000 + 0.0))
        .collect(Collectors.joining(", ", "(", ")"));
  }

  private static Vector3D vector(Words words) {
    return new Vector3D(words.number(), words.number(), words.number());
  }

  private static FarFieldFile.Axis axis(double[][] lines, int column, int count) {
    DoubleSummaryStatistics angles =
        Arrays.stream(lines).mapToDouble(line -> line[column]).summaryStatistics();
    return new FarFieldFile.Axis(angles.getMin(), angles.getMax(), count);
  }

  private static int place(FarFieldFile.Axis axis, double angleDeg) {
    int place =
        (int) Math.round((angleDeg - axis.from()) / (axis.to() - axis.from()) * (axis.count() - 1));
    if (!(Math.abs(axis.at(place) - angleDeg) <= ROUNDING_DEG)) {
      throw new BadInputException(
          "the angle " + Numbers.plain(angleDeg) + " is not on its even grid of " + axis);
    }
    return place;
  }
}
