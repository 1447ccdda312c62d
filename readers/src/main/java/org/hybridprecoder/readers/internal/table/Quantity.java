package org.hybridprecoder.readers.internal.table;

import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The vocabulary of all readers: what a column may hold, with the words that people head it with. A
 * word may stand for several, such as n for north and for an index; each reader knows which it can
 * mean there. A quantity also has the words of the narrower ones that it lists.
 */
public enum Quantity {
  X(Unit.Dimension.LENGTH, "x"),
  Y(Unit.Dimension.LENGTH, "y horizontal"),
  Z(Unit.Dimension.LENGTH, "z vertical"),
  EAST(Unit.Dimension.LENGTH, "e east easting"),
  NORTH(Unit.Dimension.LENGTH, "n north northing"),
  UP(Unit.Dimension.LENGTH, "u up h height altitude alt"),
  RADIUS(Unit.Dimension.LENGTH, "r radius radii rho radial"),
  GEOGRAPHIC(Unit.Dimension.ANGLE, "lat latitude lon long longitude"),
  PHI(Unit.Dimension.ANGLE, "phi"),
  THETA(Unit.Dimension.ANGLE, "theta thetas"),
  AZIMUTH(Unit.Dimension.ANGLE, "az azi azim azimuth azimuths aod aoa doa", PHI),
  ZENITH(Unit.Dimension.ANGLE, "zenith zen zod zoa inclination colatitude"),
  ELEVATION(Unit.Dimension.ANGLE, "el elev elevation elevations", ZENITH),
  ANGLE(Unit.Dimension.ANGLE, "angle angles ang", THETA),
  REAL(Unit.Dimension.LEVEL, "re real inphase"),
  IMAGINARY(Unit.Dimension.LEVEL, "im imag imaginary quadrature"),
  IN_PHASE(Unit.Dimension.LEVEL, "i"),
  QUADRATURE(Unit.Dimension.LEVEL, "q"),
  AMPLITUDE(Unit.Dimension.LEVEL, "amp amps ampl amplitude amplitudes"),
  /** It names no size by itself, since it may as well be a shifter's control. */
  VOLTAGE(Unit.Dimension.LEVEL, "voltage"),
  GAIN(Unit.Dimension.LEVEL, "gain gains directivity"),
  LOSS(Unit.Dimension.LEVEL, "loss losses pl il att atten attn attenuation"),
  MAGNITUDE(
      Unit.Dimension.LEVEL,
      "mag mags magnitude magnitudes abs modulus logmag",
      AMPLITUDE,
      GAIN,
      LOSS),
  POWER(Unit.Dimension.LEVEL, "power powers pow pwr rsrp brsrp eirp squared"),
  PHASE(Unit.Dimension.ANGLE, "phase phases ph pha phs arg cang"),

  // Counts and labels.
  CODE("code codes state states"),
  REGISTER("word setting bits binary hex", CODE),
  OF_A_REGISTER("bin dec decimal control ctrl digital register reg shifter"),
  ELEMENT("ant ants antenna antennas element elements elem ele el tx"),
  RF_CHAIN("chain chains rf subarray subarrays txru"),
  CHAIN("chain chains rf col column"),
  WIRED("wired connect connected connection mask weight enable enabled"),
  BEAM("beam pilot codeword sector ssb"),
  PILOT("beams pilots codewords sectors symbol symbols", BEAM),
  SUBCARRIER("subcarrier subcarriers subc sc tone tones bin bins"),
  NUMBER("# id idx index no nr num number name"),
  INDEX("i k n row label port channel ch", NUMBER),
  TIME(Unit.Dimension.TIME, "t ts time timestamp datetime date epoch elapsed"),
  REMARK(
      "time timestamp date temp temperature humidity run sample snr note notes comment comments"),

  // What parts rows into groups.
  FREQUENCY(Unit.Dimension.FREQUENCY, "fc freq freqs frequency hz khz mhz ghz arfcn"),
  CONDITION(Unit.Dimension.FREQUENCY, "pol polarisation polarization", FREQUENCY),
  CARRIER("f carrier"),
  STATION("cell pci nci bs gnb enb trp ap bssid anchor station transmitter tx"),
  USER("user ue rx receiver link terminal point client device rnti pass trajectory track"),
  SNAPSHOT("snapshot sweep scan burst report trial run measurement scene"),
  FRAME("frame sfn packet seq sequence sample row"),

  // Readings of a log that are no power by name.
  SIGNAL("rss rssi level signal pilot"),
  SNR("snr sinr"),

  // Rays.
  RAY("ray path propagation excess"),
  LENGTH("length distance"),
  DELAY(Unit.Dimension.TIME, "delay delays tau toa time"),
  COEFFICIENT("a h alpha coef coeff coefficient"),
  PASSBAND("passband"),
  BASEBAND("baseband"),
  SHIFT("shift"),
  RAY_ELEVATION("ele eod", ELEVATION),
  DEPARTURE("aod dod eod zod departure dep t tx"),
  ARRIVAL("aoa doa eoa zoa arrival"),
  INTERACTIONS("inter"),
  NO_SIGHT("nlos"),
  SIGHT("los sight", NO_SIGHT),
  FLAG("is has line status flag"),

  // Words that say what a figure is about.
  LAG("delay lag"),
  ERROR("err error errors dev deviation deviations imbalance variation delta"),
  NOMINAL("nominal ideal target desired expected state setting"),
  MEASURED("measured meas actual received"),
  TRUTH("true truth groundtruth gt"),
  GUESS("est estimate estimated beam steer steered steering std", ERROR),
  PLACE("pos position positions coord coords coordinate coordinates loc location offset"),
  /** What an angle may be given in, or as, that no unit converts. */
  NO_ANGLE("sin cos tan grad gon arcmin arcsec idx index step steps tick ticks count counts");

  private static final Map<String, Set<Quantity>> BY_WORD = new HashMap<>();

  static {
    for (Quantity quantity : values()) {
      for (String word : quantity.words()) {
        BY_WORD.computeIfAbsent(word, any -> EnumSet.noneOf(Quantity.class)).add(quantity);
      }
    }
  }

  final Unit.Dimension dimension;
  private final String words;

  Quantity(String words, Quantity... narrower) {
    this(Unit.Dimension.NONE, words, narrower);
  }

  Quantity(Unit.Dimension dimension, String words, Quantity... narrower) {
    this.dimension = dimension;
    this.words = Stream.of(narrower).map(own -> own.words).reduce(words, (a, b) -> a + " " + b);
  }

  /** In lower case. */
  public List<String> words() {
    return List.of(words.split(" ", -1));
  }

  /** Everything that a lower-case word can stand for. */
  static Set<Quantity> named(String word) {
    return BY_WORD.getOrDefault(word, Set.of());
  }

  boolean isNamedBy(String word) {
    return named(word).contains(this);
  }
}
