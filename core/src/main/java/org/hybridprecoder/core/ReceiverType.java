package org.hybridprecoder.core;

/** What a user measures of the pilots. */
public enum ReceiverType {
  /** Their complex values, at one unknown gain and phase. */
  COHERENT,

  /** Only the power of each, at one unknown gain, as in a beam sweep. */
  POWER
}
