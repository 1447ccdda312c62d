package org.hybridprecoder.core.internal.error;

import java.util.List;
import java.util.function.IntFunction;
import org.hybridprecoder.core.internal.noise.ShifterErrors;
import org.hybridprecoder.core.internal.region.Region;

/**
 * All that decides the error but the precoder.
 *
 * @param regions one for each user, who knows its own
 * @param receiver makes a user's receiver for so many pilots
 * @param snr linear, for 1 mW from one element
 * @param errors of each shifter, as stated; the receiver allows for them
 */
public record Link(
    List<Region> regions, IntFunction<Receiver> receiver, double snr, ShifterErrors errors) {}
