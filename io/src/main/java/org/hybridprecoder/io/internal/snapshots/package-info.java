/** Finds the snapshots and their pilots in a log, however it is laid out. */
@NullMarked
package org.hybridprecoder.io.internal.snapshots;

import org.jspecify.annotations.NullMarked;
