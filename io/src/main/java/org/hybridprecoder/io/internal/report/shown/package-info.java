/**
 * What pages, tables and summaries all show of a precoder: its simulation, and the names of its
 * directions.
 */
@LentTo("cli")
@NullMarked
package org.hybridprecoder.io.internal.report.shown;

import org.hybridprecoder.core.internal.number.LentTo;
import org.jspecify.annotations.NullMarked;
