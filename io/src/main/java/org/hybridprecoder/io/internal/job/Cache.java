package org.hybridprecoder.io.internal.job;

import java.io.IOException;
import java.lang.ref.SoftReference;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.hybridprecoder.io.internal.output.Checksums;

/**
 * Keeps what is costly to make from one job to the next, such as a scenario's floor and grid. An
 * entry lasts while the files that it was made from are unchanged, and goes when memory is short.
 * Not thread-safe.
 */
public final class Cache {
  /** A scenario takes up to three, so this holds a loop over some twenty SNRs. */
  static final int ENTRIES = 64;

  private record Entry(Object value, List<Path> files, List<String> checksums) {}

  /** The one that was used longest ago is the first. */
  private final Map<Object, SoftReference<Entry>> entries =
      new LinkedHashMap<>(ENTRIES, 1, /* accessOrder= */ true);

  private final boolean keeps;

  /** Keeps nothing, for a command that runs one job. */
  public static final Cache NONE = new Cache(false);

  public Cache() {
    this(true);
  }

  private Cache(boolean keeps) {
    this.keeps = keeps;
  }

  /** The value of a type that some others decide, which are compared by {@code equals}. */
  <T> T get(Class<T> type, List<?> key, Supplier<T> maker) {
    return get(type, key, maker, any -> Stream.empty());
  }

  /** That of a value which was also made from some files or folders. */
  <T> T get(Class<T> type, List<?> key, Supplier<T> maker, Function<T, Stream<Path>> sources) {
    if (!keeps) {
      return maker.get();
    }
    Optional<Entry> kept =
        Optional.ofNullable(entries.get(List.of(type, key)))
            .map(SoftReference::get)
            .filter(own -> checksums(own.files).equals(Optional.of(own.checksums)));
    if (kept.isPresent()) {
      return type.cast(kept.get().value);
    }
    T value = maker.get();
    List<Path> files = sources.apply(value).distinct().toList();
    checksums(files)
        .ifPresent(
            own ->
                entries.put(List.of(type, key), new SoftReference<>(new Entry(value, files, own))));
    if (entries.size() > ENTRIES) {
      entries.remove(entries.keySet().iterator().next());
    }
    return value;
  }

  /**
   * A folder counts by the names in it. Empty if one is missing, or cannot be read again, as a pipe
   * cannot.
   */
  private static Optional<List<String>> checksums(List<Path> files) {
    List<String> all = new ArrayList<>();
    try {
      for (Path file : files) {
        String[] names = file.toFile().list();
        (names == null
                ? Checksums.of(file.toRealPath())
                : Optional.of(new TreeSet<>(List.of(names)).toString()))
            .ifPresent(all::add);
      }
    } catch (IOException e) {
      return Optional.empty();
    }
    return Optional.of(all).filter(own -> own.size() == files.size());
  }
}
