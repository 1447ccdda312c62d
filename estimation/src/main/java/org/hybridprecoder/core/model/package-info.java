/** The signal model, and how well a user can estimate the angle under it. */
@NullMarked
package org.hybridprecoder.core.model;

import org.jspecify.annotations.NullMarked;
