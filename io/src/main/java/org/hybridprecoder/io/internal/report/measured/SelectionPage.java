package org.hybridprecoder.io.internal.report.measured;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hybridprecoder.calibration.Selection;
import org.hybridprecoder.core.model.AngleErrors;
import org.hybridprecoder.io.internal.figures.EvaluationFigures;
import org.hybridprecoder.io.internal.figures.SettingFigures;
import org.hybridprecoder.io.internal.figures.Simulation;
import org.hybridprecoder.io.internal.output.Figures;
import org.hybridprecoder.io.internal.report.ErrorTables;
import org.hybridprecoder.io.internal.report.Report;
import org.hybridprecoder.io.internal.report.page.Page;

/** Builds selection.html: the chosen beams beside evenly spaced ones. */
public final class SelectionPage {
  private static final String CHOSEN = "chosen";
  private static final String EVEN = "evenly spaced";

  private SelectionPage() {}

  /** The page of a selection, with the lines of its table. */
  public static String html(Selection selection, Simulation simulation, Figures figures) {
    Page page =
        Report.ofBeams(
            selection.beams().size() + " of " + selection.listed() + " beams",
            selection.evaluation(),
            simulation,
            Optional.of(selection.evenEvaluation()),
            figures);
    page.section("Beside evenly spaced beams")
        .text(
            "Those are the beams that are strongest in evenly spaced directions. Beams count from 0.")
        .compare(
            EvaluationFigures.COMPARED,
            List.of(
                Map.entry(
                    CHOSEN + ": " + SettingFigures.listed(selection.beams()),
                    selection.evaluation()),
                Map.entry(
                    EVEN + ": " + SettingFigures.listed(selection.evenBeams()),
                    selection.evenEvaluation())));
    List<Map.Entry<String, AngleErrors>> sets = new ArrayList<>();
    selection.leftOutErrors().ifPresent(errors -> sets.add(Map.entry(CHOSEN, errors)));
    selection.evenLeftOutErrors().ifPresent(errors -> sets.add(Map.entry(EVEN, errors)));
    if (!sets.isEmpty()) {
      ErrorTables.addTo(page.section("On rows that the calibration left out"), sets);
    }
    return page.details(figures).html();
  }
}
