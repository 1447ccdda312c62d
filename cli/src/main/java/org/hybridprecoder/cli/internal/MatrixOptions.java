package org.hybridprecoder.cli.internal;

import java.util.Optional;
import org.hybridprecoder.io.internal.job.MatrixRequest;
import org.hybridprecoder.io.internal.job.Request;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;

/** How to read the matrix that a command works on. */
public final class MatrixOptions {
  public static final String HELP =
      "A precoder, elements x pilots, as .mat, .npy, .npz, .xlsx or text.";

  @Option(
      names = "--variable",
      paramLabel = "NAME",
      description = "Which of the file's variables, struct fields or sheets to take.")
  @Nullable String variable;

  @Option(
      names = "--entries",
      paramLabel = "KIND",
      description =
          "What its numbers are: complex, phase-deg, phase-rad or codes:B (default: by the header).")
  @Nullable String entries;

  @Option(
      names = "--transpose",
      description = "The file has a line for each pilot, and not for each element.")
  boolean transpose;

  @Option(
      names = "--conjugate",
      description = "Conjugate it first, and a complex recording too: for the model a^H F.")
  boolean conjugate;

  /** These options with the scenario's keys that a command was given. */
  public Request request(CommandSpec command) {
    return new Request(
        KeyOptions.command(command),
        KeyOptions.stated(command),
        new MatrixRequest(
            Optional.ofNullable(variable), Optional.ofNullable(entries), transpose, conjugate),
        Session.of(command).cache());
  }
}
