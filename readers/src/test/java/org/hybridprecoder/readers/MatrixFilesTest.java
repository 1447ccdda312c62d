package org.hybridprecoder.readers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.hybridprecoder.core.BadInputException;
import org.hybridprecoder.core.ComplexMatrix;
import org.hybridprecoder.core.internal.number.Seeds;
import org.hybridprecoder.readers.internal.fixture.Samples;
import org.hybridprecoder.readers.internal.matrix.MatWriter;
import org.hybridprecoder.readers.internal.matrix.NpzWriter;
import org.hybridprecoder.readers.internal.matrix.Variable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MatrixFilesTest {
  private static ComplexMatrix read(byte[] content) throws IOException {
    return Samples.with(content, Samples::read);
  }

  private static ComplexMatrix read(String text) throws IOException {
    return read(text.getBytes(StandardCharsets.UTF_8));
  }

  private static ByteOrder order(boolean big) {
    return big ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
  }

  @Property(tries = 200, seed = "1")
  void matAndNpyFilesOfEveryTypeAndOrderReadBack(
      @ForAll @IntRange(min = 0, max = 9) int kind,
      @ForAll boolean complex,
      @ForAll boolean big,
      @ForAll boolean variant,
      @ForAll long seed)
      throws IOException {
    String type = Samples.TYPES.get(kind);
    ComplexMatrix matrix = Samples.matrix(Seeds.stream(seed, 0), type, complex);
    assertThat(read(Samples.mat(matrix, type, complex, order(big), variant))).isEqualTo(matrix);
    if (!complex || type.startsWith("f")) {
      assertThat(read(Samples.npy(matrix, type, complex, order(big), variant))).isEqualTo(matrix);
    }
  }

  @Property(tries = 100, seed = "2")
  void ourOwnFilesAndTextReadBack(@ForAll long seed) throws IOException {
    ComplexMatrix matrix = Samples.matrix(Seeds.stream(seed, 0), "f8", true);
    List<Variable> variables = List.of(new Variable("F", Variable.Type.COMPLEX, matrix));
    assertThat(
            List.of(
                read(MatWriter.bytes(variables)),
                read(NpzWriter.bytes(variables)),
                read(Samples.text(matrix, "%.17g%+.17gi", ",")),
                read(Samples.text(matrix, " (%.18e%+.18ej)", " ")),
                read(Samples.text(matrix, "%.17g%+.17gj", "\t")),
                read(Samples.text(matrix, "%.17g%+.17gi", ";").replace('.', ','))))
        .containsOnly(matrix);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1.5+2i,-3\n-1i,4e2-0.25i",
        "\uFEFFPrecoder for 2 users\r\n\r\np1;p2\r\n1,5+2I;\u22123\r\n;\r\n-i;4E2-0,25I\r\n",
        "F =\n\n   1.5000 + 2.0000i  -3.0000 + 0.0000i\n   0.0000 - 1.0000i   400.00 - 0.2500i\n",
        "F = [1.5+2i -3;-1i 400-0.25i];",
        "[[  1.5+2.j    -3. +0.j  ]\n [  0. -1.j\n  400. -0.25j]]",
        ",0,1\n0,(1.5+2j),(-3+0j)\n1,-1j,(400-0.25j)",
        "# saved\n (1.5+2j) (-3+0j)\n (0+-1j) (400+-.25j)",
        "\"1,5+2i\",-3,\n-1i,\"400-0,25i\","
      })
  void textAsPeopleSaveItGivesOneMatrix(String text) throws IOException {
    assertThat(
            read(text)
                .minus(
                    ComplexMatrix.of(
                        new double[][] {{1.5, -3}, {0, 400}}, new double[][] {{2, 0}, {-1, -0.25}}))
                .norm())
        .isZero();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1,2/3,4/5 | line 3: column 2 is empty",
        "1,2/3,4,5/6,7 | line 2: it has 3 cells",
        "1+2x,2/3,4 | line 1: column 1 holds 1+2x",
        "NaN,NaN/3,4 | line 1: column 1 holds NaN",
        "1,2/3,1e999 | line 2: column 2",
        "1.0e-03 */1 2/3 4 | line 1: a screen display",
        "1,234;2/3;4 | line 1: the mark in 1,234",
        "0,1/1.5,2 | could be column names",
        "just words | no numbers",
        "1,2/(3.5),4 | line 2: column 1 holds (3.5)",
        "#REF!,2/3,4/5,6 | line 1: column 1 holds #REF!",
        "a,1,2/b,3,4/Total,4,6 | line 3: this looks like a row of totals"
      })
  void doubtfulTextIsRefusedWithItsLine(String text, String message) {
    assertThatThrownBy(() -> read(text.replace('/', '\n')))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("sample")
        .hasMessageContaining(message);
  }

  @Test
  void oldShapesAreReadAndPicklesAreRefused() throws IOException {
    assertThat(
            read(Samples.npy(
                    "{'descr': '|u1', 'fortran_order': False, 'shape': (2L,), }",
                    new byte[] {1, 2}))
                .real(1, 0))
        .isEqualTo(2);
    assertThatThrownBy(
            () ->
                read(
                    Samples.npy(
                        "{'descr': '|O', 'fortran_order': False, 'shape': (1,), }", new byte[8])))
        .hasMessageContaining("pickled");
  }

  @Test
  void declaredSizesAndExpansionsCannotExhaustTheHeap() throws IOException {
    assertThat(Runtime.getRuntime().maxMemory()).isLessThanOrEqualTo(256L << 20);
    assertThatThrownBy(
            () ->
                read(
                    Samples.npy(
                        "{'descr': '<c16', 'fortran_order': False, 'shape': (4096, 4096), }",
                        new byte[16])))
        .hasMessageContaining("cut short");
    assertThatThrownBy(
            () ->
                read(
                    Samples.npy(
                        "{'descr': '|u1', 'fortran_order': False, 'shape': (4096, 4096), }",
                        new byte[1 << 24])))
        .hasMessageContaining("more memory");
    byte[] plain =
        Samples.mat(ComplexMatrix.identity(2), "f8", false, ByteOrder.LITTLE_ENDIAN, false);
    assertThatThrownBy(
            () ->
                read(
                    Samples.compressedMat(
                        ByteOrder.LITTLE_ENDIAN,
                        Arrays.copyOfRange(plain, 128, plain.length),
                        300)))
        .hasMessageContaining("expands to more than");
    assertThatThrownBy(() -> read("1\n".repeat(5_000_000))).hasMessageContaining("more memory");
  }
}
