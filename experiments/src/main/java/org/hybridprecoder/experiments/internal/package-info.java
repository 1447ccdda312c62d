/** What the command needs of the experiments, beyond their API. */
@NullMarked
package org.hybridprecoder.experiments.internal;

import org.jspecify.annotations.NullMarked;
