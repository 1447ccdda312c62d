package org.hybridprecoder.design.internal.network;

import java.util.function.Function;
import java.util.function.Supplier;
import org.hybridprecoder.core.internal.linalg.Dense;
import org.hybridprecoder.estimation.internal.space.Shifters;

/**
 * What a setting sends, scaled to the power limit of 1 mW.
 *
 * @param load the gradient of half the limited power by the precoder
 * @param back gives the gradient by the setting's values, from that by the shifters' weights; 0 for
 *     held phases
 */
public record Signal(Shifters shifters, Supplier<Dense> load, Function<Dense, double[]> back) {}
