package org.hybridprecoder.io.internal.figures;

import java.util.Optional;
import org.hybridprecoder.core.array.AntennaArray;
import org.hybridprecoder.core.array.Convention;
import org.hybridprecoder.decomposition.AnalogNetwork;
import org.hybridprecoder.decomposition.Decomposition;
import org.hybridprecoder.decomposition.ShifterDirection;
import org.hybridprecoder.design.Design;
import org.hybridprecoder.io.internal.output.Figures;

/**
 * The line in which a result says what the hardware must do for its beams to point the right way.
 */
public final class ConventionLine {
  /** Its label. */
  public static final String LABEL = "convention";

  private ConventionLine() {}

  /** Adds one with its field, right after the results so far. */
  public static Figures add(Figures figures, String line) {
    return figures.put("convention_note", line).lead(LABEL, line);
  }

  /** Of a design. */
  public static String of(Design design) {
    AntennaArray array = design.scenario().array();
    Optional<AnalogNetwork> network = design.hybrid().map(Decomposition::network);
    if (array.positions().isEmpty() && array.convention().isEmpty()) {
      return "that of the measured responses: "
          + (network.filter(own -> own.states().isEmpty()).isPresent()
              ? "if a positive phase in them leads, as on a network analyser, a rising code must advance the signal; if yours delays it, give --shifter lags"
              : "a positive phase must do to the signal what it does in them; if that is to advance it, --convention physical says so");
    }
    Convention convention = design.scenario().convention();
    return network.map(own -> of(convention, own)).orElseGet(() -> of(convention));
  }

  /** Of matrices without codes, and of complex pilots. */
  public static String of(Convention convention) {
    return convention == Convention.PAPER
        ? "paper: a positive phase must delay the signal; if it advances it, as in IQ samples, give --convention physical"
        : "physical: a positive phase must advance the signal, as in IQ samples; if it delays it, give --convention paper";
  }

  /** Of the codes of a network. */
  public static String of(Convention convention, AnalogNetwork network) {
    if (network.states().isPresent()) {
      return convention == Convention.PAPER
          ? "paper: each code must delay the signal by its state's phase; if it advances it, as a network analyser's phase does, give --convention physical"
          : "physical: each code must advance the signal by its state's phase; if the table lists delays, name that column delay_deg";
    }
    if (network.resolution().bits().isEmpty()) {
      return convention == Convention.PAPER
          ? "paper: each shifter must delay the signal by its degrees in phases.csv; if it advances it, give --shifter leads"
          : network.shifter().equals(Optional.of(ShifterDirection.LAGS))
              ? "physical: each shifter must delay the signal by 360 less its degrees in phases.csv; if it advances it, give --shifter leads"
              : "physical: each shifter must advance the signal by its degrees in phases.csv; if it delays it, give --shifter lags";
    }
    if (convention == Convention.PAPER) {
      return "paper: a rising code must delay the signal, and so must a positive phase of F_BB; if your code advances it, give --shifter leads, and if only your baseband does, --shifter lags";
    }
    return network.shifter().equals(Optional.of(ShifterDirection.LAGS))
        ? "physical: a rising code must delay the signal; if yours advances it, give --shifter leads"
        : "physical: a rising code must advance the signal; if yours delays it, give --shifter lags";
  }
}
