/** The {@code ojalgo} backend. Not API: select it by name. */
@NullMarked
package org.hybridprecoder.backend.ojalgo.internal;

import org.jspecify.annotations.NullMarked;
