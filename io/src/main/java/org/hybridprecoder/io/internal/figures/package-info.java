/**
 * The figures of each kind of result, each stated once for the JSON summary, the terminal and the
 * page.
 */
@NullMarked
package org.hybridprecoder.io.internal.figures;

import org.jspecify.annotations.NullMarked;
