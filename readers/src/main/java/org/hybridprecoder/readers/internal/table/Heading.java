package org.hybridprecoder.readers.internal.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A column's name, as words: {@code SITE-X}, {@code x (mm)}, {@code re3}, {@code Phase_Ant2 [deg]}.
 * Case, order and punctuation do not matter. Immutable.
 */
public final class Heading {

  private static final int LONGEST = 120;

  /** A number with deg right after it, as in beam_10deg, is a label and states no unit. */
  private static final Pattern WORD = Pattern.compile("\\d{1,9}(?:deg(?!\\p{L}))?|\\p{L}+|#");

  /** Words whose capitals do not begin a new word. */
  private static final Pattern MIXED_CASE =
      Pattern.compile(
          "dB(?:FS|Â?[muµμ]V|[imcrVW](?!\\p{Ll}))?|[kMG]Hz|Ao[AD]|DoA|(?:DoD|ToA|[EZ]o[AD]|N?LoS)(?!\\p{Ll})|(?<!\\p{L})Â?[kmunpµμ](?:V(?:rms|pp|pk)?|W)(?!\\p{L})");

  private static final Pattern BRACKETS = Pattern.compile("(?:\\s\\(|\\[)([^()\\[\\]\\d]+)[)\\]]");

  /** Words that qualify a quantity, and leave its unit as it is. */
  private static final Pattern FILLER =
      Pattern.compile(
          "pos|positions?|coords?|coordinates?|loc|location|axis|value|val|part|local|global|rel|relative|offset|ecef|enu|cent(re|er)|nominal|measured|meas|actual|array|of|the");

  /** Words by which programmers name a variable that holds several values. None is a unit. */
  private static final Pattern OF_A_LIST =
      Pattern.compile(
          "range|rng|list|vec|vector|grid|mesh|scan|sweep|cut|values|vals|all|set|arr|pts|points|samples|data|table|tab|true|ref|cal|calib");

  private static final Set<Unit.Dimension> MEASURES =
      Set.of(Unit.Dimension.LENGTH, Unit.Dimension.ANGLE, Unit.Dimension.LEVEL);

  /** Of a column without a name. */
  public static final Heading NONE = new Heading("");

  private final String text;

  /** What the file has in its place, if the user has stated it. */
  private final Optional<String> written;

  private final List<String> words;
  private final Map<Unit.Dimension, String> units = new EnumMap<>(Unit.Dimension.class);

  /** Takes a cell of a header, or a variable's name. */
  public Heading(String text) {
    this(text, Optional.empty());
  }

  private Heading(String text, Optional<String> written) {
    this.written = written;
    this.text = text.substring(0, Math.min(LONGEST, text.length())).replaceAll("\\s+", " ").strip();
    // pandas gives this name to an index column that has been through a file before.
    this.words = this.text.matches("Unnamed: \\d+") ? List.of("index") : words(this.text);
    for (String word : words) {
      // In dB(uV), the second unit is only the reference.
      Unit.named(word)
          .filter(unit -> !unit(unit.dimension).equals(Optional.of(Unit.DB)))
          .ifPresent(unit -> units.put(unit.dimension, word));
    }
  }

  /** What the user says that it should have been. */
  Heading statedAs(String meaning) {
    return new Heading(meaning, Optional.of(text));
  }

  /** Whether the user says that its column is to be left out. */
  public boolean isIgnored() {
    return written.isPresent() && text.equals(StatedColumns.IGNORE);
  }

  /** That of one column of the variable with this name. */
  Heading followedBy(String number) {
    return new Heading(text + number, Optional.of(written()));
  }

