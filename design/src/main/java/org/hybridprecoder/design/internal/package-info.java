/**
 * What the design methods share: a descent, trust in a solver's outcome, and spreading it over the
 * pilots.
 */
@NullMarked
package org.hybridprecoder.design.internal;

import org.jspecify.annotations.NullMarked;
