package org.hybridprecoder.io.internal.figures;

import java.util.List;
import org.hybridprecoder.core.internal.number.Numbers;
import org.hybridprecoder.core.model.AngleErrors;
import org.hybridprecoder.io.internal.output.Figure;
import org.hybridprecoder.io.internal.output.Figures;

/** The figures of real errors. */
public final class ErrorFigures {
  private static final Figure<AngleErrors> MEDIAN =
      new Figure<>("median_error_deg", "Median error", own -> own.percentileDeg(50));
  private static final Figure<AngleErrors> P90 =
      new Figure<>("p90_error_deg", "90th percentile", own -> own.percentileDeg(90));
  private static final Figure<AngleErrors> RMS =
      new Figure<>("rms_error_deg", "RMS error", AngleErrors::rmsDeg);
  private static final Figure<AngleErrors> WITHIN =
      new Figure<>("within_two_std", "Within two deviations", AngleErrors::withinTwoDeviations);
  public static final Figure<AngleErrors> DOUBTFUL =
      new Figure<>("doubtful_share", "Doubtful", AngleErrors::doubtful);

  /** Those that a page begins with. */
  public static final List<Figure<AngleErrors>> HEADLINE =
      List.of(MEDIAN, P90, RMS, WITHIN, DOUBTFUL);

  /** Those by which sets of rows compare. */
  public static final List<Figure<AngleErrors>> OF_A_SET =
      List.of(
          new Figure<>("rows_with_error", "Rows", own -> own.rows().size()),
          MEDIAN,
          P90,
          RMS,
          new Figure<>("median_std_deg", "Median deviation", AngleErrors::medianDeviationDeg),
          WITHIN);

  private ErrorFigures() {}

  /**
   * Adds the figures of all rows with a line under a label, and under {@code not_doubtful} those of
   * the others.
   */
  public static Figures add(Figures figures, String label, AngleErrors errors) {
    OF_A_SET.forEach(figure -> figures.state(figure, errors));
    errors
        .undoubted()
        .ifPresent(
            some -> {
              Figures part = figures.under("not_doubtful");
              OF_A_SET.forEach(figure -> part.state(figure, some));
            });
    return figures.lead(
        label,
        "median %s deg, 90th percentile %s, RMS %s"
            .formatted(
                Numbers.rounded(errors.percentileDeg(50), 3),
                Numbers.rounded(errors.percentileDeg(90), 3),
                Numbers.rounded(errors.rmsDeg(), 3)));
  }

  /** Adds those, and a line that says how honest the deviations were. */
  public static Figures addWithDeviations(Figures figures, String label, AngleErrors errors) {
    String undoubted =
        errors
            .undoubted()
            .map(
                some ->
                    ", and %s of the %s that are not doubtful"
                        .formatted(WITHIN.text(some), some.rows().size()))
            .orElse("");
    return add(figures, label, errors)
        .lead(
            "within two std_deg",
            WITHIN.text(errors) + " of " + errors.rows().size() + " rows" + undoubted);
  }
}
