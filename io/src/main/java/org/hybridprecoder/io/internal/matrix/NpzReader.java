package org.hybridprecoder.io.internal.matrix;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.hybridprecoder.core.BadInputException;
import org.hybridprecoder.core.ComplexMatrix;

/** Reads NumPy's .npz format: a zip of .npy files. */
final class NpzReader implements MatrixSource {
  private static final String ENDING = ".npy";

  private final Path file;
  private final Set<String> names = new LinkedHashSet<>();

  NpzReader(Path file) {
    this.file = file;
    try (ZipFile zip = new ZipFile(file.toFile())) {
      zip.stream()
          .map(ZipEntry::getName)
          .filter(name -> name.endsWith(ENDING))
          .forEach(name -> names.add(name.substring(0, name.length() - ENDING.length())));
    } catch (IOException | IllegalArgumentException e) {
      throw Expansion.damaged(e);
    }
    if (names.isEmpty()) {
      throw new BadInputException(
          "this zip holds no .npy array; if it is a spreadsheet, save it as CSV");
    }
  }

  @Override
  public Set<String> names() {
    return names;
  }

  @Override
  public ComplexMatrix read(Optional<String> name) {
    String chosen = StoredArray.choose(names, name);
    try (ZipFile zip = new ZipFile(file.toFile())) {
      ZipEntry entry = zip.getEntry(chosen + ENDING);
      byte[] bytes = Expansion.whole(() -> zip.getInputStream(entry));
      CRC32 sum = new CRC32();
      sum.update(bytes);
      if (sum.getValue() != entry.getCrc()) {
        throw new ZipException("the checksum of " + chosen + " is wrong");
      }
      return new NpyReader(ByteBuffer.wrap(bytes)).read(Optional.empty());
    } catch (IOException e) {
      throw Expansion.damaged(e);
    }
  }
}
