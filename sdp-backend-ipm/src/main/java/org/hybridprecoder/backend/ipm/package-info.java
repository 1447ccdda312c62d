/** The {@code ipm} backend. Not API: select it by name. */
@NullMarked
package org.hybridprecoder.backend.ipm;

import org.jspecify.annotations.NullMarked;
