package org.hybridprecoder.estimation.internal.region;

import org.hybridprecoder.core.array.Direction;

/**
 * A distant direction whose pilots look like those of the true one: a local maximum of their
 * correlation.
 *
 * @param truth where the user is
 * @param rival where the estimator may put it
 * @param apartRad the error of that mistake
 * @param deepest whether no true direction nearby looks more like its own rival
 */
public record Twin(Direction truth, Direction rival, double apartRad, boolean deepest) {}
