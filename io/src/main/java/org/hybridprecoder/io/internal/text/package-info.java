/** Text as people save it: encodings, tables, and the numbers in their cells. */
@NullMarked
package org.hybridprecoder.io.internal.text;

import org.jspecify.annotations.NullMarked;
