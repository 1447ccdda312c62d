package org.hybridprecoder.io.internal.array;

import java.util.Optional;

/**
 * Positions as a file has them.
 *
 * @param positions a row of x, y, z for each element
 * @param taken which columns were used, as a phrase
 * @param unit the unit that the file names, if it does
 */
@SuppressWarnings("ArrayRecordComponent") // It is never compared.
public record RawLayout(double[][] positions, String taken, Optional<String> unit) {}
