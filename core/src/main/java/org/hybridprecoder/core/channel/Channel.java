package org.hybridprecoder.core.channel;

import java.util.Comparator;
import java.util.List;
import org.hybridprecoder.core.BadInputException;
import org.hybridprecoder.core.internal.check.Checks;
import org.hybridprecoder.core.internal.check.Friends;
import org.hybridprecoder.core.internal.number.Numbers;
import org.hybridprecoder.core.internal.scatter.Cdl;
import org.hybridprecoder.core.internal.scatter.Cluster;
import org.hybridprecoder.core.internal.scatter.Diffuse;
import org.hybridprecoder.core.internal.scatter.Echo;
import org.hybridprecoder.core.internal.scatter.Pool;
import org.hybridprecoder.core.internal.scatter.Profile;

/**
 * What reaches a user beside the direct path. The SNR is always the direct path's. Echoes turn with
 * the user, so that they keep their angles from the direct path, and they leave through the
 * elements' pattern as it does. Immutable.
 */
public final class Channel {
  /** The nominal delay spread of 3GPP TR 38.901, Table 7.7.3-1. */
  public static final double NOMINAL_DELAY_SPREAD_NS = 100;

  /** The direct path alone. */
  public static final Channel LINE_OF_SIGHT = new Channel("los", Profile.NONE);

  static {
    Profile.Access<Channel> access = channel -> channel.profile;
    Friends.grant(Channel.class, access);
  }

  private final Profile profile;

  private final String name;
  private final List<List<Ray>> users;
  private final double facingDeg;
  private final double delaySpreadNs;

  private Channel(String name, Profile profile) {
    this(name, profile, List.of(), 0, NOMINAL_DELAY_SPREAD_NS);
  }

  private Channel(
      String name, Profile profile, List<List<Ray>> users, double facingDeg, double delaySpreadNs) {
    this.name = name;
    this.profile = profile;
    this.users = users;
    this.facingDeg = facingDeg;
    this.delaySpreadNs = delaySpreadNs;
  }

  /**
   * Scatter that is even over all azimuths, at the user's elevation, and so many dB below the
   * direct path.
   */
  public static Channel rician(double kFactorDb) {
    return new Channel(
        "rician:" + Numbers.plain(kFactorDb),
        new Diffuse(power(kFactorDb), Double.POSITIVE_INFINITY));
  }

  /** A Rician channel whose scatter has Laplacian azimuths about the user, of this RMS spread. */
  public static Channel rician(double kFactorDb, double spreadDeg) {
    Checks.range("spread of the scatter in degrees", spreadDeg, 0.001, 180);
    return new Channel(
        rician(kFactorDb).name + ":" + Numbers.plain(spreadDeg),
        new Diffuse(power(kFactorDb), Math.toRadians(spreadDeg)));
  }

  private static double power(double kFactorDb) {
    return Math.pow(10, -Checks.range("K-factor in dB", kFactorDb, -30, 200) / 10);
  }

  /** CDL-D of 3GPP TR 38.901. */
  public static Channel cdlD() {
    return new Channel("cdl-d", Cdl.D);
  }

  /** CDL-E of 3GPP TR 38.901. */
  public static Channel cdlE() {
    return new Channel("cdl-e", Cdl.E);
  }

  /**
   * The channels of some listed users. Designs and predictions use the mean power of their echoes
   * at each angle and delay from the direct path.
   *
   * @param name what summaries call it
   * @param users each one's rays. The earliest is the direct path, and of equally early ones the
   *     first
   * @param facingDeg the array's boresight, in the rays' azimuths
   */
  public static Channel ofRays(String name, List<List<Ray>> users, double facingDeg) {
    Checks.count("listed users", users.size(), 1, Integer.MAX_VALUE);
    Checks.range("facing-deg", facingDeg, -360, 360);
    List<List<Ray>> ordered =
        users.stream()
            .map(rays -> rays.stream().sorted(Comparator.comparingDouble(Ray::delayNs)).toList())
            .toList();
    Pool pool = new Pool();
    for (List<Ray> rays : ordered) {
      Checks.count("rays of a user", rays.size(), 1, Integer.MAX_VALUE);
      Ray direct = rays.get(0);
      pool.add(
          rays.stream()
              .skip(1)
              .map(
                  ray ->
                      new Echo(
                          Math.IEEEremainder(
                              ray.departure().azimuthRad() - direct.departure().azimuthRad(),
                              2 * Math.PI),
                          ray.departure().elevationRad() - direct.departure().elevationRad(),
                          Math.pow(10, (ray.powerDb() - direct.powerDb()) / 10)))
              .toList(),
          rays.stream().skip(1).mapToDouble(ray -> ray.delayNs() - direct.delayNs()).toArray());
    }
    return new Channel(name, pool.profile(), ordered, facingDeg, NOMINAL_DELAY_SPREAD_NS);
  }

  /**
   * This channel with another RMS delay spread, which only wideband pilots feel. Rician scatter
   * decays exponentially with it, and it scales the delays of a CDL.
   */
  public Channel withDelaySpreadNs(double nanoseconds) {
    if (nanoseconds == delaySpreadNs) {
      return this;
    }
    if (!users.isEmpty() || equals(LINE_OF_SIGHT)) {
      throw new BadInputException(
          "delay-spread-ns applies only to the channels rician, cdl-d and cdl-e");
    }
    return new Channel(
        name, profile, users, facingDeg, Checks.range("delay-spread-ns", nanoseconds, 0, 1e6));
  }

  /** As a scenario spells it, such as {@code rician:10}. */
  public String name() {
    return name;
  }

  /**
   * The direct path's power over that of all echoes, from an isotropic element, in dB; infinite
   * without echoes.
   */
  public double kFactorDb() {
    return -10
        * Math.log10(profile.clusters(1, delaySpreadNs).stream().mapToDouble(Cluster::power).sum());
  }

  /** The RMS delay spread of a model, in ns. */
  public double delaySpreadNs() {
    return delaySpreadNs;
  }

  /** Each listed user's rays, the direct one first; empty for a model. */
  public List<List<Ray>> users() {
    return users;
  }

  /** The array's boresight in the azimuths of those rays, in degrees. */
  public double facingDeg() {
    return facingDeg;
  }

  @Override
  public String toString() {
    return name;
  }
}
