package org.hybridprecoder.experiments.internal.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hybridprecoder.core.BadInputException;
import org.hybridprecoder.experiments.internal.spec.Layout;

/**
 * Joins the journals of shards, provided that they are all there, all finished, and all of the same
 * sweep.
 */
public final class Merger {
  private Merger() {}

  /** The results of every sweep that has journals in these folders. */
  public static List<Results> merge(List<Path> folders, Consumer<String> warnings) {
    Map<String, Map<Path, Journal.Header>> bySweep = new TreeMap<>();
    for (Path folder : folders) {
      for (Path file : journals(folder)) {
        Journal.Header header =
            Journal.header(file)
                .filter(found -> found.layout().name().matches("[\\w-]+"))
                .orElseThrow(
                    () ->
                        new BadInputException(file + " has no sound header; run its shard again"));
        bySweep
            .computeIfAbsent(header.layout().name(), name -> new LinkedHashMap<>())
            .put(file, header);
      }
    }
    return bySweep.values().stream().map(shards -> join(shards, warnings)).toList();
  }

  private static List<Path> journals(Path folder) {
    try (Stream<Path> files = Files.list(folder)) {
      List<Path> journals =
          files
              .filter(file -> file.toString().endsWith(Journal.SUFFIX))
              .map(Path::normalize)
              .sorted()
              .toList();
      if (journals.isEmpty()) {
        throw new BadInputException(
            folder + " holds no " + Journal.SUFFIX + " file; it is not the --out of a sweep");
      }
      return journals;
    } catch (IOException e) {
      throw new BadInputException(folder + ": no such folder, or it cannot be read", e);
    }
  }

  private static Results join(Map<Path, Journal.Header> shards, Consumer<String> warnings) {
    // A newer header knows the older fingerprint too, and not the reverse.
    Map.Entry<Path, Journal.Header> first =
        Collections.max(
            shards.entrySet(), Comparator.comparingInt(shard -> shard.getValue().formatVersion()));
    Layout layout = first.getValue().layout();
    int count = first.getValue().shard().count();
    Results results = new Results(layout);
    Map<Integer, Path> seen = new HashMap<>();
    for (Path file : shards.keySet()) {
      Journal.Header header = Objects.requireNonNull(shards.get(file));
      String name = header.shard().index() + "/" + count;
      String mismatch =
          !header.fits(layout)
              ? "are of different sweeps"
              : !header.layout().trials().equals(layout.trials())
                  ? "have different numbers of trials"
                  : header.shard().count() != count
                      ? "split the work into different numbers of shards"
                      : "";
      if (!mismatch.isEmpty()) {
        throw new BadInputException(first.getKey() + " and " + file + " " + mismatch);
      }
      Path twin = seen.put(header.shard().index(), file);
      if (twin != null) {
        throw new BadInputException(twin + " and " + file + " are both shard " + name);
      }
      Journal.load(file, results, warnings);
      long missing = results.missing(header.shard());
      if (missing > 0) {
        throw new BadInputException(
            file
                + " is not finished: "
                + missing
                + " trials are missing; run shard "
                + name
                + " again");
      }
    }
    List<String> absent =
        IntStream.rangeClosed(1, count)
            .filter(index -> !seen.containsKey(index))
            .limit(20)
            .mapToObj(index -> index + "/" + count)
            .toList();
    if (!absent.isEmpty()) {
      throw new BadInputException(
          "sweep " + layout.name() + " is missing shard " + String.join(", ", absent));
    }
    return results;
  }
}
