package org.hybridprecoder.readers.internal.array;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.hybridprecoder.core.BadInputException;
import org.hybridprecoder.readers.internal.text.FileSets;

/** Tells a field solver's files by their content, and lists the pattern of each element. */
public final class PatternFiles {
  /** The bytes that tell a format. An index may begin with all variables of its model. */
  private static final int HEAD = 1 << 14;

  private static final String ENDING = "(?is).*\\.ff[ds]";

  private static final String AXIS =
      "[-+.\\deE]+[ \\t,;]+[-+.\\deE]+[ \\t,;]+\\d+(\\.0*)?[ \\t,;]*\\n\\s*";

  /**
   * Patterns that are not read: what their names or their first lines are, and what to say of each.
   */
  private static final Map<String, String> UNREAD =
      Map.of(
          "\\.ffe\\n|##File Type: *Far field",
              "FEKO's .ffe, which is not read; save one polarisation as a table of theta_deg, phi_deg, re and im",
          "\\.(msi|pln)\\n|(?m)^HORIZONTAL\\s+\\d+\\s*$",
              "an MSI Planet file, which is not read; save its horizontal cut as a table of azimuth_deg and attenuation_db, and mind that its azimuths turn clockwise",
          "Theta *\\[deg\\.\\].*Abs\\((Theta|Cross|Horiz|Left)",
              "CST's text export, which is not read; export a far-field source (.ffs), which has both components in full");

  /** A pattern, and where an index says that its phases count from. */
  record Element(Path file, Optional<Vector3D> metres) {}

  static String head(Path file) {
    if (!Files.isRegularFile(file)) {
      return "";
    }
    try (InputStream in = Files.newInputStream(file)) {
      return new String(in.readNBytes(HEAD), StandardCharsets.ISO_8859_1)
          .replaceAll("[^\\t\\n -~]", "");
    } catch (IOException e) {
      throw new BadInputException(file + ": cannot be read (" + e + ")", e);
    }
  }

  static boolean isCst(Path file) {
    return head(file).toLowerCase(Locale.ROOT).contains("cst farfield")
        || FileSets.name(file).matches("(?is).*\\.ffs");
  }

  /**
   * Whether a name is that of an index, a pattern, or a set of patterns. Some others are refused by
   * name.
   */
  public static boolean recognises(Path given) {
    String head = head(given);
    UNREAD.forEach(
        (marks, cause) -> {
          if (Pattern.compile(marks, Pattern.CASE_INSENSITIVE)
              .matcher(FileSets.name(given) + "\n" + head)
              .find()) {
            throw new BadInputException(given + ": this is " + cause);
          }
        });
    return FileSets.isSet(given)
        || HfssIndex.recognises(given)
        || isCst(given)
        || FileSets.name(given).matches(ENDING)
        || head.matches("(?is)\\s*" + AXIS + AXIS + "frequencies.*");
  }

  /** The patterns that an index or a set names. */
  public static Stream<Path> patterns(Path given) {
    return HfssIndex.recognises(given) || FileSets.isSet(given)
        ? of(given).stream().map(Element::file)
        : Stream.empty();
  }

  static List<Element> of(Path given) {
    List<Path> files = FileSets.isSet(given) ? FileSets.of(given, ENDING) : List.of(given);
    // Without its index, an export of HFSS would put all elements in one place.
    Optional<Path> index =
        Files.isDirectory(given) && files.stream().noneMatch(PatternFiles::isCst)
            ? HfssIndex.in(given)
            : Optional.of(given).filter(HfssIndex::recognises);
    if (index.isPresent()) {
      return HfssIndex.elements(index.get());
    }
    if (files.isEmpty()) {
      throw new BadInputException(given + ": it has no .ffd or .ffs file");
    }
    if (files.size() > 1 && !files.stream().allMatch(PatternFiles::isCst)) {
      throw new BadInputException(
          given
              + ": several .ffd files need the index that HFSS writes beside them, which has their positions; name that file");
    }
    return files.stream().map(file -> new Element(file, Optional.empty())).toList();
  }

  private PatternFiles() {}
}
