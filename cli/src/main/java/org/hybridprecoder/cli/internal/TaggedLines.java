package org.hybridprecoder.cli.internal;

import java.io.IOException;
import java.io.Writer;

/**
 * One of several streams of text on one pipe. Each line gets a letter in front that says whose it
 * is.
 */
public final class TaggedLines extends Writer {
  private final char tag;
  private final Writer pipe;
  private final StringBuilder line = new StringBuilder();

  /** All streams of a pipe lock it while they write a line. */
  public TaggedLines(char tag, Writer pipe) {
    super(pipe);
    this.tag = tag;
    this.pipe = pipe;
  }

  @Override
  public void write(char[] letters, int from, int count) throws IOException {
    synchronized (lock) {
      int start = from;
      for (int k = from; k < from + count; k++) {
        if (letters[k] == '\n') {
          pipe.append(tag).append(line).write(letters, start, k + 1 - start);
          line.setLength(0);
          start = k + 1;
        }
      }
      line.append(letters, start, from + count - start);
    }
  }

  /** The pipe's owner flushes it, so that an answer takes one write. */
  @Override
  public void flush() {}

  @Override
  public void close() {}
}