  /** Lower-case words and numbers, with symbols spelt out. */
  static List<String> words(String text) {
    if (text.isEmpty()) {
      return List.of();
    }
    String plain =
        MIXED_CASE
            .matcher(text)
            .replaceAll(word -> " " + word.group().toLowerCase(Locale.ROOT) + " ")
            .replaceAll("(?<=\\p{Ll})(?=\\p{Lu})", " ")
            .toLowerCase(Locale.ROOT)
            .replaceAll("â?[µμ]", "u")
            .replaceAll("â?[°º]", "deg ")
            .replace("λ", " lambda ")
            .replace("θ", " theta ")
            .replaceAll("[φϕ]", " phi ")
            .replace("∠", " phase ")
            .replaceAll("^\\|(.*)\\|", "abs $1")
            .replaceAll(
                "half[-_ ]*(wave(length)?s?|lambda)|(wavelengths?|lambda) */ *2(?!\\d)",
                " halfwavelength ")
            .replaceAll("in[-_ ]phase", "inphase")
            .replaceAll("(?<!\\p{L})in[_ ]+(?=\\p{L})", "")
            .replaceAll("sub[-_ ]+(?=carrier|array)", "sub")
            .replace("a.u.", "au")
            .replaceAll("v ?/m", "v")
            .replaceAll("(?<!\\p{L})([kmun]?)v ?(\\^2|â?²|\\*\\*2)", "$1w")
            .replaceAll("(\\^2|â?²)(?!\\d)", " squared ")
            .replaceAll("(sqrt|√) ?\\(? ?([kmun]?)w(?!\\p{L}) ?\\)?", " $2v ");
    return WORD.matcher(plain).results().flatMap(word -> unglued(word.group())).toList();
  }

  /** Parts xpos, posx, xmm, phasedeg and pathloss. */
  private static Stream<String> unglued(String word) {
    if (Quantity.named(word).isEmpty() && Unit.named(word).isEmpty()) {
      for (int cut = 1; cut < word.length(); cut++) {
        String first = word.substring(0, cut);
        String second = word.substring(cut);
        boolean withUnit =
            (cut > 1 || first.matches("[xyz]"))
                && Unit.named(second).filter(unit -> measures(unit, first)).isPresent();
        // A first re is more often a prefix, as in rerun.
        boolean twoWords =
            cut > 1
                && second.length() > 1
                && !first.equals("re")
                && !Quantity.named(first).isEmpty()
                && !Quantity.named(second).isEmpty();
        if (withUnit
            || twoWords
            || (first.matches("[xyz]") && isFiller(second))
            || (isFiller(first) && second.matches("[xyz]"))) {
          return Stream.of(first, second);
        }
      }
    }
    return Stream.of(word);
  }

  private static boolean isFiller(String word) {
    return FILLER.matcher(word).matches();
  }

  private static boolean isNumber(String word) {
    return word.chars().allMatch(Character::isDigit);
  }

  /** As it was written or stated, on one line. */
  public String text() {
    return text;
  }

  /** Whether the column has no name. */
  public boolean isEmpty() {
    return words.isEmpty();
  }

  /** Whether one of its words names one of these quantities. */
  public boolean names(Quantity... quantities) {
    return Arrays.stream(quantities)
        .anyMatch(quantity -> words.stream().anyMatch(quantity::isNamedBy));
  }

  /** Whether it names these quantities and nothing else, its unit and qualifiers aside. */
  public boolean namesOnly(Quantity... quantities) {
    return names(quantities) && rest(0, quantities).isEmpty();
  }

  /** Whether it names a quantity, and beside any units and qualifiers at most some others. */
  public boolean is(Quantity quantity, Quantity... beside) {
    return names(quantity)
        && stem().stream()
            .allMatch(
                word ->
                    quantity.isNamedBy(word)
                        || Stream.of(beside).anyMatch(other -> other.isNamedBy(word)));
  }

  /**
   * Whether it names a frequency, a polarisation or a station: rows that differ in one do not
   * belong together.
   */
  public boolean namesSource() {
    return !names(Quantity.PLACE)
        && (is(Quantity.CONDITION, Quantity.CARRIER, Quantity.INDEX)
            || is(Quantity.STATION, Quantity.INDEX));
  }

  /** Its words that are not in the vocabulary, single letters aside. */
  List<String> unknownWords() {
    return stem().stream()
        .filter(word -> word.matches("\\p{L}{2,}") && Quantity.named(word).isEmpty())
        .toList();
  }

  /** Whether it reads like a column's name and not like a word of a title. */
  boolean isRecognised() {
    return names(Quantity.values())
        || (words.size() > 1
            && (number().isPresent()
                || Arrays.stream(Unit.Dimension.values())
                    .anyMatch(dimension -> unit(dimension).isPresent())));
  }

