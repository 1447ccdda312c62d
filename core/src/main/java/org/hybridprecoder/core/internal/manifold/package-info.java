/** What an array's model must tell of its response. */
@NullMarked
package org.hybridprecoder.core.internal.manifold;

import org.jspecify.annotations.NullMarked;
