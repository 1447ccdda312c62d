/**
 * Sweeps and the paper's figures, as the command runs them. Sweep files and outputs are API; these
 * classes are not.
 */
@NullMarked
package org.hybridprecoder.experiments.internal;

import org.jspecify.annotations.NullMarked;
