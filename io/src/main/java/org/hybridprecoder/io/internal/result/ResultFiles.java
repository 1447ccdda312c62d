package org.hybridprecoder.io.internal.result;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.math3.complex.Complex;
import org.hybridprecoder.core.ComplexMatrix;
import org.hybridprecoder.core.array.Convention;
import org.hybridprecoder.core.channel.Ray;
import org.hybridprecoder.core.internal.MeasuredData;
import org.hybridprecoder.decomposition.AnalogNetwork;
import org.hybridprecoder.decomposition.Decomposition;
import org.hybridprecoder.decomposition.ShifterDirection;
import org.hybridprecoder.design.Scenario;
import org.hybridprecoder.io.internal.output.Figures;
import org.hybridprecoder.io.internal.output.OutputFolder;
import org.hybridprecoder.io.internal.scenario.ScenarioJson;
import org.hybridprecoder.io.internal.scenario.ScenarioKey;
import org.hybridprecoder.io.internal.scenario.Settings;
import org.hybridprecoder.readers.internal.array.SavedSamples;
import org.hybridprecoder.readers.internal.matrix.Marks;
import org.hybridprecoder.readers.internal.matrix.MatWriter;
import org.hybridprecoder.readers.internal.matrix.NpzWriter;
import org.hybridprecoder.readers.internal.matrix.Variable;
import org.hybridprecoder.readers.internal.rays.RayReader;

/** The files that a design and a bare decomposition have in common. */
public final class ResultFiles {
  /**
   * A design's copies of its listed rays and its measured patterns, by which its folder may move.
   */
  private static final String RAYS = "design-rays.csv";

  private static final String ARRAY = "design-array.npz";
  private static final String ELEMENT = "design-element.npz";

  private static final String PHASES = "phases.csv";
  private static final String BASEBAND = "baseband.csv";
  private static final String BEAMS = "beam-table.csv";

  /** The three copies. */
  public static final List<String> COPIES = List.of(RAYS, ARRAY, ELEMENT);

  /** Every file that a design or a decomposition writes, or removes as outdated. */
  public static final List<String> NAMES =
      List.of(
          "design.mat",
          "design.npz",
          "summary.json",
          PHASES,
          BASEBAND,
          BEAMS,
          "report.html",
          RAYS,
          ARRAY,
          ELEMENT);

  private ResultFiles() {}

  /**
   * Prepares the matrices, the device's tables and the summary.
   *
   * @param order the element on each of the device's own channels
   */
  public static OutputFolder of(
      Path folder,
      ComplexMatrix digital,
      Optional<Decomposition> hybrid,
      List<Integer> order,
      Optional<double[][]> positions,
      Convention convention,
      Figures figures) {
    List<Variable> variables = new ArrayList<>();
    variables.add(new Variable("F_opt", Variable.Type.COMPLEX, digital));
    OutputFolder out =
        new OutputFolder(folder)
            .supersede(PHASES, BASEBAND, BEAMS, "report.html", RAYS, ARRAY, ELEMENT);
    if (hybrid.isPresent()) {
      Decomposition parts = hybrid.get();
      variables.add(new Variable("F_RF", Variable.Type.COMPLEX, parts.analog()));
      variables.add(new Variable("F_BB", Variable.Type.COMPLEX, parts.baseband()));
      parts
          .codes()
          .map(own -> ComplexMatrix.of(own.length, own[0].length, (n, c) -> new Complex(own[n][c])))
          .ifPresent(codes -> variables.add(new Variable("codes", Variable.Type.INTEGER, codes)));
      DeviceTables tables = new DeviceTables(parts);
      out.add(PHASES, tables.phases())
          .add(BASEBAND, tables.baseband())
          .add(BEAMS, tables.beams(order));
    }
    Optional<AnalogNetwork> network = hybrid.map(Decomposition::network);
    variables.addAll(
        new Marks(
                network.filter(AnalogNetwork::isSwitched).isPresent(),
                convention == Convention.PHYSICAL,
                network.flatMap(AnalogNetwork::shifter).equals(Optional.of(ShifterDirection.LAGS)),
                positions.isPresent())
            .variables());
    positions
        .map(p -> ComplexMatrix.of(p.length, 3, (n, axis) -> new Complex(p[n][axis])))
        .ifPresent(places -> variables.add(new Variable("positions", Variable.Type.REAL, places)));
    return out.add("design.mat", MatWriter.bytes(variables))
        .add("design.npz", NpzWriter.bytes(variables))
        .add("summary.json", figures.json());
  }

  /**
   * A summary's scenario. The device's order is among its keys, but no part of a {@link Scenario}.
   */
  static ObjectNode keys(Scenario scenario, Settings settings) {
    ObjectNode keys = ScenarioJson.of(scenario);
    if (settings.has(ScenarioKey.DEVICE_ORDER)) {
      settings
          .deviceOrder(scenario.array().size())
          .forEach(keys.putArray(ScenarioKey.DEVICE_ORDER.key())::add);
    }
    return keys;
  }

  /**
   * Prepares those files for a scenario's beams. The summary gets the scenario, which names the
   * folder's own copies in the place of the user's files.
   */
  public static OutputFolder ofScenario(
      Path folder,
      Scenario scenario,
      Settings settings,
      ComplexMatrix digital,
      Optional<Decomposition> hybrid,
      Figures figures) {
    ObjectNode keys = keys(scenario, settings);
    Map<String, byte[]> copies = copies(scenario, keys);
    List<Integer> order = settings.deviceOrder(scenario.array().size());

    OutputFolder out =
        of(
            folder,
            digital,
            hybrid,
            order,
            scenario.array().positions(),
            scenario.convention(),
            figures.put("scenario", keys));
    copies.forEach(out::add);
    return out;
  }

  private static Map<String, byte[]> copies(Scenario scenario, ObjectNode keys) {
    Map<String, byte[]> copies = new LinkedHashMap<>();
    List<List<Ray>> listed = scenario.model().channel().users();
    if (!listed.isEmpty()) {
      keys.put(ScenarioKey.CHANNEL.key(), RAYS);
      copies.put(RAYS, RayReader.text(listed).getBytes(StandardCharsets.UTF_8));
    }
    MeasuredData.of(scenario.array())
        .ifPresent(
            data -> {
              keys.put(ScenarioKey.ARRAY.key(), "measured:" + ARRAY);
              copies.put(ARRAY, SavedSamples.bytes(data.samples()));
            });
    scenario
        .array()
        .element()
        .flatMap(MeasuredData::of)
        .ifPresent(
            data -> {
              keys.put(ScenarioKey.ELEMENT.key(), ELEMENT);
              copies.put(ELEMENT, SavedSamples.bytes(data.samples()));
            });
    return copies;
  }
}
