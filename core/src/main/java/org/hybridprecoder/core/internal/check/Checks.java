package org.hybridprecoder.core.internal.check;

import java.util.List;
import java.util.Locale;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import org.hybridprecoder.core.BadInputException;
import org.hybridprecoder.core.ComplexMatrix;
import org.hybridprecoder.core.internal.number.Numbers;

/** Argument checks that word their refusals alike, and the product's size limits. */
public final class Checks {
  public static final int MAX_ELEMENTS = 4096;
  public static final int MAX_PILOTS = 1024;
  public static final int MAX_USERS = 64;

  private Checks() {}

  /** Returns a whole number that lies in the closed range. */
  public static int count(String field, long value, int least, int most) {
    if (value < least || value > most) {
      throw BadInputException.of(field, value, "a whole number from " + least + " to " + most);
    }
    return (int) value;
  }

  /**
   * Refuses too few or too many users' regions, and a mixture of sectors and patches, whose errors
   * do not compare.
   */
  public static void users(List<?> regions) {
    count("number of sectors (users)", regions.size(), 1, MAX_USERS);
    if (regions.stream().map(Object::getClass).distinct().count() > 1) {
      throw BadInputException.of(
          "regions", regions, "a sector for every user, or a patch for every user");
    }
  }

  /** Refuses fewer than one RF chain, or more than there are elements. */
  public static void rfChains(int rfChains, int elements) {
    if (rfChains < 1 || rfChains > elements) {
      throw BadInputException.of(
          "rf-chains",
          rfChains,
          "a whole number from 1 to " + elements + ", the number of elements");
    }
  }

  /** Refuses switched hardware whose F_RF and F_BB would be larger than any other matrix. */
  public static void switchedSize(int rfChains, int pilots) {
    if ((long) rfChains * pilots > MAX_ELEMENTS) {
      throw BadInputException.of(
          "rf-chains times pilots",
          (long) rfChains * pilots,
          "at most " + MAX_ELEMENTS + " with switched phases");
    }
  }

  /** Refuses an F_BB of switched shifters in which a pilot drives the chains of another. */
  public static void blockDiagonal(ComplexMatrix baseband) {
    int chains = baseband.rows() / baseband.columns();
    boolean fits = chains * baseband.columns() == baseband.rows();
    for (int m = 0; fits && m < baseband.columns(); m++) {
      for (int r = 0; fits && r < baseband.rows(); r++) {
        fits = r / chains == m || (baseband.real(r, m) == 0 && baseband.imaginary(r, m) == 0);
      }
    }
    if (!fits) {
      throw BadInputException.of(
          "F_BB",
          baseband,
          "for switched phases, a block diagonal matrix with a row for each chain of each pilot");
    }
  }

  /** Returns the norm of a precoder, which must have power. */
  public static double precoderNorm(ComplexMatrix precoder) {
    double norm = precoder.norm();
    if (norm == 0) {
      throw BadInputException.of("matrix", "all zeros", "a precoder with some power");
    }
    return range("norm of the matrix", norm, 1e-280, 1e280);
  }

  /** Returns a number that lies in the closed range; NaN does not. */
  public static double range(String field, double value, double least, double most) {
    if (!(value >= least && value <= most)) {
      throw BadInputException.of(
          field, value, "a number from " + Numbers.plain(least) + " to " + Numbers.plain(most));
    }
    return value;
  }

  /** Returns an RMS phase error. Beyond the limit, hardly any signal is left. */
  public static double phaseErrorDeg(double value) {
    return range("phase-error-deg", value, 0, 60) + 0.0;
  }

  /** Returns an RMS gain error. Beyond the limit, a few shifters carry all the power. */
  public static double gainErrorDb(double value) {
    return range("gain-error-db", value, 0, 6) + 0.0;
  }

  /** Returns a finite number above zero. */
  public static double positive(String field, double value) {
    if (!(value > 0 && Double.isFinite(value))) {
      throw BadInputException.of(field, value, "a finite number above 0");
    }
    return value;
  }

  /** Returns the choice with this name, whatever its letter case, or lists the known names. */
  public static <T> T choice(String field, String name, List<T> known, Function<T, String> nameOf) {
    return known.stream()
        .filter(choice -> nameOf.apply(choice).equalsIgnoreCase(name))
        .findFirst()
        .orElseThrow(
            () ->
                BadInputException.of(
                    field,
                    name,
                    "one of " + String.join(", ", known.stream().map(nameOf).toList())));
  }

  /** Returns the constant with this {@link #label}, or lists the known ones. */
  public static <T extends Enum<T>> T choice(String field, String name, Class<T> type) {
    return choice(field, name, List.of(type.getEnumConstants()), Checks::label);
  }

  /** A constant's name as a user types it: lower case, with hyphens. */
  public static String label(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Throws {@link CancellationException} if the thread is interrupted, and leaves the flag set. */
  public static void notInterrupted() {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException("interrupted");
    }
  }
}
