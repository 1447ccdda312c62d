package org.example;

import org.hybridprecoder.design.Design;
import org.hybridprecoder.design.Designer;
import org.hybridprecoder.design.Scenario;

/** Runs the default design. */
public final class Study {
  private Study() {}

  /** Prints the worst bound in degrees. */
  public static void main(String[] args) {
    Design design = new Designer().design(Scenario.builder().build());
    System.out.println("worst AEB in degrees: " + design.worst().aebDeg());
  }
}
