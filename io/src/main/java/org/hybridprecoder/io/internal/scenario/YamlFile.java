package org.hybridprecoder.io.internal.scenario;

import java.io.StringReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.hybridprecoder.core.BadInputException;
import org.hybridprecoder.readers.internal.text.InputFiles;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;

/**
 * Reads YAML or JSON into {@link Value}s. Scalars stay text, so YAML's own guesses (010 as 8, 1:20
 * as 80) cannot misread one.
 */
public final class YamlFile {
  private static final int MOST_VALUES = 200_000;
  private static final int DEEPEST = 12;

  private final String source;
  private final Path folder;
  private int values;

  private YamlFile(String source, Path folder) {
    this.source = source;
    this.folder = folder;
  }

  /** Reads a file. */
  public static Value read(Path file) {
    return parse(
        InputFiles.text(file),
        file.toString(),
        Objects.requireNonNullElse(file.getParent(), Path.of("")));
  }

  /**
   * Reads text; {@code source} names it in messages, and file names in it count from {@code
   * folder}.
   */
  public static Value parse(String text, String source, Path folder) {
    Node root;
    try {

      root = new Yaml().compose(new StringReader(withoutTabs(text)));
    } catch (MarkedYAMLException e) {
      String line =
          e.getProblemMark() == null ? "" : ", line " + (e.getProblemMark().getLine() + 1);
      throw new BadInputException(
          source
              + line
              + ": not valid YAML: "
              + (e.getContext() == null ? "" : e.getContext() + ", ")
              + e.getProblem(),
          e);
    } catch (YAMLException e) {
      throw new BadInputException(source + ": not valid YAML: " + e.getMessage(), e);
    }
    if (root == null) {
      throw new BadInputException(source + ": the file holds no settings");
    }
    return new YamlFile(source, folder).convert(root, 0);
  }

  /**
   * YAML forbids tabs as indentation, which editors insert all the same. Stops two apart keep keys
   * after a list's dash in line.
   */
  private static String withoutTabs(String text) {
    return text.replace("-\t", "- ").replace("\t", "  ");
  }

  private Value convert(Node node, int depth) {
    String place = place(node);
    if (++values > MOST_VALUES || depth > DEEPEST) {
      throw new BadInputException(place + "too many or too deeply nested values");
    }
    List<Value> items = new ArrayList<>();
    Map<String, Value> fields = new LinkedHashMap<>();
    if (node instanceof SequenceNode sequence) {
      sequence.getValue().forEach(item -> items.add(convert(item, depth + 1)));
    } else if (node instanceof MappingNode mapping) {
      for (NodeTuple entry : mapping.getValue()) {
        String key =
            convert(entry.getKeyNode(), depth + 1)
                .text("key")
                .toLowerCase(Locale.ROOT)
                .replaceAll("[_ ]", "-");
        if (fields.put(key, convert(entry.getValueNode(), depth + 1)) != null) {
          throw new BadInputException(
              place(entry.getKeyNode())
                  + "key "
                  + key
                  + " is given twice; for several values write a list, as in [a, b]");
        }
      }
    }
    return new Value(
        place,
        folder,
        node instanceof ScalarNode scalar ? Optional.of(scalar.getValue()) : Optional.empty(),
        items,
        fields);
  }

  private String place(Node node) {
    return source + ", line " + (node.getStartMark().getLine() + 1) + ": ";
  }
}
