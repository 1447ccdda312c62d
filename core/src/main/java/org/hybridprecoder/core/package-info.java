/** Complex matrices, and the exceptions that every module throws. */
@NullMarked
package org.hybridprecoder.core;

import org.jspecify.annotations.NullMarked;
