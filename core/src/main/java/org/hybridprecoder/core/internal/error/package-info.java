/** The error that a user really gets: the local variance, and mistakes for twins. */
@NullMarked
@LentTo({"design", "io"})
package org.hybridprecoder.core.internal.error;

import org.hybridprecoder.core.internal.lending.LentTo;
import org.jspecify.annotations.NullMarked;
