package org.hybridprecoder.io.internal;

import java.util.LinkedHashMap;
import java.util.Map;
import org.hybridprecoder.core.array.Sector;
import org.hybridprecoder.core.internal.Checks;
import org.hybridprecoder.core.internal.Numbers;
import org.hybridprecoder.core.lmi.LmiSolution;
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
                : scenario.rfChains() + " RF chains, " + scenario.resolution() + "-bit phases")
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

  private static String degrees(double value) {
    return Numbers.rounded(value, 4) + " deg";
  }
}
