package org.hybridprecoder.readers.internal.snapshots;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.hybridprecoder.core.BadInputException;
import org.hybridprecoder.readers.internal.stored.Content;

/** Tells a receiver's raw samples from a recording, and says how to make the one from the other. */
final class RawSamples {
  static final String ADVICE =
      "a recording has a row for each snapshot and one number for each pilot: find each pilot's samples, correlate them with its symbols or take their mean power, and save that table as CSV, .npy or .mat";

  /** Enough for the global object of SigMF's metadata, which comes first. */
  private static final int SAMPLED = 1 << 16;

  private RawSamples() {}

  /** For a file that could not be read; empty unless it holds samples, or describes them. */
  static Optional<BadInputException> refusal(Path file) {
    if (!Files.isRegularFile(file)) {
      return Optional.empty();
    }
    byte[] bytes;
    try (InputStream in = Files.newInputStream(file)) {
      bytes = in.readNBytes(SAMPLED);
    } catch (IOException e) {
      return Optional.empty();
    }
    String head = new String(bytes, StandardCharsets.ISO_8859_1);
    boolean sigmf =
        file.toString().matches("(?is).*\\.sigmf(-data|-meta|-collection|\\.gz|\\.xz|\\.zip)?")
            || head.contains("\"core:datatype\"")
            || head.contains(".sigmf-");
    return Optional.of(
            sigmf
                ? "this is SigMF, which holds raw samples"
                : "this is neither text nor a MATLAB, NumPy or Excel file, and may hold raw samples")
        .filter(kind -> sigmf || head.startsWith("RIFF") || Content.isBare(ByteBuffer.wrap(bytes)))
        .map(kind -> new BadInputException(file + ": " + kind + "; " + ADVICE));
  }
}
