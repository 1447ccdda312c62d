package org.hybridprecoder.core.array;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.ArithmeticUtils;
import org.hybridprecoder.core.BadInputException;
import org.hybridprecoder.core.ComplexMatrix;
import org.hybridprecoder.core.internal.check.Checks;
import org.hybridprecoder.core.internal.check.Friends;
import org.hybridprecoder.core.internal.linalg.Dense;
import org.hybridprecoder.core.internal.manifold.ArrayAccess;
import org.hybridprecoder.core.internal.manifold.Manifold;
import org.hybridprecoder.core.internal.manifold.Patterns;
import org.hybridprecoder.core.internal.manifold.Samples;
import org.hybridprecoder.core.internal.measured.Surface;
import org.hybridprecoder.core.internal.number.Light;
import org.hybridprecoder.core.internal.number.Numbers;

/**
 * A transmit array of any geometry. Immutable.
 *
 * <p>Positions p are in wavelengths, and a(θ) = exp(−j2π p·u) with u = (cos el cos θ, cos el sin θ,
 * sin el). The azimuth θ is the angle of departure. The elevation el is known, unless the user is
 * in a {@link Patch}. Phases refer to the centroid, on which no bound depends. That sign is the
 * paper's; {@link #withConvention} gives the physical one.
 */
public final class AntennaArray {
  /** The spacing of the named layouts, in wavelengths. */
  public static final double HALF_WAVELENGTH = 0.5;

  static {
    Friends.grant(AntennaArray.class, new Inside());
  }

  private final ArrayModel manifold;

  private final double bandwidth;

  private final Optional<String> name;
  private final List<String> notes;
  private final Optional<Convention> convention;
  private final Optional<Double> frequencyGhz;
  private final Optional<AntennaArray> element;

  private AntennaArray(ArrayModel manifold, Optional<String> name, List<String> notes) {
    this(manifold, name, notes, Optional.empty(), Optional.empty(), Optional.empty());
  }

  private AntennaArray(
      ArrayModel manifold,
      Optional<String> name,
      List<String> notes,
      Optional<Convention> convention,
      Optional<Double> frequencyGhz,
      Optional<AntennaArray> element) {
    this.element = element;
    this.convention = convention;
    this.frequencyGhz = frequencyGhz;
    this.name = name;
    this.notes = notes;
    this.manifold = manifold;
    this.bandwidth = manifold.bandwidth();
  }

  /** Elements on the +y axis, half a wavelength apart. */
  public static AntennaArray linear(int elements) {
    return linear(elements, HALF_WAVELENGTH);
  }

  /** Elements on the +y axis, evenly spaced. */
  public static AntennaArray linear(int elements, double spacingWavelengths) {
    Checks.positive("array spacing", spacingWavelengths);
    return onLine(IntStream.range(0, requireSize(elements)), spacingWavelengths)
        .named("ula:" + elements + suffix(spacingWavelengths));
  }

  private static String suffix(double spacingWavelengths) {
    return spacingWavelengths == HALF_WAVELENGTH ? "" : ":" + Numbers.plain(spacingWavelengths);
  }

  /** A half-wavelength grid in the y-z plane, numbered row by row; a row runs along y. */
  public static AntennaArray planar(int rows, int columns) {
    return planar(rows, columns, HALF_WAVELENGTH);
  }

  /** A square grid in the y-z plane, numbered row by row; a row runs along y. */
  public static AntennaArray planar(int rows, int columns, double spacingWavelengths) {
    Checks.positive("array spacing", spacingWavelengths);
    requireSize(
        Checks.count("array rows", rows, 1, Integer.MAX_VALUE)
            * (long) Checks.count("array columns", columns, 1, Integer.MAX_VALUE));
    return of(IntStream.range(0, rows * columns)
            .mapToObj(
                n ->
                    new double[] {
                      0,
                      (n % columns) * spacingWavelengths,
                      Math.floorDiv(n, columns) * spacingWavelengths
                    })
            .toArray(double[][]::new))
        .named("upa:" + rows + "x" + columns + suffix(spacingWavelengths));
  }

  /**
   * A circle in the x-y plane, with neighbours half a wavelength apart and the first element on +x.
   */
  public static AntennaArray circular(int elements) {
    return circular(elements, HALF_WAVELENGTH);
  }

