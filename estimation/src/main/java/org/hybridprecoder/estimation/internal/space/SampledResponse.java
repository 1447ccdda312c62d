package org.hybridprecoder.estimation.internal.space;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.hybridprecoder.core.internal.check.Checks;
import org.hybridprecoder.core.internal.check.Lazy;
import org.hybridprecoder.core.internal.linalg.Basis;
import org.hybridprecoder.core.internal.linalg.Dense;

/**
 * An array's response and its derivatives in many directions, kept if it is small, so that many
 * precoders can be scanned cheaply. The samples stand side by side. Immutable.
 */
public final class SampledResponse {
  /**
   * The most elements times directions of a response that is kept. A larger one is computed again,
   * a quarter of this at a time.
   */
  private static final int PIECE = 1 << 20;

  /**
   * A dimension of the response that is weaker than this is far below the error of interpolating
   * it.
   */
  private static final double UNSEEN = 1e-6;

  private final int elements;
  private final int count;
  private final int width;
  private final IntFunction<Dense> source;

  private final Lazy<Kept> kept;

  /** Present if products are to take the short way. */
  private final Lazy<Optional<Reduced>> reduced;

  /** {@code byElement} is the transpose, so that a product's loops run along the directions. */
  private record Kept(Dense samples, Dense byElement) {
    static Kept of(Dense samples) {
      return new Kept(samples, samples.transpose());
    }
  }

  /** An orthonormal basis B of all samples, and their coordinates Bᴴa in it. */
  private record Reduced(Dense basis, SampledResponse coordinates) {}

  /** Of {@code count} directions, whose samples each have {@code width} columns. */
  public SampledResponse(int elements, int count, int width, IntFunction<Dense> source) {
    this(elements, count, width, source, false);
  }

  /**
   * {@code reduces} is for one that thousands of precoders will meet, which repay finding the few
   * dimensions that it has.
   */
  SampledResponse(int elements, int count, int width, IntFunction<Dense> source, boolean reduces) {
    kept = new Lazy<>(() -> Kept.of(computed(0, count)));
    reduced = new Lazy<>(() -> reduces ? reduce() : Optional.empty());
    this.elements = elements;
    this.count = count;
    this.width = width;
    this.source = source;
  }

  private boolean isKept() {
    return (long) count * elements <= PIECE;
  }

  /** Empty unless half as many dimensions as elements hold all samples. */
  private Optional<Reduced> reduce() {
    Dense basis = Basis.span(computed(0, count).everyOf(0, width), UNSEEN, elements / 2 + 1);
    Dense adjoint = basis.adjoint();
    return basis.columns > elements / 2
        ? Optional.empty()
        : Optional.of(
            new Reduced(
                basis,
                new SampledResponse(
                    basis.columns, count, width, k -> adjoint.times(source.apply(k)))));
  }

  private Dense computed(int first, int end) {
    return Dense.join(IntStream.range(first, end).mapToObj(source).toList());
  }

  /**
   * The complex products of {@link #through} and {@link #back} for each pilot. Computing the
   * response again costs twice as much on top.
   */
  public double work() {
    return 2.0 * width * elements * count * (isKept() ? 1 : 3);
  }

  /** The samples behind a precoder, which has a row for each element. */
  public Dense through(Dense precoder) {
    if (reduced.get().isPresent()) {
      Reduced own = reduced.get().get();
      return own.coordinates.through(
          own.basis.adjointTimes(precoder.copy().conjugate()).conjugate());
    }
    if (isKept()) {
      return kept.get().byElement().times(precoder).transpose();
    }
    Dense transposed = precoder.transpose();
    return Dense.join(eachPiece((first, samples) -> transposed.times(samples)));
  }

  /** The adjoint of {@link #through}: from a gradient by the samples to that by the precoder. */
  public Dense back(Dense bySamples) {
    if (reduced.get().isPresent()) {
      Reduced own = reduced.get().get();
      return own.basis.times(own.coordinates.back(bySamples).conjugate()).conjugate();
    }
    return eachPiece(
            (first, samples) -> {
              Dense by = bySamples.view(first * width, first * width + samples.columns);
              // Near a soft maximum's end, most directions have no share in it.
              int[] used = IntStream.range(0, by.columns).filter(c -> by.energy(c) != 0).toArray();
              return samples.view(used).times(by.view(used).adjoint());
            })
        .stream()
        .reduce((sum, piece) -> sum.add(1, piece))
        .orElseThrow()
        .conjugate();
  }

  /** The steering vectors, a column for each direction. */
  public Dense steering() {
    return Dense.join(eachPiece((first, samples) -> samples.everyOf(0, width)));
  }

  /**
   * Applies a task to the samples, piece by piece; it gets the index of a piece's first direction.
   */
  public <T> List<T> eachPiece(BiFunction<Integer, Dense, T> task) {
    if (isKept()) {
      return List.of(task.apply(0, kept.get().samples()));
    }
    int step = PIECE / 4 / elements;
    return IntStream.range(0, (count + step - 1) / step)
        .parallel()
        .mapToObj(
            piece -> {
              Checks.notInterrupted();
              return task.apply(
                  piece * step, computed(piece * step, Math.min(count, (piece + 1) * step)));
            })
        .toList();
  }
}
