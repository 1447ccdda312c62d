/** Runs a sweep from a program or a test, and gives its table as values. */
@NullMarked
package org.hybridprecoder.experiments;

import org.jspecify.annotations.NullMarked;
