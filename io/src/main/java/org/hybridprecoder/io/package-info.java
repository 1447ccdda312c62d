/** Scenario, array and matrix files, and the files of a finished design. */
@NullMarked
package org.hybridprecoder.io;

import org.jspecify.annotations.NullMarked;
