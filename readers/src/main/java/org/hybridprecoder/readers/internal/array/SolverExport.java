package org.hybridprecoder.readers.internal.array;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexUtils;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.hybridprecoder.core.BadInputException;
import org.hybridprecoder.core.ComplexMatrix;
import org.hybridprecoder.core.array.AntennaArray;
import org.hybridprecoder.core.array.Convention;
import org.hybridprecoder.core.array.Direction;
import org.hybridprecoder.core.internal.MeasuredData;
import org.hybridprecoder.core.internal.Spherical;
import org.hybridprecoder.core.internal.check.Checks;
import org.hybridprecoder.core.internal.linalg.Dense;
import org.hybridprecoder.core.internal.number.Numbers;
import org.hybridprecoder.readers.internal.array.PatternFiles.Element;
import org.hybridprecoder.readers.internal.text.FileSets;
import org.hybridprecoder.readers.internal.text.InputFiles;

/**
 * Makes an array of the patterns that HFSS or CST exports, a file for each element.
 *
 * @param convention of the responses that it gives. The files are physical
 */
public record SolverExport(
    Boresight boresight,
    Optional<Polarisation> polarisation,
    Optional<Double> carrierGhz,
    Convention convention) {
  /** The array of an index or a set, or the one element of a pattern. */
  public AntennaArray read(Path file, String name) {
    List<Element> elements = PatternFiles.of(file);
    Checks.count("array elements", elements.size(), 1, Checks.MAX_ELEMENTS);
    FarFieldFile first = FarFieldFile.read(elements.get(0).file(), carrierGhz);
    InputFiles.requireMemory(file.toString(), 48L * first.fields().rows * elements.size());
    List<FarFieldFile> all =
        IntStream.range(0, elements.size())
            .parallel()
            .mapToObj(
                n -> n == 0 ? first : like(first, elements.get(0).file(), elements.get(n).file()))
            .toList();
    List<Dense> fields = all.stream().map(FarFieldFile::fields).toList();
    int count = first.phi().count();
    IntToDoubleFunction theta = k -> first.theta().at(k / count);
    IntToDoubleFunction phi = k -> first.phi().at(k % count);
    List<Direction> directions =
        IntStream.range(0, first.fields().rows)
            .mapToObj(k -> boresight.ours(phi.applyAsDouble(k), 90 - theta.applyAsDouble(k)))
            .toList();
    IntToDoubleFunction thetaRad = k -> Math.toRadians(theta.applyAsDouble(k));
    IntToDoubleFunction phiRad = k -> Math.toRadians(phi.applyAsDouble(k));
    Function<Polarisation, Dense> received =
        own ->
            component(
                fields,
                k -> own.factors(boresight, thetaRad.applyAsDouble(k), phiRad.applyAsDouble(k)));
    Map.Entry<Polarisation, Dense> taken =
        polarisation.map(List::of).orElse(Polarisation.linear(boresight)).stream()
            .map(own -> Map.entry(own, received.apply(own)))
            .max(Comparator.comparingDouble(own -> inFront(own.getValue(), directions)))
            .orElseThrow();
    if (taken.getValue().energy() <= 1e-12 * fields.stream().mapToDouble(Dense::energy).sum()) {
      throw new BadInputException(
          file
              + ": its patterns have no field in the polarisation "
              + Checks.label(taken.getKey()));
    }
    Optional<Double> ghz = first.frequencyGhz().or(() -> carrierGhz);
    List<Vector3D> origins =
        IntStream.range(0, all.size())
            .mapToObj(n -> elements.get(n).metres().orElse(all.get(n).originMetres()))
            .toList();
    // Phases that count from one origin hold the positions already.
    Optional<double[][]> positions =
        Set.copyOf(origins).size() > 1
            ? Optional.of(inWavelengths(file, origins, ghz))
            : Optional.empty();
    Dense own = convention == Convention.PHYSICAL ? taken.getValue() : taken.getValue().conjugate();
    ComplexMatrix responses =
        positions.map(places -> placed(own, places, directions)).orElseGet(own::toMatrix);
    AntennaArray array =
        InputFiles.naming(
                file.toString(),
                () ->
                    MeasuredData.array(
                        name, Boresight.samples(directions, responses, positions, 0)))
            .withConvention(convention)
            .withNote(
                (PatternFiles.isCst(elements.get(0).file()) ? "CST, " : "HFSS, ")
                    + elements.size()
                    + (elements.size() == 1 ? " pattern" : " patterns")
                    + " over "
                    + first.grid()
                    + (FileSets.isSet(file) && elements.size() > 1
                        ? ", from "
                            + FileSets.name(elements.get(0).file())
                            + " to "
                            + FileSets.name(elements.get(elements.size() - 1).file())
                        : "")
                    + ghz.map(carrier -> ", at " + Numbers.rounded(carrier, 6) + " GHz").orElse("")
                    + (positions.isPresent() ? ", each moved to its position" : "")
                    + (convention == Convention.PHYSICAL
                        ? ""
                        : ", conjugated into the paper's convention"))
            .withNote(boresight.note(directions, responses))
            .withNote(
                "polarisation "
                    + Checks.label(taken.getKey())
                    + (polarisation.isEmpty()
                        ? ", the stronger of Ludwig's third definition"
                        : ""));
    return ghz.map(array::atFrequencyGhz).orElse(array);
  }

  private static FarFieldFile like(FarFieldFile first, Path firstFile, Path file) {
    FarFieldFile own = FarFieldFile.read(file, first.frequencyGhz());
    if (!own.grid().equals(first.grid())) {
      throw new BadInputException(
          file
              + ": its grid of "
              + own.grid()
              + " differs from that of "
              + firstFile.getFileName()
              + ", "
              + first.grid());
    }
    return own;
  }

  private static Dense component(List<Dense> fields, IntFunction<Complex[]> factors) {
    Dense taken = new Dense(fields.size(), fields.get(0).rows);
    for (int k = 0; k < taken.columns; k++) {
      Complex[] own = factors.apply(k);
      for (int n = 0; n < taken.rows; n++) {
        for (int part = 0; part < 2; part++) {
          double re = fields.get(n).re[part][k];
          double im = fields.get(n).im[part][k];
          taken.re[k][n] += own[part].getReal() * re - own[part].getImaginary() * im;
          taken.im[k][n] += own[part].getReal() * im + own[part].getImaginary() * re;
        }
      }
    }
    return taken;
  }

  /** The energy, most of all that near the boresight. */
  private static double inFront(Dense responses, List<Direction> directions) {
    return IntStream.range(0, responses.columns)
        .mapToDouble(
            k ->
                responses.energy(k)
                    * Math.pow(
                        1
                            + Math.cos(directions.get(k).azimuthRad())
                                * Math.cos(directions.get(k).elevationRad()),
                        4))
        .sum();
  }

  /** A pattern's phase counts from its own element. */
  private static ComplexMatrix placed(
      Dense patterns, double[][] positions, List<Direction> directions) {
    List<Vector3D> units =
        directions.stream().map(own -> new Vector3D(own.azimuthRad(), own.elevationRad())).toList();
    List<Vector3D> places = Arrays.stream(positions).map(Vector3D::new).toList();
    return ComplexMatrix.of(
        patterns.rows,
        patterns.columns,
        (n, k) ->
            new Complex(patterns.re[k][n], patterns.im[k][n])
                .multiply(
                    ComplexUtils.polar2Complex(
                        1, 2 * Math.PI * places.get(n).dotProduct(units.get(k)))));
  }

  private double[][] inWavelengths(Path file, List<Vector3D> metres, Optional<Double> ghz) {
    if (ghz.isEmpty()) {
      throw new BadInputException(
          file
              + ": its patterns name no frequency, which their positions need; give --frequency-ghz");
    }
    double factor = (convention == Convention.PHYSICAL ? 1 : -1) / Spherical.metres(1 / ghz.get());
    return metres.stream()
        .map(own -> boresight.ours(own).scalarMultiply(factor).toArray())
        .toArray(double[][]::new);
  }
}
