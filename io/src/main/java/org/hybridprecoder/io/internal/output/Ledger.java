package org.hybridprecoder.io.internal.output;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * The files that results have written in a folder, each with its checksum. Only those may be
 * replaced or removed. Two runs that save it at one moment may forget each other's files, which
 * then count as the user's.
 */
final class Ledger {
  static final String NAME = ".precoder-files";

  /** Its first line. Each other line has a file's checksum, a tab and its name. */
  static final String TITLE = "# Written by hybrid-precoder: CRC-32 and size, and name";

  private final Path folder;
  private final Map<String, String> checksums = new TreeMap<>();

  Ledger(Path folder) throws IOException {
    this.folder = folder;
    if (beginsWith(folder.resolve(NAME), TITLE)) {
      new String(Files.readAllBytes(folder.resolve(NAME)), StandardCharsets.UTF_8)
          .lines()
          .map(line -> line.split("\t", 2))
          .filter(cells -> cells.length == 2)
          .forEach(cells -> checksums.put(cells[1], cells[0]));
    }
  }

  static boolean beginsWith(Path file, String mark) throws IOException {
    if (!Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)) {
      return false;
    }
    byte[] wanted = mark.getBytes(StandardCharsets.UTF_8);
    try (InputStream in = Files.newInputStream(file)) {
      return Arrays.equals(in.readNBytes(wanted.length), wanted);
    }
  }

  /** Whether a file is there, and is as a result wrote it. */
  boolean owns(String name) throws IOException {
    return checksums.containsKey(name)
        && Checksums.of(folder.resolve(name)).equals(Optional.of(checksums.get(name)));
  }

  void put(String name, String checksum) {
    checksums.put(name, checksum);
  }

  void remove(String name) {
    checksums.remove(name);
  }

  String text() {
    StringBuilder text = new StringBuilder(TITLE).append('\n');
    checksums.forEach((name, sum) -> text.append(sum).append('\t').append(name).append('\n'));
    return text.toString();
  }
}
