package org.hybridprecoder.estimation.internal.scan;

import org.hybridprecoder.core.array.AntennaArray;
import org.hybridprecoder.core.array.Sector;
import org.hybridprecoder.core.internal.Response;
import org.hybridprecoder.numerics.internal.linalg.Dense;

/** An array's response on evenly spaced azimuths of a sector. */
public final class SectorGrid {
  public final AntennaArray array;
  public final Sector sector;
  public final double[] angles;
  public final SampledResponse response;

  /** On the sector's {@link Scan#grid}. */
  public SectorGrid(AntennaArray array, Sector sector) {
    this(array, sector, Scan.grid(array, sector));
  }

  /** On other evenly spaced angles from edge to edge. */
  public SectorGrid(AntennaArray array, Sector sector, double[] angles) {
    this.array = array;
    this.sector = sector;
    this.angles = angles;
    response =
        new SampledResponse(array.size(), angles.length, 2, k -> Response.sample(array, angles[k]));
  }

  /** The response behind a precoder, which has a row for each element. */
  public Beams through(Dense precoder) {
    return new Beams(this, precoder.transpose(), Response.ofSamples(response.through(precoder)));
  }
}
