package org.hybridprecoder.core.internal.estimate;

import org.hybridprecoder.core.array.Direction;

/**
 * A direction that fits some received pilots better than its neighbours.
 *
 * @param residual the energy that is left of them when its own pilots are taken out, at their best
 *     gain
 */
public record Fit(Direction direction, double residual) {}
