package org.hybridprecoder.readers.internal.stored;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.hybridprecoder.core.BadInputException;
import org.hybridprecoder.readers.internal.text.InputFiles;
import org.hybridprecoder.readers.internal.text.RowStream;

/** Tells the formats apart, and names those that are not read. */
final class Formats {
  /** The first bytes of binary formats, and what to say of each. */
  private static final Map<String, String> UNREAD_BINARY =
      Map.of(
          "\\x80[\\x02-\\x05]", "a Python pickle, which is never loaded; use numpy.save",
          "\\x89HDF",
              "an HDF5 file that is not MATLAB's; save it with save -v7, or with numpy.save",
          "Octave-1-[LB]", "Octave's binary format; save it again with save -v7",
          "\\x1F\\x8B", "compressed by gzip; unpack it first",
          "\\xD0\\xCF\\x11\\xE0", "an old or encrypted Excel workbook; save it as .xlsx or CSV",
          "%PDF-", "a PDF document; save the table as CSV",
          "PAR1", "a Parquet file; save the table as CSV");

  /** How text formats that are not read begin, and what to say of each. */
  private static final Map<String, String> UNREAD_TEXT =
      Map.of(
          "\\s*<[?!a-zA-Z][^>]*>\\s*<", "XML or HTML, which is not read; save the numbers as CSV",
          "\\s*(\\[\\s*)?\\{\\s*\"", "JSON with names, which is not read; save the numbers as CSV");

  private static final String ZIP = "(?s)PK(\\x03\\x04|\\x05\\x06).*";

  /** Bytes of text that are read whole. */
  private static final int LONG = 1 << 20;

  /**
   * In so many first bytes, a table in any script has less than this share outside ASCII; samples
   * have about half.
   */
  private static final int SAMPLED = 1 << 14;

  private static final double FOREIGN = 0.25;

  private Formats() {}

  static Content open(Path file) {
    // NumPy's files and zips are read from their path, and so may have any size.
    String head =
        Files.isRegularFile(file)
            ? new String(
                Expansion.head(() -> Files.newInputStream(file), NpyReader.MAGIC.length()),
                StandardCharsets.ISO_8859_1)
            : "";
    if (head.equals(NpyReader.MAGIC)) {
      return new Variables("NumPy", List.of(NpyReader.alone(file)));
    }
    if (head.matches(ZIP)) {
      return zipped(file);
    }
    ByteBuffer bytes = InputFiles.bytes(file);
    return binary(file, bytes).orElseGet(() -> text(file.toString(), bytes));
  }

  private static boolean isTable(String head) {
    refuse(UNREAD_TEXT, head);
    return !OctaveReader.recognises(head)
        && !head.matches("(?s)\\s*(\\w+\\s*=\\s*)?((np\\.)?array\\()?\\[.*");
  }

  private static Optional<Content> binary(Path file, ByteBuffer bytes) {
    String head =
        StandardCharsets.ISO_8859_1
            .decode(bytes.slice(0, Math.min(MatReader.HEADER, bytes.limit())))
            .toString();
    if (head.startsWith(NpyReader.MAGIC)) {
      return Optional.of(
          new Variables(
              "NumPy", List.of(new Stored.Numeric("", false, () -> NpyReader.read(bytes)))));
    }
    if (head.matches(ZIP)) {
      return Optional.of(zipped(file));
    }
    if (MatReader.recognises(head)) {
      return Optional.of(
          MatReader.isHdf5(bytes)
              ? new Variables("MAT v7.3", Hdf5Reader.variables(file))
              : new Variables("MAT level 5", MatReader.variables(bytes)));
    }
    if (Mat4Reader.recognises(bytes)) {
      return Optional.of(new Variables("MAT level 4", Mat4Reader.variables(bytes)));
    }
    refuse(UNREAD_BINARY, head);
    return Optional.empty();
  }

  /** Whether a file is neither text nor in any format that is known, if only to be refused. */
  static boolean isBareBytes(ByteBuffer bytes) {
    String head =
        StandardCharsets.ISO_8859_1
            .decode(bytes.slice(0, Math.min(SAMPLED, bytes.limit())))
            .toString();
    // Every second byte of UTF-16 is 0.
    String filled = head.replace("\0", "");
    return !head.isEmpty()
        && filled.replaceAll("[ -~\\s]", "").length() >= FOREIGN * filled.length()
        && !head.startsWith(NpyReader.MAGIC)
        && !head.startsWith("PK")
        && !head.startsWith("MATLAB")
        && !Mat4Reader.recognises(bytes)
        && UNREAD_BINARY.keySet().stream()
            .noneMatch(pattern -> Pattern.compile(pattern).matcher(head).lookingAt());
  }

  private static Content text(String source, ByteBuffer bytes) {
    if (bytes.limit() > LONG && isTable(InputFiles.decode(bytes.slice(0, LONG), source))) {
      return new Content.Text(
          () -> InputFiles.decode(bytes, source), () -> RowStream.of(bytes, source));
    }
    String text = InputFiles.decode(bytes, source);
    refuse(UNREAD_TEXT, text);
    return OctaveReader.recognises(text)
        ? new Variables("Octave text", OctaveReader.variables(text))
        : Content.Text.of(text, source);
  }

  private static void refuse(Map<String, String> unread, String beginning) {
    unread.forEach(
        (pattern, cause) -> {
          if (Pattern.compile(pattern).matcher(beginning).lookingAt()) {
            throw new BadInputException("this is " + cause);
          }
        });
  }

  private static Content zipped(Path file) {
    List<String> entries;
    try (ZipFile zip = new ZipFile(file.toFile())) {
      entries = zip.stream().map(ZipEntry::getName).toList();
    } catch (IOException | IllegalArgumentException e) {
      throw Expansion.damaged(e);
    }
    if (entries.stream().anyMatch(name -> name.matches("xl/workbook[^/]*\\.xml"))) {
      return new Workbook(file);
    }
    List<Stored> arrays = NpyReader.zipped(file, entries);
    if (arrays.isEmpty()) {
      throw new BadInputException(
          "this zip is neither a .npz nor a .xlsx file; if it is another spreadsheet, save it as .xlsx or CSV");
    }
    return new Variables("NumPy", arrays);
  }
}
