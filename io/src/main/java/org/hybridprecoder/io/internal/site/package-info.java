/** The geometry in a site's file, and the results of designing a site and of locating in it. */
@NullMarked
package org.hybridprecoder.io.internal.site;

import org.jspecify.annotations.NullMarked;