  /**
   * A circle in the x-y plane, with this distance between neighbours and the first element on +x.
   */
  public static AntennaArray circular(int elements, double spacingWavelengths) {
    Checks.range("array spacing", Checks.positive("array spacing", spacingWavelengths), 0, 1e6);
    double step = 2 * Math.PI / requireSize(elements);
    double radius = elements == 1 ? 0 : spacingWavelengths / (2 * Math.sin(step / 2));
    double[][] positions =
        IntStream.range(0, elements)
            .mapToObj(
                n -> new double[] {radius * Math.cos(n * step), radius * Math.sin(n * step), 0})
            .toArray(double[][]::new);
    return new AntennaArray(
        new Geometry(positions, true),
        Optional.of("uca:" + elements + suffix(spacingWavelengths)),
        List.of());
  }

  /**
   * A two-level nested array on +y: 0 .. inner − 1, then k (inner + 1) − 1 for k = 1 .. outer, in
   * half wavelengths.
   */
  public static AntennaArray nested(int inner, int outer) {
    requireSize(
        Checks.count("nested N1", inner, 1, Checks.MAX_ELEMENTS)
            + (long) Checks.count("nested N2", outer, 1, Checks.MAX_ELEMENTS));
    return onLine(
            IntStream.concat(
                IntStream.range(0, inner),
                IntStream.rangeClosed(1, outer).map(k -> k * (inner + 1) - 1)),
            HALF_WAVELENGTH)
        .named("nested:" + inner + "," + outer);
  }

  /**
   * A coprime array on +y of p + q − 1 elements: q multiples of p and p multiples of q, in half
   * wavelengths.
   */
  public static AntennaArray coprime(int p, int q) {
    requireSize(
        Checks.count("coprime P", p, 1, Checks.MAX_ELEMENTS)
            - 1L
            + Checks.count("coprime Q", q, 1, Checks.MAX_ELEMENTS));
    if (ArithmeticUtils.gcd(p, q) != 1) {
      throw BadInputException.of(
          "array", "coprime:" + p + "," + q, "two numbers with no common factor");
    }
    return onLine(
            IntStream.concat(
                    IntStream.range(0, q).map(k -> k * p), IntStream.range(1, p).map(k -> k * q))
                .sorted(),
            HALF_WAVELENGTH)
        .named("coprime:" + p + "," + q);
  }

  /** Elements at any positions: one row of x, y, z each, in wavelengths. */
  public static AntennaArray of(double[][] positionsWavelengths) {
    double[][] copy = new double[requireSize(positionsWavelengths.length)][];
    for (int n = 0; n < copy.length; n++) {
      copy[n] = positionsWavelengths[n].clone();
      if (copy[n].length != 3 || !Arrays.stream(copy[n]).allMatch(x -> Math.abs(x) <= 1e12)) {
        throw BadInputException.of(
            "position of element " + (n + 1),
            Arrays.toString(copy[n]),
            "three finite coordinates, up to 1e12 wavelengths");
      }
    }
    return new AntennaArray(new Geometry(copy, false), Optional.empty(), List.of());
  }

  /**
   * An array known by its measured responses. A smooth model is fitted to them, scaled so that the
   * mean element gain peaks at 1; {@link #notes} reports the fit.
   *
   * @param name what summaries call it
   * @param anglesDeg the azimuths, in any order and with any repeats
   * @param responses a(θ), with a row for each element and a column for each angle
   */
  public static AntennaArray measured(String name, double[] anglesDeg, ComplexMatrix responses) {
    return measured(name, anglesDeg, responses, Double.NEGATIVE_INFINITY);
  }

  /**
   * A measured array whose responses come from a fit of their own, and so are smoother than they
   * are right. Predictions and deviations count their misfit.
   *
   * @param misfitDb the share of their energy by which the real array differs, at most 0
   */
  public static AntennaArray measured(
      String name, double[] anglesDeg, ComplexMatrix responses, double misfitDb) {
    Checks.range("misfit in dB", misfitDb, Double.NEGATIVE_INFINITY, 0);
    requireSize(responses.rows());
    if (anglesDeg.length != responses.columns()) {
      throw BadInputException.of(
          "responses", responses, "a column for each of the " + anglesDeg.length + " angles");
    }
    Measured model = new Measured(anglesDeg, responses, Math.pow(10, misfitDb / 10));
    return new AntennaArray(model, Optional.of(name), List.of(model.report()));
  }

