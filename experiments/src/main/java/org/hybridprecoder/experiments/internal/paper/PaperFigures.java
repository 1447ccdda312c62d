package org.hybridprecoder.experiments.internal.paper;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.Function;
import org.hybridprecoder.core.internal.check.Checks;
import org.hybridprecoder.experiments.internal.spec.Layout;
import org.hybridprecoder.experiments.internal.spec.Plan;
import org.hybridprecoder.experiments.internal.spec.SweepParser;
import org.hybridprecoder.experiments.internal.store.Journal;
import org.hybridprecoder.io.internal.output.OutputFolder;
import org.hybridprecoder.io.internal.scenario.YamlFile;

/** The paper's figures, as sweep files inside the jar. */
public final class PaperFigures {
  /** Their names, in the paper's order; the last two are ours. */
  public static final List<String> NAMES =
      List.of(
          "error-bound",
          "error-vs-chains",
          "error-vs-chains-methods",
          "error-vs-bits",
          "error-vs-bits-methods",
          "aeb-vs-elements",
          "aeb-vs-chains",
          "aeb-vs-bits",
          "aeb-vs-aod",
          "runtime-vs-elements",
          "runtime-vs-chains",
          "two-users-vs-elements",
          "two-users-vs-chains",
          "rmse-vs-snr",
          "theorems");

  private static final String PUBLISHED_BABAI = "babai-lyu";

  private PaperFigures() {}

  /** The named figures, or all of them; {@code trials} overrides the paper's 500. */
  public static List<Plan> sweeps(List<String> names, OptionalInt trials) {
    return (names.isEmpty() ? NAMES : names)
        .stream()
            .map(name -> Checks.choice("figure", name, NAMES, Function.identity()))
            .distinct()
            .map(name -> parse(name, text(name), trials))
            .toList();
  }

  /**
   * The plans of the named figures, where one that a folder has begun in its former edition goes on
   * in that.
   */
  public static List<Plan> resuming(Path folder, List<String> names, OptionalInt trials) {
    return sweeps(names, trials).stream()
        .map(
            sweep ->
                former(sweep.layout.name(), trials)
                    .filter(former -> Journal.isIn(folder, former.layout))
                    .orElse(sweep))
        .toList();
  }

  /** Release 1.0.0 drew its figures with our variant of Alt-Babai. */
  private static Optional<Plan> former(String name, OptionalInt trials) {
    String text = text(name);
    return text.contains(PUBLISHED_BABAI)
        ? Optional.of(parse(name, text.replace(PUBLISHED_BABAI, "babai"), trials))
        : Optional.empty();
  }

  /** A warning, if these are the results of a figure's former edition. */
  public static Optional<String> outdated(Layout layout) {
    return Optional.of(layout.name())
        .filter(NAMES::contains)
        .flatMap(name -> former(name, OptionalInt.of(1)))
        .filter(former -> former.layout.fingerprint().equals(layout.fingerprint()))
        .map(
            former ->
                layout.name()
                    + ": this run began with our variant of Alt-Babai, and keeps it; a new folder gets the published method");
  }

  private static Plan parse(String name, String text, OptionalInt trials) {
    return new SweepParser(name, YamlFile.parse(text, name + ".yaml", Path.of("")), trials).parse();
  }

  /**
   * Puts the figures' sweep files in a folder, for a user to copy. One that is there already may
   * have been edited, and stays.
   */
  public static void copyTo(List<Plan> sweeps, Path folder, Consumer<String> warnings) {
    OutputFolder out = new OutputFolder(folder);
    sweeps.stream()
        .filter(sweep -> outdated(sweep.layout).isEmpty())
        .map(sweep -> sweep.layout.name())
        .filter(name -> !Files.exists(folder.resolve(name + ".yaml")))
        .forEach(name -> out.add(name + ".yaml", text(name)));
    out.commit(warnings);
  }

  /** Whether these are the results of an unchanged figure, on which a claim may be judged. */
  public static boolean isFigure(Layout layout) {
    return outdated(layout).isPresent()
        || (NAMES.contains(layout.name())
            && sweeps(List.of(layout.name()), OptionalInt.of(1))
                .get(0)
                .layout
                .fingerprint()
                .equals(layout.fingerprint()));
  }

  private static String text(String name) {
    try (InputStream in =
        Objects.requireNonNull(
            PaperFigures.class.getResourceAsStream("figures/" + name + ".yaml"))) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
