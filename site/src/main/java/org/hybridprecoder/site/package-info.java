/**
 * Several stations: their beams, designed together for an area, and positions from their readings.
 */
@NullMarked
package org.hybridprecoder.site;

import org.jspecify.annotations.NullMarked;
