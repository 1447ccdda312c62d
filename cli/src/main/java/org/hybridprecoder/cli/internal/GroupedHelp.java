package org.hybridprecoder.cli.internal;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hybridprecoder.io.internal.scenario.ScenarioKey;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** A help that lists commands and options under the headings of their subjects. */
public final class GroupedHelp extends CommandLine.Help {
  /** In the order of the help. */
  private enum Subject {
    OWN(""),
    ROUNDS("Rounds"),
    ARRAY("The array"),
    USERS("Where the users are"),
    HARDWARE("The hardware"),
    PILOTS("The pilots and the receiver"),
    CHANNEL("Echoes and wideband pilots"),
    METHOD("The method"),
    RECORDING("Reading the recording"),
    MATRIX("Reading the matrix"),
    FILES("Reading layouts, patterns and other tables"),
    GENERAL("General");

    private final String heading;

    Subject(String heading) {
      this.heading = heading;
    }
  }

  /** Each subject holds from its key on, in the order in which the keys are declared. */
  private static final NavigableMap<ScenarioKey, Subject> OF_KEYS =
      new TreeMap<>(
          Map.of(
              ScenarioKey.ARRAY, Subject.ARRAY,
              ScenarioKey.ARRAY_UNIT, Subject.FILES,
              ScenarioKey.FREQUENCY_GHZ, Subject.ARRAY,
              ScenarioKey.ARRAY_COLUMNS, Subject.FILES,
              ScenarioKey.ELEMENT, Subject.ARRAY,
              ScenarioKey.ELEVATION_DEG, Subject.USERS,
              ScenarioKey.CONVENTION, Subject.HARDWARE,
              ScenarioKey.PILOTS, Subject.PILOTS,
              ScenarioKey.CHANNEL, Subject.CHANNEL,
              ScenarioKey.METHOD, Subject.METHOD));

  private static final Map<Class<?>, Subject> OF_MIXINS =
      Map.of(
          RoundOptions.class, Subject.ROUNDS,
          RecordingOptions.class, Subject.RECORDING,
          MatrixOptions.class, Subject.MATRIX);

  /** The heading that stands before a command. */
  private static final Map<String, String> BEFORE_COMMANDS =
      Map.of(
          "design", "Beams for one station",
          "calibrate", "Real devices",
          "site", "Positions from several stations",
          "codebook", "Rounds and moving users",
          "reproduce", "Experiments",
          "solvers", "The installation");

  /** Makes a help only when one is asked for. */
  public static final class Factory implements CommandLine.IHelpFactory {
    @Override
    public CommandLine.Help create(CommandSpec command, ColorScheme colours) {
      return new GroupedHelp(command, colours);
    }
  }

  private GroupedHelp(CommandSpec command, ColorScheme colours) {
    super(command, colours);
  }

  @Override
  public String optionList() {
    Map<Subject, List<OptionSpec>> groups =
        commandSpec().options().stream()
            .filter(option -> !option.hidden())
            .collect(Collectors.groupingBy(this::subject, TreeMap::new, Collectors.toList()));
    StringBuilder text = new StringBuilder();
    groups.forEach(
        (subject, options) ->
            text.append(subject == Subject.OWN ? "" : heading(subject.heading))
                .append(optionListExcludingGroups(options)));
    return text.toString();
  }

  private Subject subject(OptionSpec option) {
    if (option.usageHelp() || option.versionHelp() || option.longestName().equals("--debug")) {
      return Subject.GENERAL;
    }
    for (CommandSpec mixin : commandSpec().mixins().values()) {
      if (mixin.options().contains(option)) {
        return OF_MIXINS.getOrDefault(mixin.userObject().getClass(), Subject.OWN);
      }
    }
    return Stream.of(ScenarioKey.values())
        .filter(key -> option.longestName().equals("--" + key.key()))
        .map(key -> Objects.requireNonNull(OF_KEYS.floorEntry(key)).getValue())
        .findFirst()
        .orElse(Subject.OWN);
  }

  /** Each command has the first line of its description. */
  @Override
  public String commandList() {
    StringBuilder text = new StringBuilder();
    subcommands()
        .forEach(
            (name, own) ->
                text.append(
                        BEFORE_COMMANDS.containsKey(name) ? heading(BEFORE_COMMANDS.get(name)) : "")
                    .append(
                        String.format(
                            Locale.ROOT,
                            "  %-12s%s%n",
                            name,
                            own.commandSpec().usageMessage().description()[0])));
    return text.toString();
  }

  private String heading(String subject) {
    return createHeading("%n" + subject + ":%n");
  }
}
