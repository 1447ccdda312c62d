/** The paper's Step 1, on its grid of angles. */
@NullMarked
package org.hybridprecoder.design.internal.paper;

import org.jspecify.annotations.NullMarked;
