/** The {@code precoder} command. Its options and outputs are API; these classes are not. */
@NullMarked
package org.hybridprecoder.cli;

import org.jspecify.annotations.NullMarked;
