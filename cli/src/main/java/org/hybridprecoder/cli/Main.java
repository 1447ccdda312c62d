package org.hybridprecoder.cli;

import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.hybridprecoder.cli.internal.GroupedHelp;
import org.hybridprecoder.cli.internal.QuickStart;
import org.hybridprecoder.cli.internal.Session;
import org.hybridprecoder.cli.internal.StandardOutput;
import org.hybridprecoder.cli.internal.VectorApi;
import org.hybridprecoder.core.BadInputException;
import org.hybridprecoder.core.NoResultException;
import org.hybridprecoder.io.internal.job.DesignJob;
import org.hybridprecoder.io.internal.scenario.Value;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;

/** The entry point: parses the command line, and turns failures into one line and an exit code. */
@Command(
    name = "precoder",
    description =
        "Designs hybrid precoders for angle-of-departure estimation. Each command has its own --help.",
    commandListHeading = "",
    footerHeading = "%nExample:%n",
    footer = "  precoder design --shifter leads --out out",
    sortOptions = false,
    abbreviateSynopsis = true,
    mixinStandardHelpOptions = true,
    versionProvider = Version.class,
    scope = CommandLine.ScopeType.INHERIT)
public final class Main {
  static final List<Class<?>> COMMANDS =
      List.of(
          DesignCommand.class,
          DecomposeCommand.class,
          EvaluateCommand.class,
          EstimateCommand.class,
          CalibrateCommand.class,
          SelectCommand.class,
          SiteCommand.class,
          LocateCommand.class,
          CodebookCommand.class,
          TrackCommand.class,
          ReproduceCommand.class,
          SweepCommand.class,
          MergeCommand.class,
          SolversCommand.class,
          CompletionCommand.class);

  private static final int NO_RESULT = 1;
  private static final int BAD_INPUT = 2;

  @Option(
      names = "--debug",
      scope = CommandLine.ScopeType.INHERIT,
      description = "Show the stack trace of a failure.")
  boolean debug;

  private Main() {}

  /** Runs the command and exits with 0 (done), 1 (no result) or 2 (bad input). */
  public static void main(String[] args) {
    VectorApi.loadIfAsked();
    if (args.length > 0 && args[0].equals("worker")) {
      Worker.serve(List.of(args).subList(1, args.length));
      return;
    }
    if (args.length > 0
        && args[0].equals("design")
        && Arrays.stream(args).anyMatch(word -> word.startsWith("--out"))) {
      DesignJob.prepareReport();
    }
    // No option is a date or a database connection, whose converters picocli finds by reflection.
    System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");
    CommandLine command = commandLine(args);
    StandardOutput stdout = new StandardOutput();
    command.setOut(new PrintWriter(stdout, /* autoFlush= */ true, terminalCharset()));
    int exitCode = run(command, args);
    command.getOut().flush();
    System.exit(
        stdout
            .loss()
            .map(
                cause ->
                    fail(
                        command,
                        cause,
                        "cannot write to standard output: " + cause.getMessage(),
                        NO_RESULT))
            .orElse(exitCode));
  }

  /** Java names it only for a console, whose code page on Windows is not that of files. */
  private static Charset terminalCharset() {
    return Optional.ofNullable(System.getProperty("sun.stdout.encoding"))
        .filter(Charset::isSupported)
        .map(Charset::forName)
        .orElse(Charset.defaultCharset());
  }

  /**
   * For some arguments. Building a command takes picocli some hundredths of a second, so only the
   * named one is built. Completion needs them all.
   */
  static CommandLine commandLine(String... args) {
    List<Class<?>> named =
        COMMANDS.stream()
            .filter(
                type ->
                    type != CompletionCommand.class
                        && args.length > 0
                        && type.getAnnotation(Command.class).name().equals(args[0]))
            .toList();
    return commandLine(Session.ALONE, named.isEmpty() ? COMMANDS : named);
  }

