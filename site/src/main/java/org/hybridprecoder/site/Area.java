package org.hybridprecoder.site;

import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.List;
import org.hybridprecoder.core.BadInputException;
import org.hybridprecoder.core.internal.check.Checks;
import org.hybridprecoder.core.internal.number.Extremes;

/**
 * Where the users may be: a rectangle or a polygon, at a known height or over a range of heights.
 * Immutable.
 */
public final class Area {
  private static final int MOST_CORNERS = 200;

  /** The least and the largest extent along an axis. Over more, the earth is not flat. */
  private static final double LEAST_M = 0.01;

  private static final double MOST_M = 2e4;

  private final List<Line2D> edges = new ArrayList<>();
  private final Path2D outline = new Path2D.Double();

  /** The corners of the box that holds it. */
  final Position low;

  final Position high;

  private Area(double[][] corners, double fromZM, double toZM) {
    int count = Checks.count("corners of the area", corners.length, 3, MOST_CORNERS);
    List<Position> all = new ArrayList<>();
    for (double[] corner : corners) {
      Checks.count("coordinates of a corner", corner.length, 2, 2);
      all.add(new Position(corner[0], corner[1], fromZM));
    }
    for (int k = 0; k < count; k++) {
      Position next = all.get((k + 1) % count);
      if (!next.equals(all.get(k))) {
        edges.add(new Line2D.Double(all.get(k).xM(), all.get(k).yM(), next.xM(), next.yM()));
      }
    }
    edges.forEach(edge -> outline.append(edge, /* connect= */ true));
    low = Position.of(axis -> all.stream().mapToDouble(own -> own.along(axis)).min().orElseThrow());
    high =
        Position.of(
            axis ->
                axis == 2
                    ? toZM
                    : all.stream().mapToDouble(own -> own.along(axis)).max().orElseThrow());
    for (int axis = 0; axis < 3; axis++) {
      if (axis < 2 || toZM != fromZM) {
        Checks.range(
            "the area's extent in metres along " + "xyz".charAt(axis),
            extent(axis),
            LEAST_M,
            MOST_M);
      }
    }
    requireSimple();
  }

  private void requireSimple() {
    double twiceArea = 0;
    for (int k = 0; k < edges.size(); k++) {
      Line2D edge = edges.get(k);
      twiceArea += (edge.getX1() + edge.getX2() - 2 * low.xM()) * (edge.getY2() - edge.getY1());
      for (int other = k + 2; other < edges.size() - (k == 0 ? 1 : 0); other++) {
        if (edge.intersectsLine(edges.get(other))) {
          throw new BadInputException(
              "edges %s and %s of the area cross; list its corners in their order around it"
                  .formatted(k + 1, other + 1));
        }
      }
    }
    if (Math.abs(twiceArea) < 2 * LEAST_M * Math.max(extent(0), extent(1)) * (1 - 1e-9)) {
      throw new BadInputException("the corners of the area lie on one line");
    }
  }

  /** A rectangle along the axes, at a known height. All lengths are in metres. */
  public static Area rectangle(double fromXM, double toXM, double fromYM, double toYM, double zM) {
    if (!(fromXM < toXM && fromYM < toYM)) {
      throw new BadInputException("the area's x and y must each be LOW..HIGH with LOW below HIGH");
    }
    return polygon(
        new double[][] {{fromXM, fromYM}, {toXM, fromYM}, {toXM, toYM}, {fromXM, toYM}}, zM);
  }

  /**
   * A polygon at a known height.
   *
   * @param corners x and y of each, in their order around it
   */
  public static Area polygon(double[][] corners, double zM) {
    return new Area(corners, zM, zM);
  }

  /** This outline over a range of heights, in which the height is estimated too. */
  public Area withHeights(double fromZM, double toZM) {
    return new Area(corners(), fromZM, toZM);
  }

  /** Each corner's x and y. */
  public double[][] corners() {
    return edges.stream()
        .map(edge -> new double[] {edge.getX1(), edge.getY1()})
        .toArray(double[][]::new);
  }

  /** The least x, y and z of any user. */
  public Position low() {
    return low;
  }

  /** The largest. */
  public Position high() {
    return high;
  }

  /** The coordinates that are unknown: 2, or 3 over a range of heights. */
  int dimension() {
    return extent(2) > 0 ? 3 : 2;
  }

  double extent(int axis) {
    return high.along(axis) - low.along(axis);
  }

  /** That of users who are spread evenly over its box, along an axis. */
  double variance(int axis) {
    return extent(axis) * extent(axis) / 12;
  }

  /** How far a point of the plan lies inside the outline; negative outside. */
  double depth(double x, double y) {
    double distance = onOutline(x, y).distance(x, y);
    return outline.contains(x, y) ? distance : -distance;
  }

  /** The outline's nearest point. Line2D's own distance loses half its digits near an edge. */
  private Point2D onOutline(double x, double y) {
    Line2D edge = edges.get(Extremes.argMin(edges.size(), k -> edges.get(k).ptSegDistSq(x, y)));
    double dx = edge.getX2() - edge.getX1();
    double dy = edge.getY2() - edge.getY1();
    double share =
        Extremes.clamp(
            ((x - edge.getX1()) * dx + (y - edge.getY1()) * dy) / (dx * dx + dy * dy), 0, 1);
    return new Point2D.Double(edge.getX1() + share * dx, edge.getY1() + share * dy);
  }

  /** Its point that is nearest to any other. */
  Position nearest(Position point) {
    double z = Extremes.clamp(point.zM(), low.zM(), high.zM());
    if (outline.contains(point.xM(), point.yM())) {
      return new Position(point.xM(), point.yM(), z);
    }
    Point2D edge = onOutline(point.xM(), point.yM());
    return new Position(edge.getX(), edge.getY(), z);
  }
}
