package org.hybridprecoder.site;

/**
 * One kind of reading from one station, by its place in the site's list. Each has its own size of
 * error.
 */
record Source(int station, Kind kind) {
  enum Kind {
    PILOTS,
    AZIMUTH,
    ELEVATION
  }
}
