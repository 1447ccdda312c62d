/**
 * Step 1: the robust min-max LMI problem, the seam for its solvers, and the certificate that checks
 * them.
 */
@NullMarked
package org.hybridprecoder.core.lmi;

import org.jspecify.annotations.NullMarked;
