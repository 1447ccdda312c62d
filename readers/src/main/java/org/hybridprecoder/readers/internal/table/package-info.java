/** Named columns of numbers, and the one way to understand a header: quantity, unit and number. */
@LentTo({"io", "experiments"})
@NullMarked
package org.hybridprecoder.readers.internal.table;

import org.hybridprecoder.core.internal.number.LentTo;
import org.jspecify.annotations.NullMarked;
