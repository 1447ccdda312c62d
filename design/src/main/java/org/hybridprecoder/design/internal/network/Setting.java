package org.hybridprecoder.design.internal.network;

import java.util.Arrays;

/** The hardware's own parameters. Descents overwrite it. */
public final class Setting {
  /** The code of a shifter whose phase is free of the states. */
  private static final int FREE = -1;

  /** The shifters' phases in radians first, and then the parameters that take any value. */
  public final double[] values;

  /** For each shifter that must end on a state, the one that it is held at. */
  final int[] codes;

  Setting(double[] values, int[] codes) {
    this.values = values;
    this.codes = codes;
  }

  /** One that can be overwritten alone. */
  public Setting copy() {
    return new Setting(values.clone(), codes.clone());
  }

  /** These codes, with other values of the continuous variables. */
  public Setting at(double[] otherValues) {
    return new Setting(otherValues, codes);
  }

  /** Whether a shifter is held at a state. */
  public boolean isHeld(int shifter) {
    return shifter < codes.length && codes[shifter] != FREE;
  }

  /** Lets all shifters take any phase, from their present one on. */
  public Setting free() {
    Arrays.fill(codes, FREE);
    return this;
  }
}
