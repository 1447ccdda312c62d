package org.hybridprecoder.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hybridprecoder.decomposition.AnalogNetwork;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WiringFilesTest {
  /** The chains of each of five elements; the middle one has both. */
  private static final String SHARED = "0 1 01 0 1";

  private static final String APART = "0 1 1 0 1";

  @TempDir Path folder;

  private String read(String lines) throws IOException {
    AnalogNetwork network =
        ScenarioFiles.parse(
                "array: ula:5\nrf-chains: 2\nwiring: "
                    + Files.writeString(folder.resolve("wiring.csv"), lines.replace('/', '\n')))
            .network();
    return IntStream.range(0, 5)
        .mapToObj(n -> (network.isWired(n, 0) ? "0" : "") + (network.isWired(n, 1) ? "1" : ""))
        .collect(Collectors.joining(" "));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "element,chain/0,0/1,1/2,1/3,0/4,1",
        "RF chain;Antenna;Cable (m)/2;5;0,5/1;1;0,5/2;2;0,7/2;3;0,5/1;4;0,6",
        "ant subarray/1 A/2 B/3 B/4 A/5 B",
        "element,chain/E1,RF1/E2,RF2/E3,RF2/E4,RF1/E5,RF2",
        "chain/0/1/1/0/1",
        ",chain/0,0/1,1/2,1/3,0/4,1",
        "1/2/2/1/2",
        "element,chain/0.0e+00,0.0e+00/1.0e+00,1.0e+00/2,1/3,0/4,1",
        "0,1,1,0,1",
        "0,0/1,1/2,1/3,0/4,1"
      })
  void aListGivesEachElementItsChain(String lines) throws IOException {
    assertThat(read(lines)).isEqualTo(APART);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "element,chain/0,0/1,1/2,0/2,1/3,0/4,1",
        "element,chains/0,0/1,1/2,\"0,1\"/3,0/4,1",
        "chain,elements/0,0 2-3/1,1 2 4",
        "element,chain,wired/0,0,1/0,1,0/1,0,0/1,1,1/2,0,1/2,1,1/3,0,1/3,1,0/4,0,0/4,1,1",
        "element,chain0,chain1/0,x,/1,,x/2,x,x/3,x,/4,,x",
        "element,chain0,chain1/0,1/1,,1/2,1,1/3,1/4,,1",
        ",0,1/0,X,/1,,X/2,X,X/3,X,/4,,X",
        "Antenna;RF 1;RF 2/A1;✓;/A2;;✓/A3;✓;✓/A4;✓;/A5;;✓",
        "True,False/False,True/True,True/True,False/False,True",
        "yes no/no yes/yes yes/yes no/no yes",
        "x -/- x/x x/x -/- x",
        "chain1,chain0,element,remark/,x,0,ok/x,,1,ok/x,x,2,new/,x,3,ok/x,,4,ok",
        "x,/,x/x,x/x,/,x",
        "chain,ant0,ant1,ant2,ant3,ant4/0,x,,x,x,/1,,x,x,,x"
      })
  void aListOrMarksMayGiveAnElementSeveralChains(String lines) throws IOException {
    assertThat(read(lines)).isEqualTo(SHARED);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "element,chain/0,0/1,1/2,/3,0/4,1 | line 4: column 2 is empty",
        "element,chain/0,0/1,1/3,0/4,1 | element 2 (counted from 0) is wired to no chain",
        "element,chain0,chain1/0,x,/1,,x/2,maybe,x/3,x,/4,,x | line 4"
      })
  void aGapIsRefused(String lines, String cause) {
    assertThatThrownBy(() -> read(lines)).hasMessageContaining(cause);
  }
}
