package org.hybridprecoder.site;

import java.util.List;

/**
 * A finished site.
 *
 * @param site with the beams of every station, ready for a {@link Locator}
 * @param errors what those beams give
 * @param steered what evenly steered beams give in the place of the designed ones. If none were
 *     designed, they take the place of the beams of all stations that have a scenario
 * @param warnings what a user should know before relying on it, a sentence each
 */
public record SiteDesign(Site site, SiteErrors errors, SiteErrors steered, List<String> warnings) {
  /** Keeps its own copy of the warnings. */
  public SiteDesign {
    warnings = List.copyOf(warnings);
  }
}
