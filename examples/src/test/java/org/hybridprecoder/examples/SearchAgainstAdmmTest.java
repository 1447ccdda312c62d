package org.hybridprecoder.examples;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.hybridprecoder.experiments.Sweep;
import org.hybridprecoder.experiments.SweepTable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * A research question as a test: does a search of single phases decompose better than the paper's
 * Algorithm 1, and is a third bit worth more than a fifth RF chain? Copy it, and change the sweep.
 * With a lasting folder in place of the temporary one, a rerun resumes, and the charts are kept.
 */
class SearchAgainstAdmmTest {
  private static final String METRIC = "decomposition-error";

  @TempDir Path folder;

  @Test
  void theSearchWinsEverywhereAndAChainIsWorthMoreThanABit() {
    SweepTable table =
        Sweep.parse(
                """
                target: random
                base: {array: 'ula:16', pilots: 20}
                axes:
                  rf-chains: [4, 5]
                  bits: [2, 3]
                methods: [admm, search]
                metrics: [decomposition-error]
                trials: 40
                """)
            .run(folder);

    assertThat(table.warnings()).noneMatch(warning -> warning.contains("failed"));
    // Both methods see the same matrices, so their difference is far surer than either mean.
    assertThat(table.rows())
        .filteredOn(row -> row.method().equals("search"))
        .hasSize(4)
        .allSatisfy(row -> assertThat(row.differenceInterval().high()).isNegative());
    assertThat(table.row("search", METRIC, 5, 2).interval().high())
        .isLessThan(table.row("search", METRIC, 4, 3).interval().low());
  }
}