  /** Whether it names something that is measured, and not only a count or a remark. */
  boolean namesMeasure() {
    return words.stream()
        .flatMap(word -> Quantity.named(word).stream())
        .anyMatch(quantity -> MEASURES.contains(quantity.dimension));
  }

  /** The last unit of this kind that it names. */
  public Optional<Unit> unit(Unit.Dimension dimension) {
    return unitWord(dimension).flatMap(Unit::named);
  }

  /** The word that names it, which tells dBm from dBW and mV from V. */
  public Optional<String> unitWord(Unit.Dimension dimension) {
    return Optional.ofNullable(units.get(dimension));
  }

  /** Whether it holds any number, as the name of one of several like columns does. */
  public boolean isNumbered() {
    return words.stream().anyMatch(Heading::isNumber);
  }

  /** Its one number, unless that has a sign or a fraction and so is a value and not a count. */
  public OptionalInt number() {
    List<String> numbers = words.stream().filter(Heading::isNumber).toList();
    return numbers.size() == 1 && !text.matches("(.*\\P{L})?-\\d.*")
        ? OptionalInt.of(Integer.parseInt(numbers.get(0)))
        : OptionalInt.empty();
  }

  /** Its words without units and qualifiers: the x of x_pos (mm). */
  public List<String> stem() {
    return words.stream().filter(word -> !isFiller(word) && Unit.named(word).isEmpty()).toList();
  }

  /** What tells it from other columns of these quantities: its other words and its numbers. */
  public List<String> label(Quantity... quantities) {
    return rest(0, quantities);
  }

  /**
   * What follows the quantity's word and is not understood, and so may be a unit: the furlong of
   * x_furlong, the 1e-3 of x (1e-3 m). Words before it are a prefix, but for a function such as
   * sin.
   */
  public Optional<String> unknownUnit(Quantity quantity) {
    int at =
        IntStream.range(0, words.size())
            .filter(k -> quantity.isNamedBy(words.get(k)))
            .findFirst()
            .orElse(words.size());
    boolean counted =
        at + 1 < words.size() && isNumber(words.get(at + 1)) && text.matches("[^(\\[/*]*\\d.*");
    List<String> unknown =
        new ArrayList<>(
            rest(
                Math.min(words.size(), at + (counted ? 2 : 1)),
                quantity,
                Quantity.ELEMENT,
                quantity.dimension == Unit.Dimension.ANGLE ? Quantity.ANGLE : quantity));
    unknown.removeIf(word -> OF_A_LIST.matcher(word).matches());
    words.stream().filter(word -> word.matches("sin|cos|tan")).forEach(unknown::add);
    return unknown.isEmpty() ? unknownInBrackets(quantity) : Optional.of(String.join(" ", unknown));
  }

  /** Words in brackets of their own that name no unit of the quantity, as in phase (grad). */
  public Optional<String> unknownInBrackets(Quantity quantity) {
    return BRACKETS
        .matcher(text)
        .results()
        .map(match -> match.group(1).strip())
        .filter(inside -> !new Heading(inside).rest(0, quantity).isEmpty())
        .findFirst();
  }

  private List<String> rest(int from, Quantity... quantities) {
    return words.subList(from, words.size()).stream()
        .filter(
            word ->
                !isFiller(word)
                    && Arrays.stream(quantities)
                        .noneMatch(
                            quantity ->
                                quantity.isNamedBy(word)
                                    || Unit.named(word)
                                        .filter(unit -> unit.dimension == quantity.dimension)
                                        .isPresent()))
        .toList();
  }

  /** As the file has it. */
  String written() {
    return written.orElse(text);
  }

  @Override
  public String toString() {
    return written
        .filter(own -> !text.matches(Pattern.quote(own) + "( \\d+)?"))
        .map(own -> (own + " stated as " + text).strip())
        .orElse(text);
  }

  /** Whether a unit can be glued to a word. Those of one letter end too many other words. */
  private static boolean measures(Unit unit, String word) {
    return !EnumSet.of(Unit.LINEAR, Unit.VOLT, Unit.WATT, Unit.S).contains(unit)
        && Quantity.named(word).stream().anyMatch(quantity -> quantity.dimension == unit.dimension);
  }
}
