package org.hybridprecoder.io.internal.output;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Optional;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;

/** What tells one version of a file from another: its CRC-32 and its size. */
public final class Checksums {
  private Checksums() {}

  /** Empty for a link, and for anything else that is no plain file. */
  public static Optional<String> of(Path file) throws IOException {
    if (!Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)) {
      return Optional.empty();
    }
    try (CheckedInputStream in = new CheckedInputStream(Files.newInputStream(file), new CRC32())) {
      long size = in.transferTo(OutputStream.nullOutputStream());
      return Optional.of(of(in.getChecksum().getValue(), size));
    }
  }

  static String of(long crc, long size) {
    return Long.toHexString(crc) + " " + size;
  }
}
