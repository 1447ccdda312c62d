/** The robust method: a search of the hardware's own settings for the least predicted error. */
@LentTo("site")
@NullMarked
package org.hybridprecoder.design.internal.search;

import org.hybridprecoder.core.internal.number.LentTo;
import org.jspecify.annotations.NullMarked;
