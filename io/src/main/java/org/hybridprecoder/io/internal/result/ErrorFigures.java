package org.hybridprecoder.io.internal.result;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Map;
import org.hybridprecoder.core.internal.number.Numbers;
import org.hybridprecoder.core.model.AngleErrors;

/** Real errors, as fields of a summary and as lines of a table. */
public final class ErrorFigures {
  private ErrorFigures() {}

  /** Adds the figures of all rows, and under {@code not_doubtful} those of the others. */
  public static ObjectNode addTo(ObjectNode summary, AngleErrors errors) {
    put(summary, errors);
    errors.undoubted().ifPresent(some -> put(summary.putObject("not_doubtful"), some));
    return summary;
  }

  private static void put(ObjectNode node, AngleErrors errors) {
    node.put("rows_with_error", errors.rows().size())
        .put("median_error_deg", errors.percentileDeg(50))
        .put("p90_error_deg", errors.percentileDeg(90))
        .put("rms_error_deg", errors.rmsDeg())
        .put("median_std_deg", errors.medianDeviationDeg())
        .put("within_two_std", errors.withinTwoDeviations());
  }

  /** Adds a line of the errors under a label, and one of their deviations. */
  public static void addTo(Map<String, String> lines, String label, AngleErrors errors) {
    lines.put(label, line(errors));
    lines.put(
        "within two std_deg",
        percent(errors.withinTwoDeviations())
            + " of "
            + errors.rows().size()
            + " rows"
            + errors
                .undoubted()
                .map(
                    some ->
                        ", and "
                            + percent(some.withinTwoDeviations())
                            + " of the "
                            + some.rows().size()
                            + " that are not doubtful")
                .orElse(""));
  }

  /** The median, the 90th percentile and the RMS. */
  public static String line(AngleErrors errors) {
    return "median "
        + Numbers.rounded(errors.percentileDeg(50), 3)
        + " deg, 90th percentile "
        + Numbers.rounded(errors.percentileDeg(90), 3)
        + ", RMS "
        + Numbers.rounded(errors.rmsDeg(), 3);
  }

  private static String percent(double share) {
    return Numbers.rounded(100 * share, 3) + "%";
  }
}
