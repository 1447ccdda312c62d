package org.hybridprecoder.readers.internal.array;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hybridprecoder.core.BadInputException;
import org.hybridprecoder.readers.internal.stored.StoredArray;
import org.hybridprecoder.readers.internal.stored.Tensor;
import org.hybridprecoder.readers.internal.table.NamedArray;
import org.hybridprecoder.readers.internal.table.Part;
import org.hybridprecoder.readers.internal.table.Quantity;
import org.hybridprecoder.readers.internal.table.Table;

/** Finds which axis of a file's arrays runs over the directions. */
final class MeasuredArrays {
  private MeasuredArrays() {}

  /** The columns of a table with a row for each direction. */
  static List<NamedArray.Block> of(Table table, boolean ofOneElement) {
    List<NamedArray> all = table.arrays();
    List<NamedArray> angles =
        all.stream()
            .filter(array -> array.isVector() && MeasuredTable.namesDirection(array.heading))
            .toList();
    List<NamedArray> grids =
        all.stream().filter(array -> array.shape().length == (ofOneElement ? 2 : 3)).toList();
    if (!grids.isEmpty() && angles.size() == 2) {
      return overGrid(angles, responses(grids, table));
    }
    if (!grids.isEmpty() && !ofOneElement) {
      throw new BadInputException(
          "an array of three dimensions needs a vector of each angle beside it; save azimuth_deg and elevation_deg, or theta_deg and phi_deg, in one .mat or .npz file");
    }
    if (angles.isEmpty()) {
      // The first column or the first row holds the angles.
      StoredArray matrix = table.chosen().matrix();
      return List.of(
          table
              .chosen()
              .asTable(beginsWithAngles(matrix.transposed()) && !beginsWithAngles(matrix)));
    }
    int count = angles.get(0).flattened().entries().rows();
    List<NamedArray> fitting =
        all.stream()
            .filter(array -> Arrays.stream(array.shape()).anyMatch(size -> size == count))
            .toList();
    return Stream.concat(
            angles.stream().filter(fitting::contains),
            responses(fitting.stream().filter(array -> !angles.contains(array)).toList(), table)
                .stream())
        .map(array -> along(array, count))
        .toList();
  }

  private static boolean beginsWithAngles(StoredArray matrix) {
    IntToDoubleFunction step =
        k -> matrix.entries().at(k, 0).subtract(matrix.entries().at(k - 1, 0)).getReal();
    return IntStream.range(1, matrix.rows())
        .allMatch(
            k ->
                matrix.entries().at(k, 0).getImaginary() == 0
                    && step.applyAsDouble(k) * step.applyAsDouble(1) > 0);
  }

  private static NamedArray.Block along(NamedArray array, int count) {
    StoredArray values = array.matrix();
    if (values.rows() == values.columns()) {
      throw new BadInputException(
          "in the square variable "
              + array.name
              + " either the rows or the columns could be the angles; save [angles(:), responses] as one matrix");
    }
    return array.as(values.rows() == count ? values : values.transposed());
  }

  private static Part part(NamedArray array) {
    return array.tensor().isComplex() ? Part.WHOLE : Part.named(array.heading);
  }

  /**
   * The one that is asked for with any other part of it, or else all, which must be the parts of
   * one.
   */
  private static List<NamedArray> responses(List<NamedArray> all, Table table) {
    List<NamedArray> some = all;
    if (table.request.variable().isPresent()) {
      NamedArray own = table.chosen();
      if (!all.contains(own)) {
        throw BadInputException.of("array-variable", own.name, "an array over the angles");
      }
      some =
          all.stream()
              .filter(
                  other ->
                      other.equals(own)
                          || (part(own) != Part.WHOLE
                              && !EnumSet.of(Part.WHOLE, Part.CODE, part(own))
                                  .contains(part(other))))
              .toList();
    }
    List<NamedArray> wide = some.stream().filter(array -> !array.isVector()).toList();
    if (wide.stream().map(MeasuredArrays::part).distinct().count() < wide.size()) {
      throw new BadInputException(
          "several variables could be the responses ("
              + NamedArray.list(wide)
              + "); choose one with --array-variable");
    }
    return some;
  }

  /** Of arrays of elements × azimuths × elevations. A matrix is the pattern of one element. */
  private static List<NamedArray.Block> overGrid(List<NamedArray> angles, List<NamedArray> grids) {
    int first =
        angles.get(0).heading.names(Quantity.AZIMUTH)
                || !angles.get(1).heading.names(Quantity.AZIMUTH)
            ? 0
            : 1;
    StoredArray azimuths = angles.get(first).flattened().entries();
    StoredArray seconds = angles.get(1 - first).flattened().entries();
    int across = azimuths.rows();
    int count = Math.multiplyExact(across, seconds.rows());
    List<NamedArray.Block> blocks = new ArrayList<>();
    blocks.add(
        angles
            .get(first)
            .as(new StoredArray(count, 1, (k, c) -> azimuths.entries().at(k % across, 0))));
    blocks.add(
        angles
            .get(1 - first)
            .as(new StoredArray(count, 1, (k, c) -> seconds.entries().at(k / across, 0))));
    for (NamedArray grid : grids) {
      if (part(grid) == Part.WHOLE && !grid.tensor().isComplex()) {
        throw new BadInputException(
            "variable "
                + grid.name
                + " is real, and its name does not say what it holds; call it phase_rad, phase_deg or gain_db, as with --columns NAME=gain_db, or save complex responses");
      }
      Tensor turned =
          grid.tensor()
              .squeezed()
              .along(
                  order(
                      grid, across, seconds.rows(), angles.get(first).heading.names(Quantity.PHI)));
      List<StoredArray> elements =
          grid.shape().length == 2
              ? List.of(turned.matrix())
              : IntStream.range(0, (int) turned.shape()[0])
                  .mapToObj(n -> turned.at(n).matrix())
                  .toList();
      blocks.add(
          grid.as(
              new StoredArray(
                  count,
                  elements.size(),
                  turned.isComplex(),
                  (k, n) -> elements.get(n).entries().at(k % across, k / across))));
    }
    return blocks;
  }

  /**
   * The dimensions of the elements and of both angles. Where the sizes leave a choice, the elements
   * come first or last, the azimuth before the elevation, and θ before φ.
   */
  private static int[] order(NamedArray grid, int azimuths, int seconds, boolean secondFirst) {
    long[] shape = grid.shape();
    int[][] orders =
        shape.length == 2 ? new int[][] {{0, 1}} : new int[][] {{0, 1, 2}, {2, 0, 1}, {1, 0, 2}};
    int last = shape.length - 1;
    return Arrays.stream(orders)
        .flatMap(
            order -> {
              int[] other = order.clone();
              other[last] = order[last - 1];
              other[last - 1] = order[last];
              return secondFirst ? Stream.of(other, order) : Stream.of(order, other);
            })
        .filter(order -> shape[order[last - 1]] == azimuths && shape[order[last]] == seconds)
        .findFirst()
        .orElseThrow(
            () ->
                new BadInputException(
                    "variable "
                        + grid.name
                        + " is "
                        + Tensor.name(shape)
                        + ", and the angles are "
                        + azimuths
                        + " by "
                        + seconds));
  }
}
