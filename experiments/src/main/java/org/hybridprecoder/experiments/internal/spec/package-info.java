/** A sweep file, checked and expanded into units of work. */
@NullMarked
package org.hybridprecoder.experiments.internal.spec;

import org.jspecify.annotations.NullMarked;
