/** Named columns of numbers, and the one way to understand a header: quantity, unit and number. */
@NullMarked
package org.hybridprecoder.io.internal.table;

import org.jspecify.annotations.NullMarked;
