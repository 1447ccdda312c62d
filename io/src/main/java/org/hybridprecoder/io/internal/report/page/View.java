package org.hybridprecoder.io.internal.report.page;

import java.util.Optional;
import org.hybridprecoder.estimation.internal.space.Point;

/** How a list of values, one for each point of a lattice, lies in a picture. */
public interface View {
  /** The grey of the pixels that lie outside the region. */
  int OUTSIDE = 0xE8E8E8;

  Axis across();

  Axis up();

  /** The picture's height over its width. */
  double shape();

  /** The values as a PNG image, for a picture of some size. */
  byte[] picture(int width, int height, double[] values, HeatMap.Scale scale);

  /** Where a point lies, in the units of the axes; empty if the picture does not show it. */
  Optional<Plot.Point> place(Point point);

  /**
   * Values at even steps of two axes, in rows of so many from the bottom up. Its points are angles
   * in radians.
   */
  record Flat(Axis across, Axis up, int columns, double shape) implements View {
    /** A flatter picture would have no room for its ticks. */
    private static final double FLATTEST = 0.4;

    /** In the shape of its axes, as far as that lies between the flattest and a square. */
    public Flat(Axis across, Axis up, int columns) {
      this(across, up, columns, Math.max(FLATTEST, Math.min(1, up.span() / across.span())));
    }

    @Override
    public byte[] picture(int width, int height, double[] values, HeatMap.Scale scale) {
      int rows = values.length / columns;
      return Images.png(
          columns, rows, (x, y) -> scale.colour(values[(rows - 1 - y) * columns + x]));
    }

    @Override
    public Optional<Plot.Point> place(Point point) {
      return Optional.of(
          new Plot.Point(Math.toDegrees(point.first()), Math.toDegrees(point.second())));
    }
  }
}
