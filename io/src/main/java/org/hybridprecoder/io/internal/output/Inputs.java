package org.hybridprecoder.io.internal.output;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.hybridprecoder.core.BadInputException;

/** The files that a command reads, none of which its outputs may replace or remove. */
public final class Inputs {
  private final List<Path> files;

  /** Takes the files, which need not exist. */
  public Inputs(Stream<Path> files) {
    this.files = files.toList();
  }

  /** Refuses a folder in which a file of one of these names is an input. */
  public void requireKept(Path folder, Collection<String> names) {
    names.forEach(name -> requireKept("out", folder, folder.resolve(name)));
  }

  /**
   * Refuses an output that is an input, under any name or link; {@code given} is the option's
   * value.
   */
  public void requireKept(String option, Path given, Path output) {
    for (Path input : files) {
      try {
        if (Files.exists(input) && Files.exists(output) && Files.isSameFile(input, output)) {
          throw BadInputException.of(
              option, given, "another place; here the result would replace the input " + input);
        }
      } catch (IOException e) {
        throw new BadInputException(
            output + ": cannot be compared with the input " + input + " (" + e + ")", e);
      }
    }
  }
}
