/** Scenario in, finished design out. */
@NullMarked
package org.hybridprecoder.design;

import org.jspecify.annotations.NullMarked;
