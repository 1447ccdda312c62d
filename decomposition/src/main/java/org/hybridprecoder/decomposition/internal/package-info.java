/** What the built-in decomposers share: the problem at unit scale, and its least-squares fit. */
@NullMarked
package org.hybridprecoder.decomposition.internal;

import org.jspecify.annotations.NullMarked;
