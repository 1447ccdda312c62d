/** What several commands share: groups of options, and the display of progress. */
@NullMarked
package org.hybridprecoder.cli.internal;

import org.jspecify.annotations.NullMarked;
