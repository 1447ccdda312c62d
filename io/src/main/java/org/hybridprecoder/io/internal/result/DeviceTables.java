package org.hybridprecoder.io.internal.result;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.hybridprecoder.core.ComplexMatrix;
import org.hybridprecoder.core.internal.number.Numbers;
import org.hybridprecoder.decomposition.AnalogNetwork;
import org.hybridprecoder.decomposition.Decomposition;

/** The tables from which a device is driven. Everything counts from 0. */
final class DeviceTables {
  private final Decomposition parts;
  private final AnalogNetwork network;
  private final Optional<int[][]> codes;
  private final int chains;

  DeviceTables(Decomposition parts) {
    this.parts = parts;
    network = parts.network();
    codes = parts.codes();
    chains = network.rfChains();
  }

  /** A line for each shifter, and if they switch, pilot after pilot. */
  String phases() {
    StringBuilder table =
        new StringBuilder(
            "element,chain,code,degrees" + (network.isSwitched() ? ",pilot\n" : "\n"));
    for (int first = 0; first < parts.analog().columns(); first += chains) {
      String end = network.isSwitched() ? "," + first / chains + "\n" : "\n";
      for (int n = 0; n < network.elements(); n++) {
        for (int c = 0; c < chains; c++) {
          if (network.isWired(n, c)) {
            table.append(
                n + "," + c + "," + code(n, first + c) + "," + degrees(n, first + c) + end);
          }
        }
      }
    }
    return table.toString();
  }

  /** A line for each pilot and chain, with its entry of F_BB. */
  String baseband() {
    return byPilotAndChain(List.of(), column -> Stream.empty());
  }

  /**
   * Those lines with the code of each element, or its phase if there are no codes. The cell of one
   * that the chain does not feed is empty.
   *
   * @param order the element on each of the device's own channels
   */
  String beams(List<Integer> order) {
    BiFunction<Integer, Integer, String> cell = codes.isPresent() ? this::code : this::degrees;
    String prefix = codes.isPresent() ? "code_" : "degrees_";
    return byPilotAndChain(
        IntStream.range(0, order.size()).mapToObj(channel -> prefix + channel).toList(),
        column ->
            order.stream()
                .map(n -> network.isWired(n, column % chains) ? cell.apply(n, column) : ""));
  }

  /** {@code more} gives further cells for a column of F_RF. */
  private String byPilotAndChain(List<String> names, IntFunction<Stream<String>> more) {
    StringBuilder table = new StringBuilder("pilot,chain,gain_db,phase_deg");
    names.forEach(name -> table.append(',').append(name));
    ComplexMatrix baseband = parts.baseband();
    for (int m = 0; m < baseband.columns(); m++) {
      for (int c = 0; c < chains; c++) {
        int column = network.isSwitched() ? m * chains + c : c;
        Complex drive = baseband.get(column, m);
        String gain = drive.abs() == 0 ? "-inf" : Numbers.plain(20 * Math.log10(drive.abs()));
        double phase = drive.abs() == 0 ? 0 : (Math.toDegrees(drive.getArgument()) + 360) % 360;
        table.append("\n" + m + "," + c + "," + gain + "," + Numbers.plain(phase));
        more.apply(column).forEach(cell -> table.append(',').append(cell));
      }
    }
    return table.append('\n').toString();
  }

  private String code(int element, int column) {
    return codes.map(own -> Integer.toString(own[element][column])).orElse("");
  }

  private String degrees(int element, int column) {
    return Numbers.plain(parts.phaseDeg(element, column));
  }
}
