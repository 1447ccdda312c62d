package org.hybridprecoder.io.internal.output;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.hybridprecoder.core.internal.check.Checks;

/**
 * All that one result says: the fields of its JSON summary, the labelled lines that the terminal
 * and its page show, and its warnings. Each is in the order in which it was added, but the lines
 * that a user decides by come first.
 */
public final class Figures {
  private static final JsonNodeFactory JSON = JsonNodeFactory.instance;

  private final ObjectNode fields;
  private final Map<String, String> leading;
  private final Map<String, String> lines;
  private final Set<String> warnings;

  /** Begins a result of some version of its format. */
  public Figures(int formatVersion) {
    this(
        JSON.objectNode().put("format_version", formatVersion),
        new LinkedHashMap<>(),
        new LinkedHashMap<>(),
        new LinkedHashSet<>());
  }

  private Figures(
      ObjectNode fields,
      Map<String, String> leading,
      Map<String, String> lines,
      Set<String> warnings) {
    this.fields = fields;
    this.leading = leading;
    this.lines = lines;
    this.warnings = warnings;
  }

  /** The part of this result whose fields stand under a name. */
  public Figures under(String field) {
    return new Figures(fields.putObject(field), leading, lines, warnings);
  }

  /** The part whose fields are the next entry of a list. */
  public Figures nextOf(String list) {
    return new Figures(fields.withArrayProperty(list).addObject(), leading, lines, warnings);
  }

  /** This result, with the ordinary lines of another before its own. */
  public Figures after(Figures first) {
    Map<String, String> both = new LinkedHashMap<>(first.lines);
    both.putAll(lines);
    return new Figures(fields, leading, both, warnings);
  }

  /**
   * Adds a field. An empty value is null, and so is a number that is not finite; a warning says
   * why.
   */
  public Figures put(String field, Object value) {
    fields.set(field, json(value));
    return this;
  }

  private static JsonNode json(Object value) {
    if (value instanceof Optional<?> some) {
      return some.map(Figures::json).orElse(JSON.nullNode());
    } else if (value instanceof List<?> list) {
      return JSON.arrayNode().addAll(list.stream().map(Figures::json).toList());
    } else if (value instanceof Double number) {
      return Double.isFinite(number) ? JSON.numberNode(number) : JSON.nullNode();
    } else if (value instanceof Number whole) {
      return JSON.numberNode(whole.longValue());
    } else if (value instanceof Boolean flag) {
      return JSON.booleanNode(flag);
    } else if (value instanceof JsonNode node) {
      return node;
    }
    return JSON.textNode(value instanceof Enum<?> name ? Checks.label(name) : value.toString());
  }

  /** Adds a figure's field, and returns its text for a line. */
  public <T> String state(Figure<T> figure, T source) {
    put(figure.field(), figure.value().apply(source));
    return figure.text(source);
  }

  /** Adds a line that a user decides by, or rewrites it in its place. */
  public Figures lead(String label, String text) {
    leading.put(label, text);
    return this;
  }

  /** Adds a line of the setting or of a detail, or rewrites it in its place. */
  public Figures line(String label, String text) {
    lines.put(label, text);
    return this;
  }

  /** Adds warnings, a sentence each. None is given twice. */
  public Figures warn(List<String> sentences) {
    warnings.addAll(sentences);
    return this;
  }

  /** Adds a warning, if there is one. */
  public Figures warn(Optional<String> sentence) {
    return warn(sentence.stream().toList());
  }

  public Map<String, String> lines() {
    Map<String, String> all = new LinkedHashMap<>(leading);
    lines.forEach(all::putIfAbsent);
    return all;
  }

  public List<String> warnings() {
    return List.copyOf(warnings);
  }

  /** The summary as indented JSON in ASCII, with a final line end. */
  public String json() {
    return Json.write(
            JSON.objectNode().<ObjectNode>setAll(fields).set("warnings", json(warnings())), true)
        + "\n";
  }
}
