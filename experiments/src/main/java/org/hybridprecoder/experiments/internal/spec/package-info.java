/** A sweep file, checked and expanded into units of work. */
@NullMarked
@LentTo("cli")
package org.hybridprecoder.experiments.internal.spec;

import org.hybridprecoder.core.internal.lending.LentTo;
import org.jspecify.annotations.NullMarked;
