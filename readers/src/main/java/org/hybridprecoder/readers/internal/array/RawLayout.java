package org.hybridprecoder.readers.internal.array;

import java.util.List;
import java.util.Optional;
import org.hybridprecoder.readers.internal.table.Unit;

/**
 * Positions as a file has them.
 *
 * @param positions a row of x, y, z for each element
 * @param taken which columns were used, as a phrase
 * @param unit the unit that the header names, if it does
 * @param titleUnit the unit that a title or a comment states, which counts if nothing else does
 * @param notes what else a reader of the result should know, a phrase each
 */
@SuppressWarnings("ArrayRecordComponent") // It is never compared.
public record RawLayout(
    double[][] positions,
    String taken,
    Optional<Unit> unit,
    Optional<Unit> titleUnit,
    List<String> notes) {}
