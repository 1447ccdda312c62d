/**
 * Step 1 over the continuous sectors, for the bound alone, and the floor that its multipliers
 * prove.
 */
@NullMarked
package org.hybridprecoder.design.internal.floor;

import org.jspecify.annotations.NullMarked;
