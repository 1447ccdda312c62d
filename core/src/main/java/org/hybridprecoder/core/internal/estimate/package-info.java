/** Finds the direction that fits some received pilots best. */
@NullMarked
package org.hybridprecoder.core.internal.estimate;

import org.jspecify.annotations.NullMarked;
