package org.hybridprecoder.core.internal.scan;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.hybridprecoder.core.array.AntennaArray;
import org.hybridprecoder.core.array.Sector;
import org.hybridprecoder.core.internal.Response;
import org.hybridprecoder.core.internal.check.Checks;
import org.hybridprecoder.core.internal.linalg.Dense;

/**
 * An array's response on a sector's {@link Scan#grid}, kept if it is small, so that many precoders
 * can be scanned cheaply.
 */
public final class SectorGrid {
  /**
   * The most entries of a response that is kept. A larger one is computed again, a quarter of this
   * at a time.
   */
  private static final int PIECE = 1 << 20;

  public final AntennaArray array;
  public final Sector sector;
  public final double[] angles;
  private final Optional<Response> kept;

  /** The same with a column for each element, so that a product's loops run along the angles. */
  private final Optional<Dense> keptByElement;

  public SectorGrid(AntennaArray array, Sector sector) {
    this(array, sector, Scan.grid(array, sector));
  }

  /** On other evenly spaced angles from edge to edge. */
  public SectorGrid(AntennaArray array, Sector sector, double[] angles) {
    this.array = array;
    this.sector = sector;
    this.angles = angles;
    kept =
        (long) angles.length * array.size() <= PIECE
            ? Optional.of(Response.of(array, angles))
            : Optional.empty();
    keptByElement =
        kept.map(whole -> Dense.join(List.of(whole.steering(), whole.slope())).transpose());
  }

  /** The sector's width in beamwidths. */
  public double beamwidths() {
    return sector.widthRad() / array.beamwidthRad();
  }

  /** Whether the response is kept; computing it again costs more than a product with it. */
  public boolean isKept() {
    return kept.isPresent();
  }

  /** The response behind a precoder, given as its transpose Fᵀ. */
  public Beams through(Dense transposed) {
    if (keptByElement.isPresent()) {
      Dense both = keptByElement.get().times(transposed.transpose()).transpose();
      return new Beams(
          this,
          transposed,
          new Response(both.view(0, angles.length), both.view(angles.length, both.columns)));
    }
    List<Response> pieces = eachPiece((first, response) -> response.through(transposed));
    return new Beams(
        this,
        transposed,
        new Response(
            Dense.join(pieces.stream().map(Response::steering).toList()),
            Dense.join(pieces.stream().map(Response::slope).toList())));
  }

  /**
   * The adjoint of {@link #through}: from a gradient by g and h at the grid angles to the gradient
   * by Fᵀ.
   */
  public Dense back(Response sensitivity) {
    return eachPiece(
            (first, response) -> {
              int end = first + response.steering().columns;
              return response
                  .steering()
                  .times(sensitivity.steering().view(first, end).adjoint())
                  .addProduct(response.slope(), sensitivity.slope().view(first, end).adjoint());
            })
        .stream()
        .reduce((sum, piece) -> sum.add(1, piece))
        .orElseThrow()
        .adjoint();
  }

  /** The steering vectors, a column for each angle. */
  public Dense steering() {
    return Dense.join(eachPiece((first, response) -> response.steering()));
  }

  /** Applies a task to the response, piece by piece; it gets the index of a piece's first angle. */
  public <T> List<T> eachPiece(BiFunction<Integer, Response, T> task) {
    if (kept.isPresent()) {
      return List.of(task.apply(0, kept.get()));
    }
    int step = PIECE / 4 / array.size();
    return IntStream.range(0, (angles.length + step - 1) / step)
        .parallel()
        .mapToObj(
            piece -> {
              Checks.notInterrupted();
              return task.apply(
                  piece * step,
                  Response.of(
                      array,
                      Arrays.copyOfRange(
                          angles, piece * step, Math.min(angles.length, (piece + 1) * step))));
            })
        .toList();
  }
}
