/** Text as people save it: encodings, tables, and the numbers in their cells. */
@LentTo("io")
@NullMarked
package org.hybridprecoder.readers.internal.text;

import org.hybridprecoder.core.internal.number.LentTo;
import org.jspecify.annotations.NullMarked;
