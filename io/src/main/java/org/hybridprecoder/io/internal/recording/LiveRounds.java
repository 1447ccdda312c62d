package org.hybridprecoder.io.internal.recording;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.BufferedReader;
import java.io.PrintWriter;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.math3.complex.Complex;
import org.hybridprecoder.core.BadInputException;
import org.hybridprecoder.core.ReceiverType;
import org.hybridprecoder.core.internal.check.Checks;
import org.hybridprecoder.core.model.Estimate;
import org.hybridprecoder.io.internal.device.LogFormat;
import org.hybridprecoder.io.internal.figures.Directions;
import org.hybridprecoder.io.internal.output.Json;
import org.hybridprecoder.readers.internal.table.Level;
import org.hybridprecoder.readers.internal.text.Cells;
import org.hybridprecoder.readers.internal.text.InputFiles;
import org.hybridprecoder.tracking.Tracker;

/**
 * A live loop: each line of readings is answered by a line of JSON. A bad line gets an error, and
 * changes nothing. Not thread-safe.
 */
public final class LiveRounds {
  private final Directions directions;
  private final boolean coherent;
  private final LogFormat format;
  private final Consumer<String> warnings;
  private Tracker tracker;

  /** What real readings are, once the user or a line has said so. */
  private Optional<Level> level;

  /** {@code unit} is as the user spelt it. */
  public LiveRounds(
      Tracker tracker,
      Directions directions,
      ReceiverType receiver,
      LogFormat format,
      Optional<String> unit,
      Consumer<String> warnings) {
    this.tracker = tracker;
    this.directions = directions;
    this.format = format;
    this.warnings = warnings;
    coherent = receiver == ReceiverType.COHERENT;
    level = unit.map(name -> Checks.choice("unit", name, Level.class));
    if (coherent && level.isPresent()) {
      throw new BadInputException(
          "--unit does not combine with receiver = coherent, whose readings are complex; add --receiver power");
    }
  }

  /** Answers until the input ends, or nobody reads the answers. */
  public void run(BufferedReader lines, PrintWriter answers) {
    Stream.concat(Stream.of(""), lines.lines())
        .takeWhile(
            line -> {
              answers.println(Json.write(answer(InputFiles.plain(line).strip()), false));
              return !answers.checkError();
            })
        .forEach(line -> Checks.notInterrupted());
  }

  private ObjectNode answer(String line) {
    ObjectNode answer = JsonNodeFactory.instance.objectNode();
    try {
      if (line.isEmpty()) {
        tracker = tracker.anew();
      } else {
        Estimate estimate = update(Stream.of(line.split(",", -1)).map(String::strip).toList());
        answer.put("azimuth_deg", estimate.direction().azimuthDeg());
        if (directions.dimension() > 1) {
          answer.put("elevation_deg", estimate.direction().elevationDeg());
        }
        answer
            .put("std_deg", Math.toDegrees(estimate.deviationRad()))
            .put("doubtful", estimate.doubtful());
      }
    } catch (BadInputException e) {
      answer.put("error", e.getMessage());
    }
    tracker.beams().forEach(answer.putArray("beams")::add);
    return answer;
  }

  private Estimate update(List<String> cells) {
    if (cells.size() != tracker.beams().size()) {
      throw BadInputException.of(
          "readings",
          cells.size() + " values",
          "one for each of the "
              + tracker.beams().size()
              + " beams, parted by commas, with nan for a missing one");
    }
    List<Complex> values =
        cells.stream()
            .map(
                cell ->
                    Cells.isMissing(cell)
                        ? Complex.NaN
                        : Cells.parse(cell)
                            .orElseThrow(
                                () ->
                                    BadInputException.of(
                                        "reading",
                                        StringUtils.abbreviate(cell, 40),
                                        "a number, such as -71.5 or 1.5-2j")))
            .toList();
    double[] real = values.stream().mapToDouble(Complex::getReal).toArray();
    double[] imaginary =
        values.stream()
            .mapToDouble(own -> format.conjugated() ? -own.getImaginary() : own.getImaginary())
            .toArray();
    if (cells.stream().anyMatch(Cells::isWrittenComplex)
        || values.stream().allMatch(Complex::isNaN)) {
      return tracker.update(real, imaginary);
    }
    if (coherent) {
      throw new BadInputException(
          "the readings are real, as powers are, but the receiver is coherent; write complex ones as 1.5+0j, or add --receiver power");
    }
    DoubleSummaryStatistics range =
        DoubleStream.of(real).filter(Double::isFinite).summaryStatistics();
    Level own = level.orElseGet(() -> evident(range));
    if (own != Level.DB && range.getMin() < 0) {
      throw new BadInputException(
          "a reading is negative, but they are "
              + own.phrase
              + "; if they are in dB, add --unit db");
    }
    Estimate estimate =
        tracker.update(DoubleStream.of(real).map(own::amplitude).toArray(), imaginary);
    if (level.isEmpty() && range.getMin() >= 0) {
      warnings.accept(
          "the readings name no unit, and are read as "
              + own.phrase
              + "; --unit db or --unit linear settles it");
    }
    level = Optional.of(own);
    return estimate;
  }

  /**
   * Decibels are mostly negative. Otherwise a device's readings are likely as those of its
   * calibration.
   */
  private Level evident(DoubleSummaryStatistics range) {
    return range.getMin() < 0
        ? Level.DB
        : format
            .unit()
            .filter(usual -> usual != Level.DB || range.getMax() > 1)
            .orElse(Level.LINEAR);
  }
}
