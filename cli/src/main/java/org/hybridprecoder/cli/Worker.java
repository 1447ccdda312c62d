package org.hybridprecoder.cli;

import com.fasterxml.jackson.core.JsonParser;
import java.io.BufferedReader;
import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.hybridprecoder.cli.internal.Session;
import org.hybridprecoder.cli.internal.TaggedLines;
import org.hybridprecoder.io.internal.job.Cache;
import org.hybridprecoder.io.internal.output.Json;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

/**
 * Runs one command after another for a wrapper, which so starts Java only once. It is no API.
 *
 * <p>Each line of standard input is a JSON array of a command's words. Each line of standard output
 * begins with a control letter, unless Java itself wrote it. The worker ends with its input, even
 * in the middle of a command, and so never outlives its client.
 */
final class Worker {

  /** A line of the command's standard output, of its standard error, and of its table. */
  private static final char OUT = 1;

  private static final char ERR = 2;
  private static final char TABLE = 3;

  /** The last line of an answer, with the exit code. */
  private static final char DONE = 4;

  /** Only a folder whose name begins so is taken for the client's own. */
  private static final String SCRATCH = "precoder-worker-";

  private final Writer pipe =
      new BufferedWriter(
          new OutputStreamWriter(new FileOutputStream(FileDescriptor.out), StandardCharsets.UTF_8),
          1 << 16);
  private final CommandLine commands;
  private final List<Path> folders;

  private Worker(List<Path> folders) {
    this.folders = folders;
    commands =
        Main.commandLine(
                new Session(new Cache(), Optional.of(new TaggedLines(TABLE, pipe))),
                Stream.concat(Main.COMMANDS.stream(), Queries.ALL.stream()).toList())
            .setOut(new PrintWriter(new TaggedLines(OUT, pipe)))
            .setErr(
                new PrintWriter(new TaggedLines(ERR, pipe)) {
                  @Override
                  public void println() {
                    super.println();
                    // Progress is of use only at once.
                    send("");
                  }
                });
  }

  /**
   * Serves until the input ends, and then ends the process.
   *
   * @param folders of the client's files, which go then, since the client may have been killed
   */
  static void serve(List<String> folders) {
    BufferedReader requests =
        new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
    // A job that read standard input would take the next request.
    System.setIn(InputStream.nullInputStream());
    Worker worker =
        new Worker(
            folders.stream()
                .map(Path::of)
                .filter(own -> own.toFile().getName().startsWith(SCRATCH))
                .toList());
    // While one thread answers, the other reads, and so sees the end of the input.
    Runnable inTurns =
        () -> {
          for (String request = next(requests); request != null; request = next(requests)) {
            worker.answer(request);
          }
          worker.end();
        };
    new Thread(inTurns).start();
    inTurns.run();
  }

  private static @Nullable String next(BufferedReader requests) {
    try {
      return requests.readLine();
    } catch (IOException clientIsGone) {
      return null;
    }
  }

  private void end() {
    folders.forEach(Worker::remove);
    System.exit(0);
  }

  private synchronized void answer(String request) {

    int status = 1;
    try (JsonParser words = Json.parser(request)) {
      words.nextToken();
      List<String> args = new ArrayList<>();
      for (String word = words.nextTextValue(); word != null; word = words.nextTextValue()) {
        args.add(word);
      }
      status = Main.run(commands, args.toArray(String[]::new));
    } catch (IOException | RuntimeException | Error e) {
      commands.getErr().println("error: unexpected failure, " + e);
    }
    send(DONE + Integer.toString(status) + "\n");
  }

  private void send(String text) {
    synchronized (pipe) {
      try {
        pipe.append(text).flush();
      } catch (IOException clientIsGone) {
        end();
      }
    }
  }

  /** Links are not followed. */
  private static void remove(Path folder) {
    try (Stream<Path> files = Files.walk(folder)) {
      files.sorted(Comparator.reverseOrder()).forEach(file -> file.toFile().delete());
    } catch (IOException | UncheckedIOException removedByTheClient) {
      // Nothing is left to do.
    }
  }
}
