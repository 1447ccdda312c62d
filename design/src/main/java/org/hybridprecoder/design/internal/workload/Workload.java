package org.hybridprecoder.design.internal.workload;

import java.util.List;
import java.util.function.DoubleSupplier;
import org.hybridprecoder.core.BadInputException;
import org.hybridprecoder.core.ReceiverType;
import org.hybridprecoder.design.Method;
import org.hybridprecoder.design.Scenario;
import org.hybridprecoder.design.internal.Models;
import org.hybridprecoder.design.internal.floor.BoundOptimum;
import org.hybridprecoder.design.internal.objective.Objective;
import org.hybridprecoder.design.internal.search.Budget;
import org.hybridprecoder.design.internal.search.RobustMethod;
import org.hybridprecoder.estimation.internal.error.EvenGrid;
import org.hybridprecoder.estimation.internal.error.MeasurementModel;
import org.hybridprecoder.estimation.internal.space.Region;
import org.hybridprecoder.estimation.internal.space.ShifterErrors;

/**
 * Rough times on two cores, from counts of complex products. They are right to a factor of about
 * three, unless a search reaches the digital design and ends early.
 */
public final class Workload {
  private static final double PRODUCTS_A_SECOND = 1e9;

  /** A rough objective's sidelobes take longer than its products. */
  private static final double ROUGH = 5;

  /** Powers need special functions where complex pilots need products. */
  private static final double POWER_RECEIVER = 2.5;

  /** A search's evaluations outside its budget: the digital design, and the last descents. */
  private static final int UNBUDGETED = 400;

  /** Scans of all pairs of directions, for the predictions and the report. */
  private static final double SCANS = 6;

  /** What a scan costs whatever its pilots, counted in pilots. */
  private static final double OVERHEAD = 20;

  /** An interior-point solve, in products of two matrices as large as the codebook. */
  private static final double SOLVES = 4;

  private static final double ADMM_ITERATIONS = 500;

  private Workload() {}

  /** Of a design with its report. */
  public static double designSeconds(Scenario scenario) {
    return unlessRefused(() -> design(scenario));
  }

  /** Of proving the floor, and of predicting and simulating the error of so many pilots. */
  public static double evaluationSeconds(Scenario scenario, int pilots) {
    return unlessRefused(() -> evaluation(scenario, pilots));
  }

  /** Work that will be refused takes no time, and its own checks name the cause best. */
  private static double unlessRefused(DoubleSupplier seconds) {
    try {
      return seconds.getAsDouble();
    } catch (BadInputException e) {
      return 0;
    }
  }

  private static double design(Scenario scenario) {
    MeasurementModel measurement =
        Models.measurement(
            scenario.model(),
            scenario.regions(),
            1,
            ShifterErrors.of(scenario.phaseErrorDeg(), scenario.gainErrorDb()));
    List<Region> regions = measurement.regions();
    boolean hybrid = !scenario.digital();
    boolean switched = hybrid && scenario.network().isSwitched();
    int beams =
        hybrid && !switched && measurement.mixesPilots()
            ? Math.min(scenario.pilots(), scenario.rfChains())
            : scenario.pilots();
    double papers =
        regions.get(0).dimension() == 1 && scenario.method() != Method.STEERED
            ? papersWork(scenario) / PRODUCTS_A_SECOND
            : 0;
    if (scenario.method() != Method.ROBUST) {
      return papers + evaluation(scenario, beams);
    }
    int searched =
        measurement.mixesPilots() && !switched
            ? Math.min(beams, RobustMethod.usefulRank(measurement))
            : beams;
    int elements = scenario.array().size();
    int shifters = elements * (hybrid ? scenario.rfChains() : 1);
    double effort = scenario.options().effort();
    double work = Objective.work(measurement, searched, shifters, elements);
    double rough = Objective.roughWork(measurement, searched, shifters);
    double search =
        EvenGrid.serves(measurement)
            ? ROUGH * products(rough, Budget.of(rough, effort))
                + products(work, Budget.of(work, (1 - RobustMethod.STARTS) * effort))
            : products(work, Budget.of(work, effort));
    return papers + evaluation(scenario, searched) + search / PRODUCTS_A_SECOND;
  }

  private static double products(double work, Budget budget) {
    return work * (budget.evaluations() + budget.length(UNBUDGETED));
  }

  private static double evaluation(Scenario scenario, int pilots) {
    List<Region> regions = Models.regions(scenario.model(), scenario.regions());
    double scan =
        regions.stream().mapToDouble(region -> region.work() + region.sidelobeWork()).sum();
    return BoundOptimum.work(regions) / PRODUCTS_A_SECOND
        + seconds(scenario, SCANS * (OVERHEAD + pilots) * scan);
  }

  /** The paper's method, which the robust one runs too: its LMI problem and its Algorithm 1. */
  private static double papersWork(Scenario scenario) {
    double chains = scenario.digital() ? 0 : scenario.rfChains();
    return SOLVES * Math.pow(scenario.pilots(), 3)
        + ADMM_ITERATIONS * scenario.array().size() * chains * chains;
  }

  private static double seconds(Scenario scenario, double products) {
    return (scenario.receiver() == ReceiverType.POWER ? POWER_RECEIVER : 1)
        * products
        / PRODUCTS_A_SECOND;
  }
}
