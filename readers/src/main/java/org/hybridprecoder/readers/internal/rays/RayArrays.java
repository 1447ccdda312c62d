package org.hybridprecoder.readers.internal.rays;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.hybridprecoder.core.BadInputException;
import org.hybridprecoder.readers.internal.stored.StoredArray;
import org.hybridprecoder.readers.internal.stored.Tensor;
import org.hybridprecoder.readers.internal.table.NamedArray;
import org.hybridprecoder.readers.internal.table.Quantity;
import org.hybridprecoder.readers.internal.table.Table;

/** Finds the users and the rays among the axes of a tracer's arrays. */
final class RayArrays {
  private RayArrays() {}

  private static Optional<NamedArray> azimuths(Table table) {
    return table.arrays().stream()
        .filter(
            array -> RayColumns.Kind.of(array.heading).equals(Optional.of(RayColumns.Kind.AZIMUTH)))
        .findFirst();
  }

  /**
   * How many users the first axis has; 1 for a plain list. Sionna's axes are receivers, perhaps
   * their antennas, transmitters, perhaps theirs, and paths; before version 1 a batch came first.
   */
  static int users(Table table) {
    NamedArray azimuths = azimuths(table).orElse(null);
    if (azimuths == null) {
      return 1;
    }
    long[] saved = azimuths.tensor().shape();
    boolean sionnas = RayColumns.isSionnas(azimuths.heading) && saved.length > 2;
    // MATLAB saves every vector as a column or a row, so there only DeepMIMO's names make it one of
    // users.
    boolean column =
        saved.length == 2
            && (table.format().equals("NumPy") || azimuths.heading.text().equals("aod_az"));
    long users =
        sionnas
            ? saved[1 - saved.length % 2]
            : column ? saved[0] : azimuths.isVector() ? 1 : azimuths.shape()[0];
    if (azimuths.shape().length > 2
        || (sionnas && azimuths.flattened().entries().rows() != users * saved[saved.length - 1])) {
      throw otherAxis(azimuths);
    }
    return (int) users;
  }

  private static BadInputException otherAxis(NamedArray array) {
    return new BadInputException(
        "variable "
            + array.name
            + " is "
            + Tensor.name(array.tensor().shape())
            + ", so beside users and rays it has an axis of stations, antennas or times; keep one index of that");
  }

  /**
   * A row for each ray, with the users running fastest. A vector beside matrices has a value for
   * each user.
   */
  static List<NamedArray.Block> of(Table table) {
    int users = users(table);
    int count =
        azimuths(table)
            .orElseThrow(
                () ->
                    new BadInputException(
                        "no variable holds the azimuths of departure; save power_db, phase_deg, delay_ns, azimuth_deg and elevation_deg, each as users x rays; --columns NAME=azimuth_deg would settle it"))
            .flattened()
            .entries()
            .rows();
    List<NamedArray.Block> blocks = new ArrayList<>();
    for (NamedArray array : table.arrays()) {
      boolean named = RayColumns.Kind.of(array.heading).isPresent();
      boolean fits =
          array.shape().length < 3
              && Set.copyOf(List.of(count, users)).contains(array.flattened().entries().rows())
              && (array.isVector() || array.shape()[0] == users);
      if (fits
          && (named
              || array.heading.namesSource()
              || array.heading.names(Quantity.INTERACTIONS, Quantity.ELEVATION))) {
        StoredArray own = array.flattened().entries();
        blocks.add(
            array.as(
                new StoredArray(
                    count, 1, own.complex(), (k, c) -> own.entries().at(k % own.rows(), 0))));
      } else if (named) {
        throw array.shape().length > 2
            ? otherAxis(array)
            : new BadInputException(
                "variable "
                    + array.name
                    + " is "
                    + Tensor.name(array.tensor().shape())
                    + ", and the azimuths are "
                    + users
                    + " x "
                    + count / users);
      }
    }
    return blocks;
  }
}
