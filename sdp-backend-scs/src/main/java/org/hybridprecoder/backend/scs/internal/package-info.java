/** The {@code scs} backends. Not API: select them by name. */
@NullMarked
package org.hybridprecoder.backend.scs.internal;

import org.jspecify.annotations.NullMarked;
