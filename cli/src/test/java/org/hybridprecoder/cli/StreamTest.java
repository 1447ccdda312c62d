package org.hybridprecoder.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The recording - of {@code estimate}, on eight single antennas, whose pilots are their phases. */
class StreamTest {
  private static final double[] DEGREES = {-12.5, 3, 21};

  @TempDir Path folder;
  private final InputStream usual = System.in;
  private final StringWriter out = new StringWriter();

  /** How many answers there were when each piece of the input was first asked for. */
  private final List<Long> answered = new ArrayList<>();

  @AfterEach
  void restoreInput() {
    System.setIn(usual);
  }

  private static String pilot(int element, double degrees) {
    double phase = Math.PI * element * Math.sin(Math.toRadians(degrees));
    return String.format(Locale.ROOT, "%.9f%+.9fj", Math.cos(phase), Math.sin(phase));
  }

  private int run(Stream<String> pieces, String... more) throws IOException {
    Iterator<String> rest = pieces.iterator();
    System.setIn(
        new InputStream() {
          private InputStream piece = InputStream.nullInputStream();

          @Override
          public int read() throws IOException {
            byte[] one = new byte[1];
            return read(one, 0, 1) < 0 ? -1 : one[0];
          }

          @Override
          public int read(byte[] bytes, int from, int count) throws IOException {
            if (piece.available() == 0 && rest.hasNext()) {
              answered.add(out.toString().lines().skip(1).count());
              piece = new ByteArrayInputStream(rest.next().getBytes(StandardCharsets.UTF_8));
            }
            return piece.read(bytes, from, count);
          }
        });
    Path matrix =
        Files.write(
            folder.resolve("f.csv"),
            IntStream.range(0, 8)
                .mapToObj(n -> "0,".repeat(n) + "1" + ",0".repeat(7 - n))
                .toList());
    String[] words =
        Stream.concat(
                Stream.of(
                    "estimate",
                    matrix.toString(),
                    "-",
                    "--array=ula:8",
                    "--sector=-30..30",
                    "--convention=physical"),
                Stream.of(more))
            .toArray(String[]::new);
    return Main.run(
        Main.commandLine().setOut(new PrintWriter(out)).setErr(new PrintWriter(new StringWriter())),
        words);
  }

  private void assertAngles() {
    assertThat(
            out.toString()
                .lines()
                .skip(1)
                .mapToDouble(line -> Double.parseDouble(line.split(",", -1)[2]))
                .toArray())
        .containsExactly(DEGREES, within(1e-3));
  }

  private static Stream<String> rows() {
    return DoubleStream.of(DEGREES)
        .mapToObj(
            angle ->
                IntStream.range(0, 8)
                    .mapToObj(n -> pilot(n, angle))
                    .collect(Collectors.joining(";", "", "\n")));
  }

  @Test
  void eachRowIsAnsweredBeforeTheNextIsRead() throws IOException {
    assertThat(run(Stream.concat(Stream.of("A log, of Tuesday\n"), rows()))).isZero();
    assertThat(answered).containsExactly(0L, 0L, 1L, 2L);
    assertAngles();
  }

  @Test
  void aSnapshotOfSingleReadingsEndsWhenItIsWholeOrItsTimeChanges() throws IOException {
    // The second lacks its first beam, which the third must not supply.
    Stream<String> snapshots =
        IntStream.range(0, 3)
            .mapToObj(
                k ->
                    IntStream.range(k % 2, 8)
                        .mapToObj(n -> k + "," + (n + 1) + "," + pilot(n, DEGREES[k]) + "\n")
                        .collect(Collectors.joining()));
    assertThat(run(Stream.concat(Stream.of("time,beam,value\n"), snapshots))).isZero();
    assertThat(answered).containsExactly(0L, 0L, 1L, 1L);
    assertAngles();
  }

  @Test
  void aBadRowEndsTheStreamAfterTheAnswersBeforeIt() throws IOException {
    assertThat(run(Stream.concat(rows(), Stream.of("1;2\n")))).isEqualTo(2);
    assertAngles();
  }

  @Test
  void aTransposedStreamIsRefused() throws IOException {
    assertThat(run(rows(), "--transpose-recording")).isEqualTo(2);
    assertThat(answered).isEmpty();
  }
}
