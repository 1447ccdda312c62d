/** Scenario keys, from YAML or options to a checked scenario. */
@LentTo({"experiments", "cli"})
@NullMarked
package org.hybridprecoder.io.internal.scenario;

import org.hybridprecoder.core.internal.number.LentTo;
import org.jspecify.annotations.NullMarked;