  static CommandLine commandLine(Session session, List<Class<?>> commands) {
    CommandLine root = new CommandLine(new Main()).addMixin(Session.NAME, session);
    // Only a command line of its own runs a command's model transformer.
    commands.forEach(type -> root.addSubcommand(new CommandLine(type)));
    return root.registerConverter(boolean.class, new Switch())
        .registerConverter(Boolean.class, new Switch())
        .setExpandAtFiles(false)
        .setHelpFactory(new GroupedHelp.Factory())
        .setUsageHelpWidth(100)
        .setUsageHelpLongOptionsMaxWidth(26);
  }

  static int run(CommandLine command, String... args) {
    Failures failures = new Failures(command);
    command.setParameterExceptionHandler(failures).setExecutionExceptionHandler(failures);
    Optional<String> spaced = spacedSector(args);
    if (spaced.isPresent()) {
      return fail(command, new BadInputException(spaced.get()), spaced.get(), BAD_INPUT);
    }
    if (args.length == 0) {
      command.usage(command.getOut());
      return 0;
    }
    try {
      return command.execute(args);
    } catch (OutOfMemoryError e) {
      return fail(command, e, "out of memory; give Java more, as with JAVA_OPTS=-Xmx8g", NO_RESULT);
    }
  }

  // These two are classes, because a lambda of one of picocli's interfaces keeps it, and all that
  // implements it, out of the launcher's archive of classes.

  /** A switch takes what its key takes in a file, such as the 1 of MATLAB. */
  private static final class Switch implements CommandLine.ITypeConverter<Boolean> {
    @Override
    public Boolean convert(String text) {
      try {
        return Value.of(text).flag("the switch");
      } catch (BadInputException e) {
        throw new CommandLine.TypeConversionException("'" + text + "' is neither true nor false");
      }
    }
  }

  private record Failures(CommandLine command)
      implements CommandLine.IParameterExceptionHandler, CommandLine.IExecutionExceptionHandler {
    @Override
    public int handleParseException(CommandLine.ParameterException failure, String[] given) {
      CommandSpec failed = failure.getCommandLine().getCommandSpec();
      String known =
          failed.subcommands().isEmpty()
              ? String.join(
                  ", ",
                  failed.options().stream()
                      .filter(option -> !option.hidden())
                      .map(OptionSpec::longestName)
                      .toList())
              : String.join(", ", failed.subcommands().keySet());
      boolean listKnown =
          failure instanceof CommandLine.UnmatchedArgumentException
              || !failed.subcommands().isEmpty();
      return fail(
          command,
          failure,
          failure.getMessage() + (listKnown ? "; allowed is one of " + known : ""),
          BAD_INPUT);
    }

    @Override
    public int handleExecutionException(
        Exception failure, CommandLine source, CommandLine.ParseResult parsed) {
      if (failure instanceof QuickStart.Leave) {
        return QuickStart.AGAIN;
      }
      boolean expected =
          failure instanceof BadInputException
              || failure instanceof NoResultException
              || failure instanceof CancellationException;
      String message =
          expected
              ? String.valueOf(failure.getMessage())
              : "unexpected failure, " + failure + " (--debug shows where)";
      return fail(
          command, failure, message, failure instanceof BadInputException ? BAD_INPUT : NO_RESULT);
    }
  }

  /** In {@code --sector -5 5} the parser would take the 5 for a file, and complain of that. */
  private static Optional<String> spacedSector(String[] args) {
    for (int k = 2; k < args.length; k++) {
      if (args[k - 2].matches("--sector|--elevation-deg")
          && Value.of(args[k - 1]).isNumber()
          && Value.of(args[k]).isNumber()) {
        return Optional.of(
            "%s = %s %s: write its edges as one word, %2$s..%3$s"
                .formatted(args[k - 2].substring(2), args[k - 1], args[k]));
      }
    }
    return Optional.empty();
  }

  private static int fail(CommandLine command, Throwable failure, String message, int exitCode) {
    command
        .getErr()
        .println("error: " + message.replaceAll("\\s*\\R\\s*", " ").replaceAll("\\p{Cc}", "?"));
    if (command.<Main>getCommand().debug) {
      failure.printStackTrace(command.getErr());
    }
    command.getErr().flush();
    return exitCode;
  }
}
