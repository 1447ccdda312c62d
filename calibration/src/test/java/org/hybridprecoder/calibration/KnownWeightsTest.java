package org.hybridprecoder.calibration;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.hybridprecoder.core.ComplexMatrix;
import org.hybridprecoder.core.ReceiverType;
import org.hybridprecoder.core.array.AntennaArray;
import org.hybridprecoder.core.array.Convention;
import org.hybridprecoder.core.array.Direction;
import org.hybridprecoder.core.array.Sector;
import org.hybridprecoder.core.internal.number.Seeds;
import org.hybridprecoder.core.model.AngleEstimator;
import org.hybridprecoder.decomposition.DecomposerOptions;
import org.hybridprecoder.design.Design;
import org.hybridprecoder.design.Designer;
import org.hybridprecoder.design.Scenario;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class KnownWeightsTest {
  private static final int ELEMENTS = 8;
  private static final double[][] LINE = Chamber.panel(1, ELEMENTS);

  /** Phases that are off by 30°, and a coupling of -14 dB that differs from pair to pair. */
  private static ComplexMatrix coupling() {
    RandomGenerator random = Seeds.stream(7, 0);
    List<Complex> gains =
        Stream.generate(
                () ->
                    new Complex(
                            0.1 * random.nextGaussian(), Math.toRadians(30) * random.nextGaussian())
                        .exp())
            .limit(ELEMENTS)
            .toList();
    return ComplexMatrix.of(
        ELEMENTS,
        ELEMENTS,
        (i, j) ->
            gains
                .get(i)
                .multiply(
                    new Complex(Math.log(0.2), 1 + 0.3 * random.nextGaussian())
                        .multiply(Math.abs(i - j))
                        .exp()));
  }

  private static Chamber sending(ComplexMatrix precoder, double noise) {
    return new Chamber(LINE, coupling().transpose().times(precoder), noise, Seeds.stream(2, 0));
  }

  private static Design design(AntennaArray array, Sector sector, ReceiverType receiver) {
    return new Designer()
        .design(
            Scenario.builder()
                .array(array)
                .sectors(sector)
                .convention(Convention.PHYSICAL)
                .receiver(receiver)
                .options(DecomposerOptions.defaults().withEffort(0.2))
                .build());
  }

  @ParameterizedTest
  @EnumSource(ReceiverType.class)
  @Tag("soak")
  void aSecondDesignDoesAsWellAsOneForTheTrueArray(ReceiverType receiver) {
    Design first = design(AntennaArray.linear(ELEMENTS), new Sector(-60, 60), receiver);
    Chamber chamber = sending(first.precoder(), 0.05);
    Calibration calibration =
        Calibration.of(
            chamber.sweep(chamber.scattered(500, 60, 0), receiver),
            first.scenario().array(),
            first.precoder());
    List<Direction> fine = Chamber.turntable(-60, 60, 1);
    AntennaArray real =
        AntennaArray.measured(
            "real",
            fine.stream().mapToDouble(Direction::azimuthDeg).toArray(),
            coupling()
                .times(
                    ComplexMatrix.of(
                        ELEMENTS, fine.size(), (n, k) -> chamber.response(n, fine.get(k)))));
    List<Direction> users = chamber.scattered(4000, 20, 0);
    ToDoubleFunction<AntennaArray> error =
        array -> {
          Design second = design(array, new Sector(-20, 20), ReceiverType.COHERENT);
          AngleEstimator estimator = second.evaluation().estimator();
          ComplexMatrix sent = coupling().transpose().times(second.precoder());
          // The noise is the same for every design, however much of its power the real array
          // radiates.
          return sending(second.precoder(), Math.sqrt(0.1 * sent.columns()) / sent.norm())
              .errors(users, estimator)
              .rmsDeg();
        };
    double allowed = error.applyAsDouble(real);
    assertThat(error.applyAsDouble(calibration.array().orElseThrow())).isLessThan(1.15 * allowed);
    assertThat(error.applyAsDouble(first.scenario().array())).isGreaterThan(1.5 * allowed);
  }

  @Test
  void knownWeightsBridgeAnglesThatAreTooFarApartForFreePatterns() {
    ComplexMatrix precoder = ComplexMatrix.gaussian(ELEMENTS, 12, Seeds.stream(1, 0));
    Chamber chamber = sending(precoder, 0.02);
    BeamSweep sweep = chamber.sweep(Chamber.turntable(-60, 60, 12), ReceiverType.COHERENT);
    List<Direction> users = chamber.scattered(300, 55, 0);
    ToDoubleFunction<Calibration> error =
        own -> chamber.errors(users, own.estimator(own.regions())).rmsDeg();
    assertThat(
            error.applyAsDouble(
                Calibration.of(
                    sweep,
                    AntennaArray.linear(ELEMENTS).withConvention(Convention.PHYSICAL),
                    precoder)))
        .isLessThan(0.5 * error.applyAsDouble(Calibration.of(sweep)));
  }

  private static List<String> warnings(double[][] real, AntennaArray stated, double heightDeg) {
    Chamber chamber = Chamber.of(real, 10, 0.05);
    return Calibration.of(
            chamber.sweep(chamber.scattered(150, 50, heightDeg), ReceiverType.COHERENT),
            stated,
            chamber.weights())
        .warnings();
  }

  @Test
  void theMirrorImageIsNamed() {
    assertThat(warnings(LINE, AntennaArray.linear(ELEMENTS), 0))
        .singleElement()
        .asString()
        .contains("mirror image", "reverse element order", "far better");
    assertThat(warnings(LINE, AntennaArray.linear(ELEMENTS).withConvention(Convention.PHYSICAL), 0))
        .isEmpty();
  }

  @Test
  void aPanelThatCountsByColumnsIsNamed() {
    double[][] byColumns =
        IntStream.range(0, 6)
            .mapToObj(n -> new double[] {0, Math.floorDiv(n, 2) / 2.0, n % 2 / 2.0})
            .toArray(double[][]::new);
    assertThat(
            warnings(byColumns, AntennaArray.planar(2, 3).withConvention(Convention.PHYSICAL), 30))
        .singleElement()
        .asString()
        .contains("column by column");
  }

  @Test
  void whatTheRowsDoNotShowStaysNominalAndIsSaid() {
    // No beam uses the last two elements.
    ComplexMatrix random = ComplexMatrix.gaussian(ELEMENTS, 10, Seeds.stream(1, 0));
    ComplexMatrix precoder =
        ComplexMatrix.of(ELEMENTS, 10, (n, m) -> n < 6 ? random.get(n, m) : Complex.ZERO);
    Chamber chamber = new Chamber(LINE, precoder, 0.02, Seeds.stream(2, 0));
    AntennaArray nominal = AntennaArray.linear(ELEMENTS).withConvention(Convention.PHYSICAL);
    ComplexMatrix broadside =
        Calibration.of(
                chamber.sweep(chamber.scattered(200, 50, 0), ReceiverType.COHERENT),
                nominal,
                precoder)
            .array()
            .orElseThrow()
            .steering(0);
    assertThat(broadside.get(7, 0).divide(broadside.get(0, 0)).subtract(1).abs()).isLessThan(0.05);

    ComplexMatrix twoChains =
        ComplexMatrix.gaussian(ELEMENTS, 2, Seeds.stream(3, 0))
            .times(ComplexMatrix.gaussian(2, 6, Seeds.stream(4, 0)));
    Chamber narrow = sending(twoChains, 0.02);
    assertThat(
            Calibration.of(
                    narrow.sweep(narrow.scattered(200, 3, 0), ReceiverType.COHERENT),
                    nominal,
                    twoChains)
                .warnings())
        .anySatisfy(warning -> assertThat(warning).contains("stays nominal"));
  }

  @ParameterizedTest
  @CsvSource({
    "COHERENT, 'drive the positions 4, 5, 0, 1, 7, 6, 2, 3'",
    "POWER, check the order of the elements"
  })
  void chipsOutOfOrderAreFollowedOrNamed(ReceiverType receiver, String warning) {
    double[][] wired =
        IntStream.of(4, 5, 0, 1, 7, 6, 2, 3).mapToObj(n -> LINE[n]).toArray(double[][]::new);
    ComplexMatrix precoder = ComplexMatrix.gaussian(ELEMENTS, 12, Seeds.stream(1, 0));
    Chamber chamber = new Chamber(wired, precoder, 0.02, Seeds.stream(2, 0));
    assertThat(
            Calibration.of(
                    chamber.sweep(chamber.scattered(200, 55, 0), receiver),
                    AntennaArray.linear(ELEMENTS).withConvention(Convention.PHYSICAL),
                    precoder)
                .warnings())
        .anyMatch(own -> own.contains(warning))
        .noneMatch(own -> own.contains("sweep wider"));
  }
}
