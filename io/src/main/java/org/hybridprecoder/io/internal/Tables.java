package org.hybridprecoder.io.internal;

import java.util.LinkedHashMap;
import java.util.Map;
import org.hybridprecoder.core.array.Sector;
import org.hybridprecoder.core.internal.Checks;
import org.hybridprecoder.core.internal.Numbers;
import org.hybridprecoder.core.lmi.LmiSolution;
import org.hybridprecoder.decomposition.Decomposition;
import org.hybridprecoder.decomposition.DecompositionProblem;
import org.hybridprecoder.decomposition.PhaseResolution;
import org.hybridprecoder.design.Design;
import org.hybridprecoder.design.Scenario;

/** Results as a few labelled lines, for the terminal and the report. */
public final class Tables {
  private Tables() {}

  /** The lines of a design. */
  public static Map<String, String> of(Design design) {
    Scenario scenario = design.scenario();
    Map<String, String> rows = new LinkedHashMap<>();
    rows.put("array", scenario.array().name().orElse(scenario.array().size() + " elements"));
    rows.put(
        "sectors",
        String.join(", ", scenario.sectors().stream().map(Sector::toString).toList()) + " deg");
    rows.put(
        "hardware",
        (scenario.digital()
                ? "fully digital"
                : hardware(scenario.rfChains(), scenario.resolution()))
            + ", "
            + scenario.pilots()
            + " pilots");
    rows.put(
        "method",
        Checks.label(scenario.method())
            + (scenario.digital() ? "" : ", decomposer " + scenario.decomposer()));
    rows.put(
        "worst AEB",
        (design.worst().estimable() ? degrees(design.worst().aebDeg()) : "cannot be estimated")
            + " at "
            + Numbers.degrees(design.worst().angleRad())
            + " deg");
    rows.put("F_opt on design grid", degrees(design.gridAebDeg()));
    design
        .hybrid()
        .ifPresent(parts -> rows.put("decomposition error", Numbers.rounded(parts.error(), 4)));
    LmiSolution step1 = design.step1();
    rows.put(
        "solver",
        step1.solver()
            + ", "
            + Checks.label(step1.status())
            + ", gap "
            + Numbers.rounded(step1.certificate().gap(), 2));
    return rows;
  }

  /** The lines of a bare decomposition. */
  public static Map<String, String> of(Decomposition result, String decomposer) {
    DecompositionProblem problem = result.problem();
    Map<String, String> rows = new LinkedHashMap<>();
    rows.put(
        "matrix",
        problem.target().rows()
            + " elements x "
            + problem.target().columns()
            + " pilots, power "
            + Numbers.rounded(Math.pow(problem.target().norm(), 2), 4));
    rows.put("hardware", hardware(problem.rfChains(), problem.resolution()));
    rows.put("decomposer", decomposer);
    rows.put("decomposition error", Numbers.rounded(result.error(), 4));
    rows.put(
        "floor",
        Numbers.rounded(problem.errorFloor(), 4) + ", for any " + problem.rfChains() + " chains");
    return rows;
  }

  private static String hardware(int rfChains, PhaseResolution resolution) {
    return rfChains
        + " RF chains, "
        + (resolution.bits().isPresent() ? resolution + "-bit" : "unquantised")
        + " phases";
  }

  private static String degrees(double value) {
    return Numbers.rounded(value, 4) + " deg";
  }
}
