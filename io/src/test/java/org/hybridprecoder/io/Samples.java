package org.hybridprecoder.io;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.DeflaterOutputStream;
import org.apache.commons.math3.complex.Complex;
import org.hybridprecoder.core.ComplexMatrix;
import org.hybridprecoder.readers.internal.text.Cells;

/** Writes small files by the formats' specifications, apart from the code under test. */
final class Samples {
  static final List<String> TYPES =
      List.of("i1", "u1", "i2", "u2", "i4", "u4", "f4", "f8", "i8", "u8");
  private static final int[] MAT_CODES = {1, 2, 3, 4, 5, 6, 7, 9, 12, 13};

  private Samples() {}

  /**
   * A matrix whose entries every stored type holds exactly, and that needs its signs and its top
   * bit.
   */
  static ComplexMatrix matrix(RandomGenerator random, String type, boolean complex) {
    DoubleSupplier entry =
        () ->
            switch (type.charAt(0)) {
              case 'u' -> random.nextInt(256);
              case 'i' -> random.nextInt(-128, 128);
              default -> type.equals("f4") ? (float) random.nextGaussian() : random.nextGaussian();
            };
    return ComplexMatrix.of(
        random.nextInt(1, 7),
        random.nextInt(1, 7),
        (r, c) -> new Complex(entry.getAsDouble(), complex ? entry.getAsDouble() : 0));
  }

  private static void put(ByteBuffer out, String type, double value) {
    switch (type) {
      case "f8" -> out.putDouble(value);
      case "f4" -> out.putFloat((float) value);
      case "i1", "u1" -> out.put((byte) value);
      case "i2", "u2" -> out.putShort((short) value);
      case "i4", "u4" -> out.putInt((int) value);
      default -> out.putLong((long) value);
    }
  }

  private static byte[] used(ByteBuffer buffer) {
    byte[] bytes = new byte[buffer.position()];
    buffer.get(0, bytes);
    return bytes;
  }

  static byte[] npy(String dictionary, byte[] data) {
    byte[] header = (dictionary + "\n").getBytes(StandardCharsets.ISO_8859_1);
    return used(
        ByteBuffer.allocate(10 + header.length + data.length)
            .order(ByteOrder.LITTLE_ENDIAN)
            .put("\u0093NUMPY\u0001\u0000".getBytes(StandardCharsets.ISO_8859_1))
            .putShort((short) header.length)
            .put(header)
            .put(data));
  }

  static byte[] npy(
      ComplexMatrix matrix, String type, boolean complex, ByteOrder order, boolean fortran) {
    ByteBuffer data = ByteBuffer.allocate(16 * matrix.rows() * matrix.columns()).order(order);
    ComplexMatrix byRows = fortran ? matrix.transpose() : matrix;
    for (int r = 0; r < byRows.rows(); r++) {
      for (int c = 0; c < byRows.columns(); c++) {
        put(data, type, byRows.real(r, c));
        if (complex) {
          put(data, type, byRows.imaginary(r, c));
        }
      }
    }
    String descr =
        (order.equals(ByteOrder.BIG_ENDIAN) ? ">" : "<")
            + (complex ? "c" + 2 * (type.charAt(1) - '0') : type);
    return npy(
        "{'descr': '"
            + descr
            + "', 'fortran_order': "
            + (fortran ? "True" : "False")
            + ", 'shape': ("
            + matrix.rows()
            + ", "
            + matrix.columns()
            + "), }",
        used(data));
  }

  private static void element(ByteBuffer out, int code, byte[] data) {
    if (data.length <= 4) {
      out.putInt(data.length << 16 | code).put(Arrays.copyOf(data, 4));
    } else {
      out.putInt(code).putInt(data.length).put(Arrays.copyOf(data, (data.length + 7) / 8 * 8));
    }
  }

