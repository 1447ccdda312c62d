package org.hybridprecoder.readers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.hybridprecoder.core.BadInputException;
import org.hybridprecoder.core.ComplexMatrix;
import org.hybridprecoder.core.internal.number.Seeds;
import org.hybridprecoder.readers.internal.fixture.Samples;
import org.hybridprecoder.readers.internal.matrix.Matrices;
import org.hybridprecoder.readers.internal.matrix.Reading;
import org.hybridprecoder.readers.internal.snapshots.PilotList;
import org.hybridprecoder.readers.internal.snapshots.Snapshots;
import org.hybridprecoder.readers.internal.table.StatedColumns;
import org.hybridprecoder.readers.internal.table.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Files that Octave, h5py and openpyxl wrote. */
class FormatsTest {
  private static final Path FILES = Path.of("src/test/resources/formats");
  private static final ComplexMatrix EXPECTED = Samples.parse("1+i,2/i,-1/0.5,1-i/-1,2i");

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "matrix.txt | Octave text, variable F",
        "struct.txt | Octave text, variable s.inner.F",
        "matrix-v4.mat | MAT level 4, variable F",
        "struct-v6.mat | MAT level 5, variable s.inner.F",
        "struct-v7.mat | MAT level 5, variable s.inner.F",
        "matrix-v73.mat | MAT v7.3, variable F",
        "struct-v73.mat | MAT v7.3, variable s.F",
        "matrix.xlsx | sheet weights"
      })
  void everyFormatGivesTheOneMatrixAmongItsSettings(String file, String source) {
    Reading result = Matrices.DEFAULT.read(FILES.resolve(file));
    assertThat(result.matrix().minus(EXPECTED).norm()).isZero();
    assertThat(result.notes()).startsWith(source);
    assertThat(result.warnings()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "a | 1,2/3,4",
        "r | 0.0,0.5,1,1.5",
        "t.G | 1+i,2",
        "G | 1+i,2",
        "b | 1,0",
        "p | 0,0,1/1,0,0/0,1,0",
        "d | 1+i,0/0,2",
        "z | 1+2i"
      })
  void octavesKindsOfMatrixAreReadWhole(String variable, String matrix) {
    assertThat(kind(variable).minus(Samples.parse(matrix)).norm()).isZero();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "sp | is sparse; save full(sp)",
        "q | is not a numeric matrix",
        "n | size = 2 x 2 x 2",
        "w | one of a, r, t.c, t.G, b, p, d, sp, h, q, n, z"
      })
  void itsOtherKindsAreRefusedByName(String variable, String message) {
    assertThatThrownBy(() -> kind(variable)).hasMessageContaining(message);
  }

  @Test
  void levelFourMayBeBigEndianAndOfSmallIntegers() throws IOException {
    byte[] file =
        ByteBuffer.allocate(26)
            .putInt(1030)
            .putInt(2)
            .putInt(1)
            .putInt(0)
            .putInt(2)
            .put(new byte[] {'v', 0})
            .putShort((short) -3)
            .putShort((short) 4)
            .array();
    ComplexMatrix found = Samples.with(file, Samples::read);
    assertThat(found).isEqualTo(Samples.parse("-3/4"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "<?xml version='1.0'?> <a><p x='0'/></a> | XML",
        "{\"x\": [0, 1]} | JSON",
        "Octave-1-L 1 | Octave's binary",
        "%PDF-1.4 | PDF"
      })
  void anotherFormatIsRefusedByItsName(String content, String name) {
    assertThatThrownBy(() -> Samples.with(content.getBytes(StandardCharsets.UTF_8), Samples::read))
        .hasMessageContaining(name);
  }

  @Test
  void declaredSizesAreCheckedBeforeMemoryIsTaken() {
    byte[] levelFour =
        ByteBuffer.allocate(30)
            .putInt(1000)
            .putInt(Integer.MAX_VALUE)
            .putInt(Integer.MAX_VALUE)
            .putInt(1)
            .putInt(2)
            .array();
    assertThatThrownBy(() -> Samples.with(levelFour, Samples::read))
        .hasMessageContaining("cut short");
    byte[] diagonal =
        ("# name: E\n# type: diagonal matrix\n# rows: 4096\n# columns: 4096\n" + "1\n".repeat(4096))
            .getBytes(StandardCharsets.UTF_8);
    assertThatThrownBy(() -> Samples.with(diagonal, Samples::read))
        .hasMessageContaining("more memory");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "matrix.txt",
        "struct.txt",
        "matrix-v4.mat",
        "struct-v6.mat",
        "struct-v7.mat",
        "matrix-v73.mat",
        "struct-v73.mat",
        "matrix.xlsx"
      })
  void aCutOrAlteredFileEndsInAClearErrorOrAValidRead(String name) throws IOException {
    assertThat(Runtime.getRuntime().maxMemory()).isLessThanOrEqualTo(256L << 20);
    byte[] whole = Files.readAllBytes(FILES.resolve(name));
    int refused = 0;
    int draws = Integer.getInteger("precoder.fuzz", 300);
    for (int draw = 0; draw < draws; draw++) {
      RandomGenerator random = Seeds.stream(name.hashCode(), draw);
      boolean cut = draw % 3 == 0;
      byte[] bytes = Arrays.copyOf(whole, cut ? random.nextInt(1, whole.length) : whole.length);
      for (int changes = cut ? 0 : random.nextInt(1, 6); changes > 0; changes--) {
        bytes[random.nextInt(bytes.length)] =
            (byte)
                (random.nextBoolean()
                    ? random.nextInt()
                    : "\0\1\n #9\u007F\u00FF".charAt(random.nextInt(8)));
      }
      try {
        ComplexMatrix found = Samples.with(bytes, Samples::read);
        // A cut loses whole variables or is noticed, and a checksum covers the compressed formats.
        if (cut || name.equals("struct-v7.mat") || name.endsWith(".xlsx")) {
          assertThat(found.minus(EXPECTED).norm()).as("draw %d", draw).isZero();
        }
      } catch (BadInputException e) {
        assertThat(e.getMessage()).contains("sample").doesNotContain("Exception", "do not fit");
        refused++;
      }
    }
    assertThat(refused).isGreaterThan(draws / 4);
  }

  @Test
  void aLongRecordingBesideAStringIsReadToItsEnd() {
    Snapshots log =
        Snapshots.open(FILES.resolve("long-v73.mat"), Table.Request.NONE, PilotList.of(20), false);
    double[] last = new double[20];
    double[] imaginary = new double[20];
    int rows = 0;
    while (log.next(last, imaginary)) {
      rows++;
    }
    assertThat(rows).isEqualTo(1_000_000);
    assertThat(last).containsExactly(IntStream.range(0, 20).mapToDouble(m -> -m).toArray());
  }

  @Test
  void stringsAndCellsOfTextBesideAMatrixAreNoRivals() throws IOException {
    byte[] matrix = Samples.mat(EXPECTED, "f8", true, ByteOrder.LITTLE_ENDIAN, false);
    byte[] word = Samples.variable(4, "", new byte[0]);
    byte[] number = Samples.variable(6, "", new byte[0]);
    for (byte[] text :
        List.of(Samples.object("string"), Samples.variable(1, "c", Samples.joined(word, word)))) {
      ComplexMatrix found = Samples.with(Samples.joined(matrix, text), Samples::read);
      assertThat(found).isEqualTo(EXPECTED);
    }
    for (byte[] rival :
        List.of(Samples.object("table"), Samples.variable(1, "c", Samples.joined(word, number)))) {
      assertThatThrownBy(() -> Samples.with(Samples.joined(matrix, rival), Samples::read))
          .hasMessageContaining("several variables");
    }
  }

  private static ComplexMatrix kind(String variable) {
    return new Matrices(
            new Table.Request(Optional.of(variable), StatedColumns.NONE), Optional.empty(), false)
        .read(FILES.resolve("kinds.txt"))
        .matrix();
  }
}
