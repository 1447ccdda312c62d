package org.hybridprecoder.readers.internal.rays;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.hybridprecoder.core.BadInputException;
import org.hybridprecoder.core.array.Direction;
import org.hybridprecoder.core.channel.Ray;
import org.hybridprecoder.core.internal.number.Numbers;
import org.hybridprecoder.readers.internal.table.Column;
import org.hybridprecoder.readers.internal.table.Heading;
import org.hybridprecoder.readers.internal.table.Leftovers;
import org.hybridprecoder.readers.internal.table.Quantity;
import org.hybridprecoder.readers.internal.table.Sheet;
import org.hybridprecoder.readers.internal.table.StatedColumns;
import org.hybridprecoder.readers.internal.table.Table;
import org.hybridprecoder.readers.internal.text.InputFiles;

/**
 * Reads a list of rays: a table with a line for each, or arrays of users × rays.
 *
 * @param carrierGhz which completes phases that lack the length of their path
 */
public record RayReader(Optional<Double> carrierGhz, StatedColumns stated) {
  /** With more rays than this, a list that names no users has lost that column. */
  private static final int MOST_OF_ONE = 200;

  /** So many direct paths whose phases are all 0 or 180 degrees are no chance. */
  private static final int NO_CHANCE = 4;

  /** Of Sionna's users, this share will do: one phase in 100,000 is real by chance. */
  private static final double SOME = 0.02;

  /**
   * What a list holds.
   *
   * @param hasDelays if not, all are 0, and each user's first ray is the direct one
   * @param note how it was read
   */
  public record Read(List<List<Ray>> users, boolean hasDelays, String note) {}

  /** From a file of any format. */
  public Read read(Path file) {
    return Table.read(file, new Table.Request(Optional.empty(), stated), this::of);
  }

  /** As a table that reads back with the same values. */
  public static String text(List<List<Ray>> users) {
    StringBuilder text =
        new StringBuilder("user,power_db,phase_deg,delay_ns,azimuth_deg,elevation_deg\n");
    for (int user = 0; user < users.size(); user++) {
      for (Ray ray : users.get(user)) {
        Direction to = ray.departure();
        text.append(
            DoubleStream.of(
                    user,
                    ray.powerDb(),
                    ray.phaseDeg(),
                    ray.delayNs(),
                    to.azimuthDeg(),
                    to.elevationDeg())
                .mapToObj(Numbers::plain)
                .collect(Collectors.joining(",", "", "\n")));
      }
    }
    return text.toString();
  }

  private Read of(Table table) {
    Sheet sheet = table.sheet(() -> RayArrays.of(table)).unshifted();
    RayColumns columns = new RayColumns(sheet);
    IntFunction<Direction> directions = columns.directions();
    RayColumns.Gains gains = columns.gains();
    Optional<IntToDoubleFunction> delays = columns.delaysNs();
    Optional<Column> sight = columns.take(RayColumns.Kind.SIGHT);
    Collection<List<Integer>> groups = byUser(columns, sheet, RayArrays.users(table));
    Leftovers left = new Leftovers(sheet, columns.used);
    for (Column column : left.columns) {
      if ((column.heading.namesSource() || locates(column, Quantity.STATION))
          && column.texts().distinct().count() > 1) {
        throw column.ask(
            "varies, so the rays are of several stations, frequencies or polarisations; keep those of one",
            StatedColumns.IGNORE);
      }
    }
    List<List<Ray>> users = new ArrayList<>();
    for (List<Integer> rows : groups) {
      List<Ray> rays = new ArrayList<>();
      for (int row : rows) {
        double powerDb = gains.powerDb().applyAsDouble(row);
        String place = sheet.columns.get(0).place(row);
        if (Double.isNaN(powerDb) && Math.abs(directions.apply(row).azimuthRad()) > 0) {
          throw new BadInputException(
              place + ": the ray has a direction and no power; complete it or remove it");
        }
        // Tracers pad their lists with rays of no power.
        if (Double.isFinite(powerDb)) {
          double delayNs = delays.map(own -> own.applyAsDouble(row)).orElse(0.0);
          rays.add(
              InputFiles.naming(
                  place,
                  () ->
                      new Ray(
                          directions.apply(row),
                          powerDb,
                          gains.phaseDeg().applyAsDouble(row),
                          delayNs)));
        }
      }
      rays.sort(Comparator.comparingDouble(Ray::delayNs));
      if (!rays.isEmpty()
          && sight
              .map(column -> rows.stream().anyMatch(row -> isInSight(column, row)))
              .orElse(true)) {
        users.add(rays);
      }
    }
    if (users.isEmpty()) {
      throw new BadInputException("no user in it has a direct path");
    }
    List<String> notes = new ArrayList<>();
    notes.add(
        users.size()
            + (users.size() == 1 ? " user, " : " users, ")
            + users.stream().mapToInt(List::size).sum()
            + " rays");
    if (users.size() < groups.size()) {
      notes.add((groups.size() - users.size()) + " without a direct path left out");
    }
    notes.add(
        "each user's " + (delays.isPresent() ? "earliest" : "first") + " ray is the direct one");
    Stream.of(columns.notes, left.notes(), sheet.doubts).forEach(notes::addAll);
    boolean sionnas =
        RayColumns.isSionnas(columns.take(RayColumns.Kind.AZIMUTH).orElseThrow().heading);
    if (gains.coefficients().filter(name -> lackLengths(users, name, sionnas)).isPresent()) {
      notes.add(
          "the phases lack the paths' lengths, which "
              + (carrierGhz.isPresent() ? "were added" : "frequency-ghz would add"));
      users.replaceAll(
          rays -> carrierGhz.isEmpty() ? rays : rays.stream().map(this::withLength).toList());
    }
    return new Read(users, delays.isPresent(), String.join("; ", notes));
  }