  static byte[] mat(
      ComplexMatrix matrix, String type, boolean complex, ByteOrder order, boolean compressed)
      throws IOException {
    Supplier<ByteBuffer> buffer = () -> ByteBuffer.allocate(4096).order(order);
    ByteBuffer body = buffer.get();
    element(body, 6, used(buffer.get().putInt(6 | (complex ? 0x800 : 0)).putInt(0)));
    element(body, 5, used(buffer.get().putInt(matrix.rows()).putInt(matrix.columns())));
    element(body, 1, new byte[] {'A'});
    for (int part = 0; part < (complex ? 2 : 1); part++) {
      ByteBuffer data = buffer.get();
      for (int c = 0; c < matrix.columns(); c++) {
        for (int r = 0; r < matrix.rows(); r++) {
          put(data, type, part == 0 ? matrix.real(r, c) : matrix.imaginary(r, c));
        }
      }
      element(body, MAT_CODES[TYPES.indexOf(type)], used(data));
    }
    ByteBuffer variable = buffer.get();
    element(variable, 14, used(body));
    return compressed
        ? compressedMat(order, used(variable), 0)
        : used(header(order, 4096).put(used(variable)));
  }

  /** A little-endian variable of a class, with one entry, and with some content after its name. */
  static byte[] variable(int arrayClass, String name, byte[] content) {
    ByteBuffer body = ByteBuffer.allocate(1024).order(ByteOrder.LITTLE_ENDIAN);
    element(body, 6, new byte[] {(byte) arrayClass, 0, 0, 0, 0, 0, 0, 0});
    if (arrayClass != 17) {
      element(body, 5, new byte[] {1, 0, 0, 0, 1, 0, 0, 0});
    }
    body.putInt(1)
        .putInt(name.length())
        .put(Arrays.copyOf(name.getBytes(StandardCharsets.US_ASCII), (name.length() + 7) / 8 * 8))
        .put(content);
    ByteBuffer whole = ByteBuffer.allocate(1024).order(ByteOrder.LITTLE_ENDIAN);
    element(whole, 14, used(body));
    return used(whole);
  }

  /** The beginning of an object, whose data MATLAB keeps elsewhere. */
  static byte[] object(String className) {
    ByteBuffer names = ByteBuffer.allocate(64).order(ByteOrder.LITTLE_ENDIAN);
    Stream.of("MCOS", className)
        .forEach(name -> element(names, 1, name.getBytes(StandardCharsets.US_ASCII)));
    return variable(17, "s", used(names));
  }

  static byte[] joined(byte[] first, byte[] second) {
    return ByteBuffer.allocate(first.length + second.length).put(first).put(second).array();
  }

  static byte[] compressedMat(ByteOrder order, byte[] variable, int megabytesOfZeros)
      throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new DeflaterOutputStream(packed)) {
      out.write(variable);
      for (int i = 0; i < megabytesOfZeros; i++) {
        out.write(new byte[1 << 20]);
      }
    }
    return used(
        header(order, packed.size() + 8)
            .putInt(15)
            .putInt(packed.size())
            .put(packed.toByteArray()));
  }

  private static ByteBuffer header(ByteOrder order, int room) {
    return ByteBuffer.allocate(128 + room)
        .order(order)
        .put(Arrays.copyOf("MATLAB 5.0 MAT-file".getBytes(StandardCharsets.ISO_8859_1), 124))
        .putShort((short) 0x0100)
        .putShort((short) ('M' << 8 | 'I'));
  }

  static String text(ComplexMatrix matrix, String entry, String between) {
    return IntStream.range(0, matrix.rows())
        .mapToObj(
            r ->
                IntStream.range(0, matrix.columns())
                        .mapToObj(
                            c ->
                                String.format(
                                    Locale.ROOT, entry, matrix.real(r, c), matrix.imaginary(r, c)))
                        .collect(Collectors.joining(between))
                    + "\n")
        .collect(Collectors.joining());
  }

  /** Runs a check on a file that exists only for it. */
  static <T> T with(byte[] content, Function<Path, T> check) throws IOException {
    Path file = Files.write(Files.createTempFile("sample", ".dat"), content);
    try {
      return check.apply(file);
    } finally {
      Files.delete(file);
    }
  }

  /** A matrix from rows such as {@code 1+i,2/0,-3}, read cell by cell. */
  static ComplexMatrix parse(String text) {
    List<String[]> rows = Stream.of(text.split("/", -1)).map(row -> row.split(",", -1)).toList();
    return ComplexMatrix.of(
        rows.size(),
        rows.get(0).length,
        (r, c) -> Cells.parse(rows.get(r)[c].replaceFirst("^i$", "1i")).orElseThrow());
  }
}
