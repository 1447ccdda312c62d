package org.hybridprecoder.readers.internal.array;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.hybridprecoder.core.BadInputException;
import org.hybridprecoder.core.internal.linalg.Dense;
import org.hybridprecoder.core.internal.number.Numbers;
import org.hybridprecoder.readers.internal.text.Carrier;
import org.hybridprecoder.readers.internal.text.InputFiles;
import org.hybridprecoder.readers.internal.text.Words;

/**
 * One of HFSS's .ffd files or of CST's .ffs files, at one frequency.
 *
 * @param fields a row for each direction, with φ running fastest, and the columns E_θ and E_φ
 * @param frequencyGhz empty if the file names none
 * @param originMetres where the file says that its phases count from, along its own axes
 * @param axes those, if they are not the model's; otherwise empty
 */
record FarFieldFile(
    Axis theta,
    Axis phi,
    Dense fields,
    Optional<Double> frequencyGhz,
    Vector3D originMetres,
    String axes) {
  /** Evenly spaced angles, in degrees. */
  record Axis(double from, double to, int count) {
    static Axis read(Words words) {
      double from = words.number();
      double to = words.number();
      double count = words.number();
      if (count < 1 || count != Math.rint(count)) {
        throw new BadInputException(
            "its first two lines must each have a first angle, a last one and their number, which is at least 2");
      }
      if (count == 1) {
        throw new BadInputException(
            "this .ffd holds one cut, which is not read; export a grid in both angles, or save the cut as a table of azimuth_deg, re and im");
      }
      // A count beyond an int is beyond any file too, which is refused as that.
      return new Axis(from, to, (int) count);
    }

    double at(int index) {
      return from + index * (to - from) / (count - 1);
    }

    @Override
    public String toString() {
      return Numbers.plain(from) + ".." + Numbers.plain(to) + " in " + count;
    }
  }

  static FarFieldFile read(Path file, Optional<Double> carrierGhz) {
    String text = InputFiles.text(file);
    return InputFiles.naming(
        file.toString(),
        () ->
            PatternFiles.isCst(file) ? CstSource.read(text, carrierGhz) : ofHfss(text, carrierGhz));
  }

  private static FarFieldFile ofHfss(String text, Optional<Double> carrierGhz) {
    Words words = new Words(text);
    Axis theta = Axis.read(words);
    Axis phi = Axis.read(words);
    long count = (long) theta.count * phi.count;
    if (count > text.length() / 8) {
      throw new BadInputException(
          "it ends too early for the "
              + (Math.max(theta.count, phi.count) == Integer.MAX_VALUE ? "billions of" : count)
              + " directions that its first lines state");
    }
    boolean listed = words.take("frequencies");
    double blocks = listed ? words.number() : 1;
    Map<Double, Dense> found = new LinkedHashMap<>();
    for (int block = 0; block < blocks; block++) {
      if (listed && !words.take("frequency")) {
        throw words.refusal("the word Frequency should begin block " + (block + 1) + " here");
      }
      double ghz = listed ? words.number() / 1e9 : 0;
      boolean wanted =
          blocks == 1 || carrierGhz.filter(carrier -> Carrier.standsFor(ghz, carrier)).isPresent();
      Dense fields = new Dense(wanted ? (int) count : 0, 2);
      for (int k = 0; k < 2 * count; k++) {
        if (wanted) {
          fields.set(k / 2, k % 2, words.number(), words.number());
        } else {
          words.skip();
          words.skip();
        }
      }
      found.put(ghz, fields);
    }
    if (words.hasNext() || found.isEmpty()) {
      throw words.refusal(
          "it goes on past the directions and frequencies that its first lines state");
    }
    double taken = listed ? Carrier.among(List.copyOf(found.keySet()), carrierGhz, "patterns") : 0;
    return new FarFieldFile(
        theta,
        phi,
        Objects.requireNonNull(found.get(taken)),
        Optional.of(taken).filter(any -> listed),
        Vector3D.ZERO,
        "");
  }

  String grid() {
    return "theta " + theta + " and phi " + phi + axes;
  }
}
