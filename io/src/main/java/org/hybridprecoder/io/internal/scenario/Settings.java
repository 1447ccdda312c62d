package org.hybridprecoder.io.internal.scenario;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hybridprecoder.core.ReceiverType;
import org.hybridprecoder.core.array.AntennaArray;
import org.hybridprecoder.core.array.Convention;
import org.hybridprecoder.core.array.UserRegion;
import org.hybridprecoder.core.internal.check.Checks;
import org.hybridprecoder.decomposition.DecomposerOptions;
import org.hybridprecoder.decomposition.PhaseResolution;
import org.hybridprecoder.decomposition.ShifterDirection;
import org.hybridprecoder.design.Scenario;
import org.hybridprecoder.readers.internal.array.PatternFiles;
import org.hybridprecoder.readers.internal.hardware.ShifterSweep;
import org.hybridprecoder.readers.internal.hardware.StatedHardware;
import org.hybridprecoder.readers.internal.matrix.Marks;
import org.hybridprecoder.readers.internal.rays.RayReader;
import org.hybridprecoder.readers.internal.table.StatedColumns;
import org.hybridprecoder.readers.internal.table.Unit;

/** Scenario keys with their values as written, from a file, options or a sweep. Immutable. */
public final class Settings {
  /** Of summaries, which are scenarios too. Raised only if an older file would be misread. */
  public static final int FORMAT_VERSION = 1;

  /** No key set: every default applies. */
  public static final Settings NONE = new Settings(new EnumMap<>(ScenarioKey.class));

  private final Map<ScenarioKey, Value> values;

  private Settings(Map<ScenarioKey, Value> values) {
    this.values = values;
  }

  /** Reads a scenario file, or the scenario in a design's summary.json. */
  public static Settings read(Path file) {
    Value root = YamlFile.read(file);
    Map<String, Value> fields = root.fields("scenario");
    Value version = fields.get("format-version");
    if (version != null && version.whole("format_version") > FORMAT_VERSION) {
      throw version.refusal(
          "format_version", "at most " + FORMAT_VERSION + "; this file is from a newer release");
    }
    Settings settings =
        NONE.withAll(version == null ? root : fields.getOrDefault("scenario", root));
    // A summary's positions are in wavelengths, whatever frequency is laid over it.
    return version != null
            && settings.listsPositions()
            && !settings.values.containsKey(ScenarioKey.ARRAY_UNIT)
        ? settings.with(ScenarioKey.ARRAY_UNIT.key(), Value.of(Checks.label(Unit.WAVELENGTH)))
        : settings;
  }

  private boolean listsPositions() {
    return get(ScenarioKey.ARRAY, (value, field) -> !value.isText()).orElse(false);
  }

  /**
   * Whether a file is a design's summary, and not a scenario that someone wrote. A pipe is none: it
   * cannot be read again.
   */
  public static boolean isSummary(Path file) {
    return Files.isRegularFile(file)
        && YamlFile.read(file).fields("scenario").containsKey("format-version");
  }

  /** Sets every key of a mapping. */
  public Settings withAll(Value mapping) {
    Settings settings = this;
    for (Map.Entry<String, Value> entry : mapping.fields("scenario").entrySet()) {
      settings = settings.with(entry.getKey(), entry.getValue());
    }
    return settings;
  }

  /** These settings on top of others, of which those go that these make void. */
  public Settings over(Settings below) {
    Map<ScenarioKey, Value> both = new EnumMap<>(ScenarioKey.class);
    both.putAll(below.values);
    if (choice(ScenarioKey.CONVENTION, Convention.class).equals(Optional.of(Convention.PAPER))) {
      both.remove(ScenarioKey.SHIFTER);
    }
    if (values.containsKey(ScenarioKey.SHIFTER)) {
      both.remove(ScenarioKey.CONVENTION);
    }
    if (get(ScenarioKey.ARRAY, (value, field) -> ArraySpecs.isMeasured(value)).orElse(false)) {
      both.keySet().removeAll(ArraySpecs.ofLayoutAlone(below, this::array));
    }
    if (values.containsKey(ScenarioKey.ARRAY) && below.listsPositions()) {
      both.remove(ScenarioKey.ARRAY_UNIT);
    }
    if (values.containsKey(ScenarioKey.CHANNEL) && below.values.containsKey(ScenarioKey.CHANNEL)) {
      both.remove(
          rays().isPresent() || name(ScenarioKey.CHANNEL).equals(Optional.of("los"))
              ? ScenarioKey.DELAY_SPREAD_NS
              : ScenarioKey.FACING_DEG);
      if (rays().isEmpty()) {
        both.remove(ScenarioKey.FACING_DEG);
      }
    }
    both.putAll(values);
    return new Settings(both);
  }

