package org.hybridprecoder.io.internal.result;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.Supplier;
import org.hybridprecoder.core.BadInputException;
import org.hybridprecoder.core.NoResultException;

/**
 * Puts a set of files in a folder, each whole or not at all. Nothing is replaced until all of them
 * are on the disk.
 */
public final class OutputFolder {
  private final Path folder;
  private final Map<String, Supplier<Optional<Source>>> files = new LinkedHashMap<>();
  private final Set<String> outdated = new LinkedHashSet<>();

  /** Begins an empty set of files. */
  public OutputFolder(Path folder) {
    requireUsable(folder);
    this.folder = folder;
  }

  /** Refuses a place where no folder can be, without touching it. */
  public static void requireUsable(Path folder) {
    requireUsable("out", folder);
  }

  /** Refuses a place where no file can be, without touching it. */
  public static void requireFile(String field, Path file) {
    if (Files.isDirectory(file)) {
      throw BadInputException.of(field, file, "a file name; this is a folder");
    }
    requireUsable(field, Objects.requireNonNull(file.toAbsolutePath().getParent()));
  }

  /** Writes one text file, whole or not at all. */
  public static void writeFile(Path file, String content) {
    new OutputFolder(Objects.requireNonNull(file.toAbsolutePath().getParent()))
        .add(file.getFileName().toString(), content)
        .commit();
  }

  private static void requireUsable(String field, Path folder) {
    Path existing = folder.toAbsolutePath();
    while (!Files.exists(existing)) {
      existing = Objects.requireNonNull(existing.getParent());
    }
    if (!Files.isDirectory(existing) || !Files.isWritable(existing)) {
      throw BadInputException.of(
          field,
          folder,
          "a folder that can be written; "
              + existing
              + (Files.isDirectory(existing) ? " is read-only" : " is a file"));
    }
  }

  /** Adds a file. */
  public OutputFolder add(String name, byte[] content) {
    return add(name, out -> out.write(content));
  }

  /** Writes a file's content. */
  @FunctionalInterface
  public interface Source {
    /** It may leave the stream open. */
    void writeTo(OutputStream out) throws IOException;
  }

  /** Adds a file whose content is made while it is written, after those that were added before. */
  public OutputFolder add(String name, Source content) {
    files.put(name, () -> Optional.of(content));
    return this;
  }

  /**
   * Adds a text file that those before it may call for. If they do not, an earlier result's goes.
   */
  public OutputFolder addIfAny(String name, Supplier<Optional<String>> content) {
    files.put(
        name,
        () -> content.get().map(text -> out -> out.write(text.getBytes(StandardCharsets.UTF_8))));
    return supersede(name);
  }

  /** Adds a text file, in UTF-8. */
  public OutputFolder add(String name, String content) {
    return add(name, content.getBytes(StandardCharsets.UTF_8));
  }

  /**
   * Names files of an earlier result that would contradict this one; they go unless this one
   * replaces them.
   */
  public OutputFolder supersede(String... names) {
    outdated.addAll(List.of(names));
    return this;
  }

  /** Writes everything. */
  public void commit() {
    Map<String, Path> staged = new LinkedHashMap<>();
    boolean fresh = !Files.exists(folder);
    try {
      Files.createDirectories(folder);
      for (Map.Entry<String, Supplier<Optional<Source>>> file : files.entrySet()) {
        Optional<Source> content = file.getValue().get();
        if (content.isEmpty()) {
          continue;
        }
        if (Files.isDirectory(folder.resolve(file.getKey()))) {
          throw new IOException(file.getKey() + " is a folder");
        }
        Path part = folder.resolve("." + file.getKey() + "." + UUID.randomUUID() + ".part");
        staged.put(file.getKey(), part);
        try (FileChannel channel =
            FileChannel.open(part, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
          content.get().writeTo(Channels.newOutputStream(channel));
          channel.force(/* metaData= */ true);
        }
      }
      for (Map.Entry<String, Path> part : staged.entrySet()) {
        Files.move(part.getValue(), folder.resolve(part.getKey()), StandardCopyOption.ATOMIC_MOVE);
      }
      for (String name : outdated) {
        if (!staged.containsKey(name)) {
          Files.deleteIfExists(folder.resolve(name));
        }
      }
    } catch (IOException e) {
      throw new NoResultException("cannot write to " + folder + ": " + e.getMessage(), e);
    } finally {
      staged.values().forEach(part -> part.toFile().delete());
      // Only an empty folder can go.
      if (fresh) {
        folder.toFile().delete();
      }
    }
  }
}
