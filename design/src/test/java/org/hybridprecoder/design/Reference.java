package org.hybridprecoder.design;

import java.util.List;
import org.hybridprecoder.core.array.AntennaArray;
import org.hybridprecoder.core.array.Sector;

/**
 * Worst AEBs in degrees from a separate NumPy and CVXOPT implementation: half-wavelength linear
 * array, M = 20, 10 dBm, 10 dB.
 */
record Reference(
    int elements,
    List<Sector> sectors,
    double codebookOnGrid,
    double covarianceOnGrid,
    double codebookOnSector,
    double floor) {
  static final Sector BROADSIDE = new Sector(-5, 5);
  static final Sector ASIDE = new Sector(55, 65);

  static List<Reference> table() {
    List<Sector> one = List.of(BROADSIDE);
    return List.of(
        new Reference(4, one, 1.50562, 0.725262, 1.506, 0.7396),
        new Reference(8, one, 0.403519, 0.281712, 0.4138, 0.2827),
        new Reference(16, one, 0.142013, 0.102334, 0.1465, 0.1036),
        new Reference(20, one, 0.100108, 0.075003, 0.113, 0.07571),
        new Reference(20, List.of(ASIDE), 0.203615, 0.145865, 0.2245, 0.1504),
        new Reference(20, List.of(BROADSIDE, ASIDE), 0.219918, 0.15146, 0.2682, 0.1602),
        new Reference(64, one, 0.0265803, 0.0166246, 0.0425, 0.01713),
        new Reference(80, one, 0.0196087, 0.0126023, 0.03255, 0.01303));
  }

  Scenario.Builder scenario() {
    return Scenario.builder().array(AntennaArray.linear(elements)).sectors(sectors).digital(true);
  }
}
