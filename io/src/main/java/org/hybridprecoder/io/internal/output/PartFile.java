package org.hybridprecoder.io.internal.output;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.zip.CRC32;
import java.util.zip.CheckedOutputStream;

/**
 * A file that is written under a hidden name, and then takes its place in one step. An interrupted
 * run removes it on its way out. A killed one cannot, so the writer holds a lock, by which a later
 * run tells a part that is abandoned from one that is in use.
 */
final class PartFile implements Closeable {
  private static final String NAME =
      "\\..+\\.\\p{XDigit}{8}(-\\p{XDigit}{4}){3}-\\p{XDigit}{12}\\.part";

  /** An empty part that is younger than this may be about to get its lock. */
  private static final long GRACE_MILLIS = 60_000;

  /** Those of this process, whose locks it would lose by trying them. */
  private static final Map<Path, Path> OPEN = new ConcurrentHashMap<>();

  static {
    Runtime.getRuntime()
        .addShutdownHook(new Thread(() -> OPEN.values().forEach(part -> part.toFile().delete())));
  }

  private final Path target;
  private final Path part;
  private final FileChannel channel;
  private final CRC32 crc = new CRC32();

  PartFile(Path target) throws IOException {
    if (Files.isDirectory(target)) {
      throw new IOException(target.getFileName() + " is a folder");
    }
    this.target = target;
    part = target.resolveSibling("." + target.getFileName() + "." + UUID.randomUUID() + ".part");
    channel = FileChannel.open(part, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
    OPEN.put(part.getFileName(), part);
    lock(channel);
  }

  /** False if another process has the lock, or the file system has none, as on some clusters. */
  private static boolean lock(FileChannel channel) {
    try {
      return channel.tryLock() != null;
    } catch (IOException | OverlappingFileLockException e) {
      return false;
    }
  }

  void write(OutputFolder.Source content) throws IOException {
    content.writeTo(new CheckedOutputStream(Channels.newOutputStream(channel), crc));
    channel.force(/* metaData= */ true);
  }

  String checksum() throws IOException {
    return Checksums.of(crc.getValue(), channel.size());
  }

  /**
   * Takes the target's place. A different file there that is not ours first gets another name.
   *
   * @param ours whether a file in that place was written by an earlier result
   */
  void publish(boolean ours, Consumer<String> warnings) throws IOException {
    if (!ours
        && Files.exists(target, LinkOption.NOFOLLOW_LINKS)
        && !Checksums.of(target).equals(Optional.of(checksum()))) {
      Path kept = target.resolveSibling(target.getFileName() + ".kept");
      for (int k = 2; Files.exists(kept, LinkOption.NOFOLLOW_LINKS); k++) {
        kept = target.resolveSibling(target.getFileName() + ".kept" + k);
      }
      Files.move(target, kept);
      warnings.accept(
          target
              + " was not known to be an earlier result's, and is kept as "
              + kept.getFileName());
    }
    Files.move(part, target, StandardCopyOption.ATOMIC_MOVE);
  }

  @Override
  public void close() throws IOException {
    try (channel) {
      Files.deleteIfExists(part);
    } finally {
      OPEN.remove(part.getFileName());
    }
  }

  /** Removes the parts that killed runs left in a folder. */
  static void removeAbandoned(Path folder) throws IOException {
    try (DirectoryStream<Path> hidden = Files.newDirectoryStream(folder, ".*.part")) {
      for (Path part : hidden) {
        if (part.getFileName().toString().matches(NAME) && !OPEN.containsKey(part.getFileName())) {
          removeIfAbandoned(part);
        }
      }
    }
  }

  private static void removeIfAbandoned(Path part) {
    try (FileChannel channel =
        FileChannel.open(part, StandardOpenOption.WRITE, LinkOption.NOFOLLOW_LINKS)) {
      long age = System.currentTimeMillis() - Files.getLastModifiedTime(part).toMillis();
      if ((channel.size() > 0 || age > GRACE_MILLIS) && lock(channel)) {
        Files.delete(part);
      }
    } catch (IOException e) {
      // It has taken its place meanwhile, or is another user's. Neither concerns this result.
    }
  }
}
