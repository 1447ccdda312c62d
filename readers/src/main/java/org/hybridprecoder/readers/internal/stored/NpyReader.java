package org.hybridprecoder.readers.internal.stored;

import java.io.IOException;
import java.io.InputStream;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.IntToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.hybridprecoder.core.BadInputException;
import org.hybridprecoder.readers.internal.text.InputFiles;

/** Reads NumPy's .npy format, versions 1 to 3, and .npz, which is a zip of such files. */
public final class NpyReader {
  public static final String MAGIC = "\u0093NUMPY";

  static final int LONGEST_HEADER = 65_536;
  private static final Pattern TYPE = Pattern.compile("([<>|=]?)(f4|f8|c8|c16|b1|[iu][1248])");

  private static final Pattern DESCR = Pattern.compile("'descr'\\s*:\\s*('[^']*'|\\[)");
  private static final Pattern PICKLED = Pattern.compile(".?O\\d*");
  private static final Pattern ORDER = Pattern.compile("'fortran_order'\\s*:\\s*(True|False)");
  private static final Pattern SIZE = Pattern.compile("\\d+");

  /** Python 2 spelt a size 2L. */
  private static final Pattern SHAPE =
      Pattern.compile("'shape'\\s*:\\s*\\(((?:\\s*\\d{1,18}L?\\s*(?:,|(?=\\)))){0,32})\\s*\\)");

  private static final String ENDING = ".npy";

  /** Enough for the header of any array that NumPy writes with a plain type. */
  private static final int SHORT_HEADER = 256;

  private NpyReader() {}

  /** Whether a file that begins with these bytes holds a single value. */
  private static boolean isScalar(byte[] head) {
    return new String(head, StandardCharsets.ISO_8859_1).matches("(?s).*'shape': \\((1,? ?)*\\).*");
  }

  /** What a file's header says. */
  @SuppressWarnings("ArrayRecordComponent") // It is never compared or changed.
  record Header(long[] shape, boolean byColumns, int parts, NumberType type, ByteOrder order) {
    long bytes(long... some) {
      return (long) Tensor.count(some) * parts * type.bytes();
    }

    /** Of the whole array, or of its part with some last dimensions. */
    Tensor of(ByteBuffer numbers, long... some) {
      ByteBuffer data = numbers.slice().order(order);
      StoredArray.requireBytes(data, bytes(some));
      return Tensor.of(
          some,
          byColumns,
          k -> type.read(data, parts * k),
          Optional.<IntToDoubleFunction>of(k -> type.read(data, 2 * k + 1))
              .filter(part -> parts == 2));
    }
  }

  static Tensor read(ByteBuffer bytes) {
    ByteBuffer in = bytes.duplicate();
    Header header = header(in);
    return header.of(in, header.shape());
  }

  /** Reads up to the numbers. */
  static Header header(ByteBuffer in) {
    in.order(ByteOrder.LITTLE_ENDIAN);
    byte[] lead = new byte[MAGIC.length() + 2];
    in.get(lead);
    int version = lead[MAGIC.length()];
    int length = version == 1 ? Short.toUnsignedInt(in.getShort()) : in.getInt();
    if (!new String(lead, StandardCharsets.ISO_8859_1).startsWith(MAGIC)
        || version < 1
        || version > 3
        || length < 0
        || length > LONGEST_HEADER) {
      throw new BufferUnderflowException();
    }
    byte[] text = new byte[length];
    in.get(text);
    String header = new String(text, StandardCharsets.ISO_8859_1).replace('"', '\'');
    String descr = field(header, DESCR).replace("'", "");
    if (PICKLED.matcher(descr).matches()) {
      throw new BadInputException(
          "it holds pickled Python objects, which are never loaded; save a numeric array, as with numpy.asarray(x, complex)");
    }
    Matcher type = TYPE.matcher(descr);
    if (!type.matches()) {
      throw BadInputException.of(
          "dtype",
          descr.equals("[") ? "structured" : descr,
          "integers, or real or complex floats of 32 or 64 bits");
    }
    long[] shape =
        SIZE.matcher(field(header, SHAPE))
            .results()
            .mapToLong(size -> Long.parseLong(size.group()))
            .toArray();
    boolean byColumns = field(header, ORDER).equals("True");
    int parts = type.group(2).startsWith("c") ? 2 : 1;
    NumberType stored =
        new NumberType(
            parts == 2 ? 'f' : type.group(2).charAt(0),
            Integer.parseInt(type.group(2).substring(1)) / parts);
    return new Header(
        shape,
        byColumns,
        parts,
        stored,
        type.group(1).equals(">") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
  }

  private static String field(String header, Pattern pattern) {
    return pattern
        .matcher(header)
        .results()
        .findFirst()
        .orElseThrow(BufferUnderflowException::new)
        .group(1);
  }

  /** The array of a .npy file. */
  static Stored alone(Path file) {
    return new Stored.Numeric(
        "",
        false,
        () -> read(InputFiles.bytes(file)),
        Optional.of(
            () -> {
              try {
                InputStream bytes = Files.newInputStream(file);
                return new NpyStream(bytes, OptionalLong.empty(), bytes);
              } catch (IOException e) {
                throw Expansion.damaged(e);
              }
            }));
  }

  /** The arrays among the entries of a zip. */
  static List<Stored> zipped(Path file, List<String> entries) {
    try (ZipFile zip = new ZipFile(file.toFile())) {
      return entries.stream()
          .filter(entry -> entry.endsWith(ENDING))
          .<Stored>map(
              entry ->
                  new Stored.Numeric(
                      entry.substring(0, entry.length() - ENDING.length()),
                      isScalar(
                          Expansion.head(
                              () -> zip.getInputStream(zip.getEntry(entry)), SHORT_HEADER)),
                      () -> unzip(file, entry),
                      Optional.of(() -> stream(file, entry))))
          .toList();
    } catch (IOException e) {
      throw Expansion.damaged(e);
    }
  }

  private static NpyStream stream(Path file, String name) {
    try {
      ZipFile zip = new ZipFile(file.toFile());
      ZipEntry entry = zip.getEntry(name);
      return new NpyStream(zip.getInputStream(entry), OptionalLong.of(entry.getCrc()), zip);
    } catch (IOException e) {
      throw Expansion.damaged(e);
    }
  }

  private static Tensor unzip(Path file, String entry) {
    try (ZipFile zip = new ZipFile(file.toFile())) {
      return read(ByteBuffer.wrap(Expansion.entry(zip, zip.getEntry(entry))));
    } catch (IOException e) {
      throw Expansion.damaged(e);
    }
  }
}
