package org.hybridprecoder.io;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.hybridprecoder.core.BadInputException;
import org.hybridprecoder.io.internal.job.SiteFile;
import org.hybridprecoder.io.internal.site.SiteResult;
import org.hybridprecoder.site.Site;
import org.hybridprecoder.site.SiteDesign;

/** Reads and writes sites, as {@code precoder site} does. */
public final class SiteFiles {
  private SiteFiles() {}

  /**
   * Reads a site's YAML file, or the folder that its design was written to.
   *
   * @throws BadInputException naming the file, the line and the cause
   */
  public static Site read(Path file) {
    return SiteFile.read(file);
  }

  /**
   * Writes site.json, site.html and a folder for each station.
   *
   * @return a sentence on each file in the way that was no earlier result's, and was kept
   * @throws BadInputException if a station kept beams that were not designed with the site
   */
  public static List<String> write(SiteDesign design, Path folder) {
    List<String> warnings = new ArrayList<>();
    new SiteResult(design, Map.of(), Map.of()).write(folder, warnings::add);
    return warnings;
  }
}
