/** Kernels and checks shared by the modules. Not API: anything here may change. */
@NullMarked
package org.hybridprecoder.core.internal;

import org.jspecify.annotations.NullMarked;
