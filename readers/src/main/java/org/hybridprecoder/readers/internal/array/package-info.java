/** Arrays in users' files: layouts and measured responses. */
@LentTo("io")
@NullMarked
package org.hybridprecoder.readers.internal.array;

import org.hybridprecoder.core.internal.number.LentTo;
import org.jspecify.annotations.NullMarked;
