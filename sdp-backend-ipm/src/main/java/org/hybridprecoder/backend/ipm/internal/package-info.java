/** The {@code ipm} backend. Not API: select it by name. */
@NullMarked
package org.hybridprecoder.backend.ipm.internal;

import org.jspecify.annotations.NullMarked;
