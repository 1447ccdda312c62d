package org.hybridprecoder.cli.internal;

import java.io.PrintWriter;
import java.time.Duration;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One line of a terminal that shows the latest message. One that reads "STAGE, 40%: NEWS" gets a
 * bar, and the time that its stage has left. Not thread-safe.
 */
final class ProgressBar {
  private static final Pattern SHARE = Pattern.compile("(.*?),? ?(\\d+)%: (.*)");
  private static final int CELLS = 20;

  /** A longer line would wrap on a narrow terminal, and could not be redrawn. */
  private static final int WIDTH = 79;

  /** A short run shows nothing, and a long one does not flicker. */
  private static final long REDRAW_NANOS = Duration.ofMillis(250).toNanos();

  private final PrintWriter terminal;
  private String stage = "";
  private long stageBegan;
  private long lastMessage;
  private long drawnAt;
  private int drawn;

  ProgressBar(PrintWriter terminal, long now) {
    this.terminal = terminal;
    stageBegan = now;
    lastMessage = now;
    drawnAt = now;
  }

  void show(String message, long now) {
    Matcher share = SHARE.matcher(message);
    String named = share.matches() ? share.group(1) : message;
    if (!named.equals(stage)) {
      // A stage reports first when some of it is done.
      stageBegan = lastMessage;
      stage = named;
    }
    lastMessage = now;
    if (now - drawnAt >= REDRAW_NANOS) {
      drawnAt = now;
      draw(
          share.matches()
              ? withBar(Math.min(100, Integer.parseInt(share.group(2))), share.group(3), now)
              : message);
    }
  }

  private String withBar(int percent, String news, long now) {
    int filled = CELLS * percent / 100;
    long left = percent == 0 ? 0 : Math.round((now - stageBegan) / 1e9 * (100 - percent) / percent);
    return (stage
            + " ["
            + "#".repeat(filled)
            + "-".repeat(CELLS - filled)
            + "] "
            + percent
            + "%, "
            + news
            + (left == 0 ? "" : ", " + (left < 120 ? left + " s" : left / 60 + " min") + " left"))
        .strip();
  }

  private void draw(String line) {
    String shown = line.substring(0, Math.min(WIDTH, line.length()));
    terminal.print(
        "\r"
            + shown
            + " ".repeat(Math.max(0, drawn - shown.length()))
            + (shown.isEmpty() ? "\r" : ""));
    terminal.flush();
    drawn = shown.length();
  }

  void clear() {
    if (drawn > 0) {
      draw("");
    }
  }
}