  /**
   * An array known by its responses in two angles. Its elements' positions are fitted and taken
   * out, and splines are fitted to what is left; {@link #notes} reports how well they predict
   * directions that were left out.
   *
   * @param directions in any order, on a grid or scattered
   * @param responses a row for each element and a column for each direction
   * @param misfitDb as for one angle; negative infinity for none
   */
  public static AntennaArray measured(
      String name, List<Direction> directions, ComplexMatrix responses, double misfitDb) {
    Checks.range("misfit in dB", misfitDb, Double.NEGATIVE_INFINITY, 0);
    return new AntennaArray(
        name,
        new Samples(
            directions.stream().mapToDouble(Direction::azimuthDeg).toArray(),
            Optional.of(directions.stream().mapToDouble(Direction::elevationDeg).toArray()),
            responses,
            Optional.empty(),
            Math.pow(10, misfitDb / 10)));
  }

  private AntennaArray(String name, Samples samples) {
    this(new Sampled(surface(samples), 0), name);
  }

  private AntennaArray(Sampled model, String name) {
    this(model, Optional.of(name), List.of(model.surface().report()));
  }

  private static Surface surface(Samples samples) {
    requireSize(samples.responses().rows());
    if (samples.azimuthsDeg().length != samples.responses().columns()) {
      throw BadInputException.of(
          "responses",
          samples.responses(),
          "a column for each of the " + samples.azimuthsDeg().length + " directions");
    }
    return new Surface(samples);
  }

  private AntennaArray named(String newName) {
    return new AntennaArray(manifold, Optional.of(newName), notes);
  }

  /** This array with another model of its response. */
  private AntennaArray with(ArrayModel model) {
    return new AntennaArray(model, name, notes, convention, frequencyGhz, element);
  }

  private static AntennaArray onLine(IntStream steps, double spacing) {
    return of(steps.mapToObj(k -> new double[] {0, k * spacing, 0}).toArray(double[][]::new));
  }

  private static int requireSize(long elements) {
    return Checks.count("array elements", elements, 1, Checks.MAX_ELEMENTS);
  }

  /** This array, with its users at a known elevation. */
  public AntennaArray atElevationDeg(double elevationDeg) {
    Checks.range("elevation-deg", elevationDeg, -90, 90);
    return with(manifold.atElevation(elevationDeg).orElseThrow(() -> included("elevation-deg")));
  }

  /** This layout, of elements with the given pattern. */
  public AntennaArray withPattern(ElementPattern pattern) {
    return with(geometry("element").with(elevationDeg(), pattern));
  }

  /**
   * This layout, of elements that each have a measured pattern. They face as those of an {@link
   * ElementPattern} do, and send nothing where there are no data.
   *
   * @param element a measured array of one element, in the convention that this array is used in.
   *     Its phase centre goes to each position
   */
  public AntennaArray withElement(AntennaArray element) {
    if (element.size() != 1 || element.manifold.samples().isEmpty()) {
      throw BadInputException.of(
          "element", element.size() + " elements", "the measured pattern of one element");
    }
    ArrayModel model =
        new Patterned(withPattern(ElementPattern.ISOTROPIC).manifold, element.manifold);
    AntennaArray shaped =
        new AntennaArray(model, name, notes, convention, frequencyGhz, Optional.of(element));
    return element.notes.isEmpty()
        ? shaped
        : shaped.withNote("element: " + String.join("; ", element.notes));
  }

  /** That pattern, if it has one. */
  public Optional<AntennaArray> element() {
    return element.filter(any -> manifold instanceof Patterned);
  }

  /**
   * This array under a convention, which then holds for every precoder and recording that meets it.
   * A layout's response takes its sign; measured responses are taken to be in it already.
   */
  public AntennaArray withConvention(Convention stated) {
    return new AntennaArray(
        manifold.in(stated), name, notes, Optional.of(stated), frequencyGhz, element);
  }

  /** The convention, if one is stated. A layout otherwise has the paper's. */
  public Optional<Convention> convention() {
    return convention;
  }

  /**
   * This array, with its wavelength set by a carrier frequency. Wideband pilots and ranges need it.
   */
  public AntennaArray atFrequencyGhz(double carrierGhz) {
    Checks.range("frequency-ghz", carrierGhz, 1e-9, 1e6);
    AntennaArray tuned =
        new AntennaArray(manifold, name, notes, convention, Optional.of(carrierGhz), element);
    return feed().map(tuned::withFeed).orElse(tuned);
  }

  /**
   * This layout as a surface that a feed lights. Each element's response is multiplied by the
   * feed's spherical wave, scaled to an RMS of 1 over the elements.
   *
   * @throws BadInputException if the array has no carrier, or is measured
   */
  public AntennaArray withFeed(Feed feed) {
    double carrierGhz =
        frequencyGhz.orElseThrow(
            () -> new BadInputException("feed needs frequency-ghz, the carrier"));
    return with(manifold.lit(feed, Light.METRES_PER_NS / carrierGhz));
  }

