package org.hybridprecoder.io.internal.result;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.complex.Complex;
import org.hybridprecoder.core.ComplexMatrix;
import org.hybridprecoder.core.array.Convention;
import org.hybridprecoder.decomposition.AnalogNetwork;
import org.hybridprecoder.decomposition.Decomposition;
import org.hybridprecoder.decomposition.ShifterDirection;
import org.hybridprecoder.io.internal.output.Figures;
import org.hybridprecoder.io.internal.output.OutputFolder;
import org.hybridprecoder.readers.internal.matrix.Marks;
import org.hybridprecoder.readers.internal.matrix.MatWriter;
import org.hybridprecoder.readers.internal.matrix.NpzWriter;
import org.hybridprecoder.readers.internal.matrix.Variable;

/** The files that a design and a bare decomposition have in common. */
public final class ResultFiles {
  /**
   * A design's copies of its listed rays and its measured patterns, by which its folder may move.
   */
  static final String RAYS = "design-rays.csv";

  static final String ARRAY = "design-array.npz";
  static final String ELEMENT = "design-element.npz";

  private static final String PHASES = "phases.csv";
  private static final String BASEBAND = "baseband.csv";
  private static final String BEAMS = "beam-table.csv";

  /** The three copies. */
  public static final List<String> COPIES = List.of(RAYS, ARRAY, ELEMENT);

  /** Every file that a design or a decomposition writes, or removes as outdated. */
  public static final List<String> NAMES =
      List.of(
          "design.mat",
          "design.npz",
          "summary.json",
          PHASES,
          BASEBAND,
          BEAMS,
          "report.html",
          RAYS,
          ARRAY,
          ELEMENT);

  private ResultFiles() {}

  /**
   * Prepares the matrices, the device's tables and the summary.
   *
   * @param order the element on each of the device's own channels
   */
  public static OutputFolder of(
      Path folder,
      ComplexMatrix digital,
      Optional<Decomposition> hybrid,
      List<Integer> order,
      Optional<double[][]> positions,
      Convention convention,
      Figures figures) {
    List<Variable> variables = new ArrayList<>();
    variables.add(new Variable("F_opt", Variable.Type.COMPLEX, digital));
    OutputFolder out =
        new OutputFolder(folder)
            .supersede(PHASES, BASEBAND, BEAMS, "report.html", RAYS, ARRAY, ELEMENT);
    if (hybrid.isPresent()) {
      Decomposition parts = hybrid.get();
      variables.add(new Variable("F_RF", Variable.Type.COMPLEX, parts.analog()));
      variables.add(new Variable("F_BB", Variable.Type.COMPLEX, parts.baseband()));
      parts
          .codes()
          .map(own -> ComplexMatrix.of(own.length, own[0].length, (n, c) -> new Complex(own[n][c])))
          .ifPresent(codes -> variables.add(new Variable("codes", Variable.Type.INTEGER, codes)));
      DeviceTables tables = new DeviceTables(parts);
      out.add(PHASES, tables.phases())
          .add(BASEBAND, tables.baseband())
          .add(BEAMS, tables.beams(order));
    }
    Optional<AnalogNetwork> network = hybrid.map(Decomposition::network);
    variables.addAll(
        new Marks(
                network.filter(AnalogNetwork::isSwitched).isPresent(),
                convention == Convention.PHYSICAL,
                network.flatMap(AnalogNetwork::shifter).equals(Optional.of(ShifterDirection.LAGS)),
                positions.isPresent())
            .variables());
    positions
        .map(p -> ComplexMatrix.of(p.length, 3, (n, axis) -> new Complex(p[n][axis])))
        .ifPresent(places -> variables.add(new Variable("positions", Variable.Type.REAL, places)));
    return out.add("design.mat", MatWriter.bytes(variables))
        .add("design.npz", NpzWriter.bytes(variables))
        .add("summary.json", figures.json());
  }
}
