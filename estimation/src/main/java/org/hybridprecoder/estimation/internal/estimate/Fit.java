package org.hybridprecoder.estimation.internal.estimate;

import org.hybridprecoder.estimation.internal.space.Point;

/**
 * A point that fits some received pilots better than its neighbours.
 *
 * @param user whose region it lies in
 * @param gain the squared size of the best factor on its own pilots
 * @param residual the energy that is left of the received ones without those
 */
public record Fit(int user, Point point, double gain, double residual) {}
