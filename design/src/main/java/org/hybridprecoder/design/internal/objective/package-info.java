/** The one measure of a design, its predicted error: as a function to descend, and as warnings. */
@NullMarked
package org.hybridprecoder.design.internal.objective;

import org.jspecify.annotations.NullMarked;