  /** What a file of matrices says that it was made for. */
  public static Settings of(Marks marks) {
    Settings settings =
        marks.physical()
            ? NONE.with(ScenarioKey.CONVENTION.key(), Value.of(Checks.label(Convention.PHYSICAL)))
            : NONE;
    return marks.lags()
        ? settings.with(ScenarioKey.SHIFTER.key(), Value.of(Checks.label(ShifterDirection.LAGS)))
        : settings;
  }

  /** These settings without any other keys than the given ones. */
  public Settings only(Set<ScenarioKey> keys) {
    Map<ScenarioKey, Value> kept = new EnumMap<>(ScenarioKey.class);
    kept.putAll(values);
    kept.keySet().retainAll(keys);
    return new Settings(kept);
  }

  /** Sets a key by its name; an unknown one is refused with the known ones. */
  public Settings with(String key, Value value) {
    Map<ScenarioKey, Value> changed = new EnumMap<>(ScenarioKey.class);
    changed.putAll(values);
    changed.put(value.located(() -> Checks.choice("key", key, ScenarioKey.class)), value);
    return new Settings(changed);
  }

  /** A key's value, converted; a refusal names its file and line. */
  public <T> Optional<T> get(ScenarioKey key, BiFunction<Value, String, T> conversion) {
    return Optional.ofNullable(values.get(key))
        .map(value -> value.located(() -> conversion.apply(value, key.key())));
  }

  /** What a key's value names, if it is set and names such a thing. */
  <T> Optional<T> find(ScenarioKey key, Function<Value, Optional<T>> named) {
    return get(key, (value, field) -> named.apply(value)).flatMap(Function.identity());
  }

  /** Refuses a key that would be ignored, unless its value says nothing. */
  void requireIdle(ScenarioKey key, BiPredicate<Value, String> saysNothing, String allowed) {
    if (!get(key, saysNothing::test).orElse(true)) {
      throw Objects.requireNonNull(values.get(key)).refusal(key.key(), allowed);
    }
  }

  /** The checked scenario. */
  public Scenario scenario() {
    Scenario scenario = builder().build();
    deviceOrder(scenario.array().size());
    requireIdle(
        ScenarioKey.DEVICE_ORDER,
        (value, field) -> !scenario.digital(),
        "this key only without digital, which has no table of codes");
    columns().requireUsed();
    return scenario;
  }

  /** The values, each checked alone, on top of the defaults. */
  public Scenario.Builder builder() {
    return builder(array());
  }

  /** The array alone. */
  public AntennaArray array() {
    return ArraySpecs.array(this);
  }

  /** Equal for settings with the same {@link #array}, so that a sweep need build it only once. */
  public String arrayDefinition() {
    return only(ScenarioKey.ofArray()).definition();
  }

  /** Equal for settings that say the same, as long as their files do. */
  public String definition() {
    return values.entrySet().stream()
        .map(entry -> entry.getKey() + entry.getValue().identity())
        .collect(Collectors.joining("\n"));
  }

  /** As {@link #builder()}, with the array already built. */
  public Scenario.Builder builder(AntennaArray array) {
    Scenario.Builder builder = new Binding.Draft(this).builder.array(array);
    return impliesPhysicalByFiles() ? builder.convention(Convention.PHYSICAL) : builder;
  }

  /** The wiring, the states, whether the phases switch, and the power limit. */
  public StatedHardware hardware() {
    return HardwareSpecs.of(this);
  }

  /** Some regions, with the azimuths and the elevations that are set in place of their own. */
  public List<UserRegion> narrowing(List<UserRegion> regions) {
    return RegionSpecs.narrowing(this, regions);
  }

  /** The receiver, if it is set. */
  public Optional<ReceiverType> receiver() {
    return choice(ScenarioKey.RECEIVER, ReceiverType.class);
  }

