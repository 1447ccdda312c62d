package org.hybridprecoder.calibration.internal.device;

import java.util.Optional;

/**
 * All that a selection keeps.
 *
 * @param best the chosen beams
 * @param even as many that are evenly spaced
 * @param learnt the calibration, if the list is a device's
 * @param listed the length of the list
 */
public record Choice(Chosen best, Chosen even, Optional<Learnt> learnt, int listed) {}
