/**
 * What pages, tables and summaries all show of a precoder: its simulation, and the names of its
 * directions.
 */
@NullMarked
package org.hybridprecoder.io.internal.report.shown;

import org.jspecify.annotations.NullMarked;
