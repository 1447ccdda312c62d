package org.hybridprecoder.readers.internal.hardware;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.hybridprecoder.core.BadInputException;
import org.hybridprecoder.core.array.Convention;
import org.hybridprecoder.core.internal.number.Numbers;
import org.hybridprecoder.decomposition.PhaseResolution;
import org.hybridprecoder.decomposition.ShifterStates;
import org.hybridprecoder.readers.internal.text.Carrier;
import org.hybridprecoder.readers.internal.text.FileSets;
import org.hybridprecoder.readers.internal.text.InputFiles;

/**
 * Reads a shifter's states from Touchstone files, one for each setting.
 *
 * @param resolution which chooses among more settings than it has codes
 * @param lags whether the chosen codes are to delay the signal as they rise
 */
public record ShifterSweep(
    Convention convention,
    Optional<Double> carrierGhz,
    Optional<PhaseResolution> resolution,
    boolean lags) {
  private static final String ENDING = "(?is).*\\.(s\\d+p|ts)";

  /**
   * What the files hold.
   *
   * @param files the name of each code's
   * @param note how they were read
   */
  public record Read(ShifterStates states, List<String> files, String note) {}

  /** Whether a name is that of a folder, of a pattern of files, or of one such file. */
  public static boolean recognises(Path given) {
    return FileSets.isSet(given) || given.toString().matches(ENDING);
  }

  /** In the order of the numbers in their names. */
  public static List<Path> files(Path given) {
    return FileSets.of(given, ENDING);
  }

  /** Of a folder or a pattern. */
  public Read read(Path given) {
    List<Path> files = files(given);
    if (files.size() < 2) {
      throw new BadInputException(
          given
              + ": it has "
              + files.size()
              + " Touchstone files, and a shifter needs one for each setting; give their folder, or a pattern in quotes such as 'sweep/*.s2p'");
    }
    List<NavigableMap<Double, Complex>> sweeps = files.stream().map(Touchstone::read).toList();
    double ghz =
        InputFiles.naming(
            files.get(0).toString(),
            () -> Carrier.required(List.copyOf(sweeps.get(0).keySet()), carrierGhz, "data"));
    Touchstone.Between first =
        InputFiles.naming(files.get(0).toString(), () -> Touchstone.Between.of(sweeps.get(0), ghz));
    // The line to the shifter turns all settings alike, and its phase falls with the frequency.
    double slope = first.slope(-90 / first.stepGhz());
    List<Complex> settings = new ArrayList<>();
    for (Path file : files) {
      NavigableMap<Double, Complex> sweep = sweeps.get(settings.size());
      settings.add(
          InputFiles.naming(
              file.toString(), () -> Touchstone.Between.of(sweep, ghz).at(ghz, slope)));
    }
    if (settings.stream().allMatch(own -> own.abs() == 0)) {
      throw new BadInputException(given + ": S21 is 0 in every file");
    }
    if (resolution.equals(Optional.of(PhaseResolution.INFINITE))) {
      throw BadInputException.of("bits", resolution.get(), "a whole number, with measured states");
    }
    int count = resolution.map(own -> 1 << own.bits().orElseThrow()).orElse(files.size());
    if (count > files.size() || Integer.bitCount(count) != 1) {
      throw new BadInputException(
          given
              + ": it has "
              + files.size()
              + " settings; give --bits "
              + (31 - Integer.numberOfLeadingZeros(files.size()))
              + " or fewer, and the best are chosen");
    }
    if (count == files.size()) {
      FileSets.requireOneOrder(given, files);
    }
    List<Integer> chosen =
        count == files.size()
            ? IntStream.range(0, count).boxed().toList()
            : BestStates.of(settings, count, lags || convention == Convention.PAPER);
    List<String> names = chosen.stream().map(k -> FileSets.name(files.get(k))).toList();
    return new Read(
        new ShifterStates(
            chosen.stream()
                .map(settings::get)
                .map(own -> convention == Convention.PHYSICAL ? own : own.conjugate())
                .toList()),
        names,
        "S21 of "
            + (count == files.size() ? "" : "the best " + count + " of ")
            + files.size()
            + " Touchstone files at "
            + Numbers.rounded(ghz, 6)
            + " GHz"
            + (Math.abs(slope * first.stepGhz()) > 90
                ? " (the sweep is too coarse to be sure: its phase turns by "
                    + Math.round(slope * first.stepGhz())
                    + " deg between two frequencies; measure at the carrier)"
                : "")
            + (convention == Convention.PHYSICAL ? "" : ", conjugated into the paper's convention")
            + "; "
            + IntStream.range(0, count)
                .mapToObj(code -> "code " + code + " is " + names.get(code))
                .collect(Collectors.joining(", ")));
  }
}
