/** Results as files and tables. */
@NullMarked
package org.hybridprecoder.io.internal.result;

import org.jspecify.annotations.NullMarked;
