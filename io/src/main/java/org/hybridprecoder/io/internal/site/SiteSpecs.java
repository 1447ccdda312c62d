package org.hybridprecoder.io.internal.site;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.hybridprecoder.core.BadInputException;
import org.hybridprecoder.io.internal.scenario.Value;
import org.hybridprecoder.site.Area;
import org.hybridprecoder.site.Pose;
import org.hybridprecoder.site.Position;
import org.hybridprecoder.site.Station;

/** An area and a pose, as a site's file spells them. */
public final class SiteSpecs {
  /** The keys of a station that give its pose. */
  public static final List<String> OF_A_POSE =
      List.of("at", "bearing-deg", "downtilt-deg", "slant-deg");

  private static final JsonNodeFactory JSON = JsonNodeFactory.instance;

  private SiteSpecs() {}

  /** The value of a key that a mapping must have. */
  public static Value required(Value mapping, String name, String key, String example) {
    return mapping.located(
        () ->
            Optional.ofNullable(mapping.fields(name).get(key))
                .orElseThrow(
                    () ->
                        new BadInputException(
                            "%s needs the key %s, as in %2$s: %s".formatted(name, key, example))));
  }

  public static Area area(Value area) {
    Map<String, Value> fields = area.fields("area", List.of("x", "y", "z", "corners"));
    Value z = required(area, "the area", "z", "1.5");
    double[] heights = z.isNumber() ? new double[] {z.number("z"), z.number("z")} : range(z, "z");
    Value corners = fields.get("corners");
    if (corners != null && (fields.containsKey("x") || fields.containsKey("y"))) {
      throw area.refusal("area", "either x and y, or corners");
    }
    return area.located(
        () -> {
          if (corners != null) {
            return Area.polygon(
                    corners.items().stream()
                        .map(corner -> numbers(corner, "corner", 2, "[x, y]"))
                        .toArray(double[][]::new),
                    heights[0])
                .withHeights(heights[0], heights[1]);
          }
          double[] x = range(required(area, "the area", "x", "0..30"), "x");
          double[] y = range(required(area, "the area", "y", "0..20"), "y");
          return Area.rectangle(x[0], x[1], y[0], y[1], heights[0])
              .withHeights(heights[0], heights[1]);
        });
  }

  private static double[] range(Value value, String field) {
    List<Value> edges =
        value.isText()
            ? Stream.of(value.text(field).split("\\.\\.", -1)).map(value::withText).toList()
            : value.items();
    if (edges.size() != 2
        || !edges.stream().allMatch(Value::isNumber)
        || edges.get(0).number(field) > edges.get(1).number(field)) {
      throw value.refusal(field, "LOW..HIGH in metres, with LOW below HIGH");
    }
    return edges.stream().mapToDouble(edge -> edge.number(field)).toArray();
  }

  private static double[] numbers(Value list, String field, int count, String form) {
    if (list.items().size() != count) {
      throw list.refusal(field, form + " in metres");
    }
    return list.items().stream().mapToDouble(item -> item.number(field)).toArray();
  }

  public static Pose pose(Value station) {
    double[] at = numbers(required(station, "a station", "at", "[0, 0, 4]"), "at", 3, "[x, y, z]");
    ToDoubleFunction<String> degrees =
        key ->
            Optional.ofNullable(station.fields("station").get(key))
                .map(own -> own.number(key))
                .orElse(0.0);
    return station.located(
        () ->
            new Pose(
                new Position(at[0], at[1], at[2]),
                degrees.applyAsDouble("bearing-deg"),
                degrees.applyAsDouble("downtilt-deg"),
                degrees.applyAsDouble("slant-deg")));
  }

  static ObjectNode json(Area area) {
    ObjectNode node = JSON.objectNode();
    ArrayNode corners = node.putArray("corners");
    Stream.of(area.corners()).forEach(corner -> corners.addArray().add(corner[0]).add(corner[1]));
    node.putArray("z").add(area.low().zM()).add(area.high().zM());
    return node;
  }

  static ArrayNode json(Position place) {
    return JSON.arrayNode().add(place.xM()).add(place.yM()).add(place.zM());
  }

  static ObjectNode json(Station station) {
    Pose pose = station.pose();
    return JSON.objectNode()
        .put("name", station.name())
        .<ObjectNode>set("at", json(pose.at()))
        .put("bearing-deg", pose.bearingDeg())
        .put("downtilt-deg", pose.downtiltDeg())
        .put("slant-deg", pose.slantDeg())
        .put("clockwise", station.isClockwise());
  }
}
