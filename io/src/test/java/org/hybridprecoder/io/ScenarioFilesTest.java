package org.hybridprecoder.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.hybridprecoder.core.BadInputException;
import org.hybridprecoder.core.array.AntennaArray;
import org.hybridprecoder.core.array.Sector;
import org.hybridprecoder.design.Design;
import org.hybridprecoder.design.Designer;
import org.hybridprecoder.design.Scenario;
import org.hybridprecoder.io.internal.scenario.ScenarioJson;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ScenarioFilesTest {
  private static final String CLEAN =
      "# Café\narray: ula:12:0.4\nsector: [-5..5, 20.5..30]\nbits: inf\nsnr-db: -2.5\nseed: 010\n";

  @TempDir Path folder;

  private Scenario read(String text, String charset) throws IOException {
    return ScenarioFiles.read(
        Files.write(folder.resolve("s.yaml"), text.getBytes(Charset.forName(charset))));
  }

  @Test
  void textAsPeopleSaveItGivesTheSameScenario() throws IOException {
    Scenario clean = read(CLEAN, "UTF-8");
    assertThat(clean.sectors()).containsExactly(new Sector(-5, 5), new Sector(20.5, 30));
    assertThat(clean.options().seed()).isEqualTo(10);
    assertThat(clean.snrDb()).isEqualTo(-2.5);
    List<Scenario> variants = new ArrayList<>();
    for (String charset : List.of("UTF-16", "UTF-16LE", "UTF-32LE", "windows-1252")) {
      variants.add(read(CLEAN, charset));
    }
    for (String text :
        List.of(
            "\uFEFF" + CLEAN,
            CLEAN.replace("\n", "\r\n\r\n"),
            CLEAN.toUpperCase(Locale.ROOT),
            CLEAN.replace("-2.5", "−2,5"),
            CLEAN.replace("snr-db: ", "snr_db:\t"))) {
      variants.add(read(text, "UTF-8"));
    }
    assertThat(variants)
        .allSatisfy(
            variant -> assertThat(ScenarioJson.of(variant)).isEqualTo(ScenarioJson.of(clean)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "chains: 4 | line 2: key = chains: allowed is one of array,",
        "snr-db: .nan | line 2: snr-db = .nan",
        "pilots: 8 | line 2: key pilots is given twice",
        "sector: [-5, 5] | line 2: sector = -5",
        "seed: 1.5 | line 2: seed = 1.5",
        "power-dbm: 1,000 | line 2: power-dbm = 1,000",
        "bits: [1 | not valid YAML",
        "array: &a [*a] | too deeply nested",
        "bits: | line 2: bits = (nothing)"
      })
  void aBadLineIsNamedWithItsCause(String line, String message) {
    assertThatThrownBy(() -> read("pilots: 20\n" + line, "UTF-8"))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("s.yaml")
        .hasMessageContaining(message);
  }

  @Test
  void aSummaryReadsBackAsTheScenarioThatMadeIt() throws IOException {
    Design design =
        new Designer()
            .design(
                read(
                    "method: paper\narray: [[0, 0, 0], [0, 0.4, 0], [0.3, 1.1, 0], [0, 1.7, 1e-3]]\nelevation-deg: 12\nrf-chains: 3\nstart: random\nseed: -9007199254740993",
                    "UTF-8"));
    DesignFiles.write(design, folder);
    assertThat(new Designer().design(ScenarioFiles.read(folder.resolve("summary.json"))).precoder())
        .isEqualTo(design.precoder());
  }

  @ParameterizedTest
  @ValueSource(strings = {"upa:3x4:0.6", "uca:8:0.6"})
  void panelsAndCirclesTakeASpacing(String name) {
    AntennaArray array = ScenarioFiles.parse("array: " + name).array();
    double[][] p = array.positions().orElseThrow();
    assertThat(Math.hypot(p[1][0] - p[0][0], p[1][1] - p[0][1])).isCloseTo(0.6, within(1e-12));
    assertThat(p[4][2]).isEqualTo(name.startsWith("upa") ? 0.6 : 0);
    assertThat(array.name()).contains(name);
  }
}
