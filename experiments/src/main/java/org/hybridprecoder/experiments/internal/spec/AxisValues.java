package org.hybridprecoder.experiments.internal.spec;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hybridprecoder.core.internal.number.Numbers;
import org.hybridprecoder.io.internal.scenario.ScenarioKey;
import org.hybridprecoder.io.internal.scenario.Value;

/**
 * Expands an axis of a sweep file: a list, in which FROM..TO or FROM..TO:STEP stands for evenly
 * spaced numbers.
 */
public final class AxisValues {
  private static final Pattern RANGE =
      Pattern.compile("(.*?[^.\\s])\\s*\\.\\.\\s*([^.:\\s][^:]*)(?::(.*))?");
  private static final int MOST_VALUES = 10_000;

  private AxisValues() {}

  static List<Value> of(String key, Value axis) {
    boolean numeric =
        Arrays.stream(ScenarioKey.values())
            .noneMatch(known -> known.key().equals(key) && known.hasOwnDots());
    List<Value> values =
        axis.items().stream()
            .flatMap(item -> numeric && item.isText() ? expand(key, item) : Stream.of(item))
            .toList();
    if (values.isEmpty()
        || values.stream().map(AxisValues::label).distinct().count() < values.size()) {
      throw axis.refusal("axis " + key, "a list of different values");
    }
    return values;
  }

  /**
   * A number is spelt one way however it was typed; several values, such as two users' sectors, are
   * joined.
   */
  public static String label(Value value) {
    if (!value.isText()) {
      return String.join(" and ", value.items().stream().map(Value::toString).toList());
    }
    return value.isNumber() && !value.toString().matches("-?[1-9]\\d*")
        ? Numbers.plain(value.number("value"))
        : value.toString();
  }

  private static Stream<Value> expand(String key, Value item) {
    Matcher range = RANGE.matcher(item.toString());
    if (!range.matches()) {
      return Stream.of(item);
    }
    BigDecimal from = BigDecimal.valueOf(item.withText(range.group(1)).number(key));
    BigDecimal step =
        BigDecimal.valueOf(range.group(3) == null ? 1 : item.withText(range.group(3)).number(key));
    double steps =
        (item.withText(range.group(2)).number(key) - from.doubleValue()) / step.doubleValue();
    if (!(steps >= 0 && steps < MOST_VALUES)) {
      throw item.refusal(
          "axis " + key, "FROM..TO or FROM..TO:STEP, with 1 to " + MOST_VALUES + " values");
    }
    return IntStream.rangeClosed(0, (int) (steps + 1e-9))
        .mapToObj(
            k ->
                item.withText(
                    from.add(step.multiply(BigDecimal.valueOf(k)))
                        .stripTrailingZeros()
                        .toPlainString()));
  }
}
