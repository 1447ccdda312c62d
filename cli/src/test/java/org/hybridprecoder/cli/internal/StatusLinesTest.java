package org.hybridprecoder.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StatusLinesTest {
  /** The messages come four seconds apart. */
  private static String shown(boolean terminal, String... messages) {
    StringWriter text = new StringWriter();
    AtomicLong nanos = new AtomicLong();
    try (StatusLines status =
        new StatusLines(
            new PrintWriter(text, true), terminal, () -> nanos.getAndAdd(4_000_000_000L))) {
      Stream.of(messages).forEach(status::progress);
    }
    return text.toString();
  }

  @Test
  void aTerminalGetsABarWithTheTimeLeftAndEndsOnAClearLine() {
    String bar = "Step 2 [#####---------------] 25%, 0.0781 deg so far, 12 s left";
    assertThat(shown(true, "proving the floor", "Step 2, 25%: 0.0781 deg so far"))
        .isEqualTo("\rproving the floor\r" + bar + "\r" + " ".repeat(bar.length()) + "\r");
  }

  @Test
  void aPipeGetsPlainLines() {
    assertThat(shown(false, "proving the floor", "Step 2, 25%: 0.0781 deg so far").lines())
        .containsExactly("[  4 s] proving the floor", "[  8 s] Step 2, 25%: 0.0781 deg so far");
  }

  @ParameterizedTest
  @CsvSource({"59, ''", "170, about 3 min", "20000, about 6 h"})
  void onlyLongWorkIsAnnounced(double seconds, String expected) {
    StringWriter text = new StringWriter();
    new StatusLines(new PrintWriter(text)).announce(seconds);
    assertThat(text.toString().replaceAll("(?s).*(about \\S+ \\S+).*", "$1")).isEqualTo(expected);
  }
}
