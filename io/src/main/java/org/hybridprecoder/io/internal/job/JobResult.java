package org.hybridprecoder.io.internal.job;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.Consumer;
import org.hybridprecoder.io.internal.result.Summaries;

/**
 * What a job found.
 *
 * @param summary the figures, with the warnings
 * @param lines the same figures under labels, for people
 * @param files writes all of the result to a folder
 */
public record JobResult(JsonNode summary, Map<String, String> lines, Consumer<Path> files) {
  /** A summary as its file has it. */
  public static String json(JsonNode summary) {
    return Summaries.text(summary);
  }
}
