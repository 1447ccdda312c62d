/**
 * Finds the snapshots and their pilots in a log, however it is laid out, and on any number of
 * subcarriers.
 */
@LentTo("io")
@NullMarked
package org.hybridprecoder.readers.internal.snapshots;

import org.hybridprecoder.core.internal.number.LentTo;
import org.jspecify.annotations.NullMarked;
