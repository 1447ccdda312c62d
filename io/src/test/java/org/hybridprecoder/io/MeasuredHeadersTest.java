package org.hybridprecoder.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.hybridprecoder.core.BadInputException;
import org.hybridprecoder.core.ComplexMatrix;
import org.hybridprecoder.core.array.AntennaArray;
import org.hybridprecoder.core.internal.number.Seeds;
import org.hybridprecoder.core.model.SignalModel;
import org.hybridprecoder.readers.internal.fixture.Samples;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** One array, measured without noise, under every kind of header. */
class MeasuredHeadersTest {
  private static final AntennaArray ARRAY = AntennaArray.linear(3);

  /** Its beams point aside, so that a conjugated or reordered response changes the bound. */
  private static final ComplexMatrix PRECODER = ComplexMatrix.gaussian(3, 2, Seeds.stream(3, 0));

  /** A cell of a row, by a letter for what it holds and the element's digit. */
  private static String cell(String token, int row) {
    double degrees = -60 + 4 * row;
    Complex a =
        token.length() > 1
            ? ARRAY.steering(Math.toRadians(degrees)).get(token.charAt(1) - '0', 0).multiply(0.1)
            : Complex.ZERO;
    return switch (token.charAt(0)) {
      case 'k' -> Integer.toString(row);
      case 'c' -> "28";
      case 'A' -> Double.toString(degrees);
      case 'a' -> Double.toString(Math.toRadians(degrees));
      case 'r' -> Double.toString(a.getReal());
      case 'i' -> Double.toString(a.getImaginary());
      case 'm' -> Double.toString(a.abs());
      case 'd' -> Double.toString(20 * Math.log10(a.abs()));
      case 'P' -> Double.toString(Math.toDegrees(a.getArgument()));
      case 'p' -> Double.toString(a.getArgument());
      case 'z' -> String.format(Locale.ROOT, "%.15f%+.15fi", a.getReal(), a.getImaginary());
      default -> token.substring(1);
    };
  }

  private static AntennaArray read(String header, String layout) throws IOException {
    String rows =
        IntStream.range(0, 31)
            .boxed()
            .flatMap(
                row ->
                    Stream.of(layout.split("/", -1))
                        .map(
                            line ->
                                Stream.of(line.split(" ", -1))
                                    .map(token -> cell(token, row))
                                    .collect(Collectors.joining(","))))
            .collect(Collectors.joining("\n"));
    return Samples.with(
        (header.replace('/', '\n') + "\n" + rows).getBytes(StandardCharsets.UTF_8),
        file -> ScenarioFiles.parse("digital: true\narray: 'measured:" + file + "'").array());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Chamber run | A r0 i0 r1 i1 r2 i2",
        "a,b,c,d,e,f,g | A r0 i0 r1 i1 r2 i2",
        "0,1,2,3,4,5,6 | A r0 i0 r1 i1 r2 i2",
        "angle,Ant1,,Ant2,,Ant3, | A r0 i0 r1 i1 r2 i2",
        "angle_deg,im0,re0,im1,re1,im2,re2 | A i0 r0 i1 r1 i2 r2",
        "angle_deg,re0,re1,re2,im0,im1,im2 | A r0 r1 r2 i0 i1 i2",
        "re2,im2,re0,im0,re1,im1,Azimuth (deg) | r2 i2 r0 i0 r1 i1 A",
        "theta,Q1,I1,Q2,I2,Q3,I3 | A i0 r0 i1 r1 i2 r2",
        ",Ant1,,Ant2,,Ant3,/angle,im,re,im,re,im,re | A i0 r0 i1 r1 i2 r2",
        ",angle,re0,im0,re1,im1,re2,im2 | k A r0 i0 r1 i1 r2 i2",
        "az_deg,el_deg,freq_ghz,re0,im0,re1,im1,re2,im2 | A c c r0 i0 r1 i1 r2 i2",
        "Freq [GHz],Theta [deg],Phi [deg],dB(S21),ang_deg(S21),dB(S31),ang_deg(S31),dB(S41),ang_deg(S41) | c c A d0 P0 d1 P1 d2 P2",
        "angle_rad,re0,im0,re1,im1,re2,im2 | a r0 i0 r1 i1 r2 i2",
        "angle,re0,im0,re1,im1,re2,im2/rad,V,V,V,V,V,V | a r0 i0 r1 i1 r2 i2",
        "# angles in radians | a r0 i0 r1 i1 r2 i2",
        "angle,mag1,phase1,mag2,phase2,mag3,phase3 | A m0 P0 m1 P1 m2 P2",
        "angle,mag1,phase1,mag2,phase2,mag3,phase3 | A m0 p0 m1 p1 m2 p2",
        "az,mag,ang,mag,ang,mag,ang | A m0 P0 m1 P1 m2 P2",
        "angle,ch1_dB,ch2_dB,ch3_dB,ch1_rad,ch2_rad,ch3_rad | A d0 d1 d2 p0 p1 p2",
        "angle,ant1,ant2,ant3 | A z0 z1 z2",
        "azim_range,ant1,ant2,ant3 | A z0 z1 z2",
        "thetaVec_rad,ant1,ant2,ant3 | a z0 z1 z2",
        "az_turntable,ant1,ant2,ant3 | A z0 z1 z2",
        "angle,element,re,im | A =1 r1 i1/A =0 r0 i0/A =2 r2 i2"
      })
  void everyHeaderGivesTheSameArray(String header, String layout) throws IOException {
    assertThat(SignalModel.of(read(header, layout), 0).bound(PRECODER, 0.35).aebRad())
        .isCloseTo(SignalModel.of(ARRAY, 0).bound(PRECODER, 0.35).aebRad(), withinPercentage(0.01));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "az,el,re0,im0,re1,im1 | A k r0 i0 r1 i1 | the directions lie on one line",
        "az,freq,re0,im0,re1,im1 | A k r0 i0 r1 i1 | column 2 (freq) varies",
        "angle (grad),re0,im0,re1,im1 | A r0 i0 r1 i1 | column 1 (angle (grad)) names the unknown unit grad",
        "sin_theta,re0,im0,re1,im1 | a r0 i0 r1 i1 | names the unknown unit sin",
        "az_arcmin,re0,im0,re1,im1 | A r0 i0 r1 i1 | names the unknown unit arcmin",
        "angle,gain1_db,gain2_db | A d0 d1 | column 2 (gain1_db) and the others have no phases",
        "angle,ant1,ant2 | A P0 P1 | column 2 (ant1) and the others hold one real number for each element",
        "angle,re0,im0,re1,im2 | A r0 i0 r1 i1 | column 4 (re1) has no column of imaginary parts",
        "angle,re0,im0,re1,im1,speed | A r0 i0 r1 i1 a | column 6 (speed) does not go with",
        "Chamber run | A c c r0 i0 r1 i1 | column 2 is constant and far larger"
      })
  void whatCannotBeFollowedIsRefusedWithTheColumnsName(
      String header, String layout, String message) {
    assertThatThrownBy(() -> read(header, layout))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }
}