  /** Its feed, if it is a surface. */
  public Optional<Feed> feed() {
    return layout().flatMap(geometry -> geometry.light.feed);
  }

  /** The carrier in GHz, if it is stated. */
  public Optional<Double> frequencyGhz() {
    return frequencyGhz;
  }

  /** This array, with one more of its {@link #notes}. */
  public AntennaArray withNote(String note) {
    List<String> all = Stream.concat(notes.stream(), Stream.of(note)).toList();
    return new AntennaArray(manifold, name, all, convention, frequencyGhz, element);
  }

  /** How the array was read or fitted, a phrase each. Results repeat them. */
  public List<String> notes() {
    return notes;
  }

  /** The users' elevation, in degrees; 0 for an array that was measured in one cut. */
  public double elevationDeg() {
    return layout()
        .map(geometry -> geometry.elevationDeg)
        .orElse(manifold instanceof Sampled sampled ? sampled.elevationDeg() : 0.0);
  }

  /** The elements' pattern; isotropic for a measured array, whose data include the real one. */
  public ElementPattern pattern() {
    return layout().map(geometry -> geometry.pattern).orElse(ElementPattern.ISOTROPIC);
  }

  /**
   * The name that a scenario gives this layout, such as {@code ula:20}; empty for a list of
   * positions.
   */
  public Optional<String> name() {
    return name;
  }

  private Optional<Geometry> layout() {
    return manifold.layout();
  }

  private Geometry geometry(String field) {
    return layout().orElseThrow(() -> included(field));
  }

  private static BadInputException included(String field) {
    return new BadInputException(
        field + " does not apply to a measured array, whose data include it");
  }

  /**
   * The azimuths at which the response is known: the whole circle, or the range of a measured
   * array's data.
   */
  public Sector coverage() {
    return manifold.coverage();
  }

  /** Refuses a sector that reaches outside a measured array's data. */
  public void requireCovered(Sector sector) {
    manifold.requireCovered(sector);
  }

  /** Refuses a patch that reaches outside a measured array's data. */
  public void requireCovered(Patch patch) {
    manifold.requireCovered(patch);
  }

  /** The number of elements, N_Tx. */
  public int size() {
    return manifold.size();
  }

  /** One row of x, y, z for each element, in wavelengths; empty for a measured array. */
  public Optional<double[][]> positions() {
    return layout().map(Geometry::positions);
  }

  /** The steering vectors a(θ), one column an angle. */
  public ComplexMatrix steering(double... azimuthsRad) {
    return manifold.at(azimuthsRad).everyOf(0, 2).toMatrix();
  }

  /** The steering vector of any direction, whatever the array's known elevation. */
  public ComplexMatrix steering(Direction direction) {
    return manifold.towards(direction.azimuthRad(), direction.elevationRad()).view(0, 1).toMatrix();
  }

  /** The derivatives ∂a/∂θ, per radian, one column an angle. */
  public ComplexMatrix steeringSlope(double... azimuthsRad) {
    return manifold.at(azimuthsRad).everyOf(1, 2).toMatrix();
  }

  /**
   * The angle in radians over which the beam changes wholly: the wavelength over the aperture, at
   * most 1.
   */
  public double beamwidthRad() {
    return Math.min(1, 2 * Math.PI / bandwidth);
  }

  private static final class Inside implements ArrayAccess<AntennaArray> {
    @Override
    public Manifold manifold(AntennaArray array) {
      return array.manifold;
    }

    @Override
    public AntennaArray calibrated(Patterns patterns) {
      return new AntennaArray(
          new CalibratedBeams(patterns), Optional.of("calibrated device"), List.of());
    }

    @Override
    public AntennaArray coupled(AntennaArray nominal, Dense coupling, double misfit) {
      return new AntennaArray(
          new Coupled(nominal.manifold, coupling, misfit),
          Optional.of("calibrated array"),
          List.of(),
          nominal.convention,
          nominal.frequencyGhz,
          Optional.empty());
    }

    @Override
    public AntennaArray detuned(AntennaArray atCarrier, double ratio) {
      return new AntennaArray(
          atCarrier.manifold.detuned(ratio),
          atCarrier.name,
          atCarrier.notes,
          atCarrier.convention,
          atCarrier.frequencyGhz.map(carrier -> ratio * carrier),
          atCarrier.element);
    }

    @Override
    public AntennaArray focused(AntennaArray far, double curvature) {
      return far.with(far.manifold.focused(curvature));
    }

    @Override
    public AntennaArray sampled(String name, Samples samples) {
      return new AntennaArray(name, samples);
    }
  }
}
