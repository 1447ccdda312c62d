/** Short programs to copy. Each is run by a test. */
@NullMarked
package org.hybridprecoder.examples;

import org.jspecify.annotations.NullMarked;
