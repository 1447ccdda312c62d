/**
 * What a result says, and how it is put in a folder: whole or not at all, and without losing a file
 * that is there.
 */
@LentTo({"experiments", "cli"})
@NullMarked
package org.hybridprecoder.io.internal.output;

import org.hybridprecoder.core.internal.number.LentTo;
import org.jspecify.annotations.NullMarked;
