package org.hybridprecoder.readers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.hybridprecoder.core.BadInputException;
import org.hybridprecoder.readers.internal.fixture.Samples;
import org.hybridprecoder.readers.internal.matrix.Entries;
import org.hybridprecoder.readers.internal.matrix.Matrices;
import org.hybridprecoder.readers.internal.matrix.Reading;
import org.hybridprecoder.readers.internal.table.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Tables whose header, or whose user, says what their numbers are. A slash ends a line. */
class MatrixHeadersTest {
  private static Reading read(String text, String options) throws IOException {
    List<String> words = List.of(options.split(" ", -1));
    Matrices reader =
        new Matrices(
            Table.Request.NONE,
            words.stream()
                .filter(word -> !word.equals("-") && !word.equals("transpose"))
                .findFirst()
                .map(Entries::parse),
            words.contains("transpose"));
    return Samples.with(text.replace('/', '\n').getBytes(StandardCharsets.UTF_8), reader::read);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "re,im/1,1/0.5,-1 | - | 1+i/0.5-i",
        "Imag;Real/1;1/-1;0,5 | - | 1+i/0.5-i",
        "# im re/1 1/-1 0.5 | - | 1+i/0.5-i",
        "# im re/1,1/-1,0.5 | - | 1+i/0.5-i",
        "n,I,Q/0,1,1/1,0.5,-1 | - | 1+i/0.5-i",
        "re,1,0.5/im,1,-1 | - | 1+i/0.5-i",
        "x,y,w_re,w_im/0,0,1,1/0,0.5,0.5,-1 | - | 1+i/0.5-i",
        "element,re,im/2,0.5,-1/1,1,1 | - | 1+i/0.5-i",
        "re10,re2,im2,im10/1,2,3,4/5,6,7,8 | - | 2+3i,1+4i/6+7i,5+8i",
        "1_re,1_im,2_re,2_im/1,2,3,4/5,6,7,8 | - | 1+2i,3+4i/5+6i,7+8i",
        "re,im,re.1,im.1/1,2,3,4/5,6,7,8 | - | 1+2i,3+4i/5+6i,7+8i",
        "Re(S21),Im(S21),dB(S21),ang(S21)/3,4,14,53/1,0,0,0 | - | 3+4i/1",
        "amplitude,phase_deg/2,90/1,-180 | - | 2i/-1",
        "Phase (°),Gain [dB]/90,20/180,0 | - | 10i/-1",
        "mag,phase/-,rad/2,1.5707963267948966/1,0 | - | 2i/1",
        "abs,angle/2,90/1,180 | - | 2i/-1",
        "power,phase/4,1.5707963267948966/1,0 | phase-rad | 2i/1",
        "phase1_deg,phase2_deg/0,90/180,270 | - | 1,i/-1,-i",
        "0,(1+1j),2j/1,(1-1j),(1+0j)/2,1j,3j | - | 1+i,2i/1-i,1/i,3i",
        "0,1/(1+1j),(2+0j)/1j,(3+0j) | - | 1+i,2/i,3",
        "Unnamed: 0,a,b/0,1.5,2/1,3,4 | - | 1.5,2/3,4",
        "\"V1\" \"V2\"/\"1\" 1.5 2/\"2\" 3 4 | - | 1.5,2/3,4",
        "Ant1,Ant2,Ant3/0,-90,-180/0,90,180 | phase-deg transpose | 1,1/-i,i/-1,-1",
        "beam,Ant1,Ant2,Ant3/1,0,-90,-180/2,0,90,180 | phase-deg | 1,1/-i,i/-1,-1",
        "Ant1,Ant2,Ant3/1,1i,2/1,-i,3 | - | 1,1/i,-i/2,3",
        "0000/0123 | codes:2 transpose | 1,1/1,i/1,-1/1,-i",
        "beam,codes/0,0000/1,0123 | codes:2 | 1,1/1,i/1,-1/1,-i",
        "00 01/10 11 | codes:2 | 1,i/-1,-i",
        "0 16/32 48 | codes:6 | 1,i/-1,-i",
        "element,chain,code,degrees/0,0,0,0/0,1,1,90/1,0,2,180/1,1,3,270 | - | 1,i/-1,-i",
        "element,chain,code,degrees/0,0,,0/0,1,,90/1,0,,180/1,1,,270 | - | 1,i/-1,-i",
        "element,chain,code,degrees/0,0,0,0/0,1,1,90/1,0,2,180/1,1,3,270 | codes:2 | 1,i/-1,-i",
        "row,col,re,im/1,1,1,0/2,1,0,2/1,2,3,0/2,2,4,0 | - | 1,3/2i,4",
        "# Real precoder/1 2/3 4.5 | - | 1,2/3,4.5",
        "1 2 3/2 0 0/3 0 0 | - | 1,2,3/2,0,0/3,0,0",
        "1000/2000 | complex | 1000/2000"
      })
  void theHeaderIsFollowed(String text, String options, String expected) throws IOException {
    Reading result = read(text, options);
    assertThat(result.matrix().minus(Samples.parse(expected)).norm()).isLessThan(1e-12);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Ant1,Ant2,Ant3/0,-90,-180/0,90,180 | - | column 1 (Ant1) and the others number the elements",
        "0000/0123 | - | --entries phase-deg, phase-rad, codes:B or complex, and add --transpose",
        "1230/3210 | - | strings of digits",
        "123/0123 | codes:2 | line 1: column 1 holds 123, which is not a string of 4 digits",
        "0 4/1 2 | codes:2 | row 1, column 2 = 4: allowed is a whole number from 0 to 3",
        "re1,im1,re2/1,2,3/4,5,6 | - | column 3 (re2) has no column of imaginary parts",
        "re,im,weight/1,2,3/4,5,6 | - | column 3 (weight) does not go with column 1 (re)",
        "mag,phase/1,0.5/1,2 | - | column 2 (phase) could be in degrees or radians",
        "mag,phase (grad)/1,100/1,200 | - | column 2 (phase (grad)) names the unknown unit grad",
        "mag,phase_deg/-3,0/0,90 | - | line 2: column 1 (mag) holds -3, which is negative",
        "phase_rad/1/2 | phase-deg | contradicts --entries",
        "re,im/1,2/3,4 | codes:2 | contradicts --entries",
        "element,re,im/0,1,2/1,3,4 | transpose | contradicts --transpose",
        "element,code/0,1/1,2 | - | column 2 (code) holds codes",
        "element,beam,degrees/0,0,0/0,1,90/1,0,180 | - | no line has column 1 (element) = 1 and column 2 (beam) = 1",
        "re,im/1,2,3/4,5,6 | - | line 1: its 2 names (re, im) do not fit the 3 columns",
        "1,2/3,4 | phases | entries = phases"
      })
  void whatCannotBeFollowedIsRefusedWithTheColumnsName(
      String text, String options, String message) {
    assertThatThrownBy(() -> read(text, options))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "0,90/180,-45 | --entries phase-deg",
        "0,3/2,1 | --entries codes:2",
        "1,0.5/2,0.25/3,0.1 | column 1 counts the rows"
      })
  void otherRealMatricesAreReadAsTheyStandWithAWarning(String text, String warning)
      throws IOException {
    assertThat(read(text, "-").matrix()).isEqualTo(Samples.parse(text));
    assertThat(read(text, "-").warnings()).singleElement().asString().contains(warning);
  }

  @Test
  void unitsInCellsAreRefusedInANumberedColumnAndAreLabelsInAnother() throws IOException {
    assertThatThrownBy(() -> read("w0,w1/1,0.5 V/2,1.5 V", "-"))
        .hasMessageContaining("holds 0.5 V");
    assertThat(read("name,w0,w1/1 left,1,0.5/2 right,2,1.5", "-").matrix().columns()).isEqualTo(2);
  }
}
