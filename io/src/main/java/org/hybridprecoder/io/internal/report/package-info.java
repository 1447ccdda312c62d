/** Offline pages, and their charts. */
@LentTo("cli")
@NullMarked
package org.hybridprecoder.io.internal.report;

import org.hybridprecoder.core.internal.number.LentTo;
import org.jspecify.annotations.NullMarked;
