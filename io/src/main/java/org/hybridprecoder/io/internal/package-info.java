/** Readers, writers and charts shared with the other modules. Not API. */
@NullMarked
package org.hybridprecoder.io.internal;

import org.jspecify.annotations.NullMarked;
