/** The decomposers and their kernels. Not API: select a decomposer by name. */
@NullMarked
package org.hybridprecoder.decomposition.internal;

import org.jspecify.annotations.NullMarked;
