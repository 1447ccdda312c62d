package org.hybridprecoder.io.internal.job;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.hybridprecoder.core.array.UserRegion;
import org.hybridprecoder.core.model.SignalModel;
import org.hybridprecoder.core.model.Transmitter;
import org.hybridprecoder.design.Evaluation;
import org.hybridprecoder.io.internal.device.LogFormat;
import org.hybridprecoder.io.internal.device.SavedBeams;
import org.hybridprecoder.io.internal.figures.Simulation;
import org.hybridprecoder.io.internal.output.Figures;
import org.hybridprecoder.readers.internal.snapshots.PilotList;
import org.hybridprecoder.readers.internal.table.StatedColumns;

/**
 * What sends the pilots, for the jobs that judge them or estimate from them: a matrix on its
 * hardware, or a calibrated device.
 */
interface Sender {
  /** Of any folder that a command wrote, or of a matrix's file, under the command's options. */
  static Sender of(Path given, Request request) {
    return request
        .cache()
        .get(
            Sender.class,
            List.of(given, request.command(), request.options().definition(), request.matrix()),
            () -> read(given, request),
            sent ->
                Stream.concat(
                    sent.files(),
                    Stream.of(given, given.resolve("summary.json")).filter(Files::exists)));
  }

  private static Sender read(Path given, Request request) {
    Optional<SavedBeams> saved = SavedBeams.find(given);
    return saved.flatMap(SavedBeams::calibrated).isPresent()
        ? new SentDevice(given, saved.orElseThrow(), request)
        : SentMatrix.of(given, saved, request);
  }

  /** Every file that was read. */
  Stream<Path> files();

  /** What a result calls it. */
  String source();

  /** What the user says of the columns of its files and of a recording. */
  StatedColumns columns();

  SignalModel model();

  List<UserRegion> regions();

  Transmitter transmitter();

  /** What a recording of it holds. */
  PilotList pilots();

  /** How such a recording is read, unless it or the user says otherwise. */
  LogFormat logFormat();

  /** What a user should know of how it was read. */
  List<String> warnings();

  /** What an estimate's SNR counts. */
  String snrUnit();

  /** Of all random choices. */
  long seed();

  /** Roughly how long its evaluation takes. */
  double evaluationSeconds();

  /** Begins a result of its recordings with what that says of it. */
  Figures described();

  /** Whether those lines tell how files of the user's own were read. */
  boolean hasUsersFiles();

  /** The result of its evaluation. */
  Figures figures(Evaluation evaluation, Simulation simulation);

  /** That result as a page. */
  String page(Evaluation evaluation, Simulation simulation, Figures figures);
}
