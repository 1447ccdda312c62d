/** Named columns of numbers, and the one way to understand a header: quantity, unit and number. */
@LentTo({"readers", "io", "experiments", "cli"})
@NullMarked
package org.hybridprecoder.tables.internal.table;

import org.hybridprecoder.numerics.internal.number.LentTo;
import org.jspecify.annotations.NullMarked;
