package org.hybridprecoder.io.internal.job;

import java.util.Set;
import java.util.stream.Stream;
import org.hybridprecoder.core.BadInputException;
import org.hybridprecoder.io.internal.scenario.ScenarioKey;
import org.hybridprecoder.io.internal.scenario.Settings;

/**
 * What the user states beside the path of a job's input.
 *
 * @param command says which keys could have been stated
 * @param options the keys that were, which override those of a saved result
 */
public record Request(
    ScenarioKey.Command command, Settings options, MatrixRequest matrix, Cache cache) {
  /**
   * Each statement about a column must meet that column in its own job, which so reads all anew.
   */
  public Request {
    cache = options.has(ScenarioKey.COLUMNS) ? Cache.NONE : cache;
  }

  /** Of a job that stands alone. */
  public Request(ScenarioKey.Command command, Settings options, MatrixRequest matrix) {
    this(command, options, matrix, Cache.NONE);
  }

  /**
   * Refuses options that would be ignored: all keys but some, and those that read a matrix. {@code
   * subject} ends the sentence.
   */
  void requireOnly(Set<ScenarioKey> keys, String subject) {
    Stream.concat(
            Stream.of(ScenarioKey.values())
                .filter(key -> !keys.contains(key) && options.has(key))
                .map(ScenarioKey::key),
            matrix.ofTheFile())
        .findFirst()
        .ifPresent(
            name -> {
              throw new BadInputException("--" + name + " does not apply to " + subject);
            });
  }
}
