package org.hybridprecoder.io.internal.scenario;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.DoubleNode;
import com.fasterxml.jackson.databind.node.IntNode;
import com.fasterxml.jackson.databind.node.LongNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.hybridprecoder.core.internal.check.Checks;
import org.hybridprecoder.decomposition.PhaseResolution;

/**
 * How one kind of value is read and printed.
 *
 * @param parse from the value and its key's name
 * @param print in a form that reads back
 * @param choices the words to complete; asked for only when a completion script is made
 */
record Kind<T>(
    BiFunction<Value, String, T> parse,
    Function<T, JsonNode> print,
    Optional<Iterable<String>> choices) {
  static final Kind<Double> NUMBER = free(Value::number, DoubleNode::valueOf);
  static final Kind<Integer> WHOLE = free(Value::whole, IntNode::valueOf);
  static final Kind<Long> LONG = free(Value::wholeLong, LongNode::valueOf);
  static final Kind<Boolean> FLAG = free(Value::flag, BooleanNode::valueOf);
  static final Kind<PhaseResolution> RESOLUTION =
      free(
          (value, field) -> PhaseResolution.parse(value.text(field)),
          resolution ->
              resolution.bits().isPresent()
                  ? IntNode.valueOf(resolution.bits().getAsInt())
                  : TextNode.valueOf(resolution.toString()));

  private static <T> Kind<T> free(BiFunction<Value, String, T> parse, Function<T, JsonNode> print) {
    return new Kind<>(parse, print, Optional.empty());
  }

  /** A number that is checked as it is read, so that a refusal names its line. */
  static Kind<Double> number(DoubleUnaryOperator check) {
    return free((value, field) -> check.applyAsDouble(value.number(field)), NUMBER.print);
  }

  /** One of an enum's constants. */
  static <E extends Enum<E>> Kind<E> choice(Class<E> type) {
    return new Kind<>(
        (value, field) -> Checks.choice(field, value.text(field), type),
        chosen -> TextNode.valueOf(Checks.label(chosen)),
        Optional.of(() -> EnumSet.allOf(type).stream().map(Checks::label).iterator()));
  }

  /** A name in lower case, which whoever uses it looks up. */
  static Kind<String> name(Supplier<Stream<String>> known) {
    return new Kind<>(
        (value, field) -> value.text(field).toLowerCase(Locale.ROOT),
        TextNode::valueOf,
        Optional.of(() -> known.get().iterator()));
  }
}
