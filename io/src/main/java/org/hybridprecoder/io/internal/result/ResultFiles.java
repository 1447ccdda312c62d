package org.hybridprecoder.io.internal.result;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.complex.Complex;
import org.hybridprecoder.core.ComplexMatrix;
import org.hybridprecoder.core.array.Convention;
import org.hybridprecoder.core.internal.number.Numbers;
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

  /** All three. */
  public static final List<String> COPIES = List.of(RAYS, ARRAY, ELEMENT);

  /** Every file that a design or a decomposition writes, or removes as outdated. */
  public static final List<String> NAMES =
      List.of(
          "design.mat",
          "design.npz",
          "summary.json",
          "phases.csv",
          "report.html",
          RAYS,
          ARRAY,
          ELEMENT);

  private ResultFiles() {}

  /** Prepares the matrices, the phase table and the summary. */
  public static OutputFolder of(
      Path folder,
      ComplexMatrix digital,
      Optional<Decomposition> hybrid,
      Optional<double[][]> positions,
      Convention convention,
      Figures figures) {
    List<Variable> variables = new ArrayList<>();
    variables.add(new Variable("F_opt", Variable.Type.COMPLEX, digital));
    OutputFolder out =
        new OutputFolder(folder).supersede("phases.csv", "report.html", RAYS, ARRAY, ELEMENT);
    if (hybrid.isPresent()) {
      Decomposition parts = hybrid.get();
      variables.add(new Variable("F_RF", Variable.Type.COMPLEX, parts.analog()));
      variables.add(new Variable("F_BB", Variable.Type.COMPLEX, parts.baseband()));
      parts
          .codes()
          .map(own -> ComplexMatrix.of(own.length, own[0].length, (n, c) -> new Complex(own[n][c])))
          .ifPresent(codes -> variables.add(new Variable("codes", Variable.Type.INTEGER, codes)));
      out.add("phases.csv", phases(parts));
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

  /** A line for each shifter, and if they switch, pilot after pilot. */
  private static String phases(Decomposition parts) {
    AnalogNetwork network = parts.network();
    int chains = network.rfChains();
    Optional<int[][]> codes = parts.codes();
    StringBuilder table =
        new StringBuilder(
            "element,chain,code,degrees" + (network.isSwitched() ? ",pilot\n" : "\n"));
    for (int first = 0; first < parts.analog().columns(); first += chains) {
      String end = network.isSwitched() ? "," + first / chains + "\n" : "\n";
      for (int n = 0; n < network.elements(); n++) {
        for (int c = 0; c < chains; c++) {
          if (network.isWired(n, c)) {
            String code = codes.isPresent() ? Integer.toString(codes.get()[n][first + c]) : "";
            String degrees = Numbers.plain(parts.phaseDeg(n, first + c));
            table.append(n + "," + c + "," + code + "," + degrees).append(end);
          }
        }
      }
    }
    return table.toString();
  }
}