  private static boolean isInSight(Column column, int row) {
    boolean inverse = column.heading.names(Quantity.NO_SIGHT);
    return column
        .text(row)
        .matches(inverse ? "(?i)0(\\.0*)?|false|no|los" : "(?i)1(\\.0*)?|true|yes|los");
  }

  private static boolean locates(Column column, Quantity end) {
    return column.heading.names(end)
        && column.heading.names(Quantity.PLACE, Quantity.X, Quantity.Y, Quantity.Z);
  }

  /**
   * Sionna's passband coefficients, Paths.a, leave out each path's exp(−j2πfτ), so a direct path's
   * is real. Its cir() puts that in, and by default counts τ from the first path, which then stays
   * real too. So a real coefficient tells only where its own delay would have turned it.
   */
  private boolean lackLengths(List<List<Ray>> users, Heading coefficients, boolean sionnas) {
    if (coefficients.names(Quantity.PASSBAND, Quantity.BASEBAND)) {
      return coefficients.names(Quantity.PASSBAND);
    }
    List<Ray> real =
        users.stream()
            .map(rays -> rays.get(0))
            .filter(ray -> ray.delayNs() > 0 && isReal(ray, 1e-3))
            .toList();
    // A delay in single precision gives its phase to about a tenth of a degree.
    long telling =
        real.stream().filter(ray -> carrierGhz.isEmpty() || !isReal(withLength(ray), 0.5)).count();
    return telling > 0
        && (sionnas
            ? telling >= SOME * users.size()
            : real.size() >= Math.max(NO_CHANCE, users.size()));
  }

  private static boolean isReal(Ray ray, double toleranceDeg) {
    return Math.abs(Math.IEEEremainder(ray.phaseDeg(), 180)) < toleranceDeg;
  }

  private Ray withLength(Ray ray) {
    return new Ray(
        ray.departure(),
        ray.powerDb(),
        Math.IEEEremainder(ray.phaseDeg() - 360 * carrierGhz.orElseThrow() * ray.delayNs(), 360),
        ray.delayNs());
  }

  /**
   * Users are told apart by their names or else their places, by their snapshots, and by the axis
   * of an array. Without a name or a place, the next begins where the rays' count begins anew.
   */
  private static Collection<List<Integer>> byUser(RayColumns columns, Sheet sheet, int alongAxis) {
    List<Column> keys =
        new ArrayList<>(
            columns
                .take(RayColumns.Kind.USER)
                .map(List::of)
                .orElseGet(
                    () ->
                        sheet.columns.stream()
                            .filter(column -> locates(column, Quantity.USER))
                            .toList()));
    Optional<Column> rays = columns.take(RayColumns.Kind.RAY);
    // Vectors that name their users are a plain list, however they were saved.
    int axis = alongAxis == sheet.rows && (!keys.isEmpty() || rays.isPresent()) ? 1 : alongAxis;
    Optional<Column> counted = rays.filter(any -> keys.isEmpty() && axis == 1);
    columns.take(RayColumns.Kind.SNAPSHOT).ifPresent(keys::add);
    columns.used.addAll(keys);
    Map<List<Object>, List<Integer>> groups = new LinkedHashMap<>();
    String[] names = new String[keys.size()];
    Arrays.fill(names, "");
    int begun = 0;
    for (int row = 0; row < sheet.rows; row++) {
      // A spreadsheet's merged cell has its text in the first row.
      for (int k = 0; k < names.length; k++) {
        names[k] = keys.get(k).text(row).isEmpty() ? names[k] : keys.get(k).text(row);
      }
      begun =
          counted.isPresent() && row > 0 && counted.get().real(row) <= counted.get().real(row - 1)
              ? row
              : begun;
      groups
          .computeIfAbsent(List.of(List.of(names), begun, row % axis), fresh -> new ArrayList<>())
          .add(row);
    }
    if (keys.isEmpty() && groups.size() == 1 && sheet.rows > MOST_OF_ONE) {
      throw new BadInputException(
          "nothing tells which of its "
              + sheet.rows
              + " rays reach one user; add a column named user, or name one, as with --columns NAME=user");
    }
    return groups.values();
  }
}
