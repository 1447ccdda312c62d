package org.hybridprecoder.io;

import java.nio.file.Path;
import org.hybridprecoder.core.BadInputException;
import org.hybridprecoder.design.Scenario;
import org.hybridprecoder.io.internal.scenario.Settings;
import org.hybridprecoder.io.internal.scenario.YamlFile;

/** Reads scenarios from YAML, with the keys of {@code precoder design}. */
public final class ScenarioFiles {
  private ScenarioFiles() {}

  /**
   * Reads a YAML scenario, or the scenario in a design's summary.json.
   *
   * @throws BadInputException naming the file, the line and the cause
   */
  public static Scenario read(Path file) {
    return Settings.read(file).scenario();
  }

  /**
   * Reads a scenario from YAML text, such as {@code array: layout.csv}. File names count from the
   * working directory.
   */
  public static Scenario parse(String yaml) {
    return Settings.NONE.withAll(YamlFile.parse(yaml, "scenario", Path.of(""))).scenario();
  }
}
