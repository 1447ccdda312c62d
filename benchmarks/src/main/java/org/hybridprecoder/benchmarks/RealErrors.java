package org.hybridprecoder.benchmarks;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.LongStream;
import org.apache.commons.math3.complex.Complex;
import org.hybridprecoder.core.ComplexMatrix;
import org.hybridprecoder.core.array.Sector;
import org.hybridprecoder.core.internal.number.Numbers;
import org.hybridprecoder.decomposition.Decomposition;
import org.hybridprecoder.design.Design;
import org.hybridprecoder.design.Designer;
import org.hybridprecoder.design.Evaluation;
import org.hybridprecoder.design.Method;
import org.hybridprecoder.design.Scenario;
import org.hybridprecoder.io.ScenarioFiles;
import org.hybridprecoder.readers.internal.matrix.Variable;

/** The error of designs on wide sectors and imperfect hardware, as NumPy simulates it. */
final class RealErrors {
  private static final int SEEDS = 5;

  private record Case(String array, String sector, int snrDb, int statedDeg, int realDeg) {
    Scenario.Builder scenario() {
      return ScenarioFiles.parse("{array: '" + array + "', sector: " + sector + "}").toBuilder()
          .snrDb(snrDb)
          .phaseErrorDeg(statedDeg);
    }
  }

  private RealErrors() {}

  static void run() {
    Measure.header(
        "Array, sector", "SNR, dB", "Phase error, stated and real", "Paper", "Robust", "Predicted");
    for (Case row :
        List.of(
            new Case("ula:16", "-60..60", 10, 0, 0),
            new Case("ula:32", "-30..30", 10, 0, 0),
            new Case("coprime:5,7", "-20..20", 10, 0, 0),
            new Case("ula:64", "-60..60", 10, 0, 0),
            new Case("ula:20", "-5..5", 30, 3, 3),
            new Case("ula:20", "-5..5", 30, 0, 3),
            new Case("ula:20", "-5..5", 10, 6, 6))) {
      List<Design> designs =
          LongStream.rangeClosed(1, SEEDS)
              .mapToObj(seed -> new Designer().design(row.scenario().seed(seed).build()))
              .toList();
      Measure.row(
          "`" + row.array + "`, " + row.sector,
          row.snrDb,
          row.statedDeg + ", " + row.realDeg,
          simulated(
              new Designer().design(row.scenario().method(Method.PAPER).build()), row.realDeg),
          range(designs, design -> simulated(design, row.realDeg)),
          range(designs, design -> predicted(design.evaluation(), row.realDeg)));
    }
  }

  private static String range(List<Design> designs, ToDoubleFunction<Design> figure) {
    DoubleSummaryStatistics all = designs.parallelStream().mapToDouble(figure).summaryStatistics();
    return Numbers.rounded(all.getMin(), 3) + " to " + Numbers.rounded(all.getMax(), 3);
  }

  private static double predicted(Evaluation design, double errorDeg) {
    return design
        .withTransmitter(design.transmitter().withErrors(errorDeg, 0))
        .predictedMeanRmseDeg();
  }

  private static double simulated(Design design, double errorDeg) {
    Decomposition parts = design.hybrid().orElseThrow();
    double[][] positions = design.scenario().array().positions().orElseThrow();
    Sector sector = design.scenario().sectors().get(0);
    return Measure.peer(
            "numpy_rmse.py",
            List.of(
                new Variable("F_RF", Variable.Type.COMPLEX, parts.analog()),
                new Variable("F_BB", Variable.Type.COMPLEX, parts.baseband()),
                new Variable(
                    "y",
                    Variable.Type.REAL,
                    ComplexMatrix.of(
                        positions.length, 1, (n, column) -> new Complex(positions[n][1])))),
            sector.fromDeg(),
            sector.toDeg(),
            design.scenario().snrDb(),
            errorDeg)
        .path("rmse_deg")
        .asDouble();
  }
}
