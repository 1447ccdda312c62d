package org.hybridprecoder.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import org.hybridprecoder.core.BadInputException;
import org.hybridprecoder.core.ComplexMatrix;
import org.hybridprecoder.core.array.AntennaArray;
import org.hybridprecoder.readers.internal.fixture.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LayoutFilesTest {
  private static final double[][] EXPECTED = {
    {0.5, 0, 0}, {0, 1.25, 0}, {-2, 2.5, 0}, {0.25, 4, 0}
  };

  private static AntennaArray read(byte[] content, String keys) throws IOException {
    return Samples.with(
        content,
        file ->
            ScenarioFiles.parse("digital: true\narray: '" + file + "'\n" + keys.replace("; ", "\n"))
                .array());
  }

  private static AntennaArray read(String text, String keys) throws IOException {
    return read(text.replace('/', '\n').getBytes(StandardCharsets.UTF_8), keys);
  }

  private static void assertExpected(AntennaArray array) {
    double[][] positions = array.positions().orElseThrow();
    assertThat(positions.length).isEqualTo(EXPECTED.length);
    for (int n = 0; n < EXPECTED.length; n++) {
      assertThat(positions[n]).containsExactly(EXPECTED[n], within(1e-12));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "0.5,0/0,1.25/-2,2.5/0.25,4 | seed: 1",
        "Array of 4/ /ID;Y;X/1;0;0,5/2;1,25;0/;;/3;2,5;−2/4;4;0,25 | seed: 1",
        "Name\tNumber\tE\t   N\t  U//T1\t7\t0.5\t 0\t0/T2\t8\t0\t1.25\t   0/T3\t9\t-2\t2.5\t0/T4\t3\t.25\t4\t0 | seed: 1",
        "# x (mm)  y (mm)/500 0/0 1250/-2000 2500/250 4000 | frequency-ghz: 0.299792458",
        "x,y,note/m,m,/1,0,first/0,2.5,/-4,5,/0.5,8, | frequency-ghz: 0.149896229",
        "1 0.5 0 0/2 0 1.25 0/3 -2 2.5 0/4 0.25 4 0 | seed: 1",
        "a,b,c,d/9,0,7,0.5/9,1.25,7,0/9,2.5,7,-2/9,4,7,0.25 | array-columns: y=b,x=4",
        "0.5,0,-2,0.25/0,1.25,2.5,4/0,0,0,0 | array-columns: rows",
        "y,0,1.25,2.5,4/x,0.5,0,-2,0.25 | seed: 1",
        "0,1,2/0.5,0.0,0/0.0,1.25,0/-2.0,2.5,0/0.25,4.0,0 | seed: 1",
        ",0,1/0,0.5,0/1,0,1.25/2,-2,2.5/3,0.25,4 | seed: 1",
        "name,x,y/\"left/# spare\",0.5,0/\"b \"\"2\"\"\",0,1.25/c,-2,2.5/d,0.25,4 | seed: 1",
        "\"y/(cm)\",\"x/(mm)\"/0,500/125,0/250,-2000/400,250 | frequency-ghz: 0.299792458",
        "ID,SITE-Y,SITE-X,PORT/0,0,0.5,0/1,1.25,0,2/2,2.5,-2,4/3,4,0.25,6 | seed: 1",
        "posY,posX,normal_x/0,0.5,1/1.25,0,1/2.5,-2,1/4,0.25,1 | seed: 1",
        "x1,x2/0.5,0/0,1.25/-2,2.5/0.25,4 | seed: 1",
        "Element,x,y/2,0,1.25/1,0.5,0/4,0.25,4/3,-2,2.5 | seed: 1",
        "x [µm],y in um/500,0/0,1250/-2000,2500/250,4000 | frequency-ghz: 299.792458",
        "x_in,y_in/0.5,0/0,1.25/-2,2.5/0.25,4 | frequency-ghz: 11.80285267716535",
        "xmil,ymil/500,0/0,1250/-2000,2500/250,4000 | frequency-ghz: 11.80285267716535",
        "x (half wavelengths),y (half wavelengths)/1,0/0,2.5/-4,5/0.5,8 | seed: 1",
        "# Positions in mm/500 0/0 1250/-2000 2500/250 4000 | frequency-ghz: 0.299792458",
        "Ant ID   Y pos   X pos/7 0 0.5/8 1.25 0/9 2.5 -2/5 4 0.25 | seed: 1",
        "x_furlong,y_furlong/0.5,0/0,1.25/-2,2.5/0.25,4 | array-unit: wavelength"
      })
  void tablesAsPeopleSaveThemGiveOneLayout(String text, String keys) throws IOException {
    assertExpected(read(text, keys));
  }

  @Test
  void binaryLayoutsMayHaveAnElementARowOrAColumn() throws IOException {
    ComplexMatrix matrix = ComplexMatrix.of(EXPECTED, new double[4][3]);
    assertExpected(read(Samples.npy(matrix, "f4", false, ByteOrder.BIG_ENDIAN, false), ""));
    AntennaArray matlab =
        read(Samples.mat(matrix.transpose(), "f8", false, ByteOrder.LITTLE_ENDIAN, true), "");
    assertExpected(matlab);
    assertThat(matlab.notes())
        .containsExactly("x from row 1, y from row 2, z from row 3, in wavelengths");
    assertThatThrownBy(
            () ->
                read(
                    Samples.npy(
                        ComplexMatrix.identity(3), "f8", false, ByteOrder.BIG_ENDIAN, false),
                    ""))
        .hasMessageContaining("either the rows or the columns");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "radius,angle_deg,z/2,90,0/2,180,1",
        "Azimuth [rad],Height,rho/1.5707963267948966,0,2/3.141592653589793,1,2",
        "r,az,el/2,90,0/2.23606797749979,180,26.56505117707799"
      })
  void polarCoordinatesBecomeCartesian(String text) throws IOException {
    double[][] positions = read(text, "").positions().orElseThrow();
    assertThat(positions[0]).containsExactly(new double[] {0, 2, 0}, within(1e-12));
    assertThat(positions[1]).containsExactly(new double[] {-2, 0, 1}, within(1e-12));
  }

  @Test
  void oneColumnRunsAlongYEvenWithDecimalCommas() throws IOException {
    assertThat(read("x/0,0/0,5/1,5", "").positions().orElseThrow()[2]).containsExactly(0, 1.5, 0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "0,0/0,5/1,0 | seed: 1 | could be a decimal mark",
        "1,0.5,0/2,1,0/3,2,0 | seed: 1 | could be a coordinate or only number",
        "5 1 2 3 4/6 1 2 3 4/8 1 2 3 4/9 1 2 3 4 | seed: 1 | choose with array-columns",
        "x,y/0,0/1,oops/2,0 | seed: 1 | line 3: column 2 (y) holds oops",
        "x_m,y_m/0,0/0,1 | seed: 1 | need frequency-ghz",
        "x_m,y_m/0,0/0,1 | array-unit: mm; frequency-ghz: 3 | header says",
        "x (cm)/0/1 | seed: 1 | centimetres need frequency-ghz",
        "x,y (furlong)/0,0/0,1.5 | seed: 1 | column 2 (y (furlong)) names the unknown unit furlong",
        "x (1e-3 m)/0/1.5 | frequency-ghz: 3 | names the unknown unit",
        "x_m,y_lambda/0,0/0,1 | frequency-ghz: 3 | column 2 (y_lambda) is in wavelengths",
        "r,phi/1,0/1,1.5 | seed: 1 | column 2 (phi) could be in degrees or radians",
        "r,theta,phi/1,0,90/1,90,90 | seed: 1 | conventions for column 2 (theta), column 3 (phi) differ",
        "x,y/0,/1.5, | seed: 1 | column 2 (y) has a name and no values",
        ",0/0,1.25/-2,2.5 | seed: 1 | line 1: column 1 is empty",
        "angle_deg/0/90 | seed: 1 | no column is named radius",
        "radius,bearing/1.5,0/1.5,90 | seed: 1 | column 1 (radius) is a radius",
        "0,1/0.5,0.25/1.5,0.75 | seed: 1 | could be column names or entries",
        "n,x,y/\"a,0,0/b,0,1/c\",0,2/d,0,3 | seed: 1 | line 2: a quote opens here",
        "x,y/0,0/0,1 | frequency-ghz: 3 | set array-unit",
        "x,y/0,0/0,1 | array-columns: q | array-columns = q"
      })
  void aDoubtfulLayoutAsksOrNamesItsLine(String text, String keys, String message) {
    assertThatThrownBy(() -> read(text, keys))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"x,y,z/0.5 mm,0,0/0 mm,1.25,0", "a (mm),b (mm),c (mm)/0,0,0.5 mm/1.5,1.25,0 mm"})
  void aColumnWithUnitsInItsCellsIsRefusedAndNotLeftOut(String text) {
    assertThatThrownBy(() -> read(text, "frequency-ghz: 28")).hasMessageContaining("holds 0.5 mm");
  }
}
