package org.hybridprecoder.cli.internal;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Optional;

/** The process's standard output. Unlike {@code System.out}, it remembers why a write failed. */
public final class StandardOutput extends OutputStream {
  private final OutputStream out = new FileOutputStream(FileDescriptor.out);
  private Optional<IOException> failure = Optional.empty();

  @Override
  public void write(int value) throws IOException {
    write(new byte[] {(byte) value}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int from, int count) throws IOException {
    try {
      if (failure.isEmpty()) {
        out.write(bytes, from, count);
      }
    } catch (IOException e) {
      failure = Optional.of(e);
      throw e;
    }
  }

  /** Why some output was lost. A reader that leaves early, as {@code head} does, wanted no more. */
  public Optional<IOException> loss() {
    return failure.filter(cause -> !String.valueOf(cause.getMessage()).matches("(?i).*pipe.*"));
  }
}
