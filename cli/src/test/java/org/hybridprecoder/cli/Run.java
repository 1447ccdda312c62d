package org.hybridprecoder.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;
import java.util.stream.Stream;

/** One run of the command in this process. */
record Run(int exitCode, String out, String err) {
  /** Splits {@code words} at spaces, then appends the other arguments whole. */
  static Run of(String words, Object... more) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    String[] args =
        Stream.concat(
                Arrays.stream(words.split(" ", -1)), Arrays.stream(more).map(Object::toString))
            .toArray(String[]::new);
    return new Run(
        Main.run(
            Main.commandLine(args).setOut(new PrintWriter(out)).setErr(new PrintWriter(err)), args),
        out.toString(),
        err.toString());
  }

  JsonNode json() throws IOException {
    assertThat(exitCode).as(err).isZero();
    return new ObjectMapper().readTree(out);
  }

  void assertRefused(String message) {
    assertThat(exitCode).as(err).isEqualTo(2);
    assertThat(out).isEmpty();
    assertThat(err).hasLineCount(1).contains(message);
  }
}
