package org.hybridprecoder.io.internal;

import java.io.IOException;
import java.io.InputStream;
import java.util.function.Supplier;
import org.hybridprecoder.core.BadInputException;

/** Expands compressed data, up to {@link InputFiles#MAX_BYTES}. */
final class Expansion {
  private Expansion() {}

  /** The first bytes, or fewer if there are no more. */
  static byte[] head(Supplier<InputStream> source, int count) {
    try (InputStream in = source.get()) {
      return in.readNBytes(count);
    } catch (IOException e) {
      throw damaged(e);
    }
  }

  /**
   * Everything. A first pass counts the bytes and lets the stream check its sum, so that memory is
   * taken once, and only for sound data.
   */
  static byte[] whole(Supplier<InputStream> source) {
    try (InputStream counted = source.get();
        InputStream in = source.get()) {
      byte[] chunk = new byte[1 << 16];
      int size = 0;
      for (int count = 0; count >= 0; count = counted.read(chunk)) {
        size += count;
        if (size > InputFiles.MAX_BYTES) {
          throw new BadInputException(
              "it expands to more than the limit of " + (InputFiles.MAX_BYTES >> 20) + " MB");
        }
      }
      byte[] bytes = new byte[size];
      in.readNBytes(bytes, 0, size);
      return bytes;
    } catch (IOException e) {
      throw damaged(e);
    }
  }

  static BadInputException damaged(Exception cause) {
    return new BadInputException("damaged or cut short (" + cause.getMessage() + ")", cause);
  }
}
