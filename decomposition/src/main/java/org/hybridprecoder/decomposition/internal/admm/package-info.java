/** The paper's Algorithm 1, and its kernels. */
@NullMarked
package org.hybridprecoder.decomposition.internal.admm;

import org.jspecify.annotations.NullMarked;
