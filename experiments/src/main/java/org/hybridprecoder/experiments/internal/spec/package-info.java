/** A sweep file, checked and expanded into units of work. */
@LentTo("cli")
@NullMarked
package org.hybridprecoder.experiments.internal.spec;

import org.hybridprecoder.numerics.internal.number.LentTo;
import org.jspecify.annotations.NullMarked;
