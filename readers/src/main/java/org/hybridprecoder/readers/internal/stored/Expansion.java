package org.hybridprecoder.readers.internal.stored;

import java.io.IOException;
import java.io.InputStream;
import java.util.concurrent.Callable;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.hybridprecoder.core.BadInputException;
import org.hybridprecoder.readers.internal.text.InputFiles;

/** Expands compressed data, up to the size of the largest matrix that a design can have. */
final class Expansion {
  private static final int MOST_BYTES = 260 << 20;

  private Expansion() {}

  /** Opens the expanded data afresh. */
  @FunctionalInterface
  interface Source {
    InputStream open() throws IOException;
  }

  /** The first bytes, or fewer if there are no more. */
  static byte[] head(Source source, int count) {
    try (InputStream in = source.open()) {
      return in.readNBytes(count);
    } catch (IOException e) {
      throw damaged(e);
    }
  }

  /**
   * Everything. A first pass counts the bytes and lets the stream check its sum, so that memory is
   * taken once, and only for sound data.
   */
  static byte[] whole(Source source) {
    try (InputStream counted = source.open();
        InputStream in = source.open()) {
      byte[] chunk = new byte[1 << 16];
      int size = 0;
      for (int count = 0; count >= 0; count = counted.read(chunk)) {
        size += count;
        if (size > MOST_BYTES) {
          throw new BadInputException(
              "it expands to more than the limit of " + (MOST_BYTES >> 20) + " MB");
        }
      }
      InputFiles.requireMemory(size);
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

  /** A whole entry of a zip, whose checksum must be right. */
  static byte[] entry(ZipFile zip, ZipEntry entry) {
    byte[] bytes = whole(() -> zip.getInputStream(entry));
    CRC32 sum = new CRC32();
    sum.update(bytes);
    if (sum.getValue() != entry.getCrc()) {
      throw damaged(new ZipException("the checksum of " + entry.getName() + " is wrong"));
    }
    return bytes;
  }

  /**
   * Runs another library's reader. Those meet a damaged file with any exception, and may believe
   * its sizes or follow its pointers in a circle.
   */
  static <T> T guarded(Callable<T> reader) {
    try {
      return reader.call();
    } catch (BadInputException e) {
      throw e;
    } catch (Exception | StackOverflowError | OutOfMemoryError e) {
      throw new BadInputException("damaged or cut short, or too large for Java's memory", e);
    }
  }
}
