package org.hybridprecoder.backend.scs.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.hybridprecoder.core.NoResultException;

/**
 * SCS's standard form: minimise cᵀx subject to s = b − Ax in a product of cones. Rows are added in
 * SCS's order: zero, non-negative, second-order, semidefinite.
 */
final class ConicProblem {
  /** Beyond this many coefficients SCS's factorisation takes gigabytes. */
  private static final long MOST_ENTRIES = 50_000_000;

  final double[] cost;
  int zeros;
  int nonNegatives;
  final List<Integer> secondOrder = new ArrayList<>();
  final List<Integer> semidefinite = new ArrayList<>();

  /** Valid after {@link #close}: b, and A in compressed columns. */
  double[] offset = {};

  double[] values = {};
  int[] rowIndices = {};
  int[] columnStarts = {};

  private final List<TreeMap<Integer, Double>> columns = new ArrayList<>();
  private final Map<Integer, Double> constants = new HashMap<>();
  private int rows;

  ConicProblem(int variables, int denseRows) {
    if ((long) variables * denseRows > MOST_ENTRIES) {
      throw new NoResultException(
          "the problem has "
              + (long) variables * denseRows
              + " coefficients, too many for SCS; use solver ipm");
    }
    cost = new double[variables];
    for (int i = 0; i < variables; i++) {
      columns.add(new TreeMap<>());
    }
  }

  /** Appends rows, and returns the index of the first. */
  int addRows(int count) {
    rows += count;
    return rows - count;
  }

  /** Adds factor times a variable to one entry of s. */
  void add(int row, int variable, double factor) {
    if (factor != 0) {
      columns.get(variable).merge(row, -factor, Double::sum);
    }
  }

  /** Adds factor times a linear form of the first variables to one entry of s. */
  void add(int row, double[] form, double factor) {
    for (int variable = 0; variable < form.length; variable++) {
      add(row, variable, factor * form[variable]);
    }
  }

  void setConstant(int row, double value) {
    constants.put(row, value);
  }

  /**
   * The place of entry (row, column), row ≥ column, in a semidefinite cone; SCS wants entries off
   * the diagonal times √2.
   */
  static int triangleIndex(int size, int row, int column) {
    return column * size - column * (column - 1) / 2 + row - column;
  }

  ConicProblem close() {
    offset =
        IntStream.range(0, rows).mapToDouble(row -> constants.getOrDefault(row, 0.0)).toArray();
    values =
        columns.stream()
            .flatMap(column -> column.values().stream())
            .mapToDouble(Double::doubleValue)
            .toArray();
    rowIndices =
        columns.stream()
            .flatMap(column -> column.keySet().stream())
            .mapToInt(Integer::intValue)
            .toArray();
    columnStarts = new int[cost.length + 1];
    for (int i = 0; i < cost.length; i++) {
      columnStarts[i + 1] = columnStarts[i] + columns.get(i).size();
    }
    columns.clear();
    return this;
  }

  /** Roughly the arithmetic of one SCS iteration. */
  double workPerIteration() {
    return 10.0 * values.length
        + semidefinite.stream().mapToDouble(size -> 10 * Math.pow(size + 10, 3)).sum();
  }
}
