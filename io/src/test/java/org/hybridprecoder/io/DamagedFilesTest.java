package org.hybridprecoder.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.hybridprecoder.core.BadInputException;
import org.hybridprecoder.core.ComplexMatrix;
import org.hybridprecoder.core.internal.number.Seeds;
import org.hybridprecoder.readers.internal.fixture.Samples;
import org.hybridprecoder.readers.internal.matrix.NpzWriter;
import org.hybridprecoder.readers.internal.matrix.Variable;

class DamagedFilesTest {
  private static ByteOrder order(boolean big) {
    return big ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
  }

  @Property(tries = 3000, seed = "3")
  void aCutOrAlteredFileEndsInAClearErrorOrAValidRead(@ForAll long seed) throws IOException {
    RandomGenerator random = Seeds.stream(seed, 0);
    ComplexMatrix matrix = Samples.matrix(random, "f8", true);
    int format = random.nextInt(7);
    byte[] bytes =
        switch (format) {
          case 0, 1 -> Samples.mat(matrix, "f8", true, order(random.nextBoolean()), format == 0);
          case 2 -> NpzWriter.bytes(List.of(new Variable("F", Variable.Type.COMPLEX, matrix)));
          case 3 -> Samples.npy(matrix, "f8", true, ByteOrder.LITTLE_ENDIAN, false);
          case 4 ->
              Samples.text(matrix, "%.3f%+.3fi", ",")
                  .getBytes(
                      random.nextBoolean() ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8);
          case 5 ->
              "Layout\nname;x (m);y (m)\na;0;0,5\nb;1;1,5\nc;0,25;3\n"
                  .getBytes(StandardCharsets.UTF_8);
          default ->
              "array: ula:8\nsector: [-5..5, 10..20]\nbits: 3\n".getBytes(StandardCharsets.UTF_8);
        };
    for (int changes = random.nextInt(4); changes > 0; changes--) {
      bytes[random.nextInt(bytes.length)] =
          (byte)
              (random.nextBoolean() ? random.nextInt() : "\0\n,;\"[ 9ÿ".charAt(random.nextInt(9)));
    }
    Samples.with(
        random.nextBoolean() ? bytes : Arrays.copyOf(bytes, random.nextInt(bytes.length)),
        file -> {
          try {
            if (format < 5) {
              ComplexMatrix found = MatrixFiles.read(file);
              // A checksum covers the compressed formats.
              assertThat((format == 0 || format == 2) ? found.equals(matrix) : found.rows() <= 12)
                  .as("format %d gave %s for %s", format, found, matrix)
                  .isTrue();
            } else {
              assertThat(
                      (format == 5
                              ? ScenarioFiles.parse(
                                  "{digital: true, array-unit: m, frequency-ghz: 1, array: '"
                                      + file
                                      + "'}")
                              : ScenarioFiles.read(file))
                          .array()
                          .size())
                  .isPositive();
            }
          } catch (BadInputException e) {
            assertThat(e.getMessage()).isNotBlank().doesNotContain("Exception");
          }
          return file;
        });
  }
}
