/** Offline pages, and their charts. */
@NullMarked
package org.hybridprecoder.io.internal.report;

import org.jspecify.annotations.NullMarked;
