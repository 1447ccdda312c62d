package org.hybridprecoder.readers.internal.array;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.hybridprecoder.core.BadInputException;
import org.hybridprecoder.readers.internal.text.FileSets;
import org.hybridprecoder.readers.internal.text.InputFiles;
import org.hybridprecoder.readers.internal.text.Words;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/**
 * The index of an export of HFSS, with each element's file and its place in metres. It is a table
 * up to AEDT 2023.2 and XML from 2024.1 on, and PyAEDT's farfield_exporter.py turns either into
 * JSON.
 */
final class HfssIndex {
  private static final String TABLE = "(?is)[\\s\"]*source ?name\\W*file ?name.*";
  private static final String XML = "(?s)\\s*<.*<ElementPatterns.*";
  private static final String JSON = "(?s)\\s*\\{.*\"element_pattern\".*";

  /** The ends of a table's line: the file, and perhaps x, y and z. */
  private static final Pattern LINE =
      Pattern.compile(
          "\\s*\\S.*?[\\s,;]+([^\\s,;]+)((?:[\\s,;]+[-+.\\d][^\\s,;]*(?:[\\s,;]+[^\\s,;]+){2})?)[\\s,;]*");

  private HfssIndex() {}

  static boolean recognises(Path file) {
    return Stream.of(TABLE, XML, JSON).anyMatch(PatternFiles.head(file)::matches);
  }

  /** A folder's only index of the first kind that it has. */
  static Optional<Path> in(Path folder) {
    List<Path> files = FileSets.of(folder, "(?is).*\\.(txt|xml|json)");
    return Stream.of(TABLE, XML, JSON)
        .map(kind -> files.stream().filter(file -> PatternFiles.head(file).matches(kind)).toList())
        .filter(found -> !found.isEmpty())
        .findFirst()
        .filter(found -> found.size() == 1)
        .map(found -> found.get(0));
  }

  static List<PatternFiles.Element> elements(Path index) {
    String text = InputFiles.text(index).stripTrailing();
    String head = PatternFiles.head(index);
    List<PatternFiles.Element> elements = new ArrayList<>();
    try {
      if (head.matches(XML)) {
        NodeList sources =
            ((Element) xml(text).getElementsByTagName("ElementPatterns").item(0))
                .getElementsByTagName("Source");
        for (int k = 0; k < sources.getLength(); k++) {
          Element source = (Element) sources.item(k);
          elements.add(
              element(
                  index,
                  ", source " + (k + 1),
                  child(source, "Filename"),
                  child(source, "ReferenceLocation")));
        }
      } else if (head.matches(JSON)) {
        for (var entry : new ObjectMapper().readTree(text).path("element_pattern").properties()) {
          JsonNode own = entry.getValue();
          String place =
              own.path("location")
                  .valueStream()
                  .map(JsonNode::asText)
                  .collect(Collectors.joining(","));
          elements.add(
              element(index, ", " + entry.getKey(), own.path("file_name").asText(), place));
        }
      } else {
        table(index, text.replace("\"", "").lines().toList(), elements);
      }
    } catch (IOException | SAXException | ParserConfigurationException e) {
      throw new BadInputException(index + ": damaged or cut short", e);
    }
    if (elements.stream().map(own -> own.metres().isPresent()).distinct().count() != 1) {
      throw new BadInputException(
          index + ": it must have a line for each element, all with a position or all without");
    }
    return elements;
  }

  private static Element xml(String text)
      throws IOException, SAXException, ParserConfigurationException {
    DocumentBuilderFactory factory = DocumentBuilderFactory.newInstance();
    factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
    DocumentBuilder parser = factory.newDocumentBuilder();
    // Its own handler would print.
    parser.setErrorHandler(new DefaultHandler());
    return parser.parse(new InputSource(new StringReader(text.strip()))).getDocumentElement();
  }

  private static String child(Element source, String name) {
    NodeList found = source.getElementsByTagName(name);
    return found.getLength() == 0 ? "" : found.item(0).getTextContent().strip();
  }

  private static void table(Path index, List<String> lines, List<PatternFiles.Element> elements) {
    for (int k :
        IntStream.range(0, lines.size())
            .filter(own -> !lines.get(own).matches("[\\s,;]*"))
            .skip(1)
            .toArray()) {
      Matcher cells = LINE.matcher(lines.get(k));
      if (!cells.matches()) {
        throw new BadInputException(
            index
                + ", line "
                + (k + 1)
                + ": it must have a source's name, its file and its x, y and z in metres");
      }
      elements.add(element(index, ", line " + (k + 1), cells.group(1), cells.group(2)));
    }
  }

  private static PatternFiles.Element element(Path index, String where, String name, String place) {
    // The patterns lie beside their index or in a folder there, wherever they were written.
    List<String> path =
        List.of(
            (name.matches("(?is).*\\.ffd") ? name : name + ".ffd")
                .replaceAll("\\p{Cntrl}", "")
                .split("[/\\\\]+", -1));
    List<Path> places =
        IntStream.range(0, path.size())
            .filter(from -> !path.get(from).isEmpty())
            .mapToObj(
                from -> index.resolveSibling(String.join("/", path.subList(from, path.size()))))
            .toList();
    Path file =
        places.stream()
            .filter(Files::isRegularFile)
            .findFirst()
            .orElseThrow(
                () ->
                    new BadInputException(
                        index
                            + where
                            + ": the element's file "
                            + places.get(places.size() - 1)
                            + " is missing"));
    List<String> words =
        Stream.of(place.split("[\\s,;]+", -1)).filter(word -> !word.isEmpty()).toList();
    double[] metres = words.stream().flatMapToDouble(word -> Words.parse(word).stream()).toArray();
    if (!words.isEmpty() && (words.size() != 3 || metres.length != 3)) {
      throw new BadInputException(
          index + where + ": " + String.join(" ", words) + " is not a position in metres");
    }
    return new PatternFiles.Element(
        file, words.isEmpty() ? Optional.empty() : Optional.of(new Vector3D(metres)));
  }
}
