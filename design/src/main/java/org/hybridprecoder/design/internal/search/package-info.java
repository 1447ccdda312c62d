/** The robust method: a search of the hardware's own settings for the least predicted error. */
@NullMarked
package org.hybridprecoder.design.internal.search;

import org.jspecify.annotations.NullMarked;
