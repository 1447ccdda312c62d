package org.hybridprecoder.io.internal.scenario;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.DoubleNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.hybridprecoder.core.array.AntennaArray;
import org.hybridprecoder.core.array.Feed;
import org.hybridprecoder.core.internal.number.Numbers;
import org.hybridprecoder.design.Scenario;

/** Reads and prints the feed of a surface. */
final class FeedSpecs {
  private FeedSpecs() {}

  /** An array with the feed that is stated, if one is. */
  static AntennaArray lit(AntennaArray array, Settings settings) {
    if (!settings.has(ScenarioKey.FEED)) {
      settings.requireIdle(
          ScenarioKey.FEED_GAIN_DBI,
          (value, field) -> value.number(field) == 0,
          "this key only with feed, the horn's place");
    }
    double gainDbi = settings.get(ScenarioKey.FEED_GAIN_DBI, Value::number).orElse(0.0);
    return settings
        .get(ScenarioKey.FEED, (value, field) -> array.withFeed(feed(value, field, gainDbi)))
        .orElse(array);
  }

  private static Feed feed(Value value, String field, double gainDbi) {
    List<Value> parts = value.list(field).stream().map(value::withText).toList();
    if (parts.size() != 3 || !parts.stream().allMatch(Value::isNumber)) {
      throw value.refusal(field, "X,Y,Z in metres, such as 0.11,0,-0.05");
    }
    return new Feed(
        parts.get(0).number(field),
        parts.get(1).number(field),
        parts.get(2).number(field),
        gainDbi);
  }

  static Optional<JsonNode> printPlace(Scenario scenario) {
    return scenario
        .array()
        .feed()
        .map(
            feed ->
                TextNode.valueOf(
                    DoubleStream.of(feed.xM(), feed.yM(), feed.zM())
                        .mapToObj(Numbers::plain)
                        .collect(Collectors.joining(","))));
  }

  static Optional<JsonNode> printGain(Scenario scenario) {
    return scenario
        .array()
        .feed()
        .map(Feed::gainDbi)
        .filter(gain -> gain > 0)
        .map(DoubleNode::valueOf);
  }
}
