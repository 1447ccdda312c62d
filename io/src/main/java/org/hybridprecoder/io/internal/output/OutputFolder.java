package org.hybridprecoder.io.internal.output;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.hybridprecoder.core.BadInputException;
import org.hybridprecoder.core.NoResultException;

/**
 * Puts a set of files in a folder, each whole or not at all. Nothing is replaced until all of them
 * are on the disk, and nothing is lost that the {@link Ledger} does not know as an earlier
 * result's.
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
    if (Files.exists(file) && !Files.isRegularFile(file)) {
      throw BadInputException.of(
          field,
          file,
          "a file name; this is " + (Files.isDirectory(file) ? "a folder" : "a device or a pipe"));
    }
    requireUsable(field, Objects.requireNonNull(file.toAbsolutePath().getParent()));
  }

  /**
   * Writes one text file, whole or not at all. Its earlier versions are known by their first words.
   */
  public static void writeFile(
      Path file, String content, String firstWords, Consumer<String> warnings) {
    try {
      Files.createDirectories(file.toAbsolutePath().getParent());
      replace(file, content, firstWords, warnings);
    } catch (IOException e) {
      throw new NoResultException("cannot write to " + file + ": " + e.getMessage(), e);
    }
  }

  private static void replace(
      Path file, String content, String firstWords, Consumer<String> warnings) throws IOException {
    try (PartFile part = new PartFile(file)) {
      part.write(out -> out.write(content.getBytes(StandardCharsets.UTF_8)));
      part.publish(Ledger.beginsWith(file, firstWords), warnings);
    }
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

  /** Writes everything, and warns of each file in the way that is not an earlier result's. */
  public void commit(Consumer<String> warnings) {
    Map<String, PartFile> staged = new LinkedHashMap<>();
    boolean fresh = !Files.exists(folder);
    Closeable parts = () -> close(staged.values());
    try (parts) {
      Files.createDirectories(folder);
      PartFile.removeAbandoned(folder);
      for (Map.Entry<String, Supplier<Optional<Source>>> file : files.entrySet()) {
        Optional<Source> content = file.getValue().get();
        if (content.isPresent()) {
          PartFile part = new PartFile(folder.resolve(file.getKey()));
          staged.put(file.getKey(), part);
          part.write(content.get());
        }
      }
      publish(staged, warnings);
    } catch (IOException e) {
      throw new NoResultException("cannot write to " + folder + ": " + e.getMessage(), e);
    } finally {
      // Only an empty folder can go.
      if (fresh) {
        folder.toFile().delete();
      }
    }
  }

  private static void close(Collection<PartFile> parts) throws IOException {
    for (PartFile part : parts) {
      part.close();
    }
  }

  private void publish(Map<String, PartFile> staged, Consumer<String> warnings) throws IOException {
    Ledger ledger = new Ledger(folder);
    for (Map.Entry<String, PartFile> file : staged.entrySet()) {
      file.getValue().publish(ledger.owns(file.getKey()), warnings);
      ledger.put(file.getKey(), file.getValue().checksum());
    }
    outdated.removeAll(staged.keySet());
    for (String name : outdated) {
      Path file = folder.resolve(name);
      if (ledger.owns(name)) {
        Files.delete(file);
      } else if (Files.exists(file)) {
        warnings.accept(file + " is no part of this result, and was left as it is");
      }
      ledger.remove(name);
    }
    replace(folder.resolve(Ledger.NAME), ledger.text(), Ledger.TITLE, warnings);
  }
}
