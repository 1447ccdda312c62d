package org.hybridprecoder.io.internal.report.measured;

import static org.hybridprecoder.io.internal.report.page.Page.degrees;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.hybridprecoder.calibration.Selection;
import org.hybridprecoder.core.model.AngleErrors;
import org.hybridprecoder.design.Evaluation;
import org.hybridprecoder.io.internal.report.ErrorTables;
import org.hybridprecoder.io.internal.report.Report;
import org.hybridprecoder.io.internal.report.page.Page;
import org.hybridprecoder.io.internal.report.shown.Simulation;

/** Builds selection.html: the chosen beams beside evenly spaced ones. */
public final class SelectionPage {
  private static final String CHOSEN = "chosen";
  private static final String EVEN = "evenly spaced";

  private SelectionPage() {}

  /** The page of a selection, with the lines of its table. */
  public static String html(Selection selection, Simulation simulation, Map<String, String> facts) {
    Page page =
        Report.ofBeams(
            selection.beams().size() + " of " + selection.listed() + " beams",
            selection.evaluation(),
            simulation,
            Optional.of(selection.evenEvaluation()),
            selection.evaluation().warnings());
    page.section("Beside evenly spaced beams")
        .text(
            "Those are the beams that are strongest in evenly spaced directions. Beams count from 0.")
        .table(
            List.of("", "Beams", "Predicted RMSE, worst angle", "Over all angles", "Ambiguous"),
            List.of(
                row(CHOSEN, selection.beams(), selection.evaluation()),
                row(EVEN, selection.evenBeams(), selection.evenEvaluation())));
    Map<String, AngleErrors> sets = new LinkedHashMap<>();
    selection.leftOutErrors().ifPresent(errors -> sets.put(CHOSEN, errors));
    selection.evenLeftOutErrors().ifPresent(errors -> sets.put(EVEN, errors));
    if (!sets.isEmpty()) {
      page.section("On rows that the calibration left out");
      ErrorTables.table(page, sets);
      page.chart(() -> ErrorTables.distribution(sets));
    }
    return page.details(facts).html();
  }

  private static List<String> row(String name, List<Integer> beams, Evaluation evaluation) {
    return List.of(
        name,
        beams.stream().map(Object::toString).collect(Collectors.joining(", ")),
        degrees(evaluation.predictedRmseDeg()),
        degrees(evaluation.predictedMeanRmseDeg()),
        evaluation.ambiguous() ? "yes" : "no");
  }
}
