package org.hybridprecoder.core.internal.region;

/**
 * Where a user is. Only a {@link Region} looks inside.
 *
 * @param azimuthRad the angle of departure
 */
public record Direction(double azimuthRad) {}
