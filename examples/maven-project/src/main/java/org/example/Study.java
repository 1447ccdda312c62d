package org.example;

import org.hybridprecoder.decomposition.ShifterDirection;
import org.hybridprecoder.design.Design;
import org.hybridprecoder.design.Designer;
import org.hybridprecoder.design.Scenario;

/** Runs the default design, for shifters whose rising code advances the signal. */
public final class Study {
  private Study() {}

  /** Prints the worst bound in degrees. */
  public static void main(String[] args) {
    Design design =
        new Designer().design(Scenario.builder().shifter(ShifterDirection.LEADS).build());
    System.out.println("worst AEB in degrees: " + design.worst().aebDeg());
  }
}
