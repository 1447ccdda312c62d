/** Arrays in users' files: layouts and measured responses. */
@NullMarked
package org.hybridprecoder.io.internal.array;

import org.jspecify.annotations.NullMarked;
