package org.hybridprecoder.calibration;

import java.util.List;
import java.util.Optional;
import org.hybridprecoder.calibration.internal.device.SelectionData;
import org.hybridprecoder.core.internal.check.Friends;
import org.hybridprecoder.core.model.AngleErrors;
import org.hybridprecoder.core.model.AngleEstimator;
import org.hybridprecoder.design.Evaluation;

/** The beams that a {@link Selector} chose from a list, beside evenly spaced ones. Immutable. */
public final class Selection {
  static {
    SelectionData.Access<Selection> access = selection -> selection.choice;
    Friends.grant(Selection.class, access);
  }

  private final SelectionData choice;

  Selection(SelectionData choice) {
    this.choice = choice;
  }

  /** The chosen beams' places in the list, from 0 and ascending. */
  public List<Integer> beams() {
    return choice.best().beams();
  }

  /** The length of the list. */
  public int listed() {
    return choice.listed();
  }

  /** What to expect of the chosen beams. */
  public Evaluation evaluation() {
    return choice.best().evaluation();
  }

  /** As many beams, each the strongest in one of evenly spaced directions. */
  public List<Integer> evenBeams() {
    return choice.even().beams();
  }

  /** What to expect of those. */
  public Evaluation evenEvaluation() {
    return choice.even().evaluation();
  }

  /** The chosen beams' errors on rows that a device's calibration left out; empty for a matrix. */
  public Optional<AngleErrors> leftOutErrors() {
    return choice.best().errors();
  }

  /** The evenly spaced beams' errors on the calibration's left-out rows; empty for a matrix. */
  public Optional<AngleErrors> evenLeftOutErrors() {
    return choice.even().errors();
  }

  /**
   * What turns snapshots of the whole list into directions, by the chosen beams alone. The
   * estimator of {@link #evaluation} takes snapshots of just those.
   */
  public AngleEstimator estimator() {
    return evaluation().estimator().among(beams(), listed());
  }
}
