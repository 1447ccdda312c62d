package org.hybridprecoder.tables.internal.stored;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipFile;

/** Reads NumPy's .npz format: a zip of .npy files. */
final class NpzReader {
  private static final String ENDING = ".npy";

  /** Enough for the header of any array that NumPy writes with a plain type. */
  private static final int HEAD = 256;

  private NpzReader() {}

  static List<Stored> variables(Path file, List<String> entries) {
    try (ZipFile zip = new ZipFile(file.toFile())) {
      return entries.stream()
          .filter(entry -> entry.endsWith(ENDING))
          .<Stored>map(
              entry ->
                  new Stored.Numeric(
                      entry.substring(0, entry.length() - ENDING.length()),
                      NpyReader.isScalar(
                          Expansion.head(() -> zip.getInputStream(zip.getEntry(entry)), HEAD)),
                      () -> read(file, entry)))
          .toList();
    } catch (IOException e) {
      throw Expansion.damaged(e);
    }
  }

  private static StoredArray read(Path file, String entry) {
    try (ZipFile zip = new ZipFile(file.toFile())) {
      return NpyReader.read(ByteBuffer.wrap(Expansion.entry(zip, zip.getEntry(entry))));
    } catch (IOException e) {
      throw Expansion.damaged(e);
    }
  }
}
