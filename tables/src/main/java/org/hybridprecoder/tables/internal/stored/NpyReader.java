package org.hybridprecoder.tables.internal.stored;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.math3.complex.Complex;
import org.hybridprecoder.core.BadInputException;

/** Reads NumPy's .npy format, versions 1 to 3. */
public final class NpyReader {
  public static final String MAGIC = "\u0093NUMPY";

  private static final int LONGEST_HEADER = 65_536;
  private static final Pattern TYPE = Pattern.compile("([<>|=]?)(f4|f8|c8|c16|b1|[iu][1248])");

  private NpyReader() {}

  /** Whether a file that begins with these bytes holds a single value. */
  static boolean isScalar(byte[] head) {
    return new String(head, StandardCharsets.ISO_8859_1).matches("(?s).*'shape': \\((1,? ?)*\\).*");
  }

  static StoredArray read(ByteBuffer bytes) {
    ByteBuffer in = bytes.duplicate().order(ByteOrder.LITTLE_ENDIAN);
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
    String descr = field(header, "'descr'\\s*:\\s*('[^']*'|\\[)").replace("'", "");
    if (descr.matches(".?O\\d*")) {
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
    // Python 2 spelt a size 2L.
    int[] shape =
        StoredArray.shapeOfBytes(
            Pattern.compile("\\d+")
                .matcher(
                    field(
                        header,
                        "'shape'\\s*:\\s*\\(((?:\\s*\\d{1,18}L?\\s*(?:,|(?=\\)))){0,32})\\s*\\)"))
                .results()
                .mapToLong(size -> Long.parseLong(size.group()))
                .toArray());
    boolean byColumns = field(header, "'fortran_order'\\s*:\\s*(True|False)").equals("True");
    int parts = type.group(2).startsWith("c") ? 2 : 1;
    NumberType stored =
        new NumberType(
            parts == 2 ? 'f' : type.group(2).charAt(0),
            Integer.parseInt(type.group(2).substring(1)) / parts);
    ByteBuffer data =
        in.slice()
            .order(type.group(1).equals(">") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
    StoredArray.requireBytes(data, (long) shape[0] * shape[1] * parts * stored.bytes());
    return new StoredArray(
        shape[0],
        shape[1],
        parts == 2,
        (r, c) -> {
          int index = parts * (byColumns ? c * shape[0] + r : r * shape[1] + c);
          return new Complex(
              stored.read(data, index), parts == 2 ? stored.read(data, index + 1) : 0);
        });
  }

  private static String field(String header, String pattern) {
    return Pattern.compile(pattern)
        .matcher(header)
        .results()
        .findFirst()
        .orElseThrow(BufferUnderflowException::new)
        .group(1);
  }
}
