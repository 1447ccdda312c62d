package org.hybridprecoder.decomposition;

import org.hybridprecoder.core.array.Convention;

/**
 * What a rising code does to the real signal. To state it implies {@link Convention#PHYSICAL}, in
 * which a positive phase leads.
 */
public enum ShifterDirection {
  /** It advances the signal: an ideal state is exp(+j2π code/2^B). */
  LEADS,
  /** It delays the signal, as a longer line does: an ideal state is exp(−j2π code/2^B). */
  LAGS
}
