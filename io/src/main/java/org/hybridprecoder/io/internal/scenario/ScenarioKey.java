package org.hybridprecoder.io.internal.scenario;

import java.util.EnumSet;
import java.util.Set;
import org.hybridprecoder.numerics.internal.check.Checks;

/** The keys of a scenario file. Each is also a command-line option of the same name. */
public enum ScenarioKey {
  ARRAY(
      "ARRAY",
      "ula:N[:spacing], upa:RxC[:spacing], uca:N[:spacing], nested:N1,N2, coprime:P,Q, measured:FILE or a layout file"),
  ARRAY_UNIT(
      "UNIT",
      "Of a layout file: wavelength, m, cm, mm, um, in, mil and others; by default its header's, or else wavelength"),
  FREQUENCY_GHZ(
      "GHZ",
      "The carrier, for a layout in metres or the like, and for states at several frequencies"),
  ARRAY_COLUMNS(
      "LIST",
      "A layout's coordinate columns, by name or number: 2,3 or y=E,z=U, or rows for 3 x N"),
  ARRAY_VARIABLE("NAME", "Which variable or sheet of the array's file to take"),
  ELEMENT("NAME", "The elements' pattern: isotropic, cosine or 3gpp"),
  ELEVATION_DEG(
      "DEG|LOW..HIGH",
      "The users' known elevation; or a range, in which it is estimated too, for all users or once for each"),
  SECTOR("LOW..HIGH", "A user's azimuths in degrees; once for each user"),
  CONVENTION(
      "SIGN",
      "Of all complex numbers: paper (the default), where a positive phase lags; or physical, where it leads, as on real instruments"),
  SHIFTER(
      "WAY",
      "What a rising code does to the real signal: leads or lags. It implies the physical convention, whose default is leads"),
  RF_CHAINS("N", "RF chains"),
  BITS("B", "Bits of the phase shifters, 1 to 16 or inf"),
  WIRING(
      "WIRING",
      "Which chain feeds which element: full (the default), subarray, tiles:RxC, or a file of 0 and 1"),
  SWITCHED("", "The phases change from pilot to pilot; one chain is then enough"),
  STATES(
      "FILE",
      "The shifter's measured states, a table of code, gain_db and phase_deg; ideal by default"),
  POWER_LIMIT(
      "LIMIT",
      "total (the default), or element: no element sends more than its share of the power"),
  PHASE_ERROR_DEG(
      "DEG", "RMS phase error of each shifter, or of each element if digital; none by default"),
  GAIN_ERROR_DB("DB", "RMS gain error, likewise"),
  DIGITAL("", "Stop after Step 1"),
  PILOTS("M", "Pilots, at least two a user"),
  POWER_DBM("DBM", "Power of all pilots together"),
  SNR_DB("DB", "SNR at 1 mW, at each of the user's antennas"),
  USER_ANTENNAS("N", "Antennas at each user"),
  RECEIVER("TYPE", "coherent (the default), or power: the user measures only each pilot's power"),
  METHOD("NAME", "robust, steered, paper or covariance"),
  SOLVER("NAME", "Step 1 backend; see 'precoder solvers'"),
  DECOMPOSER("NAME", "Step 2 method; see 'precoder solvers'"),
  START(
      "NAME",
      "For admm, babai and cdm: target or random; for manifold: random, babai, babai-lyu, admm or admm-random"),
  START_BITS("B", "For manifold: the resolution at which its start is computed"),
  EFFORT("X", "A factor on the work of search and of the robust method"),
  RHO_SCALE("X", "For admm: a factor on the paper's rho"),
  SEED("N", "Seed of all random choices");

  private final String placeholder;
  private final String help;

  ScenarioKey(String placeholder, String help) {
    this.placeholder = placeholder;
    this.help = help;
  }

  /** The keys that say how to read a layout file. */
  static Set<ScenarioKey> ofLayoutFile() {
    return EnumSet.of(ARRAY_UNIT, FREQUENCY_GHZ, ARRAY_COLUMNS, ARRAY_VARIABLE);
  }

  /** The keys that together decide the array's response. */
  static Set<ScenarioKey> ofArray() {
    Set<ScenarioKey> keys = EnumSet.of(ARRAY, ELEMENT, ELEVATION_DEG);
    keys.addAll(ofLayoutFile());
    return keys;
  }

  /**
   * The keys that describe the array, its users and what sends a given precoder, and not how to
   * design for them.
   */
  public static Set<ScenarioKey> ofEvaluation() {
    Set<ScenarioKey> keys =
        EnumSet.of(
            SECTOR,
            CONVENTION,
            SHIFTER,
            WIRING,
            SWITCHED,
            STATES,
            POWER_LIMIT,
            PHASE_ERROR_DEG,
            GAIN_ERROR_DB,
            POWER_DBM,
            SNR_DB,
            USER_ANTENNAS,
            RECEIVER,
            SEED);
    keys.addAll(ofArray());
    return keys;
  }

  /**
   * Whether its value may hold two dots that are no range of numbers, as a sector and a path do.
   */
  public boolean hasOwnDots() {
    return EnumSet.of(SECTOR, ARRAY, WIRING, STATES).contains(this);
  }

  /** Whether it may be given once for each user. */
  public boolean isForEachUser() {
    return this == SECTOR || this == ELEVATION_DEG;
  }

  /** The key as it is typed. */
  public String key() {
    return Checks.label(this);
  }

  /** What stands for the value in the help; empty for a switch. */
  public String placeholder() {
    return placeholder;
  }

  /** One line of help. */
  public String help() {
    return help;
  }
}