  /** The convention that is stated or implied. */
  public Convention convention() {
    return impliesPhysicalByFiles()
        ? Convention.PHYSICAL
        : only(EnumSet.of(ScenarioKey.CONVENTION, ScenarioKey.SHIFTER)).scenario().convention();
  }

  /**
   * Whether rays, a solver's patterns or Touchstone files, which are physical by nature, are all
   * that decides the convention.
   */
  public boolean impliesPhysicalByFiles() {
    return !values.containsKey(ScenarioKey.CONVENTION)
        && !values.containsKey(ScenarioKey.SHIFTER)
        && (rays().isPresent()
            || PatternSpecs.file(this).filter(PatternFiles::recognises).isPresent()
            || HardwareSpecs.touchstone(this).isPresent());
  }

  /** The Touchstone file that each code stands for; empty if the states come from none. */
  public List<String> stateFiles() {
    return HardwareSpecs.stateFiles(this);
  }

  private Optional<Path> rays() {
    return find(ScenarioKey.CHANNEL, ChannelSpecs::file);
  }

  /** Whether a key is set. */
  public boolean has(ScenarioKey key) {
    return values.containsKey(key);
  }

  /** What the user says that some columns of the files are. */
  public StatedColumns columns() {
    return get(ScenarioKey.COLUMNS, Value::columns).orElse(StatedColumns.NONE);
  }

  /** The carrier, if it is set. */
  Optional<Double> frequencyGhz() {
    return get(
        ScenarioKey.FREQUENCY_GHZ,
        (value, field) -> Checks.range(field, value.number(field), 1e-9, 1e6));
  }

  /** How the files of the wiring, the states and the rays are read. */
  public Map<ScenarioKey, String> fileNotes() {
    Map<ScenarioKey, String> notes = HardwareSpecs.notes(this);
    rays()
        .ifPresent(
            file ->
                notes.put(
                    ScenarioKey.CHANNEL,
                    new RayReader(frequencyGhz(), columns()).read(file).note()));
    return notes;
  }

  /** The element on each of the device's own channels, from 0; by default in the array's order. */
  public List<Integer> deviceOrder(int elements) {
    return get(ScenarioKey.DEVICE_ORDER, (value, field) -> DeviceOrder.of(value, field, elements))
        .orElseGet(() -> IntStream.range(0, elements).boxed().toList());
  }

  /** The resolution, if it is set. */
  public Optional<PhaseResolution> resolution() {
    return get(ScenarioKey.BITS, Kind.RESOLUTION.parse());
  }

  /** The decomposer's options. */
  public DecomposerOptions options() {
    return new Binding.Draft(this).options;
  }

  /** A name in lower case, if it is set. */
  public Optional<String> name(ScenarioKey key) {
    return get(key, (value, field) -> value.text(field).toLowerCase(Locale.ROOT));
  }

  <T extends Enum<T>> Optional<T> choice(ScenarioKey key, Class<T> type) {
    return get(key, Kind.choice(type).parse());
  }

  /** The files that these settings name, by their key. */
  public Map<ScenarioKey, Path> filesByKey() {
    Map<ScenarioKey, Path> files = HardwareSpecs.files(this);
    find(ScenarioKey.ARRAY, ArraySpecs::file).ifPresent(file -> files.put(ScenarioKey.ARRAY, file));
    rays().ifPresent(file -> files.put(ScenarioKey.CHANNEL, file));
    find(ScenarioKey.DEVICE_ORDER, DeviceOrder::file)
        .ifPresent(file -> files.put(ScenarioKey.DEVICE_ORDER, file));
    PatternSpecs.elementFile(this).ifPresent(file -> files.put(ScenarioKey.ELEMENT, file));
    return files;
  }

  /** The files that these settings name, with those that an index or a folder stands for. */
  public Stream<Path> files() {
    return filesByKey().entrySet().stream()
        .flatMap(
            own ->
                own.getKey() == ScenarioKey.STATES && ShifterSweep.recognises(own.getValue())
                    ? ShifterSweep.files(own.getValue()).stream()
                    : Stream.concat(
                        Stream.of(own.getValue()), PatternFiles.patterns(own.getValue())));
  }
}
