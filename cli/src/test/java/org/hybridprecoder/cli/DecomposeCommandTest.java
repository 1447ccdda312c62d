package org.hybridprecoder.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.hybridprecoder.core.ComplexMatrix;
import org.hybridprecoder.core.internal.number.Seeds;
import org.hybridprecoder.io.MatrixFiles;
import org.hybridprecoder.readers.internal.matrix.MatWriter;
import org.hybridprecoder.readers.internal.matrix.Variable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DecomposeCommandTest {
  @TempDir Path folder;

  private Path save(ComplexMatrix matrix) throws IOException {
    return Files.write(
        folder.resolve("mine.mat"),
        MatWriter.bytes(List.of(new Variable("W", Variable.Type.COMPLEX, matrix))));
  }

  @Test
  void theResultKeepsTheMatrixsOwnPowerAndHasTheErrorThatIsPrinted() throws IOException {
    ComplexMatrix matrix = ComplexMatrix.gaussian(10, 3, Seeds.stream(1, 0)).times(7);
    JsonNode summary =
        Run.of("decompose --rf-chains 2 --bits 3 --json --out", folder, save(matrix)).json();
    Path saved = folder.resolve("design.mat");
    ComplexMatrix product = MatrixFiles.read(saved, "F_RF").times(MatrixFiles.read(saved, "F_BB"));
    assertThat(product.norm()).isCloseTo(matrix.norm(), within(1e-10));
    assertThat(product.minus(matrix).norm() / matrix.norm())
        .isCloseTo(summary.path("decomposition_error").asDouble(), within(1e-12))
        .isGreaterThan(summary.path("decomposition_floor").asDouble());
    assertThat(summary.path("scenario").path("decomposer").asText()).isEqualTo("search");
    Run.of("decompose --rf-chains 2 --bits 3", saved)
        .assertRefused("several variables (F_opt, F_RF, F_BB, codes)");
    Run.of("decompose --rf-chains 2 --bits 3 --variable F_opt --out", folder, saved)
        .assertRefused("would replace the input");
  }

  @Test
  void impossibleRequestsAreRefused() throws IOException {
    Run.of("decompose --rf-chains 2 --bits 1", save(ComplexMatrix.identity(3).times(0)))
        .assertRefused("all zeros");
    Path file = save(ComplexMatrix.identity(3));
    Run.of("decompose --rf-chains 4 --bits 1", file).assertRefused("rf-chains = 4");
    Run.of("decompose --rf-chains 2 --bits 1 --decomposer manifold", file)
        .assertRefused("only inf");
    Run.of("decompose --rf-chains 2 --bits 1 --start random", file)
        .assertRefused("no start with decomposer search");
    Run.of("decompose --bits 1", file).assertRefused("--rf-chains");
  }

  @Test
  void aDesignsOwnPhasesAndCodesReadBackAndTheCommandSaysHow() throws IOException {
    Run.of("design --method paper --bits 3 --out", folder);
    ComplexMatrix phasors =
        MatrixFiles.read(folder.resolve("design.mat"), "F_RF").times(Math.sqrt(20));
    assertThat(MatrixFiles.read(folder.resolve("phases.csv")).minus(phasors).norm())
        .isLessThan(1e-12);
    Path again = folder.resolve("again");
    Run run =
        Run.of(
            "decompose --rf-chains 4 --bits 3 --variable codes --entries codes:3 --transpose --out",
            again,
            folder.resolve("design.npz"));
    assertThat(
            MatrixFiles.read(again.resolve("design.mat"), "F_opt")
                .transpose()
                .minus(phasors)
                .norm())
        .isLessThan(1e-12);
    assertThat(run.out())
        .contains("matrix read as        4 x 20; NumPy, variable codes; 3-bit codes; transposed");
    assertThat(
            Run.of(
                    "decompose --rf-chains 4 --bits 3 --variable codes --json",
                    folder.resolve("design.npz"))
                .json()
                .path("warnings")
                .toString())
        .contains("--entries");
  }
}
