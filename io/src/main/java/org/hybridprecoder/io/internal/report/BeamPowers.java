package org.hybridprecoder.io.internal.report;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.hybridprecoder.core.ComplexMatrix;
import org.hybridprecoder.core.internal.linalg.Dense;
import org.hybridprecoder.estimation.internal.space.Lattice;
import org.hybridprecoder.estimation.internal.space.ParameterSpace;
import org.hybridprecoder.io.internal.report.page.HeatMap;

/**
 * The power |fₘᵀa|² / ‖F‖² that each pilot sends to each point of a lattice, in dB over one
 * isotropic element.
 */
final class BeamPowers {
  /** The sum over the pilots is drawn down to this far below its peak, in dB. */
  private static final int TOTAL_RANGE_DB = 12;

  /** Linear, with a row for each point and an entry for each pilot. */
  private final List<double[]> powers;

  BeamPowers(ComplexMatrix precoder, ParameterSpace space, Lattice lattice) {
    Dense transposed = Dense.of(precoder).scale(1 / precoder.norm()).transpose();
    powers =
        lattice.points().stream()
            .map(point -> transposed.times(space.sample(point).view(0, 1)).rowEnergies())
            .toList();
  }

  /** Of all pilots together. */
  double[] total() {
    return powers.stream().mapToDouble(own -> 10 * Math.log10(Arrays.stream(own).sum())).toArray();
  }

  HeatMap.Scale totalScale() {
    double top = Math.ceil(StatUtils.max(total()));
    return new HeatMap.Scale(top - TOTAL_RANGE_DB, top, " dB");
  }

  /** Of each pilot, up to so many. */
  List<double[]> beams(int most) {
    return IntStream.range(0, Math.min(most, powers.get(0).length))
        .mapToObj(
            pilot -> powers.stream().mapToDouble(own -> 10 * Math.log10(own[pilot])).toArray())
        .toList();
  }

  /** One scale for all pilots, from the strongest down. */
  HeatMap.Scale beamScale() {
    double strongest =
        10 * Math.log10(powers.stream().mapToDouble(StatUtils::max).max().orElseThrow());
    return new HeatMap.Scale(strongest - SectorPictures.BEAM_RANGE_DB, strongest, " dB");
  }
}
