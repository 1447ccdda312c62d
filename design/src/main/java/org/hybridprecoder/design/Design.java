package org.hybridprecoder.design;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.hybridprecoder.core.ComplexMatrix;
import org.hybridprecoder.core.internal.check.Lazy;
import org.hybridprecoder.core.lmi.Codebook;
import org.hybridprecoder.core.lmi.LmiSolution;
import org.hybridprecoder.core.lmi.RobustLmiProblem;
import org.hybridprecoder.core.lmi.SdpaFormat;
import org.hybridprecoder.core.lmi.SolveStatus;
import org.hybridprecoder.core.model.AngleBound;
import org.hybridprecoder.decomposition.Decomposition;
import org.hybridprecoder.design.internal.Models;
import org.hybridprecoder.design.internal.floor.Floor;
import org.hybridprecoder.design.internal.floor.Floors;
import org.hybridprecoder.design.internal.objective.Warnings;

/** A finished design. Immutable. */
public final class Design {
  private final Scenario scenario;
  private final Hardware hardware;
  private final Draft draft;
  private final Evaluation evaluation;
  private final Lazy<Double> gridAebDeg = new Lazy<>(this::findGridAebDeg);

  Design(Scenario scenario, Hardware hardware, Draft draft, Floor floor) {
    this.scenario = scenario;
    this.hardware = hardware;
    this.draft = draft;
    this.evaluation =
        new Evaluation(
            scenario.model(),
            scenario.regions(),
            hardware.transmitter(draft.sent()),
            Optional.of(
                new Floors(Models.propagation(scenario.model()), scenario.regions(), hardware.limit)
                    .with(floor)),
            draft.remedy(),
            false);
  }

  /** What was asked for. */
  public Scenario scenario() {
    return scenario;
  }

  /**
   * The last problem that Step 1 solved, as for {@link SdpaFormat}; empty if its status is {@link
   * SolveStatus#RESTRICTED}.
   */
  public Optional<RobustLmiProblem> step1Problem() {
    return draft.problem();
  }

  /** The solver's name, status and certificate. */
  public LmiSolution step1() {
    return draft.step1();
  }

  /** The fully digital precoder F_opt, in √mW: a row for each element, a column for each pilot. */
  public ComplexMatrix digital() {
    return draft.sent().target();
  }

  /** The phases F_RF and the baseband matrix F_BB; empty for a digital design. */
  public Optional<Decomposition> hybrid() {
    return draft.sent().hybrid();
  }

  /** What the base station sends: F_RF F_BB, or F_opt for a digital design. */
  public ComplexMatrix precoder() {
    return evaluation.precoder();
  }

  /** The predicted error, the floor, the ambiguity and the simulation of {@link #precoder}. */
  public Evaluation evaluation() {
    return evaluation;
  }

  /**
   * The evaluation of evenly steered beams on this hardware: what {@link Method#STEERED} gives.
   * Each call computes it.
   */
  public Evaluation steered() {
    return evaluation.withTransmitter(
        hardware.transmitter(hardware.atPower(hardware.steered.get())));
  }

  /** The largest bound of {@link #precoder} over the continuous regions, and its azimuth. */
  public AngleBound worst() {
    return evaluation.worst();
  }

  /**
   * The largest bound of F_opt on the paper's design grid, in degrees. Patches and ranges have no
   * such grid, and count as a whole.
   */
  public double gridAebDeg() {
    return gridAebDeg.get();
  }

  private double findGridAebDeg() {
    if (hardware.measurement.dimension() > 1 || scenario.model().ranges().size() > 1) {
      return scenario.model().worstDirection(digital(), scenario.regions()).aebDeg();
    }
    return scenario
        .model()
        .bounds(digital(), Codebook.gridRad(scenario.sectors(), scenario.pilots()))
        .stream()
        .mapToDouble(AngleBound::aebDeg)
        .max()
        .orElseThrow();
  }

  /** Why the robust method's search stopped, as a clause; empty for the other methods. */
  public Optional<String> stopReason() {
    return draft.stop().map(stop -> stop.reason);
  }

  /** What a user should know before relying on the design, a sentence each. */
  public List<String> warnings() {
    return Stream.of(
            scenario.warnings(),
            evaluation.warnings(),
            // Mistakes that happen already have their own warning.
            evaluation.ambiguous() ? List.<String>of() : draft.warnings(),
            Warnings.solver(step1()).stream().toList())
        .flatMap(List::stream)
        .distinct()
        .toList();
  }
}
