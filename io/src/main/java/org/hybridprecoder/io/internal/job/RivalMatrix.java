package org.hybridprecoder.io.internal.job;

import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.hybridprecoder.core.ComplexMatrix;
import org.hybridprecoder.core.internal.number.Digests;
import org.hybridprecoder.core.model.Transmitter;
import org.hybridprecoder.design.Scenario;
import org.hybridprecoder.io.internal.scenario.ScenarioKey;
import org.hybridprecoder.io.internal.scenario.Settings;
import org.hybridprecoder.io.internal.scenario.Value;
import org.hybridprecoder.readers.internal.text.InputFiles;

/**
 * A user's matrix as one method of a sweep. It is read as {@code evaluate} reads it, and gets the
 * power of the other methods.
 *
 * @param scenario only the keys of an evaluation count
 * @param notes how the file was read
 */
public record RivalMatrix(
    Scenario scenario, Transmitter transmitter, List<String> notes, List<String> warnings) {
  /** Of a file or a design's folder, at one point of a sweep. */
  public static RivalMatrix read(Path file, Settings point, Cache cache) {
    Settings defaults = Settings.NONE;
    for (ScenarioKey key : List.of(ScenarioKey.ARRAY, ScenarioKey.SECTOR, ScenarioKey.POWER_DBM)) {
      defaults = defaults.with(key.key(), Value.of(key.defaultText().orElseThrow()));
    }
    Settings settings =
        point.only(ScenarioKey.takenBy(ScenarioKey.Command.EVALUATE)).over(defaults);
    SentMatrix sent =
        InputFiles.naming(
            file.toString(),
            () ->
                SentMatrix.of(
                    file,
                    Optional.empty(),
                    new Request(
                        ScenarioKey.Command.EVALUATE, settings, MatrixRequest.AS_SAVED, cache)));
    return new RivalMatrix(
        sent.scenario(), sent.transmitter(), sent.reading().notes(), sent.warnings());
  }

  /** Differs for matrices that send differently. */
  public String digest() {
    MessageDigest digest = Digests.sha256();
    for (ComplexMatrix part :
        Stream.concat(transmitter.analog().stream(), Stream.of(transmitter.baseband())).toList()) {
      ByteBuffer column = ByteBuffer.allocate(2 * Double.BYTES * part.rows());
      for (int c = 0; c < part.columns(); c++) {
        for (int r = 0; r < part.rows(); r++) {
          column.putDouble(part.real(r, c)).putDouble(part.imaginary(r, c));
        }
        digest.update(column.flip());
        column.clear();
      }
    }
    return HexFormat.of().formatHex(digest.digest())
        + transmitter.isSwitched()
        + transmitter.rfChains();
  }
}
