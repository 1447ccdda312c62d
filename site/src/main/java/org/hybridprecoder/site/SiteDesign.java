package org.hybridprecoder.site;

import java.util.List;

/** A finished site. Immutable. */
public final class SiteDesign {
  private final Site site;
  private final SiteErrors errors;
  private final SiteErrors steered;
  private final List<String> warnings;

  SiteDesign(Site site, SiteErrors errors, SiteErrors steered, List<String> warnings) {
    this.site = site;
    this.errors = errors;
    this.steered = steered;
    this.warnings = List.copyOf(warnings);
  }

  /** The site with the beams of every station, ready for a {@link Locator}. */
  public Site site() {
    return site;
  }

  /** What those beams give. */
  public SiteErrors errors() {
    return errors;
  }

  /**
   * What evenly steered beams give in the place of the designed ones. If none were designed, they
   * take the place of the beams of all stations that have a scenario.
   */
  public SiteErrors steered() {
    return steered;
  }

  /** What a user should know before relying on it, a sentence each. */
  public List<String> warnings() {
    return warnings;
  }
}
