package org.hybridprecoder.io.internal.device;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.hybridprecoder.core.BadInputException;
import org.hybridprecoder.readers.internal.text.InputFiles;

/**
 * A part of a saved JSON file. Where Jackson would give 0 for what is absent or of another kind, it
 * refuses.
 *
 * @param path its place, for messages
 */
record Fields(JsonNode node, String path) {
  /** Of calibrations and selections. Raised only if an older release would misread one. */
  static final int FORMAT_VERSION = 1;

  static Fields read(Path file) {
    JsonNode root;
    try {
      root =
          JsonMapper.builder()
              .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
              .build()
              .readTree(InputFiles.text(file));
    } catch (JsonProcessingException e) {
      throw new BadInputException(
          "damaged or cut short"
              + (e.getLocation() == null ? "" : " at line " + e.getLocation().getLineNr())
              + "; write it again with precoder calibrate or select",
          e);
    }
    Fields saved = new Fields(root, "");
    if (saved.get("format_version").whole() > FORMAT_VERSION) {
      throw BadInputException.of(
          "format_version",
          root.get("format_version"),
          "at most " + FORMAT_VERSION + "; this file is from a newer release");
    }
    return saved;
  }

  Optional<Fields> optional(String name) {
    return Optional.ofNullable(node.get(name))
        .filter(own -> !own.isNull())
        .map(own -> new Fields(own, path.isEmpty() ? name : path + "." + name));
  }

  Fields get(String name) {
    return optional(name)
        .orElseThrow(
            () ->
                new BadInputException(
                    "damaged: it lacks " + (path.isEmpty() ? "" : path + ".") + name));
  }

  BadInputException damage(String expected) {
    return new BadInputException("damaged: " + path + " is not " + expected);
  }

  private JsonNode require(boolean fits, String expected) {
    if (!fits) {
      throw damage(expected);
    }
    return node;
  }

  double number() {
    return require(node.isNumber() && Double.isFinite(node.asDouble()), "a number").asDouble();
  }

  int whole() {
    return require(node.isInt(), "a whole number").asInt();
  }

  boolean flag() {
    return require(node.isBoolean(), "true or false").asBoolean();
  }

  String text() {
    return require(node.isTextual(), "text").asText();
  }

  <T> List<T> list(Function<Fields, T> item) {
    return require(node.isArray(), "a list")
        .valueStream()
        .map(own -> item.apply(new Fields(own, path)))
        .toList();
  }

  /** So many numbers, with NaN for null if there may be gaps. */
  double[] numbers(int count, boolean gaps) {
    require(node.size() == count, "a list of " + count + " numbers");
    return list(own -> gaps && own.node.isNull() ? Double.NaN : own.number()).stream()
        .mapToDouble(Double::doubleValue)
        .toArray();
  }

  /** Ascending places in a list of some length, at least one. */
  List<Integer> places(int length) {
    List<Integer> places = list(Fields::whole);
    require(
        !places.isEmpty()
            && IntStream.range(0, places.size())
                .allMatch(
                    k ->
                        places.get(k) > (k == 0 ? -1 : places.get(k - 1))
                            && places.get(k) < length),
        "a rising list of places below " + length);
    return places;
  }
}
