package org.hybridprecoder.experiments.internal.store;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;

/** Which release this is. The build writes its version into a resource. */
public final class Release {
  /** Such as 1.1.0. */
  public static final String CURRENT = read();

  /** The one release whose journals are of version 1, and do not name it. */
  static final String FIRST = "1.0.0";

  private Release() {}

  private static String read() {
    try (InputStream in =
        Objects.requireNonNull(Release.class.getResourceAsStream("release.txt"))) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8).strip();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
